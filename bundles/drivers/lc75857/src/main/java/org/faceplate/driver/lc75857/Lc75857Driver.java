package org.faceplate.driver.lc75857;

import java.util.List;
import org.faceplate.spi.chip.Board;
import org.faceplate.spi.chip.Chip;
import org.faceplate.spi.chip.ChipDriver;
import org.faceplate.spi.settings.Setting;
import org.osgi.service.component.annotations.Component;

/** The driver for {@code faceplate.lc75857} configurations. */
@Component
public final class Lc75857Driver implements ChipDriver {
  @Override
  public String pid() {
    return "faceplate.lc75857";
  }

  @Override
  public String title() {
    return "Faceplate panel on an LC75857";
  }

  @Override
  public List<String> chips() {
    return List.of("lc75857");
  }

  @Override
  public List<Setting<?>> settings() {
    return Lc75857.SETTINGS;
  }

  @Override
  public Chip configure(Board board) {
    return new Lc75857(board);
  }
}
