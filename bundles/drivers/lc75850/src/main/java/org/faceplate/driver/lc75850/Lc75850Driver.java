package org.faceplate.driver.lc75850;

import org.faceplate.spi.chip.ChipDriver;
import org.faceplate.spi.chipfile.ChipFile;
import org.faceplate.spi.chipfile.ChipFileDriver;
import org.osgi.service.component.annotations.Component;

/** The driver for {@code faceplate.lc75850} configurations. */
@Component(service = ChipDriver.class)
public final class Lc75850Driver extends ChipFileDriver {
  /** Reads the chip's file. */
  public Lc75850Driver() {
    super(ChipFile.builtIn(Lc75850Driver.class, "lc75850"));
  }

  @Override
  public String pid() {
    return "faceplate.lc75850";
  }

  @Override
  public String title() {
    return "Faceplate panel on an LC75850, LC75823 or PT6523";
  }
}
