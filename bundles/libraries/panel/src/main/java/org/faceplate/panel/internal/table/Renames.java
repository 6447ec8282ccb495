package org.faceplate.panel.internal.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.faceplate.api.display.Picture;
import org.faceplate.panel.internal.Names;
import org.faceplate.panel.internal.font.Stroke;
import org.faceplate.spi.settings.Refusal;

/** What the block {@code name,means} says. */
final class Renames {
  /** Makes each cell of a name the point of the character with which it shares a pin. */
  static final String POINT_OF_ITS_PIN = "nDP";

  private static final Pattern LIKE = Pattern.compile("(?i)like\\s+(.+)");
  private static final Pattern STROKES =
      Pattern.compile("(?:" + Stroke.NAME + ")(?:\\+(?:" + Stroke.NAME + ")){0,17}");
  private static final Pattern FIELD = Pattern.compile("|" + MeaningParser.NAME + ":");
  private static final int MOST_NAMES = 5000;

  /** The rows for single cells, by the cell as it is spelt in the table. */
  private final Map<String, Blocks.Pair> cells = new HashMap<>();

  private final Map<String, String> letters = new HashMap<>();
  private final Map<Position, Position> positions = new HashMap<>();
  private final Map<Spelling, String> spellings = new HashMap<>();

  /** The rows that name no cell of the table. */
  final List<Blocks.Pair> unused = new ArrayList<>();

  private final Map<String, Set<String>> spelt = new HashMap<>();
  private final Set<String> printedLetters = new HashSet<>();
  private final Set<String> faults;
  private int names;

  /** Reads the rows, given the text of every cell that they may name. */
  Renames(List<Blocks.Pair> rows, List<String> texts, Set<String> faults) {
    this.faults = faults;
    for (String text : rows.isEmpty() ? List.<String>of() : texts) {
      spelt.computeIfAbsent(Names.upper(text), name -> new HashSet<>()).add(text);
      if (text.length() <= MeaningParser.LONGEST_NAME) {
        StrokeName.parse(text, true).ifPresent(name -> printedLetters.addAll(name.letters()));
      }
    }
    rows.stream()
        .takeWhile(row -> faults.size() <= Refusal.MOST_FAULTS && names <= MOST_NAMES)
        .forEach(this::read);
  }

  Optional<Blocks.Pair> cell(String text) {
    return Optional.ofNullable(cells.get(text));
  }

  /** Returns the strokes that a letter stands for, which may be none; empty if it is unknown. */
  OptionalLong shape(String letter) {
    String strokes = letters.getOrDefault(letter, letter);
    if (TableCell.meansNothing(strokes)) {
      return letters.containsKey(letter) ? OptionalLong.of(0) : OptionalLong.empty();
    }
    return STROKES.matcher(strokes).matches()
        ? OptionalLong.of(Stroke.shape(strokes))
        : OptionalLong.empty();
  }

  boolean isPointOfItsPin(String text) {
    return cell(text).filter(row -> row.right().equalsIgnoreCase(POINT_OF_ITS_PIN)).isPresent();
  }

  boolean hasLetter(String letter) {
    return letters.containsKey(letter);
  }

  boolean renumbers() {
    return !positions.isEmpty();
  }

  Position position(Position printed) {
    return positions.getOrDefault(printed, printed);
  }

  /** Returns the field whose strokes are spelt in this way. */
  Optional<String> field(Spelling spelling) {
    return Optional.ofNullable(spellings.get(spelling));
  }

  /** Returns whether a row such as {@code 3G,-} says that the glass has no such part. */
  boolean saysAbsent(String name) {
    return unused.stream()
        .anyMatch(row -> row.left().equalsIgnoreCase(name) && TableCell.meansNothing(row.right()));
  }

