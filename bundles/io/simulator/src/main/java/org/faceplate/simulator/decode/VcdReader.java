package org.faceplate.simulator.decode;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.faceplate.spi.settings.Refusal;

/** Streams the four signals of a Value Change Dump. */
final class VcdReader implements Capture {
  private static final int MOST_SIGNALS = 4096;
  private static final int DEEPEST_SCOPE = 64;
  private static final int MOST_STRAY_WORDS = 1000;
  private static final Pattern TIMESCALE = Pattern.compile("([0-9]{1,6})(s|ms|us|ns|ps|fs)");
  private static final List<String> UNITS = List.of("fs", "ps", "ns", "us", "ms", "s");

  private static final String LEVELS = "01xXzZuUwWlLhH-";
  private static final Pattern WIDE_VALUE =
      Pattern.compile("(?i)b[01xzuwlh-]*|r[-+.0-9enaif]+|s[^:]*");

  private final VcdWords words;
  private final List<Channel<String>> channels = new ArrayList<>();
  private final Set<String> declared = new HashSet<>();
  private final Map<Probe, String> codes;
  private final Set<Probe> high = EnumSet.of(Probe.DO);
  private double nanosPerTick = 1;

  /** Reads the header, and finds each signal by the name given for it or else by a usual one. */
  VcdReader(VcdWords words, Map<Probe, String> names) throws IOException, Refusal {
    this.words = words;
    header();
    codes = Channel.choose(channels, names, words::fault);
  }

  @Override
  public boolean hasDataOut() {
    return codes.containsKey(Probe.DO);
  }

  @Override
  public void play(Sink sink) throws IOException, Refusal {
    long tick = 0;
    for (String word = words.next(); !word.isEmpty(); word = words.next()) {
      if (word.startsWith("#")) {
        tell(sink, tick);
        tick = time(word, tick);
      } else if (word.equals("$comment")) {
        words.untilEnd();
      } else if (!word.startsWith("$")) {
        value(word);
      }
    }
    tell(sink, tick);
  }

  private void value(String word) throws IOException, Refusal {
    if (LEVELS.indexOf(word.charAt(0)) >= 0
        && (!word.endsWith(":") || declared.contains(word.substring(1)))) {
      change(word.charAt(0), word.substring(1));
      return;
    }
    boolean wide = WIDE_VALUE.matcher(word).matches();
    String next = wide ? words.next() : "";
    if (wide && (!next.endsWith(":") || declared.contains(next))) {
      change(word.charAt(word.length() - 1), next);
    } else if (!words.skipLine(word + next).contains(":")) {
      // sigrok writes its analog channels in between, as in "A0: 3.3 V".
      throw words.fault(
          Refusal.quote(word) + " is neither a time nor a change; export the capture again");
    }
  }

  private void header() throws IOException, Refusal {
    int stray = 0;
    Deque<String> scopes = new ArrayDeque<>();
    for (String word = words.next(); !word.equals("$enddefinitions"); word = words.next()) {
      if (word.endsWith(":")) {
        words.skipLine(word);
      } else if (word.isEmpty() || (!word.startsWith("$") && ++stray > MOST_STRAY_WORDS)) {
        throw words.fault(
            "no $enddefinitions; export the capture as a Value Change Dump (.vcd), a sigrok session"
                + " (.sr) or Logic 2's CSV");
      }
      List<String> body = word.startsWith("$") ? words.untilEnd() : List.of();
      if (word.equals("$timescale")) {
        timescale(String.join("", body));
      } else if (word.equals("$scope") && !body.isEmpty()) {
        scopes.addLast(body.get(body.size() - 1) + ".");
      } else if (word.equals("$upscope")) {
        scopes.pollLast();
      } else if (word.equals("$var") && body.size() >= 4) {
        if (body.get(1).equals("1")) {
          channels.add(
              new Channel<>(
                  String.join("", scopes),
                  String.join(" ", body.subList(3, body.size())),
                  body.get(2)));
        }
        // Only a code that ends so can be taken for the name of an analog channel.
        if (body.get(2).endsWith(":") && declared.size() < MOST_SIGNALS) {
          declared.add(body.get(2));
        }
      }
      if (channels.size() > MOST_SIGNALS || scopes.size() > DEEPEST_SCOPE) {
        throw words.fault(
            "more than "
                + MOST_SIGNALS
                + " signals, or scopes nested too deep; export only CE, CL, DI and DO");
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
            if ("1zZhH".indexOf(level) >= 0) {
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
