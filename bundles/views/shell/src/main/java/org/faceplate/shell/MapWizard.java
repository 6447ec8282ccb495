package org.faceplate.shell;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.faceplate.api.display.RawSegments;
import org.faceplate.api.keys.Keypad;
import org.faceplate.panel.internal.Names;
import org.faceplate.panel.internal.Panel;
import org.faceplate.panel.internal.table.Meaning;
import org.faceplate.panel.internal.table.PanelTable;
import org.faceplate.panel.internal.table.TableWriter;
import org.faceplate.spi.chip.SegmentPosition;
import org.faceplate.spi.settings.Refusal;
import org.faceplate.spi.settings.TextFile;

/** Asks about a panel's segments one by one, then about its keys, and writes the table. */
final class MapWizard {
  static final String HELP =
      """
      Type what lit up: a stroke (1A, clock:2DP, 1J+1M), a bar's step (level:2) or an icon's name.
      /skip or an empty line: nothing lit   /pin: skip this pin   /back   /goto D12   /keys
      /pause: stop, and resume later   /save [FILE]   /overwrite [FILE]   /restart
      Pins that are key rows or outputs are left out; lower key.rows or ports to map them.\
      """;

  private final List<RawSegments.Segment> segments;
  private final MapDraft draft;
  private final Path usualFile;
  private final boolean hasKeys;
  private volatile int pressed;

  MapWizard(List<RawSegments.Segment> segments, boolean hasKeys, Path usualFile)
      throws IOException {
    this.segments = segments;
    this.hasKeys = hasKeys;
    this.usualFile = usualFile;
    draft = new MapDraft(usualFile.resolveSibling(usualFile.getFileName() + ".draft"));
  }

  static String name(RawSegments.Segment segment) {
    return "D" + segment.bit() + " " + site(segment);
  }

  /** Returns the segment to light, or none once it is the keys' turn. */
  Optional<RawSegments.Segment> segment() {
    return segments.stream().filter(segment -> segment.bit() >= draft.position).findFirst();
  }

  String question() {
    return segment()
        .map(
            segment ->
                name(segment)
                    + " ("
                    + (segments.indexOf(segment) + 1)
                    + " of "
                    + segments.size()
                    + ")"
                    + Optional.ofNullable(draft.cellsByBit.get(segment.bit()))
                        .map(cell -> ", so far " + cell)
                        .orElse("")
                    + ": what is lit?")
        .orElse(
            hasKeys
                ? "Press a key, then type its name; or /save"
                : "That was the last segment; /save");
  }

  /** Notes a key that the operator presses on its own. */
  void scanned(Keypad.Scan scan) {
    if (scan.down().size() == 1) {
      pressed = Panel.number(scan.down().iterator().next());
    }
  }

  /** Takes an answer, and returns the file if that wrote the table. */
  Optional<Path> answer(String line) throws IOException {
    String[] words = line.strip().split("\\s+", 2);
    String rest = words.length == 2 ? words[1] : "";
    switch (words[0].toLowerCase(Locale.ROOT)) {
      case "/save", "/overwrite" -> {
        return Optional.of(
            save(
                rest.isEmpty() ? usualFile : usualFile.resolveSibling(rest),
                words[0].equalsIgnoreCase("/overwrite")));
      }
      case "", "-", "nc", "/skip" ->
          segment().ifPresent(segment -> skipWhile(other -> other.equals(segment)));
      case "/pin" ->
          segment().ifPresent(segment -> skipWhile(other -> other.pin() == segment.pin()));
      case "/back" -> back();
      case "/goto" ->
          draft.position =
              segments.stream()
                  .filter(segment -> rest.equalsIgnoreCase("D" + segment.bit()))
                  .findFirst()
                  .orElseThrow(() -> Call.bad("the segment", rest, "a display bit like D12"))
                  .bit();
      case "/keys" -> draft.position = MapDraft.KEYS;
      case "/restart" -> draft.discard();
      default -> name(line.strip());
    }
    draft.save();
    return Optional.empty();
  }

