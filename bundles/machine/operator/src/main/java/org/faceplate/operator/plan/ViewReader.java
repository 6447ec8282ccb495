package org.faceplate.operator.plan;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.faceplate.api.display.Picture;
import org.faceplate.api.tag.TagInfo;
import org.faceplate.spi.panelfile.Node;
import org.faceplate.spi.panelfile.PanelFile;
import org.faceplate.spi.settings.Refusal;
import org.faceplate.spi.settings.Setting;
import org.faceplate.spi.settings.Settings;

/** Reads what pages and menu items share: labels, values and texts. It notes the tags they show. */
final class ViewReader {
  static final Setting<Integer> DECIMALS =
      Setting.integer("decimals", 0, 9, "How many decimals are shown.");

  private static final int LONGEST_TEXT = 200;

  /** A doubled brace, a value, or a brace that is neither. */
  private static final Pattern BRACES = Pattern.compile("\\{\\{|}}|\\{([^{}]*)}|[{}]");

  private final PanelFile file;
  private final TableCheck table;
  private final Set<String> tags = new HashSet<>();

  ViewReader(PanelFile file, TableCheck table) {
    this.file = file;
    this.table = table;
  }

  static Optional<String> shortText(Node node) {
    Optional<String> text = node.text().map(String::strip);
    if (text.isPresent() && text.get().length() > LONGEST_TEXT) {
      node.refuse(node.key() + " is too long for a glass; keep to " + LONGEST_TEXT + " characters");
      return Optional.empty();
    }
    return text;
  }

  /** Refuses those of some keys that a map has, though they mean nothing without another. */
  static void onlyWith(Node map, String owner, String... keys) {
    if (map.find(owner).isEmpty()) {
      Stream.of(keys)
          .flatMap(key -> map.find(key).stream())
          .forEach(node -> node.refuse(node.key() + " goes only with " + owner + "; remove it"));
    }
  }

  Set<String> tags() {
    return Set.copyOf(tags);
  }

  String label(Node map) {
    Optional<Node> node = map.find("label");
    String label = node.flatMap(ViewReader::shortText).orElse("");
    node.ifPresent(where -> table.text(where, Picture.MAIN, label));
    return label;
  }

  /** Returns the tag that a node names. */
  Optional<TagInfo> tag(Node node) {
    return node.text().flatMap(name -> tag(node, name));
  }

  /** Reads a map's {@code show}, with its {@code decimals} and {@code unit}. */
  Optional<TagView> shown(Node map, Node show, Settings settings) {
    OptionalInt decimals = settings.find(DECIMALS).map(OptionalInt::of).orElse(OptionalInt.empty());
    Optional<String> unit = map.find("unit").flatMap(ViewReader::shortText);
    return tag(show).map(info -> view(show, Picture.MAIN, info, decimals, unit));
  }

  Optional<Template> template(Node node, String field) {
    return shortText(node).flatMap(text -> parse(node, field, text));
  }

  private Optional<Template> parse(Node node, String field, String text) {
    List<String> texts = new ArrayList<>();
    List<TagView> values = new ArrayList<>();
    StringBuilder plain = new StringBuilder();
    Matcher brace = BRACES.matcher(text);
    while (brace.find()) {
      String inside = brace.group(1);
      if (inside == null && brace.group().length() == 1) {
        node.refuse(
            node.key()
                + " has a lone "
                + brace.group()
                + "; write a value as {temp}, and a brace twice");
        return Optional.empty();
      }
      brace.appendReplacement(plain, inside == null ? brace.group().substring(1) : "");
      Optional<TagView> value = inside == null ? Optional.empty() : value(node, field, inside);
      if (value.isPresent()) {
        texts.add(plain.toString());
        values.add(value.get());
        plain.setLength(0);
      }
    }
    texts.add(brace.appendTail(plain).toString());
    table.text(node, field, String.join("", texts));
    return Optional.of(new Template(List.copyOf(texts), List.copyOf(values)));
  }

  private Optional<TagView> value(Node node, String field, String inside) {
    String[] parts = inside.strip().split(" *: *", 2);
    if (parts.length == 2 && !parts[1].matches("[0-9]")) {
      node.refuse(
          "%s cannot have %s; after the colon give 0 to 9 decimals, as in {power:1}"
              .formatted(node.key(), Refusal.quote("{" + inside + "}")));
      return Optional.empty();
    }
    OptionalInt decimals =
        parts.length == 2 ? OptionalInt.of(Integer.parseInt(parts[1])) : OptionalInt.empty();
    return tag(node, parts[0]).map(info -> view(node, field, info, decimals, Optional.of("")));
  }

  private TagView view(
      Node node, String field, TagInfo tag, OptionalInt decimals, Optional<String> unit) {
    if (decimals.isPresent() && tag.kind() != TagInfo.Kind.NUMBER) {
      node.refuse(tag.name() + " is no number, and so has no decimals; remove them");
    }
    table.value(node, field, tag, decimals.orElse(tag.decimals().orElse(1)));
    return new TagView(tag.name(), decimals, unit);
  }

  private Optional<TagInfo> tag(Node node, String name) {
    Optional<TagInfo> tag = file.tag(node, name);
    tag.ifPresent(info -> tags.add(info.name()));
    return tag;
  }
}
