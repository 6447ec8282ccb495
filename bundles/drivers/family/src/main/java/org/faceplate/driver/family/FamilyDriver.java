package org.faceplate.driver.family;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.faceplate.spi.chip.Board;
import org.faceplate.spi.chip.Chip;
import org.faceplate.spi.chip.ChipDriver;
import org.faceplate.spi.chip.ChipSettings;
import org.faceplate.spi.chip.KeyScan;
import org.faceplate.spi.chipfile.ChipFile;
import org.faceplate.spi.settings.Refusal;
import org.faceplate.spi.settings.Setting;
import org.faceplate.spi.settings.Settings;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferencePolicyOption;

/**
 * The driver for {@code faceplate.chip} configurations. Their chip is a file beside them, or else
 * one that another driver offers, or else one of {@link ShippedChips}.
 */
@Component(property = "faceplate.any.chip=true")
public final class FamilyDriver implements ChipDriver {
  private static final String PID = "faceplate.chip";

  private static final Setting<String> CHIP =
      Setting.text(
              "chip",
              "Any chip that a driver offers, or the NAME of a file NAME.chip beside this"
                  + " configuration.")
          .required("name the chip, as in chip = lc75826");

  /** The usual options, for the form. Each chip says which of them it has, and may have more. */
  private static final List<Setting<?>> USUAL =
      List.of(
          Setting.text("duty", "The glass's duty, such as 1/4."),
          Setting.choice("bias", List.of("1/3", "1/2"), "The glass's bias."),
          ChipSettings.PORTS,
          ChipSettings.CONTRAST,
          ChipSettings.KEY_ROWS,
          ChipSettings.wakeRows(KeyScan.ROWS),
          ChipSettings.KEY_DIODES,
          ChipSettings.WAKE_KEY,
          ChipSettings.oscillatorKhz(1, 99_999),
          Setting.text(
              "write.mode", "On a segment chip, whole sends every transfer at each change."),
          ChipSettings.LAYOUT);

  private final Supplier<List<ChipDriver>> others;

  /** Creates one that finds the other drivers on the class path. */
  public FamilyDriver() {
    others =
        () ->
            ServiceLoader.load(ChipDriver.class).stream().map(ServiceLoader.Provider::get).toList();
  }

  /** Creates one that knows these drivers. In OSGi it is made anew whenever they change. */
  @Activate
  public FamilyDriver(
      @Reference(
              name = "drivers",
              target = "(!(faceplate.any.chip=*))",
              policyOption = ReferencePolicyOption.GREEDY)
          List<ChipDriver> drivers) {
    others = () -> drivers;
  }

  @Override
  public String pid() {
    return PID;
  }

  @Override
  public String title() {
    return "Faceplate panel on any chip, or on a chip file";
  }

  @Override
  public List<String> chips() {
    return new ShippedChips().chips();
  }

  @Override
  public Setting<String> chipSetting() {
    return CHIP;
  }

  @Override
  public List<Setting<?>> settings() {
    return Stream.<Setting<?>>concat(Stream.of(CHIP), USUAL.stream()).toList();
  }

  /** This bundle also has files to start from for the segment chips whose drivers are in Java. */
  @Override
  public Optional<String> chipFile(String chip) {
    if (!chip.matches("[a-z0-9]+")) {
      return Optional.empty();
    }
    try (InputStream in = FamilyDriver.class.getResourceAsStream(chip + ChipFile.ENDING)) {
      return in == null
          ? ShippedChips.find(chip).map(ChipFile::text)
          : Optional.of(new String(in.readAllBytes(), UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public Chip configure(Board board) {
    Settings settings = board.settings();
    try {
      Optional<ChipFile> own = ChipFile.beside(settings, settings.text(CHIP).orElse(board.chip()));
      Map<String, ChipDriver> drivers = drivers();
      ChipDriver driver = drivers.get(board.chip());
      if (own.isEmpty() && driver != null) {
        return configure(board, driver.settings(), driver::configure);
      }
      Optional<ChipFile> file = own.or(() -> ShippedChips.find(board.chip()));
      if (file.isPresent()) {
        return configure(board, file.get().settings(), file.get()::configure);
      }
      if (!board.chip().isEmpty()) {
        Set<String> known = new TreeSet<>(drivers.keySet());
        known.addAll(chips());
        settings.refuseValue(
            CHIP,
            Settings.alternatives(known) + ", or the NAME of a file NAME.chip in this folder");
      }
    } catch (Refusal e) {
      settings.addFaults(e.faults());
    }
    return new UnknownChip();
  }

  private static Chip configure(Board board, List<Setting<?>> own, Function<Board, Chip> maker) {
    Settings settings = board.settings();
    own.forEach(settings::declare);
    List<String> keys = own.stream().map(Setting::key).toList();
    USUAL.stream()
        .filter(usual -> !keys.contains(usual.key()) && settings.text(usual).isPresent())
        .forEach(
            usual ->
                settings.refuse(
                    usual,
                    "is no option of the "
                        + board.chip().toUpperCase(Locale.ROOT)
                        + "; it has "
                        + String.join(", ", keys)));
    return maker.apply(board);
  }

  private Map<String, ChipDriver> drivers() {
    Map<String, ChipDriver> drivers = new HashMap<>();
    for (ChipDriver driver : others.get()) {
      try {
        if (!driver.pid().equals(PID)) {
          driver.chips().forEach(chip -> drivers.putIfAbsent(chip, driver));
        }
      } catch (RuntimeException | Error broken) {
        // It offers nothing then. Its own status tells why, and other chips must go on.
      }
    }
    return drivers;
  }
}
