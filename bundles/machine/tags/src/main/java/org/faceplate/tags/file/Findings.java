package org.faceplate.tags.file;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.faceplate.spi.settings.Configurable;
import org.faceplate.spi.settings.Refusal;
import org.faceplate.spi.settings.Setting;
import org.faceplate.spi.settings.Settings;

/** The faults and warnings of one reading, and the other files that it has read. */
final class Findings {
  private static final Pattern LINE = Pattern.compile(":([0-9]{1,9}): ");

  private record Pending(Settings handedOut, List<Setting<?>> settings) implements Configurable {
    @Override
    public String pid() {
      return "a reader of panel files";
    }

    @Override
    public String title() {
      return pid();
    }
  }

  private final Path file;
  private final Set<String> faults = new LinkedHashSet<>();
  private final Set<String> warnings = new LinkedHashSet<>();
  private final Map<Path, String> stamps = new HashMap<>();
  private final List<Pending> pending = new ArrayList<>();
  private int noted;

  Findings(Path file) {
    this.file = file;
  }

  Path file() {
    return file;
  }

  synchronized void refuse(int line, String fault) {
    add(file + ":" + line + ": " + fault);
  }

  synchronized void add(String fault) {
    noted++;
    if (!isFull()) {
      faults.add(fault);
    }
  }

  synchronized void warn(int line, String warning) {
    if (warnings.size() < Refusal.MOST_FAULTS) {
      warnings.add("warning: " + file + ":" + line + ": " + warning);
    }
  }

  /** Returns whether there are more faults than anyone is shown. */
  synchronized boolean isFull() {
    return faults.size() > Refusal.MOST_FAULTS;
  }

  synchronized void judgeLater(Settings settings, List<Setting<?>> declared) {
    pending.add(new Pending(settings, declared));
  }

  /** Judges the settings that were handed out, and returns how many faults were noted so far. */
  synchronized int collect() {
    List<Pending> due = List.copyOf(pending);
    pending.clear();
    for (Pending one : due) {
      try {
        one.handedOut.finish(one);
      } catch (Refusal e) {
        e.faults().forEach(this::add);
      } finally {
        stamps.putAll(one.handedOut.files());
      }
    }
    return noted;
  }

  /** Forgets the settings that a plug-in which has failed was reading. */
  synchronized void abandon() {
    pending.clear();
  }

  synchronized List<String> faults() {
    return faults.isEmpty() ? List.of() : new Refusal(byLine(faults)).faults();
  }

  synchronized List<String> warnings() {
    return byLine(warnings);
  }

  synchronized Map<Path, String> stamps() {
    return Map.copyOf(stamps);
  }

  private static List<String> byLine(Set<String> messages) {
    return messages.stream().sorted(Comparator.comparingInt(Findings::lineOf)).toList();
  }

  private static int lineOf(String message) {
    Matcher line = LINE.matcher(message);
    return line.find() ? Integer.parseInt(line.group(1)) : 0;
  }
}
