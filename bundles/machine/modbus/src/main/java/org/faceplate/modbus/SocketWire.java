package org.faceplate.modbus;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.InetSocketAddress;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.SocketChannel;
import java.time.Duration;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A TCP connection with no thread of its own. */
final class SocketWire implements Wire {
  private final TcpEndpoint endpoint;
  private @Nullable SocketChannel channel;
  private @Nullable Selector selector;

  SocketWire(TcpEndpoint endpoint) {
    this.endpoint = endpoint;
  }

  @Override
  public boolean isOpen() {
    return channel != null;
  }

  @Override
  public void open(Duration timeout) throws IOException {
    InetSocketAddress address = new InetSocketAddress(endpoint.host(), endpoint.port());
    if (address.isUnresolved()) {
      throw new IOException(
          "the name " + endpoint.host() + " is not known; check host, or give the IP address");
    }
    try {
      SocketChannel opened = SocketChannel.open();
      channel = opened;
      selector = Selector.open();
      opened.setOption(StandardSocketOptions.TCP_NODELAY, true);
      opened.socket().connect(address, (int) timeout.toMillis());
      // With nobody listening on a local port, Linux may connect a socket to itself.
      if (opened.getLocalAddress().equals(address)) {
        throw new IOException("Connection refused");
      }
      opened.configureBlocking(false).register(selector, SelectionKey.OP_READ);
    } catch (IOException e) {
      close();
      throw new IOException(
          "cannot connect to "
              + endpoint.place()
              + " ("
              + cause(e)
              + "); check host, port and the network, and that the device serves Modbus",
          e);
    }
  }

  @Override
  public void write(byte[] frame) throws IOException {
    try {
      // One short frame is under way at a time, so a working connection always has room for it.
      if (requireNonNull(channel).write(ByteBuffer.wrap(frame)) < frame.length) {
        throw new IOException("it takes no more bytes");
      }
    } catch (IOException e) {
      throw lost(e);
    }
  }

  @Override
  public int read(ByteBuffer into, long nanos) throws IOException {
    long deadline = System.nanoTime() + nanos;
    try {
      for (long left = nanos; ; left = deadline - System.nanoTime()) {
        if (left > 0) {
          requireNonNull(selector).select(key -> {}, (left + 999_999) / 1_000_000);
        }
        if (Thread.currentThread().isInterrupted()) {
          throw new InterruptedIOException("the source was closed");
        }
        int count = requireNonNull(channel).read(into);
        if (count < 0) {
          throw new IOException("the device closed it");
        }
        if (count > 0 || left <= 0) {
          return count;
        }
      }
    } catch (IOException e) {
      throw lost(e);
    }
  }

  @Override
  public void suspect() {
    close();
  }

  private IOException lost(IOException e) {
    close();
    return new IOException(
        "the connection to "
            + endpoint.place()
            + " is lost ("
            + cause(e)
            + "); check the network, and that the device has a connection to spare",
        e);
  }

  private static String cause(IOException e) {
    return Objects.requireNonNullElse(e.getMessage(), e.getClass().getSimpleName());
  }

  @Override
  public void close() {
    closeQuietly(selector);
    closeQuietly(channel);
    selector = null;
    channel = null;
  }

  private static void closeQuietly(@Nullable Closeable closeable) {
    try {
      if (closeable != null) {
        closeable.close();
      }
    } catch (IOException e) {
      // The descriptor is given back all the same.
    }
  }
}
