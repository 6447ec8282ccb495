package org.faceplate.panel.internal.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Splits the lines of a table whose columns are parted by spaces, as when copied from a PDF. */
final class AlignedText {
  private static final Pattern WORD = Pattern.compile("\\S+");
  private static final Pattern SEPARATOR = Pattern.compile("[,;\\t]");
  private static final int MOST_WORDS = 300;

  private final String source;
  private final Set<String> faults;

  /** The present table's headings, without the one over its row labels. */
  private List<MatchResult> headings = List.of();

  AlignedText(String source, Set<String> faults) {
    this.source = source;
    this.faults = faults;
  }

  /** Returns the cells of the next line, if it belongs to such a table. */
  Optional<List<String>> cells(String line, long number) {
    if (SEPARATOR.matcher(line).find()) {
      return Optional.empty();
    }
    List<MatchResult> words = WORD.matcher(line).results().limit(MOST_WORDS).toList();
    List<String> texts = words.stream().map(MatchResult::group).toList();
    if (texts.size() < 2 || texts.get(0).startsWith("#")) {
      return Optional.empty();
    }
    int corner = (int) texts.stream().takeWhile(word -> !isLabel(word)).count();
    List<String> labels = texts.subList(corner, texts.size());
    if (corner > 0 && labels.size() > 1 && labels.stream().allMatch(AlignedText::isLabel)) {
      headings = words.subList(corner, words.size());
      return Optional.of(Stream.concat(Stream.of("pin"), labels.stream()).toList());
    }
    if (headings.isEmpty() || corner > 0) {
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

  private static boolean isLabel(String word) {
    return !Label.all(word).isEmpty()
        || Label.glassPin(word).isPresent()
        || Label.common(word).isPresent();
  }
}
