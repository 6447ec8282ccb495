package org.faceplate.devices;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.faceplate.api.display.Display;
import org.faceplate.api.runtime.ReasonCode;
import org.faceplate.api.runtime.State;
import org.faceplate.api.simulator.Fault;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.osgi.util.promise.Promise;

/** What the glass, the keys and the apps notice when a driver comes, goes or fails. */
class HandoverTest {
  @Test
  void anUpdateKeepsTheServicesAndSendsTheWholePictureOnce() {
    DeviceRig rig = DeviceRig.running("refresh.ms=0");
    Display display = rig.display("front");
    long writes = rig.writes();

    rig.stopDriver();
    Promise<Void> meanwhile = display.update(picture -> picture.text("43"));
    rig.pass(100);
    assertThat(rig.report("front").code()).isEqualTo(ReasonCode.PLUGIN_MISSING);
    assertThat(meanwhile.isDone()).isFalse();
    assertThat(rig.glass("main")).isEqualTo("42*");

    rig.install(new TestDriver());
    rig.pass(5000);
    assertThat(rig.glass("main")).isEqualTo("43*");
    assertThat(meanwhile.isDone()).isTrue();
    assertThat(rig.writes() - writes).as("the LC75854's four transfers").isEqualTo(4);
    assertThat(rig.registryEvents).containsExactly("publish front");
    assertThat(rig.report("front").state()).isEqualTo(State.ONLINE);
  }

  @ParameterizedTest
  @CsvSource({"blank,''", "keep,42*"})
  void withoutADriverTheGlassIsBlankedAtTheDeadline(String onStop, String after) throws Exception {
    DeviceRig rig = DeviceRig.running("on.stop=" + onStop);
    rig.stopDriver();
    Promise<Void> waiting = rig.display("front").refresh();

    rig.pass(9990);
    assertThat(rig.glass("main")).isEqualTo("42*");
    rig.pass(20);
    assertThat(rig.glass("main")).isEqualTo(after);
    assertThat(waiting.isDone()).isTrue();
    assertThat(waiting.getFailure())
        .hasMessageContaining("no running bundle serves faceplate.lc75854");

    rig.install(new TestDriver());
    rig.pass(200);
    assertThat(rig.glass("main")).isEqualTo("42*");
  }

  @Test
  void deletingADeviceWhoseDriverHasStoppedBlanksAtOnce() {
    DeviceRig rig = DeviceRig.running();
    rig.stopDriver();
    rig.manager.host().delete("front");

    assertThat(rig.glass("main")).isEmpty();
    assertThat(rig.registered).isEmpty();
  }

