package org.faceplate.spi.settings;

import static java.util.stream.Collectors.joining;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;

/**
 * One configuration as it is being read. Nothing is thrown for a bad value: it is noted, and the
 * reader gets a stand-in, so that {@link #finish} can refuse with every fault at once. For one
 * thread at a time.
 */
public final class Settings {
  /** The key that every configuration may have. */
  public static final Setting<String> NAME =
      Setting.text("name", "Its name; by default the NAME of PID-NAME.cfg.");

  private static final Pattern GOOD_NAME =
      Pattern.compile("[\\p{L}\\p{N}_][\\p{L}\\p{N}_.-]{0,63}");

  private final RawConfiguration raw;
  private final Map<String, NamedText> texts;
  private final Set<String> read = new TreeSet<>(Set.of(NAME.key()));
  private final Map<String, Setting<?>> declaredLate = new LinkedHashMap<>();
  private final Set<String> faults = new LinkedHashSet<>();
  private final Map<Path, String> files = new HashMap<>();

  /** Takes a configuration's properties as Config Admin gives them. */
  public Settings(Map<String, ?> properties) {
    this(RawConfiguration.of(properties), Map.of());
  }

  private Settings(RawConfiguration raw, Map<String, NamedText> texts) {
    this.raw = raw;
    this.texts = new HashMap<>(texts);
  }

  /**
   * Returns the settings of a part of a file, such as one source of a panel file. The values are
   * taken exactly as they are.
   *
   * @param lines the line of each key, and under the empty key that of the part
   */
  public static Settings partOf(Path file, Map<String, String> values, Map<String, Integer> lines) {
    return new Settings(
        new RawConfiguration(
            values, Optional.of(new ConfigurationFile(file)), "", Optional.empty(), lines),
        Map.of());
  }

  /** Returns the same configuration unread, with its text files as they were at this reading. */
  public Settings again() {
    return new Settings(raw, texts);
  }

  /** Returns the {@code name} key, or else the NAME of {@code PID-NAME.cfg} or {@code PID~NAME}. */
  public String name() {
    String name = find(NAME).or(raw::impliedName).orElse("");
    if (name.isEmpty()) {
      refuse(NAME, "is missing; set it, or call the file PID-NAME.cfg");
      return place();
    }
    if (!GOOD_NAME.matcher(name).matches()) {
      refuse(
          NAME,
          Refusal.quote(name) + " is not a name; use up to 64 letters, digits, '_', '-' and '.'");
    }
    return name;
  }

  /**
   * Returns what the status calls a configuration that needs no name: PID-NAME, or else its PID.
   */
  public String serviceName(String pid) {
    return find(NAME).or(raw::impliedName).map(name -> pid + "-" + name).orElse(pid);
  }

  /** Returns where the configuration lives: its file, or else its PID. */
  public String place() {
    return raw.place();
  }

  /** Returns a setting's value, or else its default, or else a stand-in such as empty text. */
  public <T> T get(Setting<T> setting) {
    return find(setting).or(setting::fallback).orElse(setting.format().standIn());
  }

  /** Returns a setting's value if the user has set it to a good one, and never its default. */
  public <T> Optional<T> find(Setting<T> setting) {
    read.add(setting.key());
    Optional<String> text = text(setting);
    if (text.isEmpty()) {
      setting.cureIfMissing().ifPresent(cure -> refuse(setting, "is missing; " + cure));
      return Optional.empty();
    }
    if (raw.isSetTwice(setting.key())) {
      refuse(setting, "is set as well as ." + setting.key() + "; keep one");
    }
    Optional<T> value = setting.format().parser().apply(text.get());
    if (value.isEmpty()) {
      refuseValue(setting, setting.format().allowed());
    } else if (value.get() instanceof Path path) {
      return existing(setting, path).flatMap(setting.format().parser());
    }
    return value;
  }

  /** Returns what the user has written for a setting, unread and unjudged. */
  public Optional<String> text(Setting<?> setting) {
    return raw.text(setting.key());
  }

  /** Returns the text of the file that a setting names, however people have saved it. */
  public Optional<NamedText> textFile(Setting<Path> setting) {
    Optional<Path> unread = find(setting).filter(unused -> !texts.containsKey(setting.key()));
    try {
      if (unread.isPresent()) {
        texts.put(
            setting.key(), new NamedText(unread.get().toString(), TextFile.read(unread.get())));
      }
    } catch (Refusal e) {
      faults.addAll(e.faults());
    }
    return Optional.ofNullable(texts.get(setting.key()));
  }

