package org.faceplate.it.browser;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.faceplate.it.browser.Browser.eventually;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.faceplate.it.harness.LiveGateway;
import org.faceplate.it.harness.Page;
import org.faceplate.it.harness.Run;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/** Tags, alarms and the journal on the page. */
class MachinePageIT {
  private static final String MARKUP = "<img src=x onerror=window.ran=1>";
  private static final String DASHES = "– – –";
  private static final String TOKEN = "a-token-of-enough-length";

  @AutoClose private static Browser browser;
  @TempDir Path folder;
  @TempDir Path state;
  @TempDir Path downloads;

  @BeforeAll
  static void start() {
    browser = new Browser();
  }

  @Test
  void valuesAreLiveAndGoWithTheirSourceTheirServiceAndTheGateway() throws IOException {
    Run.faceplate("new", folder).ok();
    try (LiveGateway gateway = open(1440)) {
      shows("[data-tag=start] .value", "70.0 %");
      gateway.type("hmi:write start 61.5");
      shows("[data-tag=start] .value", "61.5 %");
      shows("#journal li", "70.0 → 61.5");
      browser.find("[data-tag=start] button").click();
      shows("#tags .facts", "0267");

      Path plc = folder.resolve("faceplate.demo.plc.cfg");
      String port = Files.readString(plc);
      Files.delete(plc);
      shows("[data-tag=start] .state", "Bad");
      shows("[data-tag=start] .value", DASHES);
      shows("[data-alarm=link] .state", "Unacknowledged");
      shows("#alarm-count", "1 alarm");
      browser.saveScreenshot("source-lost.png");
      Files.writeString(plc, port);
      shows("[data-tag=start] .value", "70.0 %");

      List<String> bundles = gateway.type("lb -s");
      gateway.type("stop " + LiveGateway.bundleId(bundles, "org.faceplate.alarms"));
      shows("#alarms .fault", "org.faceplate.alarms");
      shows("#alarm-count", "Alarms unknown");
      assertThat(browser.all("#alarms li")).isEmpty();

      String tags = LiveGateway.bundleId(bundles, "org.faceplate.tags");
      gateway.type("stop " + tags);
      shows("#tags .none", "There are no tags");
      assertThat(browser.all("#tags tbody tr")).isEmpty();
      gateway.type("start " + tags);
      shows("[data-tag=start] .value", "70.0 %");
    }
    shows("#tags .fault", "does not answer");
    assertThat(browser.find("#tags tbody").getText()).contains(DASHES).doesNotContain("%", "Good");
    browser.saveScreenshot("gateway-lost.png");
  }

  @Test
  void aGatewayThatHangsLeavesNoValueEither() throws IOException {
    write("tags: {limit: {keep: 90}}");
    try (LiveGateway unused = open(1440)) {
      shows("[data-tag=limit] .value", "90");

      browser.driver.executeScript("window.fetch = () => new Promise(() => {})");

      shows("[data-tag=limit] .value", DASHES);
    }
  }

  @Test
  void oneOfThousandsOfTagsIsFound() throws IOException {
    write(
        IntStream.range(1000, 6000)
            .mapToObj(i -> "  t%d: {keep: %<d}".formatted(i))
            .collect(joining("\n", "tags:\n", "")));
    try (LiveGateway unused = open(360)) {
      shows("#tags nav", "1 to 50 of 5000");
      assertThat(browser.all("#tags tbody tr")).hasSize(50);
      browser.driver.executeScript(
          "arguments[0].click()", browser.find("#tags nav button:last-child"));
      shows("#tags tbody tr", "t1050");

      browser.find("#tags input").sendKeys("4321");

      shows("#tags tbody tr .value", "4321");
      assertThat(browser.driver.executeScript("return document.documentElement.scrollWidth"))
          .isEqualTo(360L);
    }
  }

  @Test
  void usersTextStaysTextAndTheJournalIsDownloadedWithTheToken() throws IOException {
    Files.writeString(folder.resolve("faceplate.web.cfg"), "token = " + TOKEN);
    write(
        """
        tags:
          note: {keep: "%1$s", type: text, write: true}
          size: {keep: 1, unit: "<b>"}
        alarms:
          odd: {text: "%1$s", when: size > 0}
        """
            .formatted(MARKUP));
    try (LiveGateway gateway = open(1440)) {
      eventually(() -> browser.find("#token").sendKeys(TOKEN, Keys.ENTER));
      shows("[data-tag=note] .value", MARKUP);
      shows("[data-tag=size] .value", "1 <b>");
      shows("[data-alarm=odd]", MARKUP);
      shows("#journal ol", MARKUP);
      assertThat(browser.all("#machine img")).isEmpty();

      assertThat(gateway.type("hmi:write note 0042")).containsExactly("note saved");
      shows("[data-tag=note] .value", "0042");
      browser.driver.executeCdpCommand(
          "Browser.setDownloadBehavior",
          Map.of("behavior", "allow", "downloadPath", downloads.toString()));
      browser.find("#journal button").click();
      eventually(
          () ->
              assertThat(downloads.resolve("journal.csv"))
                  .content(UTF_8)
                  .contains("RAISED", MARKUP, "0042"));
    }
  }

  private void write(String sections) throws IOException {
    Files.writeString(folder.resolve("plant.hmi.yaml"), "format: 1\n" + sections);
  }

  private LiveGateway open(int width) throws IOException {
    LiveGateway gateway =
        LiveGateway.start("run", "--config", folder, "--state", state, "--http", 0);
    browser.open(Page.of(gateway).address(), width, 1000);
    return gateway;
  }

  private static void shows(String selector, String text) {
    eventually(() -> assertThat(browser.find(selector).getText()).contains(text));
  }
}
