package org.faceplate.spi.settings;

import java.io.IOException;
import java.io.StringReader;
import java.net.URI;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The file that a configuration came from, as its installer has recorded it. */
record ConfigurationFile(Path path) {
  static final String ORIGIN = "felix.fileinstall.filename";

  private static final Pattern ENCODING = Pattern.compile("(?im)^#\\s*encoding\\s*[:=].*$");

  static Optional<ConfigurationFile> of(Map<String, ?> properties) {
    try {
      return Optional.ofNullable(properties.get(ORIGIN))
          .map(uri -> new ConfigurationFile(Path.of(URI.create(uri.toString())).normalize()));
    } catch (IllegalArgumentException | java.nio.file.FileSystemNotFoundException e) {
      return Optional.empty();
    }
  }

  /** Returns the NAME of PID-NAME.cfg, or the empty string. */
  String name() {
    return String.valueOf(path.getFileName())
        .replaceFirst("(?i)\\.(cfg|config|cfg\\.json|json)$", "")
        .replaceFirst("[^-~]*[-~]?", "");
  }

  /** Returns the last line on which a key is set. */
  OptionalInt lineOf(String key) {
    Pattern setting = Pattern.compile("(?i)\\s*\"?\\.?" + Pattern.quote(key) + "(\\s|=|:|\"|$)");
    List<String> lines = text().lines().toList();
    return IntStream.rangeClosed(1, lines.size())
        .filter(line -> setting.matcher(lines.get(line - 1)).lookingAt())
        .max();
  }

  /**
   * Undoes the harm of an installer that reads every file as Latin-1, as Karaf's does. The values
   * stay those of Config Admin, with their substitutions and edits, unless the file is in UTF-16:
   * of that, such an installer leaves nothing usable.
   */
  Map<String, String> decoded(Map<String, String> properties) {
    Map<String, String> decoded = new HashMap<>();
    if (properties.keySet().stream().anyMatch(key -> key.indexOf(0) >= 0)) {
      try {
        Properties parsed = new Properties();
        parsed.load(new StringReader(text()));
        parsed.forEach((key, value) -> decoded.put(key.toString(), value.toString()));
        return decoded;
      } catch (IOException | IllegalArgumentException e) {
        return properties;
      }
    }
    properties.forEach((key, value) -> decoded.put(decoded(key), decoded(value)));
    // A byte-order mark hides from the installer that the first line is a comment.
    decoded.keySet().removeIf(key -> key.isBlank() || key.matches("[#!].*"));
    return decoded;
  }

  private String decoded(String text) {
    if (text.chars().allMatch(c -> c <= '~' && c != 0x1A) || text.chars().anyMatch(c -> c > 0xFF)) {
      return text;
    }
    Matcher declared = ENCODING.matcher(text());
    String heading = declared.find() ? declared.group() : "#";
    try {
      byte[] bytes = (heading + "\n" + text).getBytes(java.nio.charset.StandardCharsets.ISO_8859_1);
      return TextFile.decode(path.toString(), bytes).text().split("\n", 2)[1];
    } catch (Refusal e) {
      return text;
    }
  }

  private String text() {
    try {
      return TextFile.read(path).text();
    } catch (Refusal e) {
      return "";
    }
  }
}
