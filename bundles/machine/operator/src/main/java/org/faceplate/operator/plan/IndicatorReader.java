package org.faceplate.operator.plan;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.faceplate.api.tag.TagInfo;
import org.faceplate.spi.panelfile.Condition;
import org.faceplate.spi.panelfile.Node;
import org.faceplate.spi.panelfile.PanelFile;
import org.faceplate.spi.settings.Setting;
import org.faceplate.spi.settings.Settings;

/** Reads the sections {@code icons}, {@code outputs} and {@code bars}. */
final class IndicatorReader {
  private static final Setting<String> TAG =
      Setting.text("tag", "The number that fills the bar.")
          .required("name the tag that fills the bar");
  private static final Setting<String> RANGE =
      Setting.text("range", "Where it is empty and full.")
          .required("say where the bar is empty and where it is full, as in 20..90");

  private static final String NUMBER = "([+-]?[0-9]{1,20}(?:\\.[0-9]{1,20})?)";
  private static final Pattern FROM_TO = Pattern.compile(NUMBER + " ?\\.\\. ?" + NUMBER);

  private final PanelFile file;
  private final TableCheck table;

  IndicatorReader(PanelFile file, TableCheck table) {
    this.file = file;
    this.table = table;
  }

  Indicators read() {
    return new Indicators(
        section("icons", Need.Part.ICON, this::condition),
        section("outputs", Need.Part.OUTPUT, this::condition),
        section("bars", Need.Part.BAR, this::bar));
  }

  private <T> Map<String, T> section(
      String key, Need.Part part, Function<Node, Optional<T>> reader) {
    Map<String, T> read = new HashMap<>();
    Set<String> names = new HashSet<>();
    for (Node node : file.root().find(key).map(Node::members).orElse(List.of())) {
      String name = table.need(node, part, node.key());
      if (!names.add(name)) {
        node.refuse("the " + part.noun() + " " + name + " is given twice; keep one");
      }
      reader.apply(node).ifPresent(value -> read.put(name, value));
    }
    return Map.copyOf(read);
  }

  private Optional<Condition> condition(Node node) {
    return Condition.read(node, file, Set.of(Indicators.ACTIVE, Indicators.UNACKNOWLEDGED));
  }

  private Optional<Indicators.Bar> bar(Node node) {
    if (!node.isMap()) {
      node.refuse("a bar needs a tag and a range; write it as {tag: temp, range: 20..90}");
      return Optional.empty();
    }
    Settings settings = node.settings(List.of(TAG, RANGE));
    Optional<TagInfo> tag =
        settings.find(TAG).flatMap(name -> file.tag(node.find("tag").orElse(node), name));
    if (tag.isPresent() && tag.get().kind() != TagInfo.Kind.NUMBER) {
      settings.refuse(TAG, tag.get().name() + " is no number, and so fills no bar; name a number");
    }
    Optional<TagInfo.Range> range = settings.find(RANGE).flatMap(text -> range(text, settings));
    return tag.flatMap(info -> range.map(ends -> new Indicators.Bar(info.name(), ends)));
  }

  private static Optional<TagInfo.Range> range(String text, Settings settings) {
    Matcher ends = FROM_TO.matcher(text.strip());
    if (ends.matches()) {
      BigDecimal min = new BigDecimal(ends.group(1));
      BigDecimal max = new BigDecimal(ends.group(2));
      if (min.compareTo(max) < 0) {
        return Optional.of(new TagInfo.Range(min, max));
      }
    }
    settings.refuseValue(RANGE, "a lower and a higher number, as in 20..90");
    return Optional.empty();
  }
}
