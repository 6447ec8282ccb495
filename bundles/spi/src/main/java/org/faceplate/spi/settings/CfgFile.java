package org.faceplate.spi.settings;

import java.io.IOException;
import java.io.StringReader;
import java.net.URI;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A {@code PID-NAME.cfg} file, read without Config Admin. */
public final class CfgFile {
  /** The property in which FileInstall records where a configuration came from. */
  static final String ORIGIN = "felix.fileinstall.filename";

  private CfgFile() {}

  /** Returns the factory PID in a file's name: everything before the first hyphen. */
  public static String factoryPid(Path file) {
    return stem(file).split("-", 2)[0];
  }

  /** Returns the name in a file's name, or the empty string. */
  public static String name(Path file) {
    String[] parts = stem(file).split("-", 2);
    return parts.length == 2 ? parts[1] : "";
  }

  /** Returns the properties that FileInstall would hand to Config Admin. */
  public static Map<String, Object> read(Path file) throws Refusal {
    Properties parsed = new Properties();
    try {
      parsed.load(new StringReader(TextFile.read(file).text()));
    } catch (IOException | IllegalArgumentException e) {
      throw new Refusal(file + ": has a broken \\u escape; write paths with / and not with \\");
    }
    Map<String, Object> properties = new HashMap<>();
    parsed.forEach((key, value) -> properties.put(key.toString(), value));
    properties.put(ORIGIN, file.toAbsolutePath().toUri().toString());
    return properties;
  }

  /** Returns the file that a configuration came from. */
  static Optional<Path> origin(Map<String, ?> properties) {
    try {
      return Optional.ofNullable(properties.get(ORIGIN))
          .map(uri -> Path.of(URI.create(uri.toString())).normalize());
    } catch (IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  /**
   * FileInstall knows neither byte-order marks nor UTF-16 nor code pages, which shows in its text.
   */
  static boolean looksMisread(Map<String, ?> properties) {
    return properties.entrySet().stream()
        .filter(entry -> !entry.getKey().equals(ORIGIN) && !entry.getKey().startsWith("service."))
        .flatMapToInt(entry -> (entry.getKey() + entry.getValue()).chars())
        .anyMatch(c -> c < '\t' || c == 0x1A || c > '~');
  }

  /** Returns the lines on which a key is set. */
  static List<Integer> linesOf(String key, String text) {
    Pattern setting = Pattern.compile("(?i)\\s*" + Pattern.quote(key) + "(\\s|=|:|$)");
    List<String> lines = text.lines().toList();
    return IntStream.range(0, lines.size())
        .filter(i -> setting.matcher(lines.get(i)).lookingAt())
        .mapToObj(i -> i + 1)
        .toList();
  }

  private static String stem(Path file) {
    return String.valueOf(file.getFileName()).replaceFirst("(?i)\\.cfg$", "");
  }
}
