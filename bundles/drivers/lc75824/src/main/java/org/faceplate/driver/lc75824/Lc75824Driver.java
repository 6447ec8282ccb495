package org.faceplate.driver.lc75824;

import org.faceplate.spi.chip.ChipDriver;
import org.faceplate.spi.chipfile.ChipFile;
import org.faceplate.spi.chipfile.ChipFileDriver;
import org.osgi.service.component.annotations.Component;

/** The driver for {@code faceplate.lc75824} configurations. */
@Component(service = ChipDriver.class)
public final class Lc75824Driver extends ChipFileDriver {
  /** Reads the chip's file. */
  public Lc75824Driver() {
    super(ChipFile.builtIn(Lc75824Driver.class, "lc75824"));
  }

  @Override
  public String pid() {
    return "faceplate.lc75824";
  }

  @Override
  public String title() {
    return "Faceplate panel on an LC75824";
  }
}
