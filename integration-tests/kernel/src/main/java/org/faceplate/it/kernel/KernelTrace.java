package org.faceplate.it.kernel;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What ftrace saw, in order. Emulated time means nothing, so it is dropped. */
public final class KernelTrace {
  private static final Pattern EVENT =
      Pattern.compile("gpio_(?:value|direction): (\\d+) +(set|get|in|out) \\(?(\\d)");

  /** The ioctls that set lines, in version 1 of the GPIO API and in version 2. */
  private static final Pattern WRITE = Pattern.compile("cmd: (0x)?(f{8})?(c040b409|c010b40f)\\b");

  /** What happened to a line. */
  public enum Kind {
    /** It was driven. */
    SET,
    /** It was read. */
    GET,
    /** It became an input, which is how an open drain lets go. */
    IN,
    /** It became an output, which is how an open drain pulls low. */
    OUT
  }

  /** One event; {@code high} is the level of a SET or a GET. */
  public record Event(int line, Kind kind, boolean high) {}

  private final List<Event> events = new ArrayList<>();
  private final long writeCalls;

  KernelTrace(List<String> text, int firstLine) {
    for (String line : text) {
      Matcher event = EVENT.matcher(line);
      if (event.find()) {
        events.add(
            new Event(
                Integer.parseInt(event.group(1)) - firstLine,
                Kind.valueOf(event.group(2).toUpperCase(Locale.ROOT)),
                event.group(3).equals("1")));
      }
    }
    writeCalls = text.stream().filter(WRITE.asPredicate()).count();
  }

  /** Returns the events of every line of the header. */
  public List<Event> events() {
    return List.copyOf(events);
  }

  /** Returns the levels to which a line was driven. */
  public List<Boolean> levels(int line) {
    return events.stream()
        .filter(event -> event.line == line && event.kind == Kind.SET)
        .map(Event::high)
        .toList();
  }

  /** Returns how many system calls set lines. */
  public long writeCalls() {
    return writeCalls;
  }
}
