package org.faceplate.devices;

import static org.assertj.core.api.Assertions.assertThat;

import org.faceplate.api.runtime.State;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FirstWriteTest {
  @ParameterizedTest
  @CsvSource({"true, blank, STARTING", "false, keep, STARTING", "false, blank, ONLINE"})
  void itIsHeldOnlyForAnAppOrForAPictureThatIsKept(boolean apps, String onStop, State early) {
    DeviceRig rig = new DeviceRig();
    rig.mayHaveApps = apps;
    rig.addBus("main");
    rig.install(new TestDriver());
    rig.configure("front", "main", "on.stop=" + onStop);

    rig.pass(400);
    assertThat(rig.report("front").state()).isEqualTo(early);
    assertThat(rig.writes() > 0).isEqualTo(early == State.ONLINE);

    rig.pass(200);
    assertThat(rig.report("front").state()).isEqualTo(State.ONLINE);
  }
}
