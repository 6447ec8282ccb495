package example.lines;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.faceplate.api.ccb.Wiring;
import org.faceplate.spi.gpio.GpioLines;
import org.faceplate.spi.gpio.Pin;
import org.faceplate.spi.gpio.PinMap;
import org.faceplate.spi.lines.LinesBackEnd;
import org.faceplate.spi.lines.LinesPlan;
import org.faceplate.spi.lines.OpenLines;
import org.faceplate.spi.settings.Setting;
import org.faceplate.spi.settings.Settings;
import org.osgi.service.component.annotations.Component;

/** Lines on the GPIO files of an old kernel. The lines must have been exported. */
@Component
public final class SysfsBackEnd implements LinesBackEnd {
  private static final Setting<String> FOLDER =
      Setting.text("folder", "The folder that holds gpio17 and its like.")
          .orElse("/sys/class/gpio");
  private static final Set<Pin> REQUIRED = Set.of(Pin.CE, Pin.CL, Pin.DI);
  private static final int HIGHEST_LINE = 9999;

  @Override
  public String pid() {
    return "faceplate.bus.sysfs";
  }

  @Override
  public String title() {
    return "Faceplate bus on sysfs GPIO";
  }

  @Override
  public List<Setting<?>> settings() {
    return Stream.concat(Stream.of(FOLDER), PinMap.settings(REQUIRED, HIGHEST_LINE).stream())
        .toList();
  }

  @Override
  public LinesPlan plan(Settings settings) {
    PinMap pins = PinMap.read(settings, REQUIRED, HIGHEST_LINE);
    if (pins.dataOutPin() == Pin.DI) {
      PinMap.refuse(settings, Pin.DO, "cannot share di here; give it a line of its own");
    }
    return new Plan(settings.get(FOLDER), pins);
  }

  private record Plan(String folder, PinMap pins) implements LinesPlan {
    @Override
    public Wiring wiring() {
      return pins.wiring();
    }

    @Override
    public String describe() {
      return "sysfs GPIO: " + pins.describe();
    }

    @Override
    public OpenLines open(Runnable onBroken) throws IOException {
      return new GpioLines(pins, new SysfsBank(Path.of(folder), pins), onBroken);
    }
  }
}
