package org.faceplate.driver.lc75850;

import java.util.List;
import org.faceplate.spi.chip.Board;
import org.faceplate.spi.chip.Chip;
import org.faceplate.spi.chip.ChipDriver;
import org.faceplate.spi.settings.Setting;
import org.osgi.service.component.annotations.Component;

/** The driver for {@code faceplate.lc75850} configurations. */
@Component
public final class Lc75850Driver implements ChipDriver {
  @Override
  public String pid() {
    return "faceplate.lc75850";
  }

  @Override
  public String title() {
    return "Faceplate panel on an LC75850, LC75823 or PT6523";
  }

  @Override
  public List<String> chips() {
    return List.of("lc75850", "lc75823", "pt6523");
  }

  @Override
  public List<Setting<?>> settings() {
    return Lc75850.SETTINGS;
  }

  @Override
  public Chip configure(Board board) {
    return new Lc75850(board);
  }
}
