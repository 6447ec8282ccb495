package org.faceplate.spi.chipfile;

import static java.util.stream.Collectors.joining;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.faceplate.spi.chip.ControlBits;
import org.faceplate.spi.settings.Refusal;
import org.faceplate.spi.settings.Setting;

/**
 * One of a datasheet's tables: from a board's words to control bits.
 *
 * @param name the setting, or a state such as {@code sleep}
 * @param bits the control bits, in the order of each row's digits
 * @param rows the rows, with the default first
 */
record ControlTable(int line, String name, List<String> bits, List<ControlTable.Choice> rows) {
  static final String DUTY = "duty";
  static final String PORTS = "ports";
  static final String KEY_ROWS = "key.rows";
  static final String STANDBY_ROWS = "standby.rows";
  static final String WAKE_ROWS = "wake.rows";
  static final String KEY_SCAN = "key.scan";
  static final String CONTRAST = "contrast";
  static final String SLEEP = "sleep";
  static final String BLANK = "blank";

  private static final Map<String, Integer> HIGHEST_NUMBER =
      Map.of(PORTS, 99, CONTRAST, 100, KEY_ROWS, 6, STANDBY_ROWS, 6, WAKE_ROWS, 6);
  private static final Pattern OUTPUT = Pattern.compile("output p([1-9][0-9]?)");

  /** A row, with the S pins and the outputs that it takes away. */
  record Choice(String word, String digits, List<Integer> takenPins, List<Integer> takenOutputs) {
    private boolean doesTheSameAs(Choice other) {
      return equals(new Choice(word, other.digits, other.takenPins, other.takenOutputs));
    }
  }

  static ControlTable read(Section section, Faults faults) {
    List<String> bits = bitNames(section.line(), section.detail(), faults);
    Map<String, Choice> rows = new LinkedHashMap<>();
    for (Section.Row row : section.rows()) {
      String[] parts = row.value().split("(?i)takes", 2);
      String digits = parts[0].replaceAll("[\\s,]", "");
      List<String> taken = Section.words(parts.length > 1 ? parts[1] : "");
      if (!row.key().matches("[a-z0-9./_-]{1,32}")
          || !digits.matches("[01]{" + bits.size() + "}")) {
        faults.add(
            row.line(),
            "write one word, = and a 0 or a 1 for each of the heading's "
                + bits.size()
                + " bits, as in 1/2 = "
                + "1".repeat(Math.min(8, bits.size())));
      } else if (rows.containsKey(row.key())) {
        faults.add(row.line(), row.key() + " has two rows; keep one");
      } else {
        Choice choice =
            new Choice(
                row.key(),
                digits,
                faults.numbers(row.line(), "S", only(taken, false)),
                faults.numbers(row.line(), "P", only(taken, true)));
        rows.values().stream()
            .filter(choice::doesTheSameAs)
            .findFirst()
            .ifPresent(
                twin ->
                    faults.add(
                        row.line(),
                        row.key()
                            + " has the same bits as "
                            + twin.word
                            + "; copy both rows from the datasheet again"));
        rows.put(row.key(), choice);
      }
    }
    ControlTable table =
        new ControlTable(section.line(), section.title(), bits, List.copyOf(rows.values()));
    table.fault().ifPresent(why -> faults.add(section.line(), why));
    return table;
  }

  static List<String> bitNames(int line, String text, Faults faults) {
    List<String> bits = Section.words(text);
    if (!bits.stream().allMatch(bit -> bit.matches("(?!D[0-9])[A-Z][A-Z0-9_]{0,15}"))
        || Set.copyOf(bits).size() < bits.size()) {
      faults.add(line, "name each control bit once, as the datasheet does, as in P0 P1");
    }
    return bits;
  }

  List<String> words() {
    return rows.stream().map(Choice::word).toList();
  }

  /** Returns the words of a table of numbers, from the lowest. */
  List<Integer> numbers() {
    return words().stream().map(Integer::valueOf).sorted().toList();
  }

  Optional<Choice> row(Object word) {
    return rows.stream().filter(row -> row.word.equals(word.toString())).findFirst();
  }

  /** Returns the row that some control bits select. */
  Optional<Choice> decode(Predicate<String> isOne) {
    String digits = bits.stream().map(bit -> isOne.test(bit) ? "1" : "0").collect(joining());
    return rows.stream().filter(row -> row.digits.equals(digits)).findFirst();
  }

  /** Sets the ones of a row. */
  void encode(Choice row, ControlBits into) {
    for (int i = 0; i < bits.size(); i++) {
      into.set(bits.get(i), row.digits.charAt(i) == '1');
    }
  }

  /** Returns the output whose level these bits are, as 9 for {@code [output P9: PC90]}. */
  Optional<Integer> output() {
    return Optional.of(OUTPUT.matcher(name))
        .filter(Matcher::matches)
        .map(found -> Integer.valueOf(found.group(1)));
  }

  /** Returns whether the picture decides its row, and not a setting. */
  boolean isState() {
    return name.equals(SLEEP) || name.equals(BLANK) || output().isPresent();
  }

  /** Returns whether it is a setting that means nothing to Faceplate but its bits and its pins. */
  boolean isPlainOption() {
    return !isState() && !name.equals(DUTY) && !HIGHEST_NUMBER.containsKey(name);
  }

  /** Returns the setting of a plain option. */
  Setting<?> setting() {
    String description = "Sets " + String.join(" ", bits) + ".";
    return isSwitch()
        ? Setting.flag(name, description).orElse(rows.get(0).word.equals("true"))
        : Setting.choice(name, words(), description).orElse(rows.get(0).word);
  }

  private boolean isSwitch() {
    return Set.copyOf(words()).equals(Set.of("false", "true"));
  }

  private Optional<String> fault() {
    Integer highest = HIGHEST_NUMBER.get(name);
    if (!name.matches("[a-z][a-z0-9._-]{0,31}") && output().isEmpty()) {
      return Optional.of(
          Refusal.quote(name)
              + " is no heading; use one like [layout 1/4], [bias: DR], [output P9: PC90] or"
              + " [vector: its source]");
    }
    if (rows.isEmpty()) {
      return Optional.of("this table has no row; add rows like 1/3 = 0");
    }
    if ((isState() || name.equals(KEY_SCAN)) && !isSwitch()) {
      return Optional.of(name + " needs exactly the rows false and true");
    }
    if (highest != null
        && !words().stream()
            .allMatch(
                word -> word.matches("0|[1-9][0-9]{0,2}") && Integer.parseInt(word) <= highest)) {
      return Optional.of("each row of " + name + " needs a number from 0 to " + highest);
    }
    if (!isPlainOption()
        && rows.stream().anyMatch(row -> !row.takenPins.isEmpty() || !row.takenOutputs.isEmpty())) {
      return Optional.of(
          "the pins of " + name + " follow from the layouts and key.pins; delete takes");
    }
    return Optional.empty();
  }

  private static String only(List<String> pins, boolean outputs) {
    return pins.stream().filter(pin -> pin.startsWith("P") == outputs).collect(joining(" "));
  }
}
