package org.faceplate.operator.plan;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.faceplate.api.display.Picture;
import org.faceplate.api.tag.TagInfo;
import org.faceplate.spi.panelfile.Node;
import org.faceplate.spi.panelfile.PanelFile;
import org.faceplate.spi.settings.Refusal;
import org.faceplate.spi.settings.Setting;
import org.faceplate.spi.settings.Settings;

/** Reads the sections {@code menu} and {@code access}. */
final class MenuReader {
  private static final List<String> ACTIONS = List.of("edit", "set", "show", "list", "menu");

  private static final Setting<String> LIST =
      Setting.choice("list", List.of("alarms", "history"), "What the item lists.");
  private static final Setting<String> ENTRY =
      Setting.choice("entry", List.of("steps", "digits"), "How a number is edited.");
  private static final Setting<Boolean> CONFIRM =
      Setting.flag("confirm", "Whether the item asks before it writes.").orElse(false);

  private final PanelFile file;
  private final ViewReader views;
  private final TableCheck table;
  private final Map<String, Node> levels = new LinkedHashMap<>();
  private final Set<String> usedLevels = new HashSet<>();
  private boolean listsAlarms;

  MenuReader(PanelFile file, ViewReader views, TableCheck table) {
    this.file = file;
    this.views = views;
    this.table = table;
  }

  MenuPlan read() {
    Map<String, AccessLevel> access = new HashMap<>();
    for (Node node : file.root().find("access").map(Node::members).orElse(List.of())) {
      levels.put(node.key(), node);
      AccessReader.read(node).ifPresent(level -> access.put(node.key(), level));
    }
    Optional<Node> menu = file.root().find("menu");
    menu.ifPresent(node -> table.need(node, Need.Part.FIELD, Picture.MAIN));
    List<MenuPlan.Item> items = menu.map(this::items).orElse(List.of());
    levels.forEach(
        (name, node) -> {
          if (access.containsKey(name) && !usedLevels.contains(name)) {
            node.warn(name + " guards nothing; give a menu item access: " + name);
          }
        });
    return new MenuPlan(items, Map.copyOf(access));
  }

  boolean listsAlarms() {
    return listsAlarms;
  }

  private List<MenuPlan.Item> items(Node menu) {
    List<Node> nodes = menu.items();
    if (nodes.isEmpty() && !menu.isMap()) {
      menu.refuse("menu has no item; add one, or remove it");
    }
    Map<Node, String> labels = new LinkedHashMap<>();
    List<MenuPlan.Item> items = new ArrayList<>();
    for (Node node : nodes) {
      item(node)
          .ifPresent(
              item -> {
                items.add(item);
                labels.put(node, item.label());
              });
    }
    table.labels(labels);
    return List.copyOf(items);
  }

  private Optional<MenuPlan.Item> item(Node node) {
    if (!node.isMap()) {
      node.refuse("a menu item needs its keys; write it as {label: SET, edit: setpoint}");
      return Optional.empty();
    }
    Settings settings =
        node.settings(
            List.of(LIST, ENTRY, CONFIRM, ViewReader.DECIMALS),
            "label",
            "access",
            "edit",
            "set",
            "to",
            "show",
            "unit",
            "menu");
    String label = views.label(node);
    if (label.isEmpty()) {
      node.refuse("a menu item has no label; give it one, as in label: SET");
    }
    ViewReader.onlyWith(node, "edit", "entry");
    ViewReader.onlyWith(node, "set", "to", "confirm");
    ViewReader.onlyWith(node, "show", "decimals", "unit");
    Optional<String> access = node.find("access").flatMap(this::level);
    List<Node> actions = ACTIONS.stream().flatMap(key -> node.find(key).stream()).toList();
    if (actions.size() != 1) {
      node.refuse("a menu item does one thing; give it one of " + Settings.alternatives(ACTIONS));
      return Optional.empty();
    }
    return action(node, actions.get(0), settings)
        .map(action -> new MenuPlan.Item(label, access, action));
  }

  private Optional<String> level(Node node) {
    Optional<String> name = node.text();
    name.ifPresent(usedLevels::add);
    if (name.isPresent() && !levels.containsKey(name.get())) {
      // Digits here are most likely the PIN itself.
      if (name.get().matches("[0-9]+")) {
        node.refuse("access names a level, not a PIN; declare the level in the section access");
      } else {
        node.refuseName("level of access", name.get(), levels.keySet());
      }
    }
    return name;
  }

  private Optional<MenuPlan.Action> action(Node item, Node node, Settings settings) {
    return switch (node.key()) {
      case "menu" -> Optional.of(new MenuPlan.Submenu(items(node)));
      case "show" -> views.shown(item, node, settings).map(MenuPlan.Show::new);
      case "list" -> settings.find(LIST).map(this::list);
      case "edit" -> target(node).map(target -> edit(node, target, settings));
      default -> target(node).flatMap(target -> set(item, target, settings));
    };
  }

  private MenuPlan.Action list(String what) {
    listsAlarms = true;
    return what.equals("alarms") ? new MenuPlan.ListAlarms() : new MenuPlan.ListHistory();
  }

  private MenuPlan.Action edit(Node node, MenuPlan.Target target, Settings settings) {
    TagInfo tag = target.info();
    Optional<String> entry = settings.find(ENTRY);
    if (tag.kind() == TagInfo.Kind.TEXT) {
      node.refuse(
          tag.name() + " is a text, which no entry edits; write a fixed one with set and to");
    } else if (tag.kind() == TagInfo.Kind.NUMBER && tag.states().isEmpty()) {
      table.entry(node, tag.name(), target.range());
    } else {
      entry.ifPresent(
          unused -> settings.refuse(ENTRY, "is only for a number without states; remove it"));
      tag.states().values().forEach(state -> table.text(node, Picture.MAIN, state));
    }
    return new MenuPlan.Edit(target, entry.map("digits"::equals));
  }

  private Optional<MenuPlan.Action> set(Node item, MenuPlan.Target target, Settings settings) {
    TagInfo tag = target.info();
    Node to = item.find("to").orElse(null);
    if (to == null) {
      item.refuse("to is missing; give the value that the item writes, as in to: true");
      return Optional.empty();
    }
    Optional<String> text = to.text();
    Optional<Object> value = text.flatMap(tag::parse).filter(parsed -> isInRange(tag, parsed));
    if (text.isPresent() && value.isEmpty()) {
      to.refuse("to cannot be " + Refusal.quote(text.get()) + "; use " + allowed(tag));
    }
    return value.map(parsed -> new MenuPlan.SetTo(target, parsed, settings.get(CONFIRM)));
  }

  private Optional<MenuPlan.Target> target(Node node) {
    Optional<TagInfo> tag = views.tag(node);
    if (tag.isPresent() && !tag.get().isWritable()) {
      node.refuse(
          tag.get().name() + " cannot be written; give the tag write, or use show in this item");
      return Optional.empty();
    }
    return tag.map(info -> Targets.of(file.root(), info));
  }

  private static boolean isInRange(TagInfo tag, Object value) {
    return !(value instanceof BigDecimal number)
        || tag.range().map(range -> range.contains(number)).orElse(true);
  }

  private static String allowed(TagInfo tag) {
    if (!tag.states().isEmpty()) {
      return Settings.alternatives(tag.states().values());
    }
    return tag.kind() == TagInfo.Kind.FLAG
        ? "true or false"
        : tag.range().map(range -> "a number within " + range).orElse("a number");
  }
}
