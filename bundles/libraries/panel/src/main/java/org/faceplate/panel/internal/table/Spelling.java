package org.faceplate.panel.internal.table;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.faceplate.panel.internal.Names;

/**
 * A way to spell strokes other than {@code 1A}, such as {@code A1}, {@code 1-A} or {@code DIG1_A}.
 *
 * @param prefix what stands before the number and the letter
 * @param joint what stands between them
 */
record Spelling(String prefix, String joint, boolean letterFirst) {
  private static final Pattern NUMBER_FIRST =
      Pattern.compile("([^0-9]*)([0-9]{1,3})([-_.]{0,3})(DP|COL|[A-Z][12]?)");
  private static final Pattern LETTER_FIRST =
      Pattern.compile("([^0-9]*?)(DP|COL|[A-Z]|[ADG][12](?=[-_.]))([-_.]{0,3})([0-9]{1,3})");

  /** A cell, taken apart. */
  record Spelt(Spelling spelling, int number, String letter) {}

  static Optional<Spelt> of(String cell) {
    if (cell.length() > MeaningParser.LONGEST_NAME) {
      return Optional.empty();
    }
    String text = Names.upper(cell);
    Matcher last = LETTER_FIRST.matcher(text);
    if (last.matches()) {
      return Optional.of(
          new Spelt(
              new Spelling(last.group(1), last.group(3), true),
              Integer.parseInt(last.group(4)),
              last.group(2)));
    }
    Matcher first = NUMBER_FIRST.matcher(text);
    return first.matches()
        ? Optional.of(
            new Spelt(
                new Spelling(first.group(1), first.group(3), false),
                Integer.parseInt(first.group(2)),
                first.group(4)))
        : Optional.empty();
  }

  /** Returns the letters that some cells have, for each spelling and each number. */
  static Map<Spelling, NavigableMap<Integer, Set<String>>> letters(Stream<String> cells) {
    Map<Spelling, NavigableMap<Integer, Set<String>>> letters = new LinkedHashMap<>();
    cells
        .flatMap(cell -> of(cell).stream())
        .forEach(
            spelt ->
                letters
                    .computeIfAbsent(spelt.spelling, unused -> new TreeMap<>())
                    .computeIfAbsent(spelt.number, unused -> new HashSet<>())
                    .add(spelt.letter));
    return letters;
  }

  /** Returns how many of some letters are those of a digit's seven strokes. */
  static long outer(Set<String> letters) {
    return letters.stream().filter(letter -> letter.matches("[A-G][12]?")).count();
  }
}
