package org.faceplate.spi.settings;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A configuration's own keys with their text, and where it came from.
 *
 * @param installerFault why its file could not be read, if the installer said so
 * @param lines for a part of a larger file, the line of each key, and under "" the part's own
 */
record RawConfiguration(
    Map<String, String> values,
    Optional<ConfigurationFile> file,
    String pid,
    Optional<String> installerFault,
    Map<String, Integer> lines) {
  /** The gateway's installer leaves the last good keys in place, and adds this one. */
  private static final String INSTALLER_FAULT = "faceplate.file.fault";

  private static final Pattern CONTAINER_KEY =
      Pattern.compile(
          "(service|component|felix|osgi|karaf|kura|sling|jmx|fabric|org\\.(apache|eclipse|osgi|ops4j))\\..*"
              + "|[:_].*|.*\\.(target|service\\.pid|factorypid)");
  private static final Pattern QUOTED = Pattern.compile("([\"'])(.*)\\1(\\s+#.*)?");

  static RawConfiguration of(Map<String, ?> properties) {
    Optional<ConfigurationFile> file = ConfigurationFile.of(properties);
    Map<String, String> texts = new HashMap<>();
    properties.forEach((key, value) -> texts.put(key, ValueFormat.write(value)));
    Optional<String> fault = Optional.ofNullable(texts.remove(INSTALLER_FAULT));
    Map<String, String> values = new TreeMap<>();
    file.map(origin -> origin.decoded(texts))
        .orElse(texts)
        .forEach(
            (key, value) -> {
              String plainKey = key.strip().toLowerCase(Locale.ROOT);
              if (!CONTAINER_KEY.matcher(plainKey).matches()) {
                values.put(plainKey, plain(value));
              }
            });
    return new RawConfiguration(
        values, file, texts.getOrDefault("service.pid", ""), fault, Map.of());
  }

  OptionalInt lineOf(String key) {
    Integer line = lines.getOrDefault(key, lines.get(""));
    return line != null
        ? OptionalInt.of(line)
        : file.map(origin -> origin.lineOf(key)).orElse(OptionalInt.empty());
  }

  /** A leading dot is OSGi's mark of a private key, so {@code .token} is {@code token}. */
  Optional<String> text(String key) {
    return exactly(key).or(() -> exactly("." + key));
  }

  boolean isSetTwice(String key) {
    return exactly(key).isPresent() && exactly("." + key).isPresent();
  }

  String place() {
    return file.map(origin -> origin.path().toString())
        .orElse(pid.isEmpty() ? "configuration" : pid);
  }

  Optional<String> impliedName() {
    return file.map(ConfigurationFile::name)
        .or(() -> Optional.of(pid.replaceFirst("[^~]*~?", "")))
        .filter(name -> !name.isEmpty());
  }

  Path folder() {
    return file.map(origin -> origin.path().getParent())
        .orElse(Path.of(System.getProperty("karaf.etc", "")).toAbsolutePath());
  }

  private Optional<String> exactly(String key) {
    return Optional.ofNullable(values.get(key)).filter(value -> !value.isEmpty());
  }

  /** Drops a trailing comment and enclosing quotes, which properties files would keep. */
  private static String plain(String value) {
    String text = value.strip();
    Matcher quoted = QUOTED.matcher(text);
    return quoted.matches() ? quoted.group(2) : text.replaceFirst("\\s#.*", "").strip();
  }
}
