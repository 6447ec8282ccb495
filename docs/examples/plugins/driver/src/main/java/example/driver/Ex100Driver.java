package example.driver;

import java.util.List;
import org.faceplate.spi.chip.Board;
import org.faceplate.spi.chip.Chip;
import org.faceplate.spi.chip.ChipDriver;
import org.faceplate.spi.chip.ChipSettings;
import org.faceplate.spi.settings.Setting;
import org.osgi.service.component.annotations.Component;

/** The driver of the EX100, a chip that is made up for the manual. */
@Component
public final class Ex100Driver implements ChipDriver {
  static final Setting<Boolean> LOW_CURRENT =
      Setting.flag("low.current", "Whether the chip runs in its low-current mode.").orElse(false);

  @Override
  public String pid() {
    return "faceplate.ex100";
  }

  @Override
  public String title() {
    return "Faceplate panel on an EX100";
  }

  @Override
  public List<String> chips() {
    return List.of("ex100");
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(LOW_CURRENT, ChipSettings.PORTS, ChipSettings.LAYOUT);
  }

  @Override
  public Chip configure(Board board) {
    return new Ex100(board);
  }
}
