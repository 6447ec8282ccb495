package org.faceplate.driver.lc75824;

import java.util.List;
import org.faceplate.spi.chip.Board;
import org.faceplate.spi.chip.Chip;
import org.faceplate.spi.chip.ChipDriver;
import org.faceplate.spi.settings.Setting;
import org.osgi.service.component.annotations.Component;

/** The driver for {@code faceplate.lc75824} configurations. */
@Component
public final class Lc75824Driver implements ChipDriver {
  @Override
  public String pid() {
    return "faceplate.lc75824";
  }

  @Override
  public String title() {
    return "Faceplate panel on an LC75824";
  }

  @Override
  public List<String> chips() {
    return List.of("lc75824");
  }

  @Override
  public List<Setting<?>> settings() {
    return Lc75824.SETTINGS;
  }

  @Override
  public Chip configure(Board board) {
    return new Lc75824(board);
  }
}
