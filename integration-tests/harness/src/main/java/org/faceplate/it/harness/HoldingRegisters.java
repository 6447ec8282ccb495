package org.faceplate.it.harness;

import java.io.DataInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.stream.IntStream;

/** A Modbus TCP server on loopback with sixteen holding registers, for functions 3 and 6. */
public final class HoldingRegisters implements AutoCloseable {
  private final ServerSocket listener = new ServerSocket(0, 8, InetAddress.getLoopbackAddress());
  private final Set<Socket> clients = ConcurrentHashMap.newKeySet();
  private final AtomicIntegerArray words = new AtomicIntegerArray(16);
  private volatile long readAt;

  /** Starts one on a free port. */
  public HoldingRegisters() throws IOException {
    start(this::accept);
  }

  /** Returns its port. */
  public int port() {
    return listener.getLocalPort();
  }

  /** Sets a register, counted from 0. */
  public void set(int address, int word) {
    words.set(address, word);
  }

  /** Returns a register, counted from 0. */
  public int get(int address) {
    return words.get(address);
  }

  /** Returns the {@link System#nanoTime} of the last read. */
  public long readAt() {
    return readAt;
  }

  @Override
  public void close() throws IOException {
    listener.close();
    for (Socket client : clients) {
      client.close();
    }
  }

  private void accept() {
    try {
      while (true) {
        Socket client = listener.accept();
        clients.add(client);
        start(() -> serve(client));
      }
    } catch (IOException closed) {
      // That is how it ends.
    }
  }

  private void serve(Socket client) {
    try (client) {
      client.setTcpNoDelay(true);
      DataInputStream in =
          new DataInputStream(new java.io.BufferedInputStream(client.getInputStream()));
      while (true) {
        int transactionAndProtocol = in.readInt();
        byte[] request = new byte[in.readUnsignedShort()];
        in.readFully(request);
        byte[] answer = answer(ByteBuffer.wrap(request));
        ByteBuffer frame = ByteBuffer.allocate(6 + answer.length);
        frame.putInt(transactionAndProtocol).putShort((short) answer.length).put(answer);
        client.getOutputStream().write(frame.array());
      }
    } catch (IOException gone) {
      clients.remove(client);
    }
  }

  /** The request and the answer both begin with the unit and the function. */
  private byte[] answer(ByteBuffer request) {
    byte unit = request.get();
    byte function = request.get();
    int address = request.getChar();
    int countOrWord = request.getChar();
    if (function == 6 && address < words.length()) {
      words.set(address, countOrWord);
      return ByteBuffer.allocate(6).put(request.rewind().limit(6)).array();
    } else if (function != 3 || address + countOrWord > words.length()) {
      return new byte[] {
        unit, (byte) (function | 0x80), (byte) (function == 3 || function == 6 ? 2 : 1)
      };
    }
    readAt = System.nanoTime();
    ByteBuffer answer = ByteBuffer.allocate(3 + 2 * countOrWord);
    answer.put(unit).put(function).put((byte) (2 * countOrWord));
    IntStream.range(address, address + countOrWord)
        .forEach(i -> answer.putChar((char) words.get(i)));
    return answer.array();
  }

  private static void start(Runnable work) {
    Thread thread = new Thread(work, "holding-registers");
    thread.setDaemon(true);
    thread.start();
  }
}
