package org.faceplate.spi.chipfile;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.faceplate.spi.settings.Refusal;
import org.faceplate.spi.settings.Settings;

/**
 * The lines of a chip file under one heading, such as {@code [bias: DR]}.
 *
 * @param title what stands before the colon, in lower case; empty for the top of the file
 * @param detail what stands after it
 */
record Section(int line, String title, String detail, List<Section.Row> rows) {
  private static final int MOST_ROWS = 1000;
  private static final int LONGEST_ROW = 4000;

  /** A line {@code key = value}, or else a value alone with an empty key. */
  record Row(int line, String key, String value) {}

  static List<Section> split(String text, Faults faults) throws Refusal {
    List<Section> sections = new ArrayList<>(List.of(new Section(1, "", "", new ArrayList<>())));
    int line = 0;
    int rows = 0;
    for (String raw : text.lines().toList()) {
      line++;
      String content = raw.split("#", 2)[0].replaceAll("\\p{Pd}", "-").strip();
      if (content.isEmpty()) {
        continue;
      }
      if (++rows > MOST_ROWS || content.length() > LONGEST_ROW) {
        faults.add(
            line,
            "more than "
                + MOST_ROWS
                + " lines, or a line of more than "
                + LONGEST_ROW
                + " characters; check that this is a chip file");
        faults.refuseIfAny();
      }
      if (content.startsWith("[")) {
        String[] parts = content.replaceAll("^\\[|]$", "").split(":", 2);
        if (!content.endsWith("]") || parts[0].isBlank()) {
          faults.add(line, "this is no heading; write one like [bias: DR]");
        }
        sections.add(
            new Section(
                line,
                lower(parts[0]),
                parts.length > 1 ? parts[1].strip() : "",
                new ArrayList<>()));
      } else {
        String[] parts = content.split("=", 2);
        sections
            .get(sections.size() - 1)
            .rows
            .add(
                new Row(
                    line,
                    parts.length > 1 ? lower(parts[0]) : "",
                    parts[parts.length - 1].strip()));
      }
    }
    return sections;
  }

  static List<String> words(String text) {
    return Stream.of(text.toUpperCase(Locale.ROOT).split("[\\s,]+"))
        .filter(word -> !word.isEmpty())
        .toList();
  }

  Optional<Row> find(String key) {
    return all(key).stream().findFirst();
  }

  List<Row> all(String key) {
    return rows.stream().filter(row -> row.key.equals(key)).toList();
  }

  /** Notes each row with another key, and each key but the repeatable one that is set twice. */
  void allowOnly(List<String> keys, String repeatable, Faults faults) {
    Set<String> seen = new HashSet<>();
    for (Row row : rows) {
      if (!row.key.equals(repeatable) && !keys.contains(row.key)) {
        faults.add(
            row.line,
            Refusal.quote(row.key.isEmpty() ? row.value : row.key)
                + " is not a key here; use "
                + Settings.alternatives(keys)
                + ", or put a heading before it");
      } else if (!seen.add(row.key) && !row.key.equals(repeatable)) {
        faults.add(row.line, row.key + " is set twice; keep one");
      }
    }
  }

  private static String lower(String text) {
    return text.strip().toLowerCase(Locale.ROOT);
  }
}
