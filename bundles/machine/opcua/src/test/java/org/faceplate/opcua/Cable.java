package org.faceplate.opcua;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.FutureTask;

/** A relay on loopback between a source and a test's server, which can be cut, moved or jammed. */
final class Cable implements AutoCloseable {
  private final ServerSocket listener = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
  private final List<Socket> sockets = new CopyOnWriteArrayList<>();
  private final Queue<String> seen = new ConcurrentLinkedQueue<>();

  /** The server's port; 0 while there is none. */
  volatile int target;

  /** Whether what the server sends is lost. */
  volatile boolean deaf;

  Cable() throws IOException {
    inBackground(
        () -> {
          while (true) {
            join(listener.accept());
          }
        });
  }

  String url() {
    return "opc.tcp://127.0.0.1:" + listener.getLocalPort();
  }

  /** Returns every byte that has passed, as Latin-1. */
  String seen() {
    return String.join("", seen);
  }

  void cut() throws IOException {
    for (Socket socket : List.copyOf(sockets)) {
      sockets.remove(socket);
      socket.close();
    }
  }

  @Override
  public void close() throws IOException {
    listener.close();
    cut();
  }

  private void join(Socket client) throws IOException {
    sockets.add(client);
    try {
      if (target == 0) {
        throw new IOException("unplugged");
      }
      Socket server = new Socket(InetAddress.getLoopbackAddress(), target);
      sockets.add(server);
      inBackground(() -> copy(client, server, false));
      inBackground(() -> copy(server, client, true));
    } catch (IOException e) {
      client.close();
    }
  }

  private Object copy(Socket from, Socket to, boolean isAnswer) throws IOException {
    try (from;
        to) {
      to.setTcpNoDelay(true);
      byte[] bytes = new byte[8192];
      for (int count; (count = from.getInputStream().read(bytes)) > 0; ) {
        seen.add(new String(bytes, 0, count, StandardCharsets.ISO_8859_1));
        if (!(isAnswer && deaf)) {
          to.getOutputStream().write(bytes, 0, count);
        }
      }
    }
    return this;
  }

  /** The work ends with its socket, and its exception says no more than that. */
  private static void inBackground(Callable<?> work) {
    Thread thread = new Thread(new FutureTask<>(work), "cable");
    thread.setDaemon(true);
    thread.start();
  }
}
