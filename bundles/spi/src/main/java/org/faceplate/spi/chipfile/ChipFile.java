package org.faceplate.spi.chipfile;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.faceplate.spi.chip.Board;
import org.faceplate.spi.chip.Chip;
import org.faceplate.spi.chip.ChipDriver;
import org.faceplate.spi.model.ChipModel;
import org.faceplate.spi.model.ChipModelFactory;
import org.faceplate.spi.model.ChipSpec;
import org.faceplate.spi.settings.NamedText;
import org.faceplate.spi.settings.Refusal;
import org.faceplate.spi.settings.Setting;
import org.faceplate.spi.settings.Settings;
import org.faceplate.spi.settings.TextFile;
import org.jspecify.annotations.Nullable;

/**
 * A segment chip as a file {@code NAME.chip} describes it. It configures devices, and makes their
 * models. Immutable; two are equal if their names and texts are.
 */
public final class ChipFile implements ChipModelFactory {
  /** How the name of a chip file ends. */
  public static final String ENDING = ".chip";

  private static final int MOST_VECTORS = 32;

  private final String name;
  private final String text;
  private final ChipTables tables;
  private final int vectors;

  private ChipFile(String name, String text, ChipTables tables, int vectors) {
    this.name = name;
    this.text = text;
    this.tables = tables;
    this.vectors = vectors;
  }

  /**
   * Reads a file's text, and replays its vectors.
   *
   * @param source the file's path, whose last part names the chip
   */
  public static ChipFile parse(String source, String text) throws Refusal {
    Faults faults = new Faults(source);
    String name =
        source
            .replaceFirst("(?s).*[/\\\\]", "")
            .toLowerCase(Locale.ROOT)
            .replaceFirst("\\.chip$", "");
    if (!isName(name)) {
      throw new Refusal(
          source + ": this names no chip; use letters, digits, '_' and '-', as in lc75826.chip");
    }
    List<Section> sections = Section.split(text, faults);
    ChipTables tables = ChipTables.read(sections, faults);
    List<Section> vectors =
        sections.stream().filter(section -> section.title().equals(Vector.TITLE)).toList();
    if (vectors.size() > MOST_VECTORS) {
      faults.add(
          vectors.get(MOST_VECTORS).line(), "more than " + MOST_VECTORS + " vectors; delete some");
    } else {
      vectors.forEach(vector -> Vector.replay(vector, tables, faults));
    }
    faults.refuseIfAny();
    return new ChipFile(name, text, tables, vectors.size());
  }

  /** Reads a file. */
  public static ChipFile read(Path file) throws Refusal {
    return parse(file.toString(), TextFile.read(file).text());
  }

  /** Reads a file that lies beside a class in its jar, and so cannot be a user's fault. */
  public static ChipFile builtIn(Class<?> owner, String chip) {
    try (InputStream in = requireNonNull(owner.getResourceAsStream(chip + ENDING), chip)) {
      return parse(chip + ENDING, new String(in.readAllBytes(), UTF_8));
    } catch (IOException | Refusal e) {
      throw new IllegalStateException(e.getMessage(), e);
    }
  }

  /** Reads a chip's file from a configuration's folder, if it is there, and has it watched. */
  public static Optional<ChipFile> beside(Settings settings, String chip) throws Refusal {
    if (isName(chip)) {
      for (String spelling :
          List.of(chip, chip.toLowerCase(Locale.ROOT), chip.toUpperCase(Locale.ROOT))) {
        Optional<NamedText> found = settings.fileBeside(spelling + ENDING);
        if (found.isPresent()) {
          return Optional.of(parse(found.get().source(), found.get().file().text()));
        }
      }
    }
    return Optional.empty();
  }

  static boolean isName(String chip) {
    return chip.matches("[A-Za-z0-9][A-Za-z0-9_-]{0,31}");
  }

  /** Returns the chip's name and then its other names, in lower case. */
  @Override
  public List<String> chips() {
    return Stream.concat(Stream.of(name), tables.otherNames().keySet().stream())
        .distinct()
        .toList();
  }

  /** Returns the file as it was written. */
  public String text() {
    return text;
  }

  /** Returns how many vectors were replayed. */
  public int vectors() {
    return vectors;
  }

  /** Returns the settings that {@link #configure} reads. */
  public List<Setting<?>> settings() {
    return FileChip.settings(tables);
  }

  /** Does the work of {@link ChipDriver#configure}. */
  public Chip configure(Board board) {
    return new FileChip(tables, board);
  }

  @Override
  public ChipModel create(ChipSpec spec) throws Refusal {
    return new FileModel(tables, spec);
  }

  @Override
  public boolean isSecondReading() {
    return false;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ChipFile file && name.equals(file.name) && text.equals(file.text);
  }

  @Override
  public int hashCode() {
    return Objects.hash(name, text);
  }
}
