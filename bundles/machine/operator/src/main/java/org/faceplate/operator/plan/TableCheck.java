package org.faceplate.operator.plan;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.faceplate.api.display.NumberStyle;
import org.faceplate.api.display.Picture;
import org.faceplate.api.display.PictureContext;
import org.faceplate.api.tag.TagInfo;
import org.faceplate.spi.panelfile.Node;
import org.faceplate.spi.panelfile.PanelDevice;
import org.faceplate.spi.panelfile.PanelFile;
import org.faceplate.spi.settings.Refusal;

/**
 * Holds a file against the tables of its panels, which only {@code check} knows. A name that none
 * of them has is a fault. One that some lack is a warning, since different panels run one file.
 */
final class TableCheck {
  private final PanelFile file;
  private final List<PictureContext> panels;
  private final Set<Need> needs = new LinkedHashSet<>();
  private final Set<String> warned = new HashSet<>();

  TableCheck(PanelFile file) {
    this.file = file;
    panels = file.devices().stream().map(PanelDevice::glass).toList();
  }

  Set<Need> needs() {
    return Collections.unmodifiableSet(needs);
  }

  /** Notes that a part is needed, and returns its name as a table spells it. */
  String need(Node node, Need.Part part, String typed) {
    Need need = new Need(part, part.spell(typed));
    List<PictureContext> lacking =
        panels.stream().filter(panel -> !need.isMetBy(panel.face())).toList();
    if (needs.add(need) && !lacking.isEmpty()) {
      Set<String> known = new TreeSet<>();
      lacking.forEach(panel -> known.addAll(part.of(panel.face())));
      String devices = lacking.stream().map(PictureContext::device).collect(joining(" and "));
      if (lacking.size() < file.panels().size()) {
        node.warn(need.lackedBy(devices, known));
      } else if (known.isEmpty() || part == Need.Part.KEY) {
        node.refuse(need.lackedBy(devices, known));
      } else {
        node.refuseName(part.noun() + " of " + devices, need.name(), known);
      }
    }
    return need.name();
  }

  void needKeys(Node node, String... keys) {
    Stream.of(keys).forEach(key -> need(node, Need.Part.KEY, key));
  }

  void acknowledgedBy(Node alarms, String key) {
    for (PictureContext panel : panels) {
      if (!panel.face().keys().contains(key)) {
        warn(
            alarms,
            "%s has no key %s, so no alarm can be acknowledged there; name its enter key in the section keys"
                .formatted(panel.device(), key));
      }
    }
  }

  void warnOfSimulatedWrites(Node panel) {
    for (PanelDevice device : file.devices()) {
      List<String> tags =
          file.tags().values().stream()
              .filter(
                  tag ->
                      device.simulated()
                          && tag.isWritable()
                          && file.reachesOtherMachines(tag.name()))
              .map(TagInfo::name)
              .toList();
      if (!tags.isEmpty()) {
        panel.warn(
            ("%s is simulated, so whoever reaches the web page can press its keys and write %s%s on"
                    + " another machine; use a real panel, or take write from those tags")
                .formatted(
                    device.glass().device(),
                    tags.stream().limit(5).collect(joining(", ")),
                    tags.size() > 5 ? " and more" : ""));
      }
    }
  }

  /** Warns of characters that a glass has no shape for. */
  void text(Node node, String field, String text) {
    for (PictureContext panel : with(field)) {
      String missing =
          text.codePoints()
              .distinct()
              .mapToObj(Character::toString)
              .filter(character -> !panel.fits(field, character))
              .collect(joining());
      if (!missing.isEmpty() && panel.fits(field, "8")) {
        warn(
            node,
            "%s cannot draw %s of %s; use other characters, or give its table a glyph"
                .formatted(panel.device(), Refusal.quote(missing), Refusal.quote(text)));
      }
    }
  }

  /** Warns of a value that a glass would round, or show as dashes. */
  void value(Node node, String field, TagInfo tag, int decimals) {
    if (tag.kind() != TagInfo.Kind.NUMBER || !tag.states().isEmpty()) {
      tag.states().values().forEach(state -> text(node, field, state));
      return;
    }
    for (PictureContext panel : with(field)) {
      if (decimals > 0 && !canShowDecimals(panel, field, decimals)) {
        warn(
            node,
            "%s has no point for %d %s, so %s is rounded there; show fewer decimals"
                .formatted(
                    panel.device(), decimals, decimals == 1 ? "decimal" : "decimals", tag.name()));
      }
      // A tag that is only read has no range but its type's, of which a machine uses little.
      tag.range().filter(unused -> tag.isWritable()).stream()
          .flatMap(range -> Stream.of(range.max(), range.min()))
          .map(end -> end.setScale(0, RoundingMode.HALF_UP))
          .filter(end -> !shows(panel, field, end))
          .findFirst()
          .ifPresent(
              end ->
                  warn(
                      node,
                      "%s can be %s, which %s shows as dashes; narrow the tag's write, or scale it"
                          .formatted(tag.name(), brief(end), panel.device())));
    }
  }

  /** Warns of an entry that cannot offer each of its values. */
  void entry(Node node, String tag, EntryRange range) {
    for (PictureContext panel : with(Picture.MAIN)) {
      Stream.of(
              range.min().add(range.step()).min(range.max()),
              range.max(),
              range.min(),
              range.max().subtract(range.step()).max(range.min()))
          .filter(value -> !shows(panel, Picture.MAIN, value))
          .findFirst()
          .ifPresent(
              value ->
                  warn(
                      node,
                      "%s %s %s, so its entry of %s leaves such values out; change the tag's write or step"
                          .formatted(
                              panel.device(),
                              value.stripTrailingZeros().scale() > 0
                                      && !canShowDecimals(panel, Picture.MAIN, 1)
                                  ? "has no point for"
                                  : "cannot show",
                              brief(value),
                              tag)));
    }
  }

  /** A menu takes ENTER before a label has scrolled, so its labels must differ at once. */
  void labels(Map<Node, String> labels) {
    for (PictureContext panel : with(Picture.MAIN)) {
      Map<String, String> byBeginning = new HashMap<>();
      labels.forEach(
          (node, label) -> {
            String beginning =
                label.substring(0, Math.min(label.length(), panel.face().characters()));
            String earlier =
                byBeginning.putIfAbsent(beginning.toUpperCase(Locale.ROOT).strip(), label);
            if (earlier != null) {
              warn(
                  node,
                  "%s and %s begin alike on %s; let them differ in their first %d characters"
                      .formatted(
                          Refusal.quote(earlier),
                          Refusal.quote(label),
                          panel.device(),
                          panel.face().characters()));
            }
          });
    }
  }

  private List<PictureContext> with(String field) {
    Need need = new Need(Need.Part.FIELD, field);
    return panels.stream().filter(panel -> need.isMetBy(panel.face())).toList();
  }

  private void warn(Node node, String warning) {
    if (warned.add(warning)) {
      node.warn(warning);
    }
  }

  /** A glass may have its only point further left, where it serves for fewer decimals too. */
  private static boolean canShowDecimals(PictureContext panel, String field, int decimals) {
    return shows(panel, field, new BigDecimal("1." + "1".repeat(decimals)));
  }

  private static boolean shows(PictureContext panel, String field, BigDecimal value) {
    return panel.showsExactly(
        field, value, NumberStyle.decimals(Math.max(0, value.stripTrailingZeros().scale())));
  }

  private static String brief(BigDecimal value) {
    String plain = value.stripTrailingZeros().toPlainString();
    return plain.length() > 24 ? value.round(new MathContext(3)).toString() : plain;
  }
}
