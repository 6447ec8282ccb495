package org.faceplate.demo.plc;

import java.io.DataInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Serves a program's memory over Modbus TCP, on loopback only and for any unit. */
final class PlcServer implements AutoCloseable {
  static final String HOST = "127.0.0.1";

  private static final int MOST_CLIENTS = 8;
  private static final int IDLE_MILLIS = 120_000;
  private static final int LONGEST_FRAME = 254;

  private final ServerSocket listener = new ServerSocket();
  private final Set<Socket> clients = ConcurrentHashMap.newKeySet();
  private final ModbusRequests requests;

  PlcServer(PumpProgram program, int port) throws IOException {
    requests = new ModbusRequests(program);
    try {
      listener.setReuseAddress(true);
      listener.bind(
          new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), port));
    } catch (IOException e) {
      listener.close();
      throw e;
    }
    start(this::accept);
  }

  int port() {
    return listener.getLocalPort();
  }

  @Override
  public void close() {
    shut(listener);
    clients.forEach(PlcServer::shut);
  }

  private void accept() {
    try {
      while (true) {
        Socket client = listener.accept();
        clients.add(client);
        if (clients.size() > MOST_CLIENTS || listener.isClosed()) {
          clients.remove(client);
          shut(client);
        } else {
          start(() -> serve(client));
        }
      }
    } catch (IOException closed) {
      close();
    }
  }

  private void serve(Socket client) {
    try (client) {
      client.setSoTimeout(IDLE_MILLIS);
      client.setTcpNoDelay(true);
      DataInputStream in = new DataInputStream(client.getInputStream());
      while (true) {
        short transaction = in.readShort();
        short protocol = in.readShort();
        int length = in.readUnsignedShort();
        if (protocol != 0 || length < 2 || length > LONGEST_FRAME) {
          return;
        }
        byte unit = in.readByte();
        byte[] request = new byte[length - 1];
        in.readFully(request);
        byte[] answer = requests.answer(request);
        client
            .getOutputStream()
            .write(
                ByteBuffer.allocate(7 + answer.length)
                    .putShort(transaction)
                    .putShort(protocol)
                    .putShort((short) (1 + answer.length))
                    .put(unit)
                    .put(answer)
                    .array());
      }
    } catch (IOException clientHasGone) {
      // It connects again if it wants more.
    } finally {
      clients.remove(client);
    }
  }

  private static void start(Runnable work) {
    Thread thread = new Thread(work, "faceplate-demo-plc");
    thread.setDaemon(true);
    thread.start();
  }

  private static void shut(java.io.Closeable socket) {
    try {
      socket.close();
    } catch (IOException alreadyBroken) {
      // Nothing is left to give back.
    }
  }
}
