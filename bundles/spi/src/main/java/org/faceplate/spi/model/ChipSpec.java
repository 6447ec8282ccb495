package org.faceplate.spi.model;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.faceplate.spi.settings.Refusal;
import org.faceplate.spi.settings.TextFile;

/**
 * A chip as soldered onto a simulated board.
 *
 * @param name the chip, in lower case
 * @param layout a user's layout, which replaces the model's own
 * @param oscillatorKhz its oscillator, if not the typical one
 * @param diodes whether each key has a diode
 * @param threeLine the start and the stop command in hexadecimal if DI and DO share a wire; else
 *     empty
 */
public record ChipSpec(
    String name,
    Optional<UserLayout> layout,
    OptionalInt oscillatorKhz,
    boolean diodes,
    List<String> threeLine) {
  /** The text of a layout, and its file. */
  public record UserLayout(String source, String text) {
    /** Reads a file. */
    public static UserLayout read(Path file) throws Refusal {
      return new UserLayout(file.toString(), TextFile.read(file).text());
    }
  }

  /** Returns a chip with nothing special about it. */
  public static ChipSpec plain(String name) {
    return new ChipSpec(name, Optional.empty(), OptionalInt.empty(), false, List.of());
  }
}
