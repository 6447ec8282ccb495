package org.faceplate.operator.plan;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.faceplate.api.tag.TagInfo;
import org.faceplate.spi.panelfile.Node;
import org.faceplate.spi.settings.Setting;

/** Finds what an entry must know of a tag beyond its {@link TagInfo}. */
final class Targets {
  private static final Setting<BigDecimal> SCALE = Setting.decimal("scale", "A tag's scale.");

  private Targets() {}

  static MenuPlan.Target of(Node root, TagInfo tag) {
    Optional<Node> declared = root.find("tags").flatMap(tags -> tags.find(tag.name()));
    Optional<Node> source =
        tag.source().flatMap(name -> root.find("sources").flatMap(sources -> sources.find(name)));
    String lines = declared.map(Targets::flat).orElse("") + source.map(Targets::flat).orElse("");
    return new MenuPlan.Target(
        tag,
        digest(lines),
        range(tag, key -> declared.flatMap(node -> node.find(key)).flatMap(Node::text)));
  }

  private static EntryRange range(TagInfo tag, Function<String, Optional<String>> declared) {
    if (tag.step().isPresent()) {
      // Steps count from a limit that the file gives, but not from the -3276.8 of a type.
      return EntryRange.of(
          tag, tag.step().get(), !declared.apply("write").orElse("").contains(".."));
    }
    BigDecimal lastDecimal = BigDecimal.ONE.movePointLeft(tag.decimals().orElse(1));
    // A whole-numbered register holds only the multiples of its scale, so no others are offered.
    return declared
        .apply("type")
        .filter(type -> type.toLowerCase(Locale.ROOT).contains("int"))
        .map(type -> declared.apply("scale").orElse("1").strip())
        .filter(scale -> SCALE.faultOf(scale).isEmpty())
        .map(scale -> new BigDecimal(scale).abs())
        .filter(scale -> scale.signum() > 0 && lastDecimal.remainder(scale).signum() != 0)
        .map(scale -> EntryRange.of(tag, scale, false))
        .orElseGet(() -> EntryRange.of(tag, lastDecimal, true));
  }

  private static String flat(Node node) {
    if (node.isMap() || node.isList()) {
      return (node.isMap() ? node.members() : node.items())
          .stream().map(part -> part.key() + ":" + flat(part)).toList().toString();
    }
    return node.text().orElse("");
  }

  /** A source's lines may hold a password, which a plan must not keep. */
  private static String digest(String text) {
    try {
      return HexFormat.of()
          .formatHex(MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8)));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java has SHA-256", e);
    }
  }
}
