package org.faceplate.panel.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Numbered names in either direction, such as {@code 5-8}, {@code S10-S7} or {@code 1DP..3DP}. */
record Range(String prefix, int first, int last, String suffix) {
  /** Three digits keep a range small, whatever is typed. */
  private static final String NAME = "([^0-9]*?)([0-9]{1,3})([^0-9]*?)";

  private static final Pattern ONE = Pattern.compile(NAME);
  private static final Pattern TWO =
      Pattern.compile(NAME + "(?:\\p{Pd}|\\.\\.\\.?|[…~～]|TO)" + NAME);
  private static final Pattern DATE =
      Pattern.compile(
          "(?i)[0-9]{1,4}[-/.][0-9]{1,2}[-/.][0-9]{1,4}.*|[0-9]{1,2}[-. ]{1,2}\\p{L}{3,4}\\.?"
              + "|\\p{L}{3}-[0-9]{2}|[0-9]{5}|[0-9]{1,2}月[0-9]{1,2}日");

  static Optional<Range> parse(String cell) {
    if (cell.length() > MeaningParser.LONGEST_NAME) {
      return Optional.empty();
    }
    String text =
        cell.toUpperCase(Locale.ROOT).replace(" ", "").replaceFirst("(?<=[0-9])\\.0$", "");
    Matcher two = TWO.matcher(text);
    if (two.matches()) {
      boolean alike =
          (two.group(4).isEmpty() || two.group(4).equals(two.group(1)))
              && (two.group(3).isEmpty() || two.group(3).equals(two.group(6)));
      return Optional.of(new Range(two.group(1), number(two, 2), number(two, 5), two.group(6)))
          .filter(unused -> alike);
    }
    Matcher one = ONE.matcher(text);
    return one.matches()
        ? Optional.of(new Range(one.group(1), number(one, 2), number(one, 2), one.group(3)))
        : Optional.empty();
  }

  /** Returns what to say of a cell that a spreadsheet may have turned from a range into a date. */
  static Optional<String> dateFault(String cell) {
    return Optional.of(
            "looks like a range that a spreadsheet has turned into a date; type it again with two"
                + " dots, like 5..8")
        .filter(unused -> DATE.matcher(cell).matches());
  }

  /** Returns the shortest ranges that hold some numbers. */
  static List<Range> covering(String prefix, NavigableSet<Integer> numbers) {
    List<Range> ranges = new ArrayList<>();
    for (int first : numbers) {
      if (!numbers.contains(first - 1)) {
        int last = first;
        while (numbers.contains(last + 1)) {
          last++;
        }
        ranges.add(new Range(prefix, first, last, ""));
      }
    }
    return ranges;
  }

  int size() {
    return Math.abs(last - first) + 1;
  }

  List<Integer> numbers() {
    return IntStream.range(0, size()).mapToObj(i -> first < last ? first + i : first - i).toList();
  }

  List<String> names() {
    return numbers().stream().map(number -> prefix + number + suffix).toList();
  }

  @Override
  public String toString() {
    return prefix + first + suffix + (size() == 1 ? "" : "-" + prefix + last + suffix);
  }

  private static int number(Matcher matcher, int group) {
    return Integer.parseInt(matcher.group(group));
  }
}
