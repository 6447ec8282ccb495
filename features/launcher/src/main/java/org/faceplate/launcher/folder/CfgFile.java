package org.faceplate.launcher.folder;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.felix.utils.properties.InterpolationHelper;
import org.apache.felix.utils.properties.TypedProperties;
import org.faceplate.spi.settings.Refusal;
import org.faceplate.spi.settings.TextFile;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;

/** A {@code PID-NAME.cfg} file. Both {@code run} and {@code check} read it here, so they agree. */
public record CfgFile(Path path) {
  /** The property that says where a configuration came from. Karaf's installer sets the same. */
  private static final String ORIGIN = "felix.fileinstall.filename";

  private static final Pattern BROKEN_ESCAPE =
      Pattern.compile("(?<!\\\\)(\\\\\\\\)*+\\\\u(?!\\p{XDigit}{4})");

  /** Returns whether a file is one by its name. */
  public static boolean isCfg(Path file) {
    return file.toString().endsWith(".cfg");
  }

  /** Returns the PID or factory PID in its name: everything before the first hyphen. */
  public String pid() {
    return parts()[0];
  }

  /** Returns the NAME in its name, which makes it one of a factory's configurations. */
  Optional<String> name() {
    return Stream.of(parts()).skip(1).findFirst();
  }

  /**
   * Returns its properties, decoded as people save files and with {@code ${...}} substituted.
   *
   * @param context where framework properties come from, if there is a framework
   */
  public Map<String, Object> read(@Nullable BundleContext context) throws Refusal {
    if (path.toFile().length() > TextFile.MOST_BYTES) {
      throw new Refusal(
          path + ": larger than 1 MiB, which no configuration is; move it out of this folder");
    }
    String text = TextFile.read(path).text();
    Map<String, Object> properties = origin();
    try {
      parse(text, new InterpolationHelper.BundleContextSubstitutionCallback(context))
          .forEach(properties::putIfAbsent);
    } catch (IOException | RuntimeException | StackOverflowError e) {
      throw new Refusal(fault(text, e));
    }
    return properties;
  }

  /** Returns properties that say only where they are from. */
  Map<String, Object> origin() {
    return new HashMap<>(Map.of(ORIGIN, path.toAbsolutePath().toUri().toString()));
  }

  private static Map<String, ?> parse(
      String text, InterpolationHelper.SubstitutionCallback variables) throws IOException {
    if (text.startsWith("<")) {
      Properties xml = new Properties();
      xml.loadFromXML(
          new ByteArrayInputStream(text.replaceFirst("encoding=\"[^\"]*\"", "").getBytes(UTF_8)));
      Map<String, String> plain = new HashMap<>();
      xml.stringPropertyNames().forEach(key -> plain.put(key, xml.getProperty(key)));
      InterpolationHelper.performSubstitution(plain, variables);
      return plain;
    }
    TypedProperties typed =
        new TypedProperties((name, key, variable) -> variables.getValue(variable));
    typed.load(new StringReader(text));
    Map<String, Object> values = new HashMap<>();
    typed.keySet().forEach(key -> values.put(key, Objects.requireNonNullElse(typed.get(key), "")));
    return values;
  }

  private String fault(String text, Throwable cause) {
    List<String> lines = text.lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      if (!lines.get(i).matches("\\s*[#!].*") && BROKEN_ESCAPE.matcher(lines.get(i)).find()) {
        return path
            + ":"
            + (i + 1)
            + ": has a broken \\u escape; write paths with / and not with \\";
      }
    }
    return path
        + ": cannot be read ("
        + Objects.requireNonNullElse(cause.getMessage(), "a value is too long")
        + "); write one key = value a line";
  }

  private String[] parts() {
    return String.valueOf(path.getFileName()).replaceFirst("\\.cfg$", "").split("-", 2);
  }
}
