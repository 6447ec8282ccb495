package org.faceplate.panel.internal.table;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** What looks wrong in a table that loads, each with the rows that mend it. */
final class Warnings {
  private static final int MOST = 20;
  private static final int MOST_ROWS = 60;

  private final List<String> all = new ArrayList<>();

  /** Adds a warning that ends in rows for the block {@code name,means}. */
  void add(Place place, String why, List<String> rows) {
    add(
        withRows(
            place.fault(why),
            Stream.concat(Stream.of("name,means"), rows.stream().distinct()).toList()));
  }

  void add(String text) {
    if (all.size() < MOST) {
      all.add("warning: " + text);
    } else if (all.size() == MOST) {
      all.add("warning: there are more; mend these first");
    }
  }

  boolean isFull() {
    return all.size() > MOST;
  }

  List<String> list() {
    return List.copyOf(all);
  }

  /** Returns a row of a block, as CSV. */
  static String row(String name, String means) {
    return quoted(name) + "," + quoted(means);
  }

  /** Returns a message with rows under it, indented, which can be pasted as they are. */
  static String withRows(String message, List<String> rows) {
    return message + rows.stream().limit(MOST_ROWS).map(row -> "\n    " + row).collect(joining());
  }

  /** Returns {@code A, B and C}, and no more than a few. */
  static String some(List<String> names) {
    List<String> few = names.stream().distinct().limit(5).toList();
    if (few.size() == 5) {
      return String.join(", ", few.subList(0, 3)) + " and others";
    }
    int last = few.size() - 1;
    return (last == 0 ? "" : String.join(", ", few.subList(0, last)) + " and ") + few.get(last);
  }

  private static String quoted(String cell) {
    return cell.matches("[^,\"]*") ? cell : '"' + cell.replace("\"", "\"\"") + '"';
  }
}
