package org.faceplate.opcua;

import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.faceplate.spi.settings.Setting;
import org.faceplate.spi.settings.Settings;
import org.faceplate.spi.source.Address;
import org.jspecify.annotations.Nullable;

/**
 * A variable of a server.
 *
 * @param namespace its namespace's URI, whose index may differ in each session
 * @param identifier a Long, a String, a UUID or an {@link Opaque}
 * @param index which item of an array is meant
 */
record NodeAddress(String namespace, Object identifier, OptionalInt index) implements Address {
  private static final String STANDARD_NAMESPACE = "http://opcfoundation.org/UA/";
  private static final String EXAMPLE = "\"nsu=urn:example:cell;s=Speed\"";
  private static final Pattern NODE =
      Pattern.compile("(?s)(?:nsu=([^;]+);|ns=([0-9]{1,5});)?([isgb])=(.{1,4096})");

  private static final Setting<String> AT =
      Setting.text("at", "Its node id, such as " + EXAMPLE + ".")
          .required("give its node id, as in at: " + EXAMPLE);
  private static final Setting<Integer> INDEX =
      Setting.integer("index", 0, Integer.MAX_VALUE, "Which item of an array, from 0.");

  static final List<Setting<?>> SETTINGS = List.of(AT, INDEX);

  /** An identifier of bytes. */
  record Opaque(String base64) {}

  static Optional<NodeAddress> read(Settings tag) {
    OptionalInt index = tag.find(INDEX).map(OptionalInt::of).orElse(OptionalInt.empty());
    Optional<String> text = tag.find(AT);
    if (text.isEmpty()) {
      return Optional.empty();
    }
    Matcher node = NODE.matcher(text.get());
    Optional<Object> identifier =
        node.matches() ? identifier(node.group(3), node.group(4)) : Optional.empty();
    if (identifier.isEmpty()) {
      tag.refuseValue(
          AT, "a node id such as " + EXAMPLE + ", with i=NUMBER, s=TEXT, g=GUID or b=BASE64");
      return Optional.empty();
    }
    if (node.group(2) != null && Integer.parseInt(node.group(2)) != 0) {
      tag.refuse(
          AT,
          ("has ns=%s, which may be another namespace after the server restarts; write nsu= and the"
                  + " URI at that place in the server's NamespaceArray. With nsu=? in its stead,"
                  + " hmi:tags lists them")
              .formatted(node.group(2)));
      return Optional.empty();
    }
    String namespace =
        node.group(1) == null
            ? STANDARD_NAMESPACE
            : node.group(1).replaceAll("(?i)%3B", ";").replace("%25", "%");
    return Optional.of(new NodeAddress(namespace, identifier.get(), index));
  }

  @Override
  public Shape shape() {
    return Shape.VALUE;
  }

  @Override
  public String describe() {
    return spelling() + (index.isPresent() ? " index " + index.getAsInt() : "");
  }

  private String spelling() {
    String name;
    if (identifier instanceof Opaque bytes) {
      name = "b=" + bytes.base64;
    } else {
      name =
          (identifier instanceof Long ? "i=" : identifier instanceof UUID ? "g=" : "s=")
              + identifier;
    }
    return (namespace.equals(STANDARD_NAMESPACE)
            ? ""
            : "nsu=" + namespace.replace("%", "%25").replace(";", "%3B") + ";")
        + name;
  }

  /** Written out, for the reason that {@link ServerPlan#equals} gives. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof NodeAddress that
        && spelling().equals(that.spelling())
        && index.equals(that.index);
  }

  @Override
  public int hashCode() {
    return spelling().hashCode();
  }

  private static Optional<Object> identifier(String type, String text) {
    try {
      return switch (type) {
        case "i" -> Optional.of(Integer.toUnsignedLong(Integer.parseUnsignedInt(text)));
        case "g" -> text.length() == 36 ? Optional.of(UUID.fromString(text)) : Optional.empty();
        case "b" ->
            Optional.of(
                new Opaque(Base64.getEncoder().encodeToString(Base64.getDecoder().decode(text))));
        default -> Optional.of(text);
      };
    } catch (IllegalArgumentException e) {
      return Optional.empty();
    }
  }
}
