package org.faceplate.it.browser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.faceplate.it.browser.Browser.eventually;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.awaitility.core.ConditionTimeoutException;
import org.awaitility.core.ThrowingRunnable;
import org.faceplate.it.harness.Checkout;
import org.faceplate.it.harness.LiveGateway;
import org.faceplate.it.harness.Page;
import org.faceplate.it.harness.Run;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.OutputType;

/**
 * {@code examples/boiler} runs whole against other projects' servers, and an operator works it in
 * the browser on each kind of glass. Each step leaves a picture in {@code target}.
 */
class ExampleFileIT {
  @AutoClose private static Browser browser;
  @AutoClose private static Plant plant;

  @TempDir Path folder;
  @TempDir Path state;
  @AutoClose private LiveGateway gateway;
  private String glass;
  private int width;
  private int pictures;

  @BeforeAll
  static void start(@TempDir Path servers) throws Exception {
    browser = new Browser();
    plant = new Plant(servers);
    plant.start();
  }

  @ParameterizedTest
  @CsvSource({
    "digits, 4, lc75857, pump.csv, duty = 1/3",
    "fourteen, 8, lc75854, front.csv, ''",
    "dots, 12, lc75817, matrix.csv, ''"
  })
  void anOperatorWorksIt(String glass, int width, String chip, String table, String more)
      throws Exception {
    this.glass = glass;
    this.width = width;
    plant.startPlc();
    plant.startMeter();
    plant.configure(folder);
    Files.writeString(folder.resolve("faceplate.bus.sim-main.cfg"), "chips = " + chip);
    Files.writeString(
        folder.resolve("faceplate." + chip + "-front.cfg"),
        "bus = main\npanel = front.csv\n" + more);
    Files.writeString(folder.resolve("front.csv"), withBuzzer(table));
    // On a busy machine a click can last long enough to repeat, and would then count twice.
    Files.writeString(folder.resolve("faceplate.keys-clicks.cfg"), "repeat.delay.ms = 0");
    Run.faceplate("check", folder).ok();
    gateway = LiveGateway.start("run", "--config", folder, "--state", state, "--http", 0);
    browser.open(Page.of(gateway).address(), 1440, 1200);

    readsEverySource();
    turnsThePages();
    changesTheSetpointAndTheMode();
    entersTheServiceMenu();
    acknowledgesAnAlarm();
    losesThePlc();

    assertThat(gateway.type("hmi:history"))
        .map(line -> line.split(" ", 3)[2])
        .containsSubsequence(
            "setpoint WRITTEN 60.0 60.5",
            "mode WRITTEN AUTO HAND",
            "limit WRITTEN 90 89",
            "reset WRITTEN false true",
            "hot RAISED",
            "hot ACKNOWLEDGED",
            "hot RETURNED",
            "link RAISED");
    assertThat(gateway.log()).doesNotContain("ERROR", "Exception");
  }

  /** The output takes the pin S2, so a glass that has segments there gives them another. */
  private static String withBuzzer(String table) throws IOException {
    return Files.readString(Checkout.gateway("examples/demo/" + table)).replace("\nS2,", "\nS17,")
        + "P2,BUZZER\n";
  }

  private void readsEverySource() throws Exception {
    plant.meter.ask("load input 12 " + plant.meter.ask("encode float32 CDAB 12.5"));
    eventually(
        () -> {
          plant.publish("site/weather", "{\"values\":{\"temp\":7.6}}");
          assertThat(gateway.type("hmi:tags"))
              .contains(
                  "temp GOOD 21.5 °C",
                  "mode GOOD AUTO",
                  "pump GOOD true",
                  "flame GOOD true",
                  "power GOOD 12.5 kW",
                  "outside GOOD 7.6 °C",
                  "speed GOOD 1450",
                  "limit GOOD 90 °C")
              .allMatch(line -> line.contains(" GOOD "));
        });
    String beat = plant.plc.ask("dump holding 19 1");
    eventually(() -> assertThat(plant.plc.ask("dump holding 19 1")).isNotEqualTo(beat));
  }

  private void turnsThePages() throws IOException {
    sees("21.5");
    assertThat(browser.glass("front")).contains("icons: HEAT");
    browser.saveScreenshot("example-" + glass + "-page.png");
    press("DOWN", "8");
    press("DOWN", "AUTO");
    sees("12.5");
    press("DOWN", "21.5");
  }

