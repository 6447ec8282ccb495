package org.faceplate.simulator.decode;

import java.io.IOException;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.faceplate.spi.settings.Refusal;

/** Streams the four signals of a Value Change Dump. */
final class VcdReader {
  private static final int MOST_SIGNALS = 4096;
  private static final int MOST_STRAY_WORDS = 1000;
  private static final Pattern TIMESCALE = Pattern.compile("([0-9]{1,6})(s|ms|us|ns|ps|fs)");
  private static final List<String> UNITS = List.of("fs", "ps", "ns", "us", "ms", "s");

  /** Takes the levels at each moment at which one of them may have changed. */
  interface Sink {
    void levels(long nanos, boolean ce, boolean cl, boolean di, boolean dataOut);
  }

  private final VcdWords words;
  private final Map<String, String> codesByName = new LinkedHashMap<>();
  private final Map<Probe, String> codes = new EnumMap<>(Probe.class);
  private final Set<Probe> high = EnumSet.of(Probe.DO);
  private double nanosPerTick = 1;

  /** Reads the header, and finds each signal by the name given for it or else by a usual one. */
  VcdReader(VcdWords words, Map<Probe, String> names) throws IOException, Refusal {
    this.words = words;
    header();
    for (Probe probe : Probe.values()) {
      String wanted = names.get(probe);
      List<String> found =
          codesByName.keySet().stream()
              .filter(
                  name ->
                      wanted == null
                          ? probe.matches(name) && !names.containsValue(name)
                          : name.equalsIgnoreCase(wanted))
              .toList();
      if (found.size() == 1) {
        codes.put(probe, codesByName.get(found.get(0)));
      } else if (probe != Probe.DO || wanted != null || !found.isEmpty()) {
        throw words.fault(
            (found.isEmpty() ? "no signal" : "more than one signal")
                + " for "
                + probe
                + "; choose with --"
                + probe.name().toLowerCase(Locale.ROOT)
                + " from "
                + codesByName.keySet().stream().limit(32).map(Refusal::quote).toList());
      }
    }
  }

  boolean hasDataOut() {
    return codes.containsKey(Probe.DO);
  }

  void play(Sink sink) throws IOException, Refusal {
    long tick = 0;
    for (String word = words.next(); !word.isEmpty(); word = words.next()) {
      switch (word.charAt(0)) {
        case '#' -> {
          tell(sink, tick);
          tick = time(word, tick);
        }
        case '0', '1', 'x', 'X', 'z', 'Z' -> change(word.charAt(0), word.substring(1));
        case 'b', 'B', 'r', 'R' -> change(word.charAt(word.length() - 1), words.next());
        case '$' -> {
          if (word.equals("$comment")) {
            words.untilEnd();
          }
        }
        default ->
            throw words.fault(
                Refusal.quote(word) + " is neither a time nor a change; export the capture again");
      }
    }
    tell(sink, tick);
  }

  private void header() throws IOException, Refusal {
    int stray = 0;
    for (String word = words.next(); !word.equals("$enddefinitions"); word = words.next()) {
      if (word.isEmpty() || (!word.startsWith("$") && ++stray > MOST_STRAY_WORDS)) {
        throw words.fault("no $enddefinitions; export the capture as a Value Change Dump (.vcd)");
      }
      List<String> body = word.startsWith("$") ? words.untilEnd() : List.of();
      if (word.equals("$timescale")) {
        timescale(String.join("", body));
      } else if (word.equals("$var") && body.size() >= 4 && body.get(1).equals("1")) {
        codesByName.put(String.join(" ", body.subList(3, body.size())), body.get(2));
      }
      if (codesByName.size() > MOST_SIGNALS) {
        throw words.fault("more than " + MOST_SIGNALS + " signals; export only CE, CL, DI and DO");
      }
    }
  }

  private void timescale(String text) throws Refusal {
    Matcher scale = TIMESCALE.matcher(text);
    if (!scale.matches()) {
      throw words.fault(Refusal.quote(text) + " is no timescale; write one like 100 ns");
    }
    nanosPerTick =
        Integer.parseInt(scale.group(1))
            * Math.pow(1000, UNITS.indexOf(scale.group(2)) - UNITS.indexOf("ns"));
  }

  private long time(String word, long before) throws Refusal {
    try {
      long tick = Long.parseLong(word, 1, word.length(), 10);
      // A file that was cut off may end in half a time.
      return Math.max(tick, before);
    } catch (NumberFormatException e) {
      throw words.fault(Refusal.quote(word) + " is no time; export the capture again");
    }
  }

  /** An undriven line is high, as DO is through its pull-up. */
  private void change(char level, String code) {
    codes.forEach(
        (probe, own) -> {
          if (own.equals(code)) {
            high.remove(probe);
            if (level == '1' || level == 'z' || level == 'Z') {
              high.add(probe);
            }
          }
        });
  }

  private void tell(Sink sink, long tick) {
    sink.levels(
        Math.min(Long.MAX_VALUE / 4, Math.round(tick * nanosPerTick)),
        high.contains(Probe.CE),
        high.contains(Probe.CL),
        high.contains(Probe.DI),
        high.contains(Probe.DO));
  }
}
