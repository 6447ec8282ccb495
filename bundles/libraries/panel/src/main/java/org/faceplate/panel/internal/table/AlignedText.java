package org.faceplate.panel.internal.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Splits the lines of a table whose columns are parted by spaces, as when copied from a PDF. */
final class AlignedText {
  private static final Pattern WORD = Pattern.compile("\\S+");
  private static final Pattern SEPARATOR = Pattern.compile("[,;\\t]");
  private static final Pattern COMMENT_STAR = Pattern.compile("^ *+(?:\\*|//)(?= )");
  private static final Pattern ONE_BAR = Pattern.compile("([^|│]*+)[|│]([^|│]*+)");
  private static final int MOST_WORDS = 300;

  private final String source;
  private final Set<String> faults;

  /** The present table's headings, without the one over its row labels. */
  private List<MatchResult> headings = List.of();

  /** Where the present table's column of remarks starts. */
  private int remarks = Integer.MAX_VALUE;

  /** Whether a bar stands after the present table's row labels. */
  private boolean barred;

  AlignedText(String source, Set<String> faults) {
    this.source = source;
    this.faults = faults;
  }

  /** Returns the cells of a line whose only bar stands after the row labels of such a table. */
  Optional<List<String>> cellsAfterBar(String line, long number) {
    Matcher bar = ONE_BAR.matcher(line);
    if (!bar.matches()) {
      return Optional.empty();
    }
    String spaced = withoutStar(bar.group(1) + " " + bar.group(2));
    List<String> after = texts(words(bar.group(2)));
    boolean manyHeadings = after.size() > 2 || after.stream().allMatch(AlignedText::isCommon);
    Optional<List<String>> header =
        after.size() > 1 && manyHeadings ? header(spaced) : Optional.empty();
    Optional<List<String>> cells =
        header.or(() -> barred ? body(spaced, number) : Optional.empty());
    barred = cells.isPresent();
    return cells;
  }

  /** Returns the cells of the next line, if it belongs to such a table. */
  Optional<List<String>> cells(String line, long number) {
    String text = withoutStar(line);
    return header(text).or(() -> body(text, number));
  }

  private Optional<List<String>> header(String line) {
    List<MatchResult> all = words(line);
    if (all.size() < 2 || all.get(0).group().startsWith("#")) {
      return Optional.empty();
    }
    MatchResult last = all.get(all.size() - 1);
    boolean hasRemarks = Sections.isRemarkHeading(last.group());
    List<MatchResult> words = hasRemarks ? all.subList(0, all.size() - 1) : all;
    List<String> texts = texts(words);
    int corner = (int) texts.stream().takeWhile(word -> !isLabel(word)).count();
    List<String> labels = texts.subList(corner, texts.size());
    if (labels.size() < 2
        || !labels.stream().allMatch(AlignedText::isLabel)
        || (corner == 0 && !needsNoCorner(line, labels))) {
      return Optional.empty();
    }
    headings = words.subList(corner, words.size());
    remarks = hasRemarks ? last.start() : Integer.MAX_VALUE;
    return Optional.of(Stream.concat(Stream.of("pin"), labels.stream()).toList());
  }

  /** A row may be all labels too, as "1 COM1" is, so only some headers can do without a corner. */
  private boolean needsNoCorner(String line, List<String> labels) {
    return line.startsWith(" ")
        && Set.copyOf(labels).size() == labels.size()
        && (labels.stream().allMatch(AlignedText::isCommon)
            || (headings.isEmpty()
                && labels.size() > 2
                && labels.stream().noneMatch(AlignedText::isCommon)));
  }

  private Optional<List<String>> body(String whole, long number) {
    boolean hasRemark = whole.length() > remarks && whole.charAt(remarks - 1) == ' ';
    String line = hasRemark ? whole.substring(0, remarks) : whole;
    List<MatchResult> words = words(line);
    List<String> texts = texts(words);
    if (headings.isEmpty() || texts.size() < 2 || !isLabel(texts.get(0))) {
      return Optional.empty();
    }
    boolean commonsPin = texts.size() == 2 && Label.common(texts.get(1)).isPresent();
    return Optional.of(
        texts.size() > headings.size() || commonsPin ? texts : byPosition(line, words, number));
  }

  /** Empty cells leave no word, so each word must stand under exactly one heading. */
  private List<String> byPosition(String line, List<MatchResult> words, long number) {
    List<String> cells = new ArrayList<>(Collections.nCopies(headings.size() + 1, ""));
    cells.set(0, words.get(0).group());
    for (MatchResult word : words.subList(1, words.size())) {
      int[] above =
          IntStream.range(0, headings.size())
              .filter(
                  i -> word.start() < headings.get(i).end() && headings.get(i).start() < word.end())
              .toArray();
      if (above.length != 1 || !cells.get(above[0] + 1).isEmpty() || !line.strip().contains("  ")) {
        faults.add(
            new Place(source, number, 0)
                .fault(
                    "this row has fewer cells than the header, and spaces do not show which are"
                        + " empty; write - in each empty cell"));
        return List.of();
      }
      cells.set(above[0] + 1, word.group());
    }
    return cells;
  }

  /** Returns the words of a line; none if it has a separator, and so is CSV. */
  private static List<MatchResult> words(String line) {
    return SEPARATOR.matcher(line).find()
        ? List.of()
        : WORD.matcher(line).results().limit(MOST_WORDS).toList();
  }

  private static List<String> texts(List<MatchResult> words) {
    return words.stream().map(MatchResult::group).toList();
  }

  /** Blanks the start of a source comment's line, and leaves the columns where they are. */
  private static String withoutStar(String line) {
    return COMMENT_STAR.matcher(line).replaceFirst(star -> " ".repeat(star.group().length()));
  }

  private static boolean isCommon(String word) {
    return Label.common(word).isPresent();
  }

  private static boolean isLabel(String word) {
    return !Label.all(word).isEmpty()
        || Label.glassPin(word).isPresent()
        || Label.common(word).isPresent();
  }
}
