package org.faceplate.tags.file;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.faceplate.spi.panelfile.Node;
import org.faceplate.spi.settings.Refusal;
import org.faceplate.spi.settings.Setting;
import org.faceplate.spi.settings.Settings;

/** A text, a list or a map, as it was typed. */
final class YamlNode implements Node {
  enum Form {
    TEXT,
    LIST,
    MAP,
    /** A key with nothing after it. */
    BLANK,
    /** Its fault has been noted, so it is empty without a further one. */
    BROKEN
  }

  private final Findings findings;
  private final String key;
  private final int line;
  private final Form form;
  private final String text;
  private final List<Node> children;

  YamlNode(Findings findings, String key, int line, Form form, String text, List<Node> children) {
    this.findings = findings;
    this.key = key;
    this.line = line;
    this.form = form;
    this.text = text;
    this.children = List.copyOf(children);
  }

  @Override
  public String key() {
    return key;
  }

  @Override
  public int line() {
    return line;
  }

  @Override
  public boolean isMap() {
    return form == Form.MAP;
  }

  @Override
  public boolean isList() {
    return form == Form.LIST;
  }

  @Override
  public Optional<String> text() {
    if (isMap() || isList()) {
      refuse(key + " takes one value; if that begins with { or [, put it in quotes");
    } else if (isBlank()) {
      refuse(key + " has no value; give it one, or delete it");
    }
    return form == Form.TEXT ? Optional.of(text) : Optional.empty();
  }

  @Override
  public List<Node> items() {
    if (isMap()) {
      refuse(key + " takes a list; begin each item with \"- \"");
    }
    return isList() ? children : form == Form.TEXT ? List.of(this) : List.of();
  }

  @Override
  public List<Node> members() {
    if (isList() || form == Form.TEXT) {
      refuse(
          (key.isEmpty() ? "a panel file" : key)
              + " takes keys with values; write each as key: value, with a space after the colon"
              + (isList() ? " and no \"- \" before it" : ""));
    }
    return isMap() ? children : List.of();
  }

  @Override
  public Optional<Node> find(String wanted) {
    return isMap()
        ? children.stream().filter(member -> member.key().equals(wanted)).findFirst()
        : Optional.empty();
  }

  @Override
  public Settings settings(List<Setting<?>> declared, String... others) {
    Map<String, String> values = new HashMap<>();
    Map<String, Integer> lines = new HashMap<>(Map.of("", line));
    for (Node member : members()) {
      String name = member.key();
      if (declared.stream().anyMatch(setting -> setting.key().equals(name))) {
        lines.put(name, member.line());
        (member.isList() && isListSetting(declared, name)
                ? Optional.of(
                    member.items().stream()
                        .flatMap(item -> item.text().stream())
                        .collect(joining(",")))
                : member.text())
            .ifPresent(value -> values.put(name, value));
      } else if (!Arrays.asList(others).contains(name)) {
        member.refuseName(
            "key",
            name,
            Stream.concat(declared.stream().map(Setting::key), Stream.of(others)).toList());
      }
    }
    Settings settings = Settings.partOf(findings.file(), values, lines);
    // What is no map has its one fault, and needs none for each key that it lacks.
    if (isMap() || isBlank()) {
      findings.judgeLater(settings, declared);
    }
    return settings;
  }

  @Override
  public void refuse(String fault) {
    findings.refuse(line, fault);
  }

  @Override
  public void refuseName(String what, String name, Collection<String> known) {
    refuse(
        "there is no "
            + what
            + " "
            + Refusal.quote(name)
            + "; "
            + (findings.isFull() ? "" : Names.cure(name, known)));
  }

  @Override
  public void warn(String warning) {
    findings.warn(line, warning);
  }

  private boolean isBlank() {
    return form == Form.BLANK;
  }

  private static boolean isListSetting(List<Setting<?>> declared, String name) {
    return declared.stream()
        .anyMatch(setting -> setting.key().equals(name) && setting.kind() == Setting.Kind.LIST);
  }
}
