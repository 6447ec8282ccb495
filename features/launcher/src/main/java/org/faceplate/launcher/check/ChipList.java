package org.faceplate.launcher.check;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.faceplate.api.ccb.Wiring;
import org.faceplate.driver.family.FamilyDriver;
import org.faceplate.spi.chip.Board;
import org.faceplate.spi.chip.Chip;
import org.faceplate.spi.chip.KeyScan;
import org.faceplate.spi.chip.Pinout;
import org.faceplate.spi.chipfile.ChipFile;
import org.faceplate.spi.settings.Refusal;
import org.faceplate.spi.settings.Setting;
import org.faceplate.spi.settings.Settings;

/** The chips that the drivers and a folder's files offer. */
public final class ChipList {
  private static final String COLUMNS = "%-8s %-7s %-5s %-9s %-4s %-7s %s";

  private final Plugins plugins = new Plugins();

  /** Finds the gateway's own, and a folder's. */
  public ChipList(Optional<Path> folder) throws IOException {
    if (folder.isPresent()) {
      plugins.withFolder(folder.get());
    }
  }

  /** Returns what is wrong with the folder's plug-ins and chip files. */
  public List<String> faults() {
    return plugins.faults();
  }

  /** Returns a table with a line for each chip at each duty. */
  public List<String> lines() {
    Map<String, List<String>> lines = new TreeMap<>();
    plugins
        .drivers()
        .forEach(
            driver ->
                driver
                    .chips()
                    .forEach(
                        chip ->
                            lines.put(chip, describe(chip, driver.settings(), driver::configure))));
    plugins
        .chipFiles()
        .forEach((chip, file) -> lines.put(chip, describe(chip, file.settings(), file::configure)));
    return Stream.concat(
            Stream.of(
                String.format(
                    COLUMNS, "chip", "address", "duty", "segments", "keys", "outputs", "evidence")),
            lines.values().stream().flatMap(List::stream))
        .toList();
  }

  /** Returns the text of a chip's file. */
  public Optional<String> file(String chip) {
    return Optional.ofNullable(plugins.chipFiles().get(chip))
        .map(ChipFile::text)
        .or(
            () ->
                plugins.drivers().stream()
                    .filter(driver -> driver.chips().contains(chip))
                    .flatMap(driver -> driver.chipFile(chip).stream())
                    .findFirst())
        .or(() -> new FamilyDriver().chipFile(chip));
  }

  private static List<String> describe(
      String name, List<Setting<?>> declared, Function<Board, Chip> driver) {
    Set<String> lines = new LinkedHashSet<>();
    // A chip that lacks a duty is configured with its own, and so gives the same line again.
    for (int commons = 1; commons <= 10; commons++) {
      Settings settings = new Settings(Map.of("duty", "1/" + commons));
      declared.forEach(settings::declare);
      lines.add(line(name, driver.apply(new Board(name, settings))));
    }
    return List.copyOf(lines);
  }

  private static String line(String name, Chip chip) {
    Pinout pinout = chip.pins().pinout();
    String evidence;
    try {
      evidence =
          chip.evidence(new Wiring("real", 1, true, Wiring.DataOut.OWN_LINE, Set.of(), false))
              .toString();
    } catch (Refusal e) {
      evidence = "unknown: you copy the layout from its datasheet";
    }
    return String.format(
        COLUMNS,
        name,
        String.format("%02XH", chip.address()),
        pinout.commons() == 0 ? "" : "1/" + pinout.commons(),
        chip.pins()
            .matrix()
            .map(dots -> dots.characters() + " x 5x" + dots.rows())
            .orElse(String.valueOf(pinout.displayBits())),
        pinout.keyRowCounts().isEmpty() ? 0 : KeyScan.ROWS * KeyScan.COLUMNS,
        pinout.portCounts().stream().reduce(0, Math::max) + pinout.ownPorts().size(),
        evidence);
  }
}
