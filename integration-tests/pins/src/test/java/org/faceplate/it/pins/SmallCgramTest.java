package org.faceplate.it.pins;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import org.faceplate.api.ccb.Wiring;
import org.faceplate.api.display.Display;
import org.faceplate.api.runtime.State;
import org.faceplate.devices.Device;
import org.faceplate.devices.DeviceManager;
import org.faceplate.devices.DeviceRegistry;
import org.faceplate.spi.chip.Board;
import org.faceplate.spi.chip.Chip;
import org.faceplate.spi.chip.ChipDriver;
import org.faceplate.spi.chip.ChipWriter;
import org.faceplate.spi.chip.Evidence;
import org.faceplate.spi.chip.KeyScan;
import org.faceplate.spi.chip.Matrix;
import org.faceplate.spi.chip.PinPlan;
import org.faceplate.spi.settings.Refusal;
import org.faceplate.spi.settings.Setting;
import org.faceplate.support.internal.osgi.InstalledPlugin;
import org.junit.jupiter.api.Test;

/** A driver whose chip holds fewer drawings than its row has characters. */
class SmallCgramTest {
  private static final ChipDriver REAL =
      ServiceLoader.load(ChipDriver.class).stream()
          .map(ServiceLoader.Provider::get)
          .filter(driver -> driver.chips().contains("lc75817"))
          .findFirst()
          .orElseThrow();

  @Test
  void standInsAreSentAndTheStatusSaysSoUntilTheTextFits() throws Exception {
    try (Rig rig = new Rig("lc75817", "")) {
      List<Device> published = new ArrayList<>();
      DeviceManager manager =
          new DeviceManager(
              rig.time,
              new DeviceRegistry() {
                @Override
                public void publish(Device device, Map<String, Object> properties) {
                  published.add(device);
                }

                @Override
                public void withdraw(Device device) {}
              });
      manager.addBus(rig.bus);
      manager.host().configure("front", REAL.pid(), Rig.setup("lc75817", ""));
      manager.host().add(new InstalledPlugin<>(new TwoSlotDriver(), "two slots", why -> {}));
      rig.time.settle();
      Display display = published.get(0).display();
      display.refresh();
      rig.pass(200);

      // The ROM has ö at 97H, and nothing like Ш.
      assertThat(rig.wire(() -> display.update(picture -> picture.text("ЖЯÖШ"))))
          .hasSize(7)
          .endsWith("00 00 A0", "01 01 A0", "97 02 A0", "3F 03 A0", "00 20");
      assertThat(manager.reports().get(0).state()).isEqualTo(State.ONLINE);
      assertThat(manager.reports().get(0).details().get("glyphs"))
          .startsWith("warning:")
          .endsWith("Ö Ш");

      rig.wire(() -> display.update(picture -> picture.text("ЖЯ")));
      assertThat(manager.reports().get(0).details()).doesNotContainKey("glyphs");
      manager.close(true);
    }
  }

  private static final class TwoSlotDriver implements ChipDriver {
    @Override
    public String pid() {
      return REAL.pid();
    }

    @Override
    public String title() {
      return REAL.title();
    }

    @Override
    public List<String> chips() {
      return REAL.chips();
    }

    @Override
    public List<Setting<?>> settings() {
      return REAL.settings();
    }

    @Override
    public Chip configure(Board board) {
      return new TwoSlots(REAL.configure(board));
    }
  }

  private record TwoSlots(Chip real) implements Chip {
    @Override
    public PinPlan pins() {
      return real.pins().with(new Matrix(12, 7, real.pins().matrix().orElseThrow().rom(), 2));
    }

    @Override
    public int address() {
      return real.address();
    }

    @Override
    public Optional<KeyScan> keyScan() {
      return real.keyScan();
    }

    @Override
    public boolean hasContrast() {
      return real.hasContrast();
    }

    @Override
    public Evidence evidence(Wiring wiring) throws Refusal {
      return real.evidence(wiring);
    }

    @Override
    public ChipWriter writer(List<Long> memory) {
      return real.writer(memory);
    }
  }
}