  private void name(String text) {
    if (!Character.isLetterOrDigit(text.codePointAt(0)) && !text.matches("[#*]")) {
      throw new IllegalArgumentException(
          Refusal.quote(text)
              + " is no command, and a name starts with a letter or a digit, since a spreadsheet"
              + " would take + or = for a formula\n"
              + HELP);
    }
    Optional<RawSegments.Segment> segment = segment();
    if (segment.isPresent()) {
      nameSegment(segment.get().bit(), text);
    } else {
      nameKey(Names.upper(text));
    }
  }

  private void nameSegment(int bit, String cell) {
    Meaning meaning = Meaning.of(cell);
    if (meaning instanceof Meaning.Nonsense nonsense) {
      throw new IllegalArgumentException(Refusal.quote(cell) + " " + nonsense.why());
    }
    draft.cellsByBit.forEach(
        (other, otherCell) -> {
          if (other != bit && meaning.clashesWith(Meaning.of(otherCell))) {
            throw new IllegalArgumentException(
                otherCell
                    + " is already D"
                    + other
                    + "; name this one differently, or /goto D"
                    + other);
          }
        });
    draft.cellsByBit.put(bit, cell);
    draft.position = bit + 1;
  }

  private void nameKey(String name) {
    int number = pressed;
    if (number == 0) {
      throw new IllegalArgumentException(
          "no key was pressed; press one on its own, then type its name");
    }
    if (draft.keysByNumber.containsValue(name) && !name.equals(draft.keysByNumber.get(number))) {
      throw new IllegalArgumentException(
          "another key is called " + name + "; choose a different name");
    }
    draft.keysByNumber.remove(number);
    draft.keysByNumber.put(number, name);
    pressed = 0;
  }

  private void skipWhile(Predicate<RawSegments.Segment> skipped) {
    for (Optional<RawSegments.Segment> next = segment();
        next.filter(skipped).isPresent();
        next = segment()) {
      draft.cellsByBit.remove(next.get().bit());
      draft.position = next.get().bit() + 1;
    }
  }

  private void back() {
    if (segment().isEmpty() && !draft.keysByNumber.isEmpty()) {
      draft.keysByNumber.remove(
          List.copyOf(draft.keysByNumber.keySet()).get(draft.keysByNumber.size() - 1));
    } else {
      draft.position =
          segments.stream()
              .mapToInt(RawSegments.Segment::bit)
              .filter(bit -> bit < draft.position)
              .max()
              .orElse(1);
    }
  }

  private Path save(Path file, boolean overwrite) throws IOException {
    Map<SegmentPosition, String> cells =
        segments.stream()
            .filter(segment -> draft.cellsByBit.containsKey(segment.bit()))
            .collect(
                Collectors.toMap(
                    MapWizard::site,
                    segment -> requireNonNull(draft.cellsByBit.get(segment.bit()))));
    String table = TableWriter.write(cells, draft.keysByNumber);
    List<String> faults =
        table.isEmpty()
            ? List.of("nothing has been named yet")
            : PanelTable.parse(String.valueOf(file.getFileName()), new TextFile(table, false))
                .faults();
    if (!faults.isEmpty()) {
      throw new IllegalArgumentException(
          "the table would not load, so it is not written; use /back or /goto to mend it\n"
              + String.join("\n", faults));
    }
    try {
      Files.writeString(
          file,
          table,
          overwrite
              ? new StandardOpenOption[0]
              : new StandardOpenOption[] {StandardOpenOption.CREATE_NEW});
    } catch (FileAlreadyExistsException e) {
      throw new IllegalArgumentException(
          file + " exists; use /save with another name, or /overwrite", e);
    } catch (IOException e) {
      throw new IllegalArgumentException(
          file + " cannot be written (" + e + "); use /save with another name", e);
    }
    draft.discard();
    return file;
  }

  private static SegmentPosition site(RawSegments.Segment segment) {
    return new SegmentPosition(segment.pin(), segment.common());
  }
}
