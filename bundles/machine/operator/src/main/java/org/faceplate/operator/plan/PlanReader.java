package org.faceplate.operator.plan;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.faceplate.api.display.Picture;
import org.faceplate.api.screen.MenuKeys;
import org.faceplate.spi.panelfile.Node;
import org.faceplate.spi.panelfile.PanelFile;

/** Reads the upper half of a panel file. */
public final class PlanReader {
  /** The keys at the top of a file that it reads. */
  public static final Set<String> SECTIONS =
      Set.of("icons", "outputs", "bars", "pages", "menu", "access", "keys", "timing", "words");

  private PlanReader() {}

  /** Reads a file, and notes each fault on its node. */
  public static OperatorPlan read(PanelFile file) {
    Node root = file.root();
    TableCheck table = new TableCheck(file);
    ViewReader views = new ViewReader(file, table);
    Operation operation = OperationReader.read(root);
    Indicators indicators = new IndicatorReader(file, table).read();
    List<Page> pages = new PageReader(views, table).read(root);
    MenuReader menus = new MenuReader(file, views, table);
    MenuPlan menu = menus.read();

    MenuKeys keys = operation.keys();
    if (pages.size() > 1) {
      root.find("pages").ifPresent(node -> table.needKeys(node, keys.up(), keys.down()));
    }
    root.find("menu").ifPresent(node -> table.needKeys(node, keys.up(), keys.down(), keys.enter()));
    root.find("alarms").ifPresent(node -> table.acknowledgedBy(node, keys.enter()));
    checkTexts(root, table);
    root.find("panel").ifPresent(table::warnOfSimulatedWrites);
    if (root.find("panel").isEmpty()) {
      root.find("alarms")
          .ifPresent(
              node ->
                  node.warn(
                      "these alarms reach no glass and no buzzer; name a device, as in panel:"
                          + " front"));
      Stream.of("pages", "menu", "icons", "outputs", "bars")
          .flatMap(section -> root.find(section).stream())
          .findFirst()
          .ifPresent(
              node ->
                  node.refuse(
                      node.key() + " would be shown nowhere; name a device, as in panel: front"));
    }
    Set<String> followed = indicators.names();
    return new OperatorPlan(
        file.name(),
        List.copyOf(file.panels()),
        indicators,
        pages,
        menu,
        operation,
        Map.copyOf(file.tags()),
        views.tags(),
        table.needs(),
        root.find("alarms").isPresent()
            || menus.listsAlarms()
            || followed.contains(Indicators.ACTIVE)
            || followed.contains(Indicators.UNACKNOWLEDGED));
  }

  /** Returns what {@code check} says of a plan. */
  public static List<String> describe(OperatorPlan plan) {
    return plan.showsAnything()
        ? List.of(
            "on %s: pages %d, menu items %d, icons %d, outputs %d, bars %d"
                .formatted(
                    String.join(" and ", plan.devices()),
                    plan.pages().size(),
                    count(plan.menu().items()),
                    plan.indicators().icons().size(),
                    plan.indicators().outputs().size(),
                    plan.indicators().bars().size()))
        : List.of();
  }

  /** Holds alarms' texts and words against the glass. Their own readers name their faults. */
  private static void checkTexts(Node root, TableCheck table) {
    Stream.concat(
            members(root, "alarms").flatMap(alarm -> alarm.find("text").stream()),
            members(root, "words"))
        .filter(node -> !node.isMap() && !node.isList())
        .forEach(node -> node.text().ifPresent(text -> table.text(node, Picture.MAIN, text)));
  }

  private static Stream<Node> members(Node root, String section) {
    return root.find(section).filter(Node::isMap).stream().flatMap(map -> map.members().stream());
  }

  private static int count(List<MenuPlan.Item> items) {
    return items.stream()
        .mapToInt(
            item -> item.action() instanceof MenuPlan.Submenu sub ? 1 + count(sub.items()) : 1)
        .sum();
  }
}
