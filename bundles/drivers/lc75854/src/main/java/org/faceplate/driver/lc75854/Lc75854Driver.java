package org.faceplate.driver.lc75854;

import java.util.List;
import org.faceplate.spi.chip.Board;
import org.faceplate.spi.chip.Chip;
import org.faceplate.spi.chip.ChipDriver;
import org.faceplate.spi.settings.Setting;
import org.osgi.service.component.annotations.Component;

/** The driver for {@code faceplate.lc75854} configurations. */
@Component
public final class Lc75854Driver implements ChipDriver {
  @Override
  public String pid() {
    return "faceplate.lc75854";
  }

  @Override
  public String title() {
    return "Faceplate panel on an LC75854, LC75853 or LC75883";
  }

  @Override
  public List<String> chips() {
    return List.of("lc75854", "lc75853", "lc75883");
  }

  @Override
  public List<Setting<?>> settings() {
    return Lc75854.SETTINGS;
  }

  @Override
  public Chip configure(Board board) {
    return new Lc75854(board);
  }
}
