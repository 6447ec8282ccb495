package org.faceplate.web.server;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.faceplate.spi.status.Status;
import org.faceplate.support.internal.time.Time;

/** The JDK's HTTP server, on a port that serves nothing else. */
public final class OwnServer implements Server {
  private record Request(HttpExchange exchange, RequestThreads threads) implements Exchange {
    @Override
    public String method() {
      return exchange.getRequestMethod();
    }

    @Override
    public String path() {
      return exchange.getRequestURI().getRawPath();
    }

    @Override
    public String query() {
      return Objects.requireNonNullElse(exchange.getRequestURI().getRawQuery(), "");
    }

    @Override
    public Optional<String> header(String name) {
      return Optional.ofNullable(exchange.getRequestHeaders().getFirst(name));
    }

    @Override
    public boolean isFromLoopback() {
      return exchange.getRemoteAddress().getAddress().isLoopbackAddress();
    }

    @Override
    public OutputStream respond(int status, Map<String, String> headers) throws IOException {
      headers.forEach(exchange.getResponseHeaders()::set);
      if (status == 204 || method().equals("HEAD")) {
        exchange.sendResponseHeaders(status, -1);
        return OutputStream.nullOutputStream();
      }
      exchange.sendResponseHeaders(status, 0);
      return new FilterOutputStream(exchange.getResponseBody()) {
        @Override
        public void write(byte[] bytes, int from, int length) throws IOException {
          out.write(bytes, from, length);
          threads.noteProgress();
        }
      };
    }
  }

  private final HttpServer server;
  private final RequestThreads threads;
  private final String address;

  /** Binds a port, and starts to serve. */
  public OwnServer(String host, int port, Exchange.Handler handler, Time time) throws IOException {
    // A server that fails to bind keeps its socket and its timer, so the port is tried first.
    InetSocketAddress wanted = new InetSocketAddress(host, port);
    try (ServerSocket trial = new ServerSocket()) {
      trial.bind(wanted);
    }
    server = HttpServer.create(wanted, 0);
    threads = new RequestThreads(time);
    server.setExecutor(threads);
    server.createContext(
        "/",
        exchange -> {
          try (exchange) {
            handler.handle(new Request(exchange, threads));
          }
        });
    server.start();
    String name = server.getAddress().getAddress().isAnyLocalAddress() ? "localhost" : host;
    address =
        "http://%s:%s%s"
            .formatted(
                name.contains(":") ? "[" + name + "]" : name, server.getAddress().getPort(), ROOT);
  }

  @Override
  public String address() {
    return address;
  }

  @Override
  public Status status() {
    return Status.online("serving " + address);
  }

  @Override
  public void close() {
    server.stop(0);
    threads.close();
  }
}
