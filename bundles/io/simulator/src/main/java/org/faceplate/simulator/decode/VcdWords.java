package org.faceplate.simulator.decode;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import org.faceplate.spi.settings.Refusal;

/** The words of a Value Change Dump, one at a time, in constant memory. */
final class VcdWords {
  private static final int LONGEST_WORD = 4096;

  private final String source;
  private final Reader in;
  private final char[] buffer = new char[8192];
  private final StringBuilder word = new StringBuilder();
  private int position;
  private int limit;
  private long line = 1;
  private long wordLine = 1;

  VcdWords(String source, Reader in) {
    this.source = source;
    this.in = in;
  }

  /** Returns the next word, or the empty string at the end. */
  String next() throws IOException, Refusal {
    word.setLength(0);
    while (position < limit || fill()) {
      char c = buffer[position++];
      if (c > ' ' && c != 0xFEFF) {
        wordLine = line;
        if (word.append(c).length() > LONGEST_WORD) {
          throw fault(
              "a word of more than "
                  + LONGEST_WORD
                  + " characters; export the capture as a Value Change Dump");
        }
        continue;
      }
      line += c == '\n' ? 1 : 0;
      if (!word.isEmpty()) {
        break;
      }
    }
    return word.toString();
  }

  /** Returns the words up to {@code $end}, but keeps only the first 32. */
  List<String> untilEnd() throws IOException, Refusal {
    List<String> words = new ArrayList<>();
    for (String next = next(); !next.equals("$end") && !next.isEmpty(); next = next()) {
      if (words.size() < 32) {
        words.add(next);
      }
    }
    return words;
  }

  /** Reads to the end of the last word's line, and returns some text with the start of that. */
  String skipLine(String before) throws IOException {
    StringBuilder text = new StringBuilder(before);
    while (line == wordLine && (position < limit || fill())) {
      char c = buffer[position++];
      line += c == '\n' ? 1 : 0;
      if (text.length() < LONGEST_WORD) {
        text.append(c);
      }
    }
    return text.toString();
  }

  Refusal fault(String why) {
    return new Refusal(source + ":" + wordLine + ": " + why);
  }

  private boolean fill() throws IOException {
    position = 0;
    limit = Math.max(0, in.read(buffer));
    return limit > 0;
  }
}
