package org.faceplate.devices;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.faceplate.api.display.Contrast;
import org.faceplate.api.display.Display;
import org.faceplate.api.runtime.ReasonCode;
import org.faceplate.api.runtime.Report;
import org.faceplate.api.runtime.State;
import org.faceplate.driver.lc75806.Lc75806Driver;
import org.faceplate.panel.internal.ScreenHold;
import org.faceplate.panel.internal.scene.PictureEdits;
import org.faceplate.simulator.ChipModels;
import org.faceplate.simulator.SimulatedBackEnd;
import org.faceplate.spi.settings.Settings;
import org.faceplate.support.internal.osgi.InstalledPlugin;
import org.faceplate.transport.Bus;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Edits, names and deletions. */
class ConfigurationTest {
  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void devicesThatExchangeTheirNamesAllComeUp(int count) {
    DeviceRig rig = new DeviceRig();
    rig.install(new TestDriver());
    for (int shift = 0; shift < 2; shift++) {
      for (int i = 0; i < count; i++) {
        if (shift == 0) {
          rig.addBus("bus" + i);
        }
        rig.configure("id" + i, "bus" + i, "name=panel" + (i + shift) % count);
        rig.pass(1000);
      }
    }
    rig.pass(2000);

    for (int i = 0; i < count; i++) {
      assertThat(rig.report("id" + i))
          .extracting(Report::name, Report::state)
          .containsExactly("panel" + (i + 1) % count, State.ONLINE);
    }
    assertThat(rig.registered).hasSize(count);
  }

  @Test
  void aSecondDeviceOfOneNameWaitsUnderItsFilesNameUntilTheFirstGoes() {
    DeviceRig rig = DeviceRig.running();
    rig.addBus("other");
    rig.configure("twin", "other", "name=front");
    rig.pass(1000);
    assertThat(rig.report("twin"))
        .extracting(Report::name, Report::code)
        .containsExactly("faceplate.lc75854~twin", ReasonCode.NAME_TAKEN);
    assertThat(rig.report("front").state()).isEqualTo(State.ONLINE);

    rig.manager.host().delete("front");
    rig.pass(1500);
    assertThat(rig.report("twin"))
        .extracting(Report::name, Report::state)
        .containsExactly("front", State.ONLINE);
  }

  @Test
  void aRefusedEditChangesNothingAlsoThroughAnUpdateOfTheDriver() {
    DeviceRig rig = DeviceRig.running("refresh.ms=0");
    long writes = rig.writes();
    rig.configure("front", "main", "bias=1/2", "colour=red", "name=renamed");
    rig.pass(1000);
    assertThat(rig.writes()).isEqualTo(writes);

    rig.install(new TestDriver());
    rig.pass(1000);
    assertThat(rig.report("front"))
        .extracting(Report::name, Report::state, Report::code)
        .containsExactly("front", State.DEGRADED, ReasonCode.EDIT_REFUSED);
    assertThat(rig.simulator.board("main").shown(0x42).controls()).containsEntry("bias", "1/3");
    assertThat(rig.glass("main")).isEqualTo("42*");
    assertThat(rig.rollbacks).isEmpty();
  }

  @Test
  void onlyAnAcceptedEditOfTheContrastReplacesTheOneThatAnAppHasSet() throws Exception {
    DeviceRig rig = new DeviceRig();
    rig.manager.addBus(
        new Bus(
            new SimulatedBackEnd(new ChipModels(), rig.simulator)
                .plan(new Settings(Map.of("name", "main", "chips", "lc75806")))
                .open(() -> {}),
            rig.time));
    rig.manager.host().add(new InstalledPlugin<>(new Lc75806Driver(), "driver", why -> {}));
    Function<Map<String, String>, String> drive =
        edit -> {
          Map<String, String> properties = new HashMap<>(Map.of("name", "front", "bus", "main"));
          properties.putAll(edit);
          rig.manager.host().configure("front", "faceplate.lc75806", properties);
          rig.pass(3000);
          return rig.simulator.board("main").shown(0x42).controls().get("drive");
        };
    assertThat(drive.apply(Map.of("contrast", "100"))).isEqualTo("1.00");
    rig.display("front").capability(Contrast.class).orElseThrow().set(0);

    assertThat(drive.apply(Map.of("contrast", "50", "colour", "red"))).isEqualTo("0.70");
    assertThat(drive.apply(Map.of("contrast", "100", "description", "edited"))).isEqualTo("0.70");
    assertThat(drive.apply(Map.of("contrast", "50"))).isEqualTo("0.85");
  }

  @Test
  void anEditOnWhichTheDriverThrowsIsRefusedAndTheJarStays() {
    DeviceRig rig = DeviceRig.running();
    TestDriver driver = new TestDriver();
    rig.install(driver);
    rig.pass(100);
    driver.onBuild = TestDriver.throwing(new AssertionError("no such bias"));
    rig.configure("front", "main", "bias=1/2");
    rig.pass(12_000);

    assertThat(rig.report("front").code()).isEqualTo(ReasonCode.EDIT_REFUSED);
    assertThat(rig.report("front").reason()).contains("no such bias");
    assertThat(rig.glass("main")).isEqualTo("42*");
    assertThat(rig.rollbacks).isEmpty();
  }

  @Test
  void anEditWithWhichTheDriverCannotDrawIsRefusedToo() {
    DeviceRig rig = DeviceRig.running();
    TestDriver driver = new TestDriver();
    driver.throwsAtHalfBias = true;
    rig.install(driver);
    rig.pass(100);
    rig.configure("front", "main", "bias=1/2");
    rig.pass(12_000);

    assertThat(rig.report("front").code()).isEqualTo(ReasonCode.EDIT_REFUSED);
    assertThat(rig.glass("main")).isEqualTo("42*");
  }

  @Test
  void aDeviceThatMovesToAnotherBusBlanksTheChipThatItLeaves() {
    DeviceRig rig = DeviceRig.running();
    rig.addBus("other");
    rig.configure("front", "other");
    rig.pass(200);

    assertThat(List.of(rig.glass("main"), rig.glass("other"))).containsExactly("", "42*");
  }

  @Test
  void aScreenWithoutItsManagerTurnsToDashesAtTheDeadline() {
    DeviceRig rig = DeviceRig.running();
    Display display = rig.display("front");
    ScreenHold hold = display.capability(ScreenHold.class).orElseThrow();
    hold.leave(new PictureEdits(display.face()).dashes());
    rig.pass(9900);
    display.update(picture -> picture.output("LAMP", true));
    assertThat(rig.report("front").state()).isEqualTo(State.ONLINE);
    assertThat(rig.glass("main")).isEqualTo("42*");

    rig.pass(200);
    assertThat(rig.report("front"))
        .extracting(Report::state, Report::code)
        .containsExactly(State.DEGRADED, ReasonCode.SCREENS_MISSING);
    assertThat(rig.glass("main")).isEqualTo("--*");

    display.update(picture -> picture.text("7"));
    rig.pass(10);
    assertThat(rig.report("front").state()).isEqualTo(State.ONLINE);
    assertThat(rig.glass("main")).isEqualTo("7*");
  }
}