  /** Returns the text of a file in the configuration's folder. It is watched even while missing. */
  public Optional<NamedText> fileBeside(String name) throws Refusal {
    Path path = raw.folder().resolve(name).normalize();
    files.putIfAbsent(path, TextFile.stamp(path));
    String key = "/" + name;
    if (!texts.containsKey(key) && Files.exists(path)) {
      texts.put(key, new NamedText(path.toString(), TextFile.read(path)));
    }
    return Optional.ofNullable(texts.get(key));
  }

  /** Declares a setting that only this configuration has, such as an option of its chip file. */
  public void declare(Setting<?> setting) {
    declaredLate.put(setting.key(), setting);
  }

  /** Returns the files that were named, each with its {@link TextFile#stamp} before it was read. */
  public Map<Path, String> files() {
    return Map.copyOf(files);
  }

  /** Notes a fault with a setting; {@code why} goes on from its key and ends with the cure. */
  public void refuse(Setting<?> setting, String why) {
    refuseKey(setting.key(), why);
  }

  /** Notes that a setting's value is not among the allowed ones. */
  public void refuseValue(Setting<?> setting, String allowed) {
    String value =
        setting.kind() == Setting.Kind.SECRET ? "that" : Refusal.quote(text(setting).orElse(""));
    refuse(setting, "cannot be " + value + "; use " + allowed);
  }

  /** Notes faults that were found elsewhere, such as in a panel table. */
  public void addFaults(Collection<String> others) {
    faults.addAll(others);
  }

  /**
   * Reads whatever else is declared, and refuses the configuration if it had any fault or a key
   * that is not declared.
   *
   * @throws IllegalStateException if a setting was read that is not declared, which is a bug
   */
  public void finish(Configurable owner) throws Refusal {
    List<Setting<?>> declared = new ArrayList<>(declaredLate.values());
    declared.addAll(declaredBy(owner));
    Set<String> undeclared = new TreeSet<>(read);
    declared.forEach(setting -> undeclared.remove(setting.key()));
    if (!undeclared.isEmpty()) {
      throw new IllegalStateException(
          owner.pid()
              + " reads "
              + String.join(", ", undeclared)
              + " without declaring it; add that to its settings()");
    }
    declared.stream().filter(setting -> !read.contains(setting.key())).forEach(this::find);
    finish();
  }

  /** Refuses the configuration if it had any fault, or a key that was not read. */
  public void finish() throws Refusal {
    if (raw.installerFault().isPresent()) {
      throw new Refusal(raw.installerFault().get());
    }
    raw.values().keySet().stream()
        .filter(key -> !read.contains(key) && !key.startsWith("."))
        .limit(20)
        .forEach(key -> refuseKey(key, "is not a key here; use one of " + String.join(", ", read)));
    if (!faults.isEmpty()) {
      throw new Refusal(List.copyOf(faults));
    }
  }

  /** Returns every setting that a configuration may have, in the order of its form. */
  public static List<Setting<?>> declaredBy(Configurable owner) {
    Map<String, Setting<?>> all = new LinkedHashMap<>(Map.of(NAME.key(), NAME));
    owner.commonSettings().forEach(setting -> all.put(setting.key(), setting));
    owner.settings().forEach(setting -> all.put(setting.key(), setting));
    return List.copyOf(all.values());
  }

  /** Returns text such as {@code 4, 5 or 6}. */
  public static String alternatives(Collection<?> allowed) {
    return allowed.stream()
        .map(String::valueOf)
        .collect(joining(", "))
        .replaceFirst(", ([^,]*)$", " or $1");
  }

  private void refuseKey(String key, String why) {
    OptionalInt line = raw.lineOf(key);
    faults.add(place() + (line.isPresent() ? ":" + line.getAsInt() : "") + ": " + key + " " + why);
  }

  private Optional<String> existing(Setting<?> setting, Path named) {
    Path path = raw.folder().resolve(named).normalize();
    files.putIfAbsent(path, TextFile.stamp(path));
    if (Files.notExists(path) && !texts.containsKey(setting.key())) {
      // A properties file takes a backslash for an escape, and drops it.
      boolean hadBackslashes = named.toString().matches("(?s)[A-Za-z]:.*|.*[\\\\\\p{Cntrl}].*");
      refuse(
          setting,
          "names "
              + path.toString().replaceAll("\\p{Cntrl}", " ")
              + ", which does not exist; give a path from "
              + raw.folder()
              + (hadBackslashes ? ", with / and not with \\" : ""));
      return Optional.empty();
    }
    return Optional.of(path.toString());
  }
}
