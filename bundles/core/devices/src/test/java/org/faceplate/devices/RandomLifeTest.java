package org.faceplate.devices;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.faceplate.api.runtime.Report;
import org.faceplate.api.runtime.State;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Random installs, broken jars, stops, edits, deletions, slow apps and Errors, against a model. */
class RandomLifeTest {
  private static final List<String> IDS = List.of("a", "b", "c");
  private static final List<String> NAMES = List.of("front", "back", "side");
  private static final long SWAP_MS = 2000;

  /** All that the model knows of a configuration. Each has a bus of its own, named like it. */
  private static final class Panel {
    String name;
    boolean hasBus = true;
    long busSince;

    /** Its last picture; null while it is unknown, as after an edit of its name. */
    String picture;
  }

  private final DeviceRig rig = new DeviceRig();
  private final Map<String, Panel> model = new TreeMap<>();
  private final List<String> story = new ArrayList<>();
  private Random random;
  private TestDriver driver;

  /** Since when no driver that works has been there; null while one is. */
  private Long driverlessSince = 0L;

  private boolean slowApp;
  private boolean withinApp;

  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("seeds", 60));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void noPanelIsOnlineUnlessItWorksAndAllAreOnceTheFaultsEnd(int seed) {
    random = new Random(seed);
    for (String id : IDS) {
      model.put(id, new Panel());
      rig.addBus(id);
    }
    List<Throwable> failedWithinApp = new ArrayList<>();
    rig.app = () -> app(failedWithinApp);
    IntStream.range(0, 80).forEach(unused -> step());
    assertThat(failedWithinApp).isEmpty();

    endTheFaults();
    model.forEach(
        (id, panel) -> {
          assertThat(rig.report(id))
              .as("%s after %s", id, story)
              .extracting(Report::name, Report::state)
              .containsExactly(panel.name, State.ONLINE);
          check(id, panel);
        });
    assertThat(rig.registered)
        .extracting(Device::device)
        .containsExactlyInAnyOrderElementsOf(NAMES);
  }

  /** An app is slow by letting the story go on while it has not returned. */
  private void app(List<Throwable> failed) {
    if (slowApp && !withinApp) {
      slowApp = false;
      withinApp = true;
      try {
        IntStream.range(0, 4).forEach(unused -> step());
        rig.pass(3000);
      } catch (RuntimeException | AssertionError e) {
        failed.add(e);
      } finally {
        withinApp = false;
      }
    } else if (random.nextInt(8) == 0) {
      throw new NoClassDefFoundError("an app's bug");
    }
  }

  private void step() {
    String id = pick(IDS);
    Panel panel = model.get(id);
    String act =
        pick(
            List.of(
                "install", "install", "install", "broken", "stop", "edit", "edit", "edit", "rename",
                "typo", "delete", "bus", "error", "slow", "draw"));
    story.add(act + " " + id);
    switch (act) {
      case "install" -> install();
      case "broken" -> installBroken();
      case "stop" -> {
        loseDriver();
        rig.stopDriver();
      }
      case "edit" ->
          configure(id, Objects.requireNonNullElse(panel.name, NAMES.get(IDS.indexOf(id))));
      case "rename" -> configure(id, pick(NAMES));
      case "typo" -> typo(id, panel);
      case "delete" -> delete(id, panel);
      case "bus" -> toggleBus(id, panel);
      case "error" -> throwOnce();
      case "slow" -> slowApp = true;
      default -> draw(id, panel);
    }
    rig.pass(pick(List.of(0, 1, 20, 150, 700, 700, 3000)));
    model.forEach(this::check);
  }

  private void check(String id, Panel panel) {
    long now = rig.time.nanos() / 1_000_000;
    if (driverlessSince != null
        && now - driverlessSince > SWAP_MS + 500
        && panel.hasBus
        && now - panel.busSince > 500
        && panel.picture != null) {
      assertThat(rig.glass(id)).as("%s without a driver, after %s", id, story).isEmpty();
    }
    if (panel.name == null || !rig.isUp(id)) {
      return;
    }
    assertThat(driverlessSince == null && panel.hasBus).as("%s is up after %s", id, story).isTrue();
    // Only a driver that throws meanwhile may keep a picture from the glass, and then the state
    // says so.
    rig.time.settle();
    if (panel.picture != null && rig.isUp(id)) {
      assertThat(rig.glass(id)).as("%s after %s", id, story).isEqualTo(panel.picture);
    }
    if (draw(id, panel)) {
      rig.time.settle();
      if (rig.isUp(id)) {
        assertThat(rig.glass(id))
            .as("an update of %s after %s", id, story)
            .isEqualTo(panel.picture);
      }
    }
  }

  /** Draws if the configuration's device has its Display under the name that it asks for. */
  private boolean draw(String id, Panel panel) {
    Optional<Device> device =
        panel.name == null
            ? Optional.empty()
            : rig.find(panel.name).filter(found -> found.bus().equals(id));
    // While an app is slow, a Display that has ended may still be registered.
    if (device.isEmpty() || withinApp) {
      return false;
    }
    String text = String.valueOf(10 + random.nextInt(90));
    device.get().display().update(picture -> picture.text(text).output("LAMP", true));
    panel.picture = text + "*";
    return true;
  }

  private void install() {
    driver = new TestDriver();
    driverlessSince = null;
    rig.install(driver);
  }

  private void installBroken() {
    loseDriver();
    TestDriver broken = new TestDriver();
    Runnable fail =
        TestDriver.throwing(
            pick(
                List.of(
                    new NoSuchMethodError(), new StackOverflowError(), new OutOfMemoryError())));
    broken.onDraw = fail;
    broken.onBuild = random.nextBoolean() ? fail : () -> {};
    rig.install(broken);
  }

  private void loseDriver() {
    driver = null;
    driverlessSince = Objects.requireNonNullElse(driverlessSince, rig.time.nanos() / 1_000_000);
  }

  private void throwOnce() {
    TestDriver victim = driver;
    if (victim != null) {
      victim.onDraw =
          () -> {
            victim.onDraw = () -> {};
            throw new OutOfMemoryError();
          };
    }
  }

  private void configure(String id, String name) {
    Panel panel = model.get(id);
    if (!name.equals(panel.name)) {
      panel.picture = null;
    }
    panel.name = name;
    rig.configure(
        id, id, "name=" + name, "swap.ms=" + SWAP_MS, "bias=" + pick(List.of("1/2", "1/3")));
  }

  private void typo(String id, Panel panel) {
    if (panel.name != null) {
      rig.configure(id, id, "name=" + pick(NAMES), "bais=1/2");
    }
  }

  private void delete(String id, Panel panel) {
    boolean shown = panel.picture != null && panel.hasBus;
    panel.name = null;
    panel.picture = null;
    rig.manager.host().delete(id);
    if (shown && !withinApp && panel.name == null && panel.hasBus) {
      assertThat(rig.glass(id)).as("%s after %s", id, story).isEmpty();
    }
  }

  private void toggleBus(String id, Panel panel) {
    panel.hasBus = !panel.hasBus;
    panel.busSince = rig.time.nanos() / 1_000_000;
    if (panel.hasBus) {
      rig.addBus(id);
    } else {
      rig.removeBus(id);
    }
  }

  /** Keeps the names that are asked for once, so that those devices must keep their pictures. */
  private void endTheFaults() {
    slowApp = false;
    rig.app = () -> {};
    install();
    List<String> free = new ArrayList<>(NAMES);
    List<String> nameless = IDS.stream().filter(id -> !free.remove(model.get(id).name)).toList();
    for (String id : IDS) {
      Panel panel = model.get(id);
      configure(id, nameless.contains(id) ? free.remove(0) : panel.name);
      if (!panel.hasBus) {
        toggleBus(id, panel);
      }
    }
    rig.pass(4000);
  }

  private <T> T pick(List<T> items) {
    return items.get(random.nextInt(items.size()));
  }
}
