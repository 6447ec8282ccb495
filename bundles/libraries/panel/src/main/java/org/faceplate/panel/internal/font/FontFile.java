package org.faceplate.panel.internal.font;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/** Reads the font files that ship in this bundle. */
public final class FontFile {
  private FontFile() {}

  /** Returns the code point that a word names: a single character, or {@code U+0023}. */
  public static OptionalInt codePoint(String word) {
    if (word.matches("(?i)U\\+[0-9A-F]{4,5}")) {
      return OptionalInt.of(Integer.parseInt(word.substring(2), 16));
    }
    return word.codePointCount(0, word.length()) == 1
        ? OptionalInt.of(word.codePointAt(0))
        : OptionalInt.empty();
  }

  /** Returns the sections of a file, each with its glyphs in the file's order. */
  static List<Map<Integer, Long>> read(
      String resource, java.util.function.ToLongFunction<String> shape) {
    List<Map<Integer, Long>> sections = new ArrayList<>();
    try (InputStream in = requireNonNull(FontFile.class.getResourceAsStream(resource))) {
      for (String line : new String(in.readAllBytes(), UTF_8).lines().toList()) {
        boolean heading = line.matches("\\[[0-9]+]");
        if (heading || (sections.isEmpty() && !line.startsWith(";"))) {
          sections.add(new LinkedHashMap<>());
        }
        if (!heading && !line.startsWith(";")) {
          String[] parts = line.split(" ", 2);
          sections
              .get(sections.size() - 1)
              .put(codePoint(parts[0]).orElseThrow(), shape.applyAsLong(parts[1]));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return sections;
  }
}
