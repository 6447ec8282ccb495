package org.faceplate.spi.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faceplate.spi.settings.Refusal;

/** Reads the layout notation, and finds every fault in one pass. */
final class LayoutParser {
  private static final int MOST_TRANSFERS = 16;
  private static final int MOST_BITS = 1024;
  private static final Pattern DATA = Pattern.compile("D([0-9]{1,4})(?:-D?([0-9]{1,4}))?");
  private static final Pattern FIXED = Pattern.compile("([01])(?:\\*([0-9]{1,4}))?");

  private final String source;
  private final LayoutRules rules;
  private final List<String> faults = new ArrayList<>();
  private final Map<Slot, Integer> firstSeen = new HashMap<>();
  private final Map<Integer, List<Slot>> transfersByLine = new LinkedHashMap<>();

  LayoutParser(String source, LayoutRules rules) {
    this.source = source;
    this.rules = rules;
  }

  FrameLayout parse(String text) throws Refusal {
    int number = 0;
    for (String line : text.split("\n")) {
      number++;
      String content =
          line.split("#", -1)[0].replaceAll("\\p{Pd}", "-").strip().toUpperCase(Locale.ROOT);
      if (!content.isEmpty()) {
        if (transfersByLine.size() == MOST_TRANSFERS) {
          throw new Refusal(
              source
                  + ":"
                  + number
                  + ": more than "
                  + MOST_TRANSFERS
                  + " transfers; write one line for each, and start comments with #");
        }
        transfer(number, content);
      }
    }
    reportMissing();
    if (!faults.isEmpty()) {
      throw new Refusal(faults);
    }
    return new FrameLayout(List.copyOf(transfersByLine.values()));
  }

  private void transfer(int line, String content) throws Refusal {
    int faultsBefore = faults.size();
    List<Slot> slots = new ArrayList<>();
    String[] words = content.split("[\\s,]+");
    for (String word : words) {
      if (slots.size() > MOST_BITS || words.length > MOST_BITS) {
        break;
      }
      slots.addAll(slots(line, word));
    }
    if (slots.size() > MOST_BITS || words.length > MOST_BITS) {
      throw new Refusal(
          source
              + ":"
              + line
              + ": a transfer of more than "
              + MOST_BITS
              + " bits; check the counts");
    }
    if (faults.size() == faultsBefore && (slots.isEmpty() || slots.size() % 8 != 0)) {
      fault(line, slots.size() + " bits are not whole bytes; count the fixed zeros again");
    }
    reportRepeats(line, slots);
    transfersByLine.forEach(
        (otherLine, other) -> {
          if (other.size() == slots.size()
              && FrameLayout.differences(slots, other).findAny().isEmpty()) {
            fault(
                line,
                "this transfer cannot be told from the one on line "
                    + otherLine
                    + "; end each with its own direction bits (DD)");
          }
        });
    transfersByLine.put(line, List.copyOf(slots));
  }

  private List<? extends Slot> slots(int line, String word) {
    if (rules.controlBits().contains(word)) {
      return List.of(new Slot.Control(word));
    }
    Matcher fixed = FIXED.matcher(word);
    if (fixed.matches()) {
      int count = fixed.group(2) == null ? 1 : Integer.parseInt(fixed.group(2));
      return Collections.nCopies(count, new Slot.Fixed(fixed.group(1).equals("1")));
    }
    Matcher data = DATA.matcher(word);
    if (!data.matches()) {
      fault(
          line,
          Refusal.quote(word)
              + " is not a bit of this chip; use D1-D9, 0, 1, 0*9 or one of "
              + String.join(" ", rules.controlBits()));
      return List.of();
    }
    int first = Integer.parseInt(data.group(1));
    int last = data.group(2) == null ? first : Integer.parseInt(data.group(2));
    if (first < 1 || last < first || last > rules.displayBits()) {
      fault(
          line,
          word
              + " is not within D1-D"
              + rules.displayBits()
              + "; count upwards from D1, and check the duty");
      return List.of();
    }
    return IntStream.rangeClosed(first, last).mapToObj(Slot.Data::new).toList();
  }

  private void reportRepeats(int line, List<Slot> slots) {
    List<Slot> repeated = new ArrayList<>();
    for (Slot slot : slots) {
      if (!(slot instanceof Slot.Fixed) && firstSeen.putIfAbsent(slot, line) != null) {
        repeated.add(slot);
      }
    }
    if (!repeated.isEmpty()) {
      fault(
          line,
          BitNames.of(repeated)
              + " given twice, first on line "
              + firstSeen.get(repeated.get(0))
              + "; give each bit once");
    }
  }

  private void reportMissing() {
    List<Slot> missing =
        Stream.<Slot>concat(
                IntStream.rangeClosed(1, rules.displayBits()).mapToObj(Slot.Data::new),
                rules.controlBits().stream().map(Slot.Control::new))
            .filter(slot -> !firstSeen.containsKey(slot))
            .toList();
    if (!missing.isEmpty()) {
      faults.add(
          source
              + ": "
              + BitNames.of(missing)
              + " missing; give every display bit and control bit once");
    }
  }

  private void fault(int line, String why) {
    faults.add(source + ":" + line + ": " + why);
  }
}