  private void changesTheSetpointAndTheMode() throws IOException {
    press("ENTER", "SET");
    press("ENTER", "60.0");
    press("UP", "60.5");
    press("ENTER", "SET");
    eventually(() -> assertThat(plant.plc.ask("dump holding 4 1")).isEqualTo("025D"));
    press("DOWN", "MODE");
    press("ENTER", "AUTO");
    press("DOWN", "HAND");
    press("ENTER", "MODE");
    eventually(() -> assertThat(plant.plc.ask("dump holding 5 1")).isEqualTo("0002"));
  }

  private void entersTheServiceMenu() throws IOException {
    press("DOWN", "ALARMS");
    press("DOWN", "HISTORY");
    press("DOWN", "SERVICE");
    for (int place = 0; place < 4; place++) {
      for (int digit = 0; digit <= place + 1; digit++) {
        click(digit == 0 ? "ENTER" : "UP");
        awaitText("-".repeat(place) + digit);
      }
    }
    sees("---4");
    press("ENTER", "LIMIT");
    press("ENTER", "90");
    press("DOWN", "89");
    press("ENTER", "LIMIT");
    press("DOWN", "RESET");
    // A narrow glass has the question alone, until a key brings an answer.
    press("ENTER", width > 8 ? "NO" : "SET");
    pressUntil("UP", () -> assertThat(browser.glass("front")).containsPattern("(?i)YE[S5]"));
    sees("YES");
    // A question takes YES only once its text has been shown to the end.
    pressUntil("ENTER", () -> assertThat(plant.plc.ask("dump coil 0 1")).isEqualTo("0001"));
    pressUntil(
        "BACK",
        () ->
            assertThat(gateway.type("hmi:screens"))
                .anyMatch(line -> line.matches("boiler.pages.*seen on front")));
  }

  private void acknowledgesAnAlarm() throws Exception {
    plant.plc.ask("load holding 0 03B6");
    sees("HOT");
    eventually(
        () ->
            assertThat(browser.in("front", ".outputs").getDomProperty("textContent"))
                .contains("BUZZER on"));
    browser.saveScreenshot("example-" + glass + "-alarm.png");
    pressUntil(
        "ENTER",
        () -> assertThat(gateway.type("hmi:alarms")).contains("hot ACKNOWLEDGED \"TOO HOT\""));
    sees("95.0");
    assertThat(browser.glass("front")).contains("ALARM");
    assertThat(browser.in("front", ".outputs").getDomProperty("textContent"))
        .contains("BUZZER off");
    plant.plc.ask("load holding 0 00D7");
    gateway.until("hmi:alarms", "hot NORMAL");
  }

  private void losesThePlc() throws IOException {
    plant.plc.stop();
    sees("PLC");
    pressUntil(
        "BACK",
        () ->
            assertThat(gateway.type("hmi:screens"))
                .anyMatch(line -> line.matches("boiler.pages.*seen on front")));
    sees("--");
    browser.saveScreenshot("example-" + glass + "-lost.png");
    press("DOWN", "8");
    press("DOWN", "12.5");
  }

  private void press(String key, String expected) throws IOException {
    click(key);
    sees(expected);
  }

  /** Presses a key, gives it time, and presses again if the panel was not ready for it. */
  private void pressUntil(String key, ThrowingRunnable done) {
    await()
        .atMost(Duration.ofSeconds(90))
        .pollInSameThread()
        .ignoreException(ConditionTimeoutException.class)
        .untilAsserted(
            () -> {
              click(key);
              await().atMost(Duration.ofSeconds(3)).pollInSameThread().untilAsserted(done);
            });
  }

  private void click(String key) {
    browser.key("front", key).click();
  }

  private void sees(String text) throws IOException {
    awaitText(text);
    Files.write(
        Path.of("target", "example-%s-%02d.png".formatted(glass, ++pictures)),
        browser.in("front", ".glass").getScreenshotAs(OutputType.BYTES));
  }

  /** Longer words scroll. Seven segments share some letters with digits, and lack others. */
  private void awaitText(String text) {
    String start = text.contains(".") ? text : text.substring(0, Math.min(width, text.length()));
    String pattern =
        start.replace(".", "\\.").replace("S", "[S5]").replace("O", "[O0]").replace("I", "[I1]");
    String wanted = "(?i)^main: [^;]*" + (width == 4 ? pattern.replaceAll("[MV]", ".") : pattern);
    eventually(() -> assertThat(browser.glass("front")).containsPattern(wanted));
  }
}