  @Test
  void aBlankThatTheBusMissedIsMadeUpFor() {
    DeviceRig rig = DeviceRig.running("swap.ms=500");
    rig.stopDriver();
    rig.removeBus("main");
    rig.pass(2000);
    rig.simulator.inject("main", Fault.LINES_THROW);
    rig.addBus("main");
    rig.pass(2000);
    assertThat(rig.glass("main")).isEqualTo("42*");

    rig.simulator.inject("main", Fault.NONE);
    rig.pass(500);
    assertThat(rig.glass("main")).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"builds", "draws"})
  void aDriverThatThrowsAtFirstUseIsNamedAndGivesWay(String when) {
    DeviceRig rig = DeviceRig.running();
    TestDriver broken = new TestDriver();
    Runnable fail = TestDriver.throwing(new AbstractMethodError("built wrongly"));
    broken.onBuild = when.equals("builds") ? fail : () -> {};
    broken.onDraw = fail;
    rig.install(broken);

    for (int look = 0; look < 99; look++) {
      rig.pass(100);
      assertThat(rig.report("front").code()).isEqualTo(ReasonCode.PLUGIN_FAILED);
    }
    assertThat(rig.report("front").reason()).contains("acme.driver", when, "built wrongly");
    assertThat(rig.rollbacks).singleElement().asString().contains("built wrongly");
    assertThat(rig.glass("main")).isEqualTo("42*");
    rig.pass(200);
    assertThat(rig.glass("main")).as("its retries do not move the deadline").isEmpty();

    rig.install(new TestDriver());
    rig.pass(200);
    assertThat(rig.glass("main")).isEqualTo("42*");
    assertThat(rig.registryEvents).containsExactly("publish front");
  }

  @Test
  void aDriverThatRefusesTheBusOnWhichTheLastOneWorkedGivesWay() {
    DeviceRig rig = DeviceRig.running();
    TestDriver doubtful = new TestDriver();
    doubtful.refusesEveryBus = true;
    rig.install(doubtful);
    rig.pass(1000);

    assertThat(rig.rollbacks).singleElement().asString().contains("only a guess");
    assertThat(rig.glass("main")).isEqualTo("42*");
  }

  @Test
  void aDriverThatThrowsOnceIsTriedAgainAndNotRolledBack() {
    DeviceRig rig = DeviceRig.running();
    TestDriver driver = new TestDriver();
    rig.install(driver);
    rig.pass(100);
    driver.onDraw = TestDriver.throwing(new StackOverflowError());
    rig.display("front").update(picture -> picture.text("7"));
    rig.pass(10);
    assertThat(rig.report("front").state()).isEqualTo(State.OFFLINE);

    driver.onDraw = () -> {};
    rig.pass(1200);
    assertThat(rig.glass("main")).isEqualTo("7*");
    assertThat(rig.report("front").state()).isEqualTo(State.ONLINE);
    assertThat(rig.rollbacks).isEmpty();
  }

  @Test
  void aFullHeapIsNotHeldAgainstTheJar() {
    DeviceRig rig = DeviceRig.running();
    TestDriver driver = new TestDriver();
    driver.onBuild = TestDriver.throwing(new OutOfMemoryError());
    rig.install(driver);
    rig.pass(3000);
    driver.onBuild = () -> {};
    rig.pass(1200);

    assertThat(rig.report("front").state()).isEqualTo(State.ONLINE);
    assertThat(rig.rollbacks).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"builds", "draws"})
  void aDriverThatHangsHoldsUpNeitherTheDeadlineNorItsSuccessor(String when) {
    DeviceRig rig = DeviceRig.running();
    List<String> seen = new ArrayList<>();
    TestDriver hanging = new TestDriver();
    // On virtual time, a call hangs by letting time pass within it.
    Runnable hang =
        () -> {
          rig.pass(11_000);
          seen.add(rig.report("front").reason());
          seen.add(rig.glass("main"));
          rig.install(new TestDriver());
          rig.pass(200);
          seen.add(rig.glass("main"));
        };
    hanging.onBuild = when.equals("builds") ? hang : () -> {};
    hanging.onDraw = when.equals("draws") ? hang : () -> {};
    rig.install(hanging);
    rig.pass(20_000);

    assertThat(seen.get(0)).contains("acme.driver does not return as it " + when);
    assertThat(seen.subList(1, 3)).containsExactly("", "42*");
    assertThat(rig.rollbacks).hasSize(1);
    assertThat(rig.report("front").state()).isEqualTo(State.ONLINE);
  }

  @Test
  void anAppThatTakes14SecondsOverTheDisplayDoesNotHoldAnUpdateUp() {
    DeviceRig rig = new DeviceRig();
    List<State> seen = new ArrayList<>();
    rig.app =
        () -> {
          rig.display("front").update(picture -> picture.text("1"));
          rig.pass(3000);
          rig.install(new TestDriver());
          rig.pass(500);
          seen.add(rig.report("front").state());
          rig.pass(10_500);
        };
    rig.addBus("main");
    rig.install(new TestDriver());
    rig.configure("front", "main");
    rig.pass(15_000);

    assertThat(seen).containsExactly(State.ONLINE);
    assertThat(rig.glass("main")).isEqualTo("1");
  }

  @Test
  void aHeldKeyStaysHeldThroughAQuickSwapAndIsReportedOnlyByScans() {
    DeviceRig rig = DeviceRig.running();
    List<String> scans = heldKey(rig);

    rig.stopDriver();
    rig.pass(150);
    assertThat(scans).isEmpty();
    rig.install(new TestDriver());
    rig.pass(500);
    assertThat(scans).isNotEmpty().containsOnly("down");

    rig.key(false);
    rig.pass(200);
    assertThat(scans).endsWith("up").doesNotContain("interrupted");
  }

  @Test
  void aKeyLetGoDuringASwapIsNotFoundDownByWhatTheChipHadLatched() {
    DeviceRig rig = DeviceRig.running();
    List<String> scans = heldKey(rig);

    rig.stopDriver();
    rig.pass(50);
    rig.key(false);
    rig.pass(50);
    rig.install(new TestDriver());
    rig.pass(500);
    assertThat(scans).containsExactly("up");
  }

  @Test
  void aHeldKeyIsCancelled250MillisecondsAfterItsLastScanAndThenIgnored() {
    DeviceRig rig = DeviceRig.running();
    List<String> scans = heldKey(rig);

    rig.stopDriver();
    rig.pass(225);
    assertThat(scans).isEmpty();
    rig.pass(26);
    assertThat(scans).containsExactly("interrupted");

    rig.install(new TestDriver());
    rig.pass(500);
    assertThat(scans).contains("muted").doesNotContain("down");
  }

  @Test
  void anObserverThatThrowsEndsNoPolling() {
    DeviceRig rig = DeviceRig.running();
    rig.find("front")
        .orElseThrow()
        .keypad()
        .observe(scan -> TestDriver.throwing(new AssertionError("an observer's bug")).run());
    List<String> scans = heldKey(rig);

    rig.key(false);
    rig.pass(200);
    assertThat(scans).endsWith("up");
  }

  /** Holds a key, and returns the scans from then on. */
  private static List<String> heldKey(DeviceRig rig) {
    List<String> scans = new ArrayList<>();
    rig.find("front")
        .orElseThrow()
        .keypad()
        .observe(
            scan ->
                scans.add(
                    scan.interrupted()
                        ? "interrupted"
                        : scan.down().isEmpty()
                            ? "up"
                            : scan.muted().isEmpty() ? "down" : "muted"));
    rig.key(true);
    rig.pass(100);
    assertThat(scans).endsWith("down");
    scans.clear();
    return scans;
  }
}
