package org.faceplate.it.gateway;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.DataInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLServerSocket;
import javax.net.ssl.TrustManagerFactory;
import org.faceplate.it.harness.LiveGateway;
import org.faceplate.it.harness.Page;
import org.faceplate.it.harness.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Secrets that were stored with a release still open what they opened, and never show. */
class StoredSecretsIT {
  private static final Path STORED = Folders.stored("release-1.1-secrets");
  private static final String TOKEN = "made-up-token-0123456789";
  private static final String PASSWORD = "made-up-broker-password";
  private static final String KEYSTORE_PASSWORD = "made-up-keystore-password";
  private static final int PATIENCE_MILLIS = 90_000;

  @TempDir Path state;

  @ParameterizedTest
  @ValueSource(strings = {"plain", "dotted"})
  void thoseInFilesReachTheBrokerAndGuardThePage(String keys) throws Exception {
    try (SSLServerSocket broker = brokerThatWantsACertificate()) {
      ProcessBuilder run =
          new ProcessBuilder(
              Run.command("run", "--config", STORED.resolve(keys), "--state", state));
      run.environment().put("BROKER_PORT", String.valueOf(broker.getLocalPort()));
      // A gateway is not up until its first attempt to connect has ended.
      FutureTask<String> connect = new FutureTask<>(() -> firstPacket(broker));
      new Thread(connect).start();
      try (LiveGateway gateway = new LiveGateway(run)) {
        assertThat(connect.get(PATIENCE_MILLIS, TimeUnit.MILLISECONDS))
            .contains("made-up-user")
            .endsWith(PASSWORD);
        assertTheTokenGuardsThePage(gateway);
        assertThat(
                gateway.type("hmi:list; hmi:status faceplate.mqtt; hmi:status faceplate.web")
                    + gateway.log())
            .contains("mqtts://127.0.0.1")
            .doesNotContain(TOKEN, PASSWORD, KEYSTORE_PASSWORD);
      }
    }
  }

  @Test
  void oneInTheStateFolderGuardsThePage(@TempDir Path empty) throws Exception {
    Folders.copy(STORED.resolve("state"), state);
    try (LiveGateway gateway = LiveGateway.start("run", "--config", empty, "--state", state)) {
      assertTheTokenGuardsThePage(gateway);
    }
  }

  private static void assertTheTokenGuardsThePage(LiveGateway gateway) throws Exception {
    Page page = Page.of(gateway);
    HttpRequest withToken =
        HttpRequest.newBuilder(URI.create(page.address() + "/api/devices"))
            .header("Authorization", "Bearer " + TOKEN)
            .version(HttpClient.Version.HTTP_1_1)
            .build();

    assertThat(page.get("/api/devices").statusCode()).isEqualTo(401);
    assertThat(
            HttpClient.newHttpClient()
                .send(withToken, HttpResponse.BodyHandlers.discarding())
                .statusCode())
        .isEqualTo(200);
  }

  /** The one made-up certificate serves both ends. */
  private static SSLServerSocket brokerThatWantsACertificate() throws Exception {
    char[] password = KEYSTORE_PASSWORD.toCharArray();
    KeyStore store = KeyStore.getInstance(STORED.resolve("gateway.p12").toFile(), password);
    KeyManagerFactory keys = KeyManagerFactory.getInstance("PKIX");
    keys.init(store, password);
    TrustManagerFactory trust = TrustManagerFactory.getInstance("PKIX");
    trust.init(store);
    SSLContext tls = SSLContext.getInstance("TLS");
    tls.init(keys.getKeyManagers(), trust.getTrustManagers(), null);
    SSLServerSocket socket =
        (SSLServerSocket)
            tls.getServerSocketFactory().createServerSocket(0, 1, InetAddress.getLoopbackAddress());
    socket.setNeedClientAuth(true);
    socket.setSoTimeout(PATIENCE_MILLIS);
    return socket;
  }

  /** Returns the body of MQTT's CONNECT, whose last field is the password. */
  private static String firstPacket(SSLServerSocket broker) throws IOException {
    try (broker;
        Socket client = broker.accept()) {
      client.setSoTimeout(PATIENCE_MILLIS);
      DataInputStream in = new DataInputStream(client.getInputStream());
      assertThat(in.readUnsignedByte()).isEqualTo(0x10);
      int length = 0;
      for (int shift = 0, next = 0x80; next >= 0x80; shift += 7) {
        next = in.readUnsignedByte();
        length |= (next & 0x7F) << shift;
      }
      return new String(in.readNBytes(length), ISO_8859_1);
    }
  }
}
