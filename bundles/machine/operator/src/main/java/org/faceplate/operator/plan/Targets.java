package org.faceplate.operator.plan;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Optional;
import org.faceplate.api.tag.TagInfo;
import org.faceplate.spi.panelfile.Node;

/** Finds what an entry must know of a tag beyond its {@link TagInfo}. */
final class Targets {
  private Targets() {}

  static MenuPlan.Target of(Node root, TagInfo tag) {
    Optional<Node> declared = root.find("tags").flatMap(tags -> tags.find(tag.name()));
    Optional<Node> source =
        tag.source().flatMap(name -> root.find("sources").flatMap(sources -> sources.find(name)));
    String lines = declared.map(Targets::flat).orElse("") + source.map(Targets::flat).orElse("");
    return new MenuPlan.Target(tag, digest(lines), tag.step().orElseGet(() -> step(tag, declared)));
  }

  /** A whole-numbered register holds only the multiples of its scale, so no others are offered. */
  private static BigDecimal step(TagInfo tag, Optional<Node> declared) {
    BigDecimal lastDecimal = BigDecimal.ONE.movePointLeft(tag.decimals().orElse(1));
    return declared
        .filter(node -> node.find("type").flatMap(Node::text).orElse("").contains("int"))
        .map(node -> node.find("scale").flatMap(Node::text).orElse("1"))
        .map(scale -> new BigDecimal(scale.strip()).abs())
        .filter(scale -> scale.signum() > 0 && lastDecimal.remainder(scale).signum() != 0)
        .orElse(lastDecimal);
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