  private void read(Blocks.Pair row) {
    if (row.left().isEmpty() || row.right().matches("\\??")) {
      faults.add(row.fault("is not filled in; write a name and what it means, or - for nothing"));
      return;
    }
    if (Math.max(row.left().length(), row.right().length()) > MeaningParser.LONGEST_NAME) {
      faults.add(
          row.fault("is too long; keep a name to " + MeaningParser.LONGEST_NAME + " characters"));
      return;
    }
    String name = Names.upper(row.left());
    String means = MeaningParser.normal(row.right());
    boolean isCell = spelt.containsKey(name);
    boolean toStrokes = STROKES.matcher(means).matches();
    Matcher like = LIKE.matcher(row.left());
    if (like.matches() && !isCell) {
      spelling(row, like.group(1));
    } else if (name.matches(StrokeName.LETTER)
        && (printedLetters.contains(name)
            ? toStrokes || (!isCell && TableCell.meansNothing(means))
            : toStrokes && !isCell)) {
      put(letters, name, means, row);
    } else if (isCell && !(name + means).matches("[0-9]+")) {
      cell(row);
    } else {
      ranges(row);
    }
  }

  private void spelling(Blocks.Pair row, String example) {
    Optional<Spelling.Spelt> parts = Spelling.of(example);
    Optional<StrokeName> ours = StrokeName.parse(row.right(), false);
    if (parts.isPresent()
        && ours.isPresent()
        && ours.get().position().number() == parts.get().number()
        && ours.get().letters().equals(List.of(parts.get().letter()))) {
      put(spellings, parts.get().spelling(), ours.get().position().field(), row);
    } else {
      faults.add(
          row.fault("does not spell one stroke in two ways; write it like this: like A1,1A"));
    }
  }

  /** A name in its exact letter case wins, so that m and M can be parted. */
  private void cell(Blocks.Pair row) {
    Set<String> texts = spelt.getOrDefault(Names.upper(row.left()), Set.of());
    if (texts.isEmpty()) {
      unused.add(row);
    }
    for (String text : texts.contains(row.left()) ? Set.of(row.left()) : texts) {
      Blocks.Pair first = cells.putIfAbsent(text, row);
      if (first != null && !first.right().equalsIgnoreCase(row.right())) {
        contradiction(row);
      }
    }
  }

  private void ranges(Blocks.Pair row) {
    Optional<Range> from = Range.parse(row.left());
    Optional<Range> to = Range.parse(row.right());
    Optional<String> date = Range.dateFault(row.left()).or(() -> Range.dateFault(row.right()));
    boolean characters = isCharacters(from) && isCharacters(to);
    if (date.isPresent()) {
      faults.add(row.fault(date.get()));
    } else if (from.isEmpty() || (!characters && from.get().size() == 1)) {
      unused.add(row);
    } else if (to.isEmpty() || to.get().size() != from.get().size()) {
      faults.add(
          row.fault("has more names on one side; make the ranges equally long, like 1-4,4-1"));
    } else {
      names += from.get().size();
      if (names > MOST_NAMES) {
        faults.add(row.fault("makes more than " + MOST_NAMES + " names; shorten the ranges"));
      } else if (characters) {
        renumber(from.get(), to.get(), row);
      } else {
        List<String> left = from.get().names();
        List<String> right = to.get().names();
        IntStream.range(0, left.size())
            .forEach(i -> cell(new Blocks.Pair(left.get(i), right.get(i), row.place())));
      }
    }
  }

  private void renumber(Range from, Range to, Blocks.Pair row) {
    List<Integer> before = from.numbers();
    List<Integer> after = to.numbers();
    String field = field(from, Picture.MAIN);
    for (int i = 0; i < before.size(); i++) {
      put(
          positions,
          new Position(field, before.get(i)),
          new Position(field(to, field), after.get(i)),
          row);
    }
  }

  private static boolean isCharacters(Optional<Range> range) {
    return range
        .filter(found -> found.suffix().isEmpty() && FIELD.matcher(found.prefix()).matches())
        .isPresent();
  }

  private static String field(Range range, String otherwise) {
    return range.prefix().isEmpty() ? otherwise : Names.lower(range.prefix().replace(":", ""));
  }

  private <K, V> void put(Map<K, V> map, K name, V meaning, Blocks.Pair row) {
    V first = map.putIfAbsent(name, meaning);
    if (first != null && !first.equals(meaning)) {
      contradiction(row);
    }
  }

  private void contradiction(Blocks.Pair row) {
    faults.add(row.fault("gives a second meaning to a name; keep one of the rows"));
  }
}
