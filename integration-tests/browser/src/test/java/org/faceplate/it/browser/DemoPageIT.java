package org.faceplate.it.browser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.faceplate.it.browser.Browser.eventually;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import org.faceplate.it.harness.LiveGateway;
import org.faceplate.it.harness.Page;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.WindowType;
import org.openqa.selenium.interactions.PointerInput;
import org.openqa.selenium.interactions.Sequence;

/** The demo, as a visitor meets it. */
class DemoPageIT {
  @AutoClose private static LiveGateway demo;
  @AutoClose private static Browser browser;
  private static String address;

  @BeforeAll
  static void start() throws IOException {
    demo = LiveGateway.start("demo", "--http", 0);
    address = Page.of(demo).address();
    browser = new Browser();
  }

  @BeforeEach
  void open() {
    browser.open(address, 1440, 1000);
    eventually(() -> assertThat(browser.glass("front")).contains("°C"));
  }

  @Test
  void aHeldKeyChangesTheValueBeforeAndAfterADriverUpdate() {
    holdUntilTheSetpointMoves("UP", 1);

    String driver = LiveGateway.bundleId(demo.type("lb -s"), "org.faceplate.driver.lc75854");
    demo.type("stop " + driver);
    eventually(() -> assertThat(browser.in("front", ".state").getText()).isEqualTo("Waiting"));
    assertThat(browser.in("front", ".reason").getText()).contains("no running bundle serves");
    assertThat(browser.glass("front")).containsPattern("main: .*\\d");
    demo.type("update " + driver);
    demo.type("start " + driver);
    eventually(() -> assertThat(browser.in("front", ".state").getText()).isEqualTo("Online"));

    holdUntilTheSetpointMoves("DOWN", -1);
  }

  @Test
  void eightTabsAllShowThePanelsAndTakeKeys() {
    String first = browser.driver.getWindowHandle();
    try {
      for (int tab = 2; tab <= 8; tab++) {
        browser.driver.switchTo().newWindow(WindowType.TAB);
        open();
      }
      browser.driver.executeScript("arguments[0].click()", browser.key("pump", "BACK"));
      demo.until("hmi:keys pump", "pump BACK RELEASE");
    } finally {
      browser.driver.getWindowHandles().stream()
          .filter(tab -> !tab.equals(first))
          .forEach(tab -> browser.driver.switchTo().window(tab).close());
      browser.driver.switchTo().window(first);
    }
  }

  @Test
  void aKeyIsHeldWithTheKeyboard() {
    browser.driver.executeScript("arguments[0].focus()", browser.key("pump", "DOWN"));
    browser.actions().keyDown(Keys.SPACE).perform();
    demo.until("hmi:keys pump", "pump DOWN LONG_PRESS");
    browser.actions().keyUp(Keys.SPACE).perform();

    demo.until("hmi:keys pump", "pump DOWN RELEASE");
    eventually(() -> assertThat(browser.find(".events").getText()).contains("RELEASE"));
    assertThat(browser.find("#announcer").getDomProperty("textContent")).startsWith("main: ");
  }

  @Test
  void aScreenReadersClickIsAWholeKeystroke() {
    browser.driver.executeScript("arguments[0].click()", browser.key("zone", "BACK"));

    demo.until("hmi:keys zone", "zone BACK RELEASE");
  }

  @Test
  void onAPhoneAKeyIsTouchedAndNothingOverflows() throws IOException {
    browser.open(address, 360, 800);
    eventually(() -> assertThat(browser.glass("matrix")).contains("°C"));
    WebElement key = browser.key("matrix", "BACK");
    PointerInput finger = new PointerInput(PointerInput.Kind.TOUCH, "finger");
    browser.driver.perform(
        List.of(
            new Sequence(finger, 0)
                .addAction(
                    finger.createPointerMove(
                        Duration.ZERO, PointerInput.Origin.fromElement(key), 0, 0))
                .addAction(finger.createPointerDown(0))
                .addAction(finger.createPointerUp(0))));
    demo.until("hmi:keys matrix", "matrix BACK RELEASE");

    browser.in("front", ".details").click();
    assertThat(browser.in("front", ".transfers").isDisplayed()).isTrue();
    assertThat(browser.driver.executeScript("return document.documentElement.scrollWidth"))
        .isEqualTo(360L);
    browser.saveScreenshot("narrow.png");
  }

  @Test
  void eachGlassHasItsOwnShapeAndNothingComesFromOutside() throws IOException {
    // Each glass comes in an event of its own.
    eventually(
        () -> {
          assertThat(browser.all("[data-device=meter] .field path")).hasSize(6 * 8);
          assertThat(browser.all("[data-device=front] .field path")).hasSize(8 * 15);
          assertThat(browser.all("[data-device=zone] .field path")).hasSize(10 * 17);
          assertThat(browser.all("[data-device=matrix] .field rect")).hasSize(12 * 5 * 7);
        });
    assertThat(browser.all(".field path[d='']")).isEmpty();
    eventually(() -> assertThat(browser.find(".transfers").getText()).containsPattern("D\\d+"));

    Object loaded =
        browser.driver.executeScript(
            "return performance.getEntriesByType('resource').map(entry => entry.name)");
    assertThat((List<?>) loaded).isNotEmpty().allMatch(url -> url.toString().startsWith(address));
    browser.saveScreenshot("wide.png");
  }

  @Test
  void theStrokesThatAreDrawnLitAreThoseOfTheCharacter() {
    demo.type("hmi:screen meter probe alarm 7");
    try {
      eventually(() -> assertThat(browser.glass("meter")).startsWith("main: 7"));
      List<WebElement> lit = browser.all("[data-device=meter] .field .on");
      WebElement top = lit.get(0);
      assertThat(top.getSize().width).isGreaterThan(top.getSize().height);
      assertThat(lit.subList(1, lit.size()))
          .hasSizeBetween(2, 3)
          .allMatch(side -> side.getSize().height > side.getSize().width)
          .allMatch(side -> side.getLocation().y > top.getLocation().y);
    } finally {
      demo.type("hmi:dismiss meter probe");
    }
  }

  @Test
  void theKeysOfARealPanelAreDisabled() {
    Object card =
        browser.driver.executeAsyncScript(
            """
            import('/faceplate/card.js').then(({ Card }) => {
              const card = new Card('real', {});
              card.show({ name: 'real', state: 'ONLINE', simulated: false, details: {},
                keys: [{ name: 'UP', row: 6, column: 1, down: false }] }, false);
              arguments[0](card.element.outerHTML);
            });\
            """);

    assertThat(card.toString()).contains("aria-disabled=\"true\"", "As last sent");
  }

  private static void holdUntilTheSetpointMoves(String key, int direction) {
    browser.actions().clickAndHold(browser.key("front", key)).perform();
    // One look both finds and reads it, since the SET of an earlier key may be about to go.
    double[] first = new double[1];
    eventually(() -> first[0] = setpoint());
    eventually(() -> assertThat(direction * (setpoint() - first[0])).isGreaterThanOrEqualTo(2));
    browser.actions().release().perform();
    demo.until("hmi:keys front", "front " + key + " RELEASE");
  }

  private static double setpoint() {
    String glass = browser.glass("front");
    assertThat(glass).matches("main: SET +[0-9.]+;.*");
    return Double.parseDouble(glass.replaceAll("main: SET +|;.*", ""));
  }
}
