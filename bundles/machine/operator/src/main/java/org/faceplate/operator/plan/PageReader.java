package org.faceplate.operator.plan;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.faceplate.api.display.Picture;
import org.faceplate.spi.panelfile.Node;
import org.faceplate.spi.settings.Settings;

/** Reads the section {@code pages}. */
final class PageReader {
  private final ViewReader views;
  private final TableCheck table;

  PageReader(ViewReader views, TableCheck table) {
    this.views = views;
    this.table = table;
  }

  List<Page> read(Node root) {
    Optional<Node> pages = root.find("pages");
    pages.ifPresent(node -> table.need(node, Need.Part.FIELD, Picture.MAIN));
    return pages.map(Node::items).orElse(List.of()).stream()
        .flatMap(node -> page(node).stream())
        .toList();
  }

  private Optional<Page> page(Node node) {
    if (!node.isMap()) {
      node.refuse("a page needs its keys; write it as {label: TEMP, show: temp}");
      return Optional.empty();
    }
    Settings settings =
        node.settings(List.of(ViewReader.DECIMALS), "label", "show", "unit", "text", "fields");
    Optional<Node> show = node.find("show");
    Optional<Node> text = node.find("text");
    if (show.isPresent() == text.isPresent()) {
      node.refuse("a page has either show or text; give one of them");
    }
    ViewReader.onlyWith(node, "show", "decimals", "unit");
    return Optional.of(
        new Page(
            views.label(node),
            show.flatMap(tag -> views.shown(node, tag, settings)),
            text.flatMap(own -> views.template(own, Picture.MAIN)),
            fields(node)));
  }

  private Map<String, Template> fields(Node page) {
    Map<String, Template> fields = new HashMap<>();
    for (Node node : page.find("fields").map(Node::members).orElse(List.of())) {
      String field = table.need(node, Need.Part.FIELD, node.key());
      if (field.equals(Picture.MAIN)) {
        node.refuse("the field main is filled by show or text; remove it from fields");
      }
      views.template(node, field).ifPresent(text -> fields.put(field, text));
    }
    return Map.copyOf(fields);
  }
}
