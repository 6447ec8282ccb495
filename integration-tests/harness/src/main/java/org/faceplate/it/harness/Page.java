package org.faceplate.it.harness;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import org.awaitility.Awaitility;

/**
 * A gateway's web page.
 *
 * @param address such as {@code http://127.0.0.1:8080/faceplate}
 */
public record Page(String address) {
  private static final HttpClient CLIENT =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private static final String STATUS = "hmi:status faceplate.web";
  private static final String ADDRESS = "address: ";

  /** Waits until a gateway serves its page, and returns that. */
  public static Page of(LiveGateway gateway) {
    gateway.until(STATUS, ADDRESS);
    return gateway.type(STATUS).stream()
        .filter(line -> line.startsWith(ADDRESS))
        .map(line -> new Page(line.substring(ADDRESS.length())))
        .findFirst()
        .orElseThrow();
  }

  /** Returns a port of the loopback address that is free now. */
  public static int freePort() throws IOException {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    }
  }

  /** Gets a path below the page's own. */
  public HttpResponse<String> get(String path) throws IOException, InterruptedException {
    return CLIENT.send(
        HttpRequest.newBuilder(URI.create(address + path)).build(),
        HttpResponse.BodyHandlers.ofString());
  }

  /** Waits until the page is served. */
  public void awaitServed() {
    Awaitility.await(address)
        .atMost(Duration.ofSeconds(90))
        .ignoreExceptions()
        .until(() -> get("").statusCode() == 200);
  }
}
