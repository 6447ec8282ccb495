package org.faceplate.it.browser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.faceplate.it.browser.Browser.eventually;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.faceplate.it.harness.Checkout;
import org.faceplate.it.harness.LiveGateway;
import org.faceplate.it.harness.Page;
import org.faceplate.it.harness.Run;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/** The page of a gateway that a user has configured. */
class GatewayPageIT {
  private static final String MARKUP = "<script>window.ran=1</script>";
  private static final String TOKEN = "a-token-of-enough-length";

  @AutoClose private static Browser browser;
  @TempDir Path folder;

  @BeforeAll
  static void start() {
    browser = new Browser();
  }

  @BeforeEach
  void configure() throws IOException {
    Files.copy(Checkout.gateway("examples/demo/matrix.csv"), folder.resolve("matrix.csv"));
    write("faceplate.bus.sim-main.cfg", "chips = lc75817");
    write("faceplate.lc75817-front.cfg", "bus = main\npanel = matrix.csv");
  }

  @Test
  void markupInATextOrANameStaysText() throws IOException {
    write(
        "matrix.csv",
        """
        pin,accessory
        S1,<script>icon

        pin,KI1,KI2,KI3,KI4,KI5
        KS6,<script>key,.,,,

        pin,output
        P1,<script>output
        """);
    write("faceplate.lc75850-odd.cfg", "bus = main\nname = " + MARKUP);
    try (LiveGateway gateway = LiveGateway.start("run", "--config", folder, "--http", 0)) {
      gateway.type("hmi:screen front '<script>id' normal '<script>'");
      browser.open(Page.of(gateway).address(), 1440, 1000);

      eventually(() -> assertThat(browser.glass("front")).contains("main: <script>"));
      browser.key("front", "<SCRIPT>KEY").click();
      // The chip scans no further key until this one has been read.
      gateway.until("hmi:keys", "front <SCRIPT>KEY RELEASE");
      browser.key("front", ".").click();
      gateway.until("hmi:keys", "front . PRESS");
      eventually(() -> assertThat(browser.find(".events").getText()).contains("<SCRIPT>KEY"));
      assertThat(browser.find("main").getText())
          .contains(MARKUP, "<SCRIPT>ICON", "<SCRIPT>OUTPUT", "<script>id");
      assertThat(browser.all("body script")).isEmpty();
      assertThat(browser.driver.executeScript("return window.ran")).isNull();
      browser.saveScreenshot("markup.png");
    }
  }

  @Test
  void thePageAsksForTheTokenAndComesBackAfterARestart() throws IOException {
    write("faceplate.web.cfg", "port = 0\ntoken = " + TOKEN);
    int port;
    try (LiveGateway gateway = LiveGateway.start("run", "--config", folder)) {
      gateway.type("hmi:text front BEFORE");
      String address = Page.of(gateway).address();
      port = URI.create(address).getPort();
      browser.open(address, 1440, 1000);

      eventually(() -> browser.find("#token").sendKeys("not-the-token", Keys.ENTER));
      eventually(() -> assertThat(browser.find("#sign-in-fault").getText()).contains("wrong"));
      browser.saveScreenshot("token.png");
      browser.find("#token").clear();
      browser.find("#token").sendKeys(TOKEN, Keys.ENTER);
      eventually(() -> assertThat(browser.glass("front")).contains("BEFORE"));
    }
    eventually(() -> assertThat(browser.find("#link").getText()).isEqualTo("Reconnecting"));
    browser.saveScreenshot("lost.png");

    try (LiveGateway gateway = LiveGateway.start("run", "--config", folder, "--http", port)) {
      gateway.type("hmi:text front AFTER");
      eventually(() -> assertThat(browser.glass("front")).contains("AFTER"));
      assertThat(browser.find("#link").getText()).isEqualTo("Live");
    }
  }

  @Test
  void thePageJoinsAWhiteboardThatIsInstalledLater() throws IOException {
    int port = Page.freePort();
    write("faceplate.web.cfg", "server = whiteboard");
    ProcessBuilder run = new ProcessBuilder(Run.command("run", "--config", folder));
    run.environment()
        .put(
            "JAVA_OPTS",
            "-Dorg.apache.felix.http.host=127.0.0.1 -Dorg.osgi.service.http.port=" + port);
    try (LiveGateway gateway = new LiveGateway(run);
        Stream<Path> jars = Files.list(Path.of("target/whiteboard"))) {
      gateway.until("hmi:list", "no HTTP Whiteboard");
      for (Path jar : jars.toList()) {
        Files.copy(jar, folder.resolve(jar.getFileName()));
      }
      Page page = new Page("http://127.0.0.1:" + port + "/faceplate");
      page.awaitServed();

      browser.open(page.address(), 1440, 1000);
      eventually(() -> browser.key("front", "UP").click());
      gateway.until("hmi:keys", "front UP RELEASE");
      gateway.type("hmi:text front SERVLET");
      eventually(() -> assertThat(browser.glass("front")).contains("SERVLET"));
    }
  }

  private void write(String file, String text) throws IOException {
    Files.writeString(folder.resolve(file), text);
  }
}
