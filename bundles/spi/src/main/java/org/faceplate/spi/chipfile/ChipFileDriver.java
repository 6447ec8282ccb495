package org.faceplate.spi.chipfile;

import java.util.List;
import java.util.Optional;
import org.faceplate.spi.chip.Board;
import org.faceplate.spi.chip.Chip;
import org.faceplate.spi.chip.ChipDriver;
import org.faceplate.spi.settings.Setting;
import org.osgi.annotation.versioning.ConsumerType;

/** A driver that is one chip file. A subclass adds its PID and its title. */
@ConsumerType
public abstract class ChipFileDriver implements ChipDriver {
  private final ChipFile file;

  /** Takes the file, which {@link ChipFile#builtIn} reads from the driver's jar. */
  protected ChipFileDriver(ChipFile file) {
    this.file = file;
  }

  @Override
  public final List<String> chips() {
    return file.chips();
  }

  @Override
  public final List<Setting<?>> settings() {
    return file.settings();
  }

  @Override
  public final Chip configure(Board board) {
    return file.configure(board);
  }

  @Override
  public final Optional<String> chipFile(String chip) {
    return Optional.of(file.text());
  }
}
