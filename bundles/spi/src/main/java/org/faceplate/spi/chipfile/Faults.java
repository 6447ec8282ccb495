package org.faceplate.spi.chipfile;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.faceplate.spi.chip.Evidence;
import org.faceplate.spi.settings.Refusal;

/** What is wrong with one chip file, and the readers of values that many of its lines have. */
final class Faults {
  private static final int HIGHEST_NUMBER = 4096;

  final String source;
  private final List<String> faults = new ArrayList<>();

  Faults(String source) {
    this.source = source;
  }

  void add(int line, String why) {
    faults.add(source + ":" + line + ": " + why);
  }

  /** Takes another reader's faults, and gives a line to those that have none. */
  void addAll(int line, Refusal refusal) {
    String place = source + ": ";
    refusal
        .faults()
        .forEach(
            fault ->
                faults.add(
                    fault.startsWith(place)
                        ? source + ":" + line + ": " + fault.substring(place.length())
                        : fault));
  }

  void refuseIfAny() throws Refusal {
    if (!faults.isEmpty()) {
      throw new Refusal(faults);
    }
  }

  /** Reads a list such as {@code S1-S38 S40}, in which a range may run either way. */
  List<Integer> numbers(int line, String letter, String text) {
    Pattern range =
        Pattern.compile(letter + "([1-9][0-9]{0,3})(?:-" + letter + "?([1-9][0-9]{0,3}))?");
    Set<Integer> numbers = new LinkedHashSet<>();
    for (String word : Section.words(text)) {
      Matcher ends = range.matcher(word);
      int first = ends.matches() ? Integer.parseInt(ends.group(1)) : 0;
      int last = first == 0 || ends.group(2) == null ? first : Integer.parseInt(ends.group(2));
      if (first == 0 || Math.max(first, last) > HIGHEST_NUMBER) {
        add(
            line,
            Refusal.quote(word)
                + " is no name or range; write a list like "
                + letter
                + "1-"
                + letter
                + "38 "
                + letter
                + "40");
        return List.of();
      }
      for (int i = 0; i <= Math.abs(last - first); i++) {
        int number = first + (last < first ? -i : i);
        if (!numbers.add(number)) {
          add(line, letter + number + " is given twice; give it once");
          return List.of();
        }
      }
    }
    return List.copyOf(numbers);
  }

  /** Reads text such as {@code A: its datasheet}. */
  Optional<Evidence> evidence(int line, String text) {
    if (!text.matches("[ABC] ?:.+")) {
      add(line, "give a grade from A to C and its source, as in A: its datasheet");
      return Optional.empty();
    }
    return Optional.of(
        new Evidence(Evidence.Grade.valueOf(text.substring(0, 1)), text.split(":", 2)[1].strip()));
  }
}
