package org.faceplate.spi.settings;

import static java.util.stream.Collectors.joining;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.faceplate.spi.layout.Bits;

/**
 * One configuration, read key by key. A bad value is noted and its default returned, so that {@link
 * #finish} can refuse with every fault at once, including each key that nobody asked for.
 */
public final class Settings {
  private static final Pattern FRAMEWORK_KEY =
      Pattern.compile("(service|component|felix|osgi|org\\.apache)\\..*|[:.].*|.*\\.target");
  private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}_][\\p{L}\\p{N}_.-]{0,63}");

  private final Map<String, String> values = new TreeMap<>();
  private final Set<String> known = new TreeSet<>(Set.of("name"));
  private final Set<String> faults = new LinkedHashSet<>();
  private final Map<Path, String> files = new HashMap<>();
  private final Map<String, NamedText> texts = new HashMap<>();
  private final Optional<Path> file;
  private final String pid;

  /** Takes a configuration's properties as Config Admin or {@link CfgFile#read} gives them. */
  public Settings(Map<String, ?> properties) {
    file = CfgFile.origin(properties);
    pid = Objects.toString(properties.get("service.pid"), "");
    reread(properties)
        .forEach(
            (key, value) -> {
              String plainKey = key.strip().toLowerCase(Locale.ROOT);
              if (!FRAMEWORK_KEY.matcher(plainKey).matches()) {
                values.put(plainKey, plain(value));
              }
            });
  }

  /** Returns the {@code name} key, or else the NAME of {@code PID-NAME.cfg} or {@code PID~NAME}. */
  public String name() {
    String name = text("name").or(this::impliedName).orElse("");
    if (name.isEmpty()) {
      refuse("name", "is missing; set it, or call the file PID-NAME.cfg");
      return place();
    }
    if (!NAME.matcher(name).matches()) {
      refuse(
          "name",
          Refusal.quote(name) + " is not a name; use up to 64 letters, digits, '_', '-' and '.'");
    }
    return name;
  }

  /**
   * Returns what the status calls a configuration that needs no name: PID-NAME, or else its PID.
   */
  public String serviceName(String servicePid) {
    return text("name")
        .or(this::impliedName)
        .map(name -> servicePid + "-" + name)
        .orElse(servicePid);
  }

  /** Returns where the configuration lives: its file, or else its PID. */
  public String place() {
    return file.map(Path::toString).orElse(pid.isEmpty() ? "configuration" : pid);
  }

  /** Returns a key's text, unless it is absent or empty. */
  public Optional<String> text(String key) {
    known.add(key);
    return Optional.ofNullable(values.get(key)).filter(value -> !value.isEmpty());
  }

  /** Returns the text of a key that must be there. */
  public String required(String key, String cure) {
    if (text(key).isEmpty()) {
      refuse(key, "is missing; " + cure);
    }
    return text(key).orElse("");
  }

  /** Returns the items of a list, which commas or spaces separate. */
  public List<String> list(String key) {
    return text(key).stream()
        .flatMap(Pattern.compile("[,\\s]+")::splitAsStream)
        .filter(item -> !item.isEmpty())
        .toList();
  }

  /** Returns a whole number within bounds, if the key is set and good. */
  public OptionalInt integer(String key, int min, int max) {
    return number(
        key, value -> value >= min && value <= max, "a whole number from " + min + " to " + max);
  }

  /** Returns one of some whole numbers, if the key is set and good. */
  public OptionalInt oneOf(String key, List<Integer> allowed) {
    return number(key, allowed::contains, alternatives(allowed));
  }

  /** Returns one of some words, in lower case. The first is the default. */
  public String choice(String key, String... allowed) {
    String value = text(key).orElse(allowed[0]).toLowerCase(Locale.ROOT).replace(" ", "");
    if (List.of(allowed).contains(value)) {
      return value;
    }
    refuseValue(key, alternatives(List.of(allowed)));
    return allowed[0];
  }

  /** Returns a switch, which may also be written as yes or no, on or off. */
  public boolean flag(String key, boolean otherwise) {
    return switch (text(key).orElse("").toLowerCase(Locale.ROOT)) {
      case "" -> otherwise;
      case "true", "yes", "on" -> true;
      case "false", "no", "off" -> false;
      default -> {
        refuseValue(key, "true or false");
        yield otherwise;
      }
    };
  }

  /** Returns bytes that are written in hexadecimal, or as bits in the order sent. */
  public Optional<byte[]> bytes(String key) {
    String text = text(key).orElse("");
    String digits = text.replaceAll("(?i)0x|[\\sh,]", "");
    if (digits.matches("([01]{8}){1,16}")) {
      byte[] bytes = new byte[digits.length() / 8];
      IntStream.range(0, digits.length())
          .filter(i -> digits.charAt(i) == '1')
          .forEach(i -> Bits.set(bytes, i));
      return Optional.of(bytes);
    }
    if (digits.matches("(\\p{XDigit}{2}){1,3}")) {
      return Optional.of(HexFormat.of().parseHex(digits));
    }
    if (!text.isEmpty()) {
      refuseValue(
          key,
          "whole bytes of bits in the order sent, like 0000 0001, or up to three bytes like 80");
    }
    return Optional.empty();
  }

  /** Returns a file, relative to the configuration's folder, and notes it for {@link #files}. */
  public Optional<Path> file(String key) {
    try {
      Path folder =
          file.map(Path::getParent)
              .orElse(Path.of(System.getProperty("karaf.etc", "")).toAbsolutePath());
      Optional<Path> named = text(key).map(name -> folder.resolve(name).normalize());
      named
          .filter(Files::notExists)
          .ifPresent(
              missing ->
                  refuse(
                      key,
                      "names " + missing + ", which does not exist; give a path from " + folder));
      named.ifPresent(path -> files.put(path, TextFile.stamp(path)));
      return named.filter(path -> !Files.notExists(path));
    } catch (InvalidPathException e) {
      refuseValue(key, "a file name that this system's locale can encode");
      return Optional.empty();
    }
  }

  /**
   * Returns a text file as it was when first asked for, so that a second reading gives the same.
   */
  public Optional<NamedText> textFile(String key) {
    try {
      Optional<Path> unread = texts.containsKey(key) ? Optional.empty() : file(key);
      if (unread.isPresent()) {
        texts.put(key, new NamedText(unread.get().toString(), TextFile.read(unread.get())));
      }
    } catch (Refusal e) {
      faults.addAll(e.faults());
    }
    return Optional.ofNullable(texts.get(key));
  }

  /** Returns the files that were named, each with its {@link TextFile#stamp} before it was read. */
  public Map<Path, String> files() {
    return Map.copyOf(files);
  }

  /** Notes a fault with a key; {@code why} goes on from the key's name and ends with the cure. */
  public void refuse(String key, String why) {
    List<Integer> lines = linesOf(key);
    faults.add(
        place()
            + (lines.isEmpty() ? "" : ":" + lines.get(lines.size() - 1))
            + ": "
            + key
            + " "
            + why);
  }

  /** Notes that a key's value is not among the allowed ones. */
  public void refuseValue(String key, String allowed) {
    refuse(key, "cannot be " + Refusal.quote(text(key).orElse("")) + "; use " + allowed);
  }

  /** Notes faults that were found elsewhere, such as in a panel table. */
  public void addFaults(Collection<String> others) {
    faults.addAll(others);
  }

  /** Refuses the configuration if it had any fault or any unknown key. */
  public void finish() throws Refusal {
    values.keySet().stream()
        .filter(key -> !known.contains(key))
        .limit(20)
        .forEach(key -> refuse(key, "is not a key here; use one of " + String.join(", ", known)));
    if (!faults.isEmpty()) {
      throw new Refusal(List.copyOf(faults));
    }
  }

  /** Returns text such as {@code 4, 5 or 6}. */
  public static String alternatives(Collection<?> allowed) {
    return allowed.stream()
        .map(String::valueOf)
        .collect(joining(", "))
        .replaceFirst(", ([^,]*)$", " or $1");
  }

  private Optional<String> impliedName() {
    return file.map(CfgFile::name)
        .or(() -> Optional.of(pid.replaceFirst("[^~]*~?", "")))
        .filter(name -> !name.isEmpty());
  }

  private OptionalInt number(String key, IntPredicate good, String allowed) {
    Optional<String> text = text(key);
    if (text.isEmpty()) {
      return OptionalInt.empty();
    }
    if (text.get().matches("[+-]?[0-9]{1,9}") && good.test(Integer.parseInt(text.get()))) {
      return OptionalInt.of(Integer.parseInt(text.get()));
    }
    refuseValue(key, allowed);
    return OptionalInt.empty();
  }

  private Map<String, ?> reread(Map<String, ?> properties) {
    if (file.isPresent() && CfgFile.looksMisread(properties) && Files.exists(file.get())) {
      try {
        return CfgFile.read(file.get());
      } catch (Refusal e) {
        faults.addAll(e.faults());
      }
    }
    return properties;
  }

  private List<Integer> linesOf(String key) {
    try {
      return file.isEmpty() ? List.of() : CfgFile.linesOf(key, TextFile.read(file.get()).text());
    } catch (Refusal e) {
      return List.of();
    }
  }

  /** Drops a trailing comment and enclosing quotes, which properties files would keep. */
  private static String plain(Object value) {
    if (value instanceof Object[] array) {
      return plain(Arrays.asList(array));
    }
    if (value instanceof Collection<?> items) {
      return items.stream().map(String::valueOf).collect(joining(","));
    }
    String text = value.toString().strip();
    Matcher quoted = Pattern.compile("([\"'])(.*)\\1(\\s+#.*)?").matcher(text);
    return quoted.matches() ? quoted.group(2) : text.replaceFirst("\\s#.*", "").strip();
  }
}
