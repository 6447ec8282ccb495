package org.faceplate.tags.file;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.faceplate.api.tag.TagInfo;
import org.faceplate.spi.panelfile.Node;
import org.faceplate.spi.settings.Refusal;
import org.faceplate.spi.settings.Settings;
import org.faceplate.spi.source.Address;
import org.faceplate.tags.value.Conversion;
import org.faceplate.tags.value.UnusableValue;
import org.faceplate.tags.value.ValueType;
import org.faceplate.tags.value.WordOrder;

/** Reads one tag. Nothing that could give a believable wrong number has a default. */
final class TagReader {
  /** Of 8, 16, 32 or 64 bits. Only a type says which number they are. */
  private static final Pattern SIGN_BIT_SET =
      Pattern.compile("(?i)0x[89A-F]([0-9A-F]|[0-9A-F]{3}|[0-9A-F]{7}|[0-9A-F]{15})");

  /** What a source's own keys and its plan say of all its tags. */
  record Defaults(Optional<String> order, Optional<Duration> stale) {}

  private final Node node;
  private final Settings settings;
  private final Optional<ValueType> declared;

  TagReader(Node node, Settings settings) {
    this.node = node;
    this.settings = settings;
    declared =
        settings.find(TagKeys.TYPE).map(type -> ValueType.valueOf(type.toUpperCase(Locale.ROOT)));
  }

  int registers() {
    return declared
        .map(
            type ->
                type == ValueType.TEXT
                    ? (settings.find(TagKeys.LENGTH).orElse(1) + 1) / 2
                    : type.registers())
        .orElse(0);
  }

  boolean isWritten() {
    return TagInfoReader.access(settings) != TagInfo.Access.READ
        || settings.text(TagKeys.HEARTBEAT).isPresent();
  }

  /** Reads a tag whose driver has given its address. */
  TagSpec served(String source, Address.Shape shape, String address, Defaults defaults) {
    ValueType type = typeFor(shape);
    Optional<Duration> stale = settings.find(TagKeys.STALE).or(defaults::stale);
    if (stale.isEmpty() && settings.text(TagKeys.STALE).isEmpty()) {
      settings.refuse(
          TagKeys.STALE,
          "is missing; say after how long a value of this source is too old, as in stale: 10min");
    }
    return sourced(source, conversion(shape, type, order(shape, type, defaults)), address, stale);
  }

  /** Reads a tag as far as one can without its driver. */
  TagSpec unserved(String source, TagInfo.Kind guess) {
    ValueType type =
        declared.orElse(guess == TagInfo.Kind.FLAG ? ValueType.BOOL : ValueType.NUMBER);
    return sourced(
        source, conversion(Address.Shape.VALUE, type, WordOrder.ABCD), "", Optional.empty());
  }

  TagSpec kept() {
    String first = settings.get(TagKeys.KEEP);
    ValueType type =
        declared.orElse(first.matches("(?i)true|false") ? ValueType.BOOL : ValueType.NUMBER);
    Conversion conversion =
        new Conversion(
            Address.Shape.VALUE,
            type,
            length(type),
            WordOrder.ABCD,
            BigDecimal.ONE,
            BigDecimal.ZERO,
            List.of());
    TagInfo info = new TagInfoReader(node, settings, conversion).read(Optional.empty());
    Optional<Object> value = info.parse(first);
    if (info.access() == TagInfo.Access.COMMAND) {
      settings.refuse(
          TagKeys.WRITE, "cannot be command, since no machine clears a kept tag; use true");
    } else if (value.isEmpty() && settings.text(TagKeys.KEEP).isEmpty()) {
      settings.refuse(
          TagKeys.KEEP, "is empty; give the first value, or for an empty text add type: text");
    } else if (value.isEmpty()) {
      settings.refuseValue(
          TagKeys.KEEP, "a number with a point, true, false or a state; a text needs type: text");
    } else if (info.isWritable()) {
      info.whyNotWritable(value.get())
          .ifPresent(why -> settings.refuse(TagKeys.KEEP, "does not fit, since " + why));
    }
    try {
      if (value.isPresent()) {
        value = Optional.of(conversion.encode(value.get()));
      }
    } catch (UnusableValue e) {
      settings.refuse(TagKeys.KEEP, "does not fit: " + e.reason());
    }
    return new TagSpec(
        info,
        conversion,
        "kept in the gateway",
        Optional.empty(),
        Optional.empty(),
        value,
        node.line());
  }

  private TagSpec sourced(
      String source, Conversion conversion, String address, Optional<Duration> stale) {
    TagInfo info = new TagInfoReader(node, settings, conversion).read(Optional.of(source));
    Optional<Duration> heartbeat = settings.find(TagKeys.HEARTBEAT);
    if (heartbeat.isPresent()
        && (info.isWritable()
            || info.kind() == TagInfo.Kind.TEXT
            || Stream.of("scale", "offset", TagKeys.INVALID)
                .anyMatch(key -> node.find(key).isPresent()))) {
      settings.refuse(
          TagKeys.HEARTBEAT,
          "is for a plain number or a flag; delete write, scale, offset and invalid");
    }
    return new TagSpec(info, conversion, address, stale, heartbeat, Optional.empty(), node.line());
  }

  private ValueType typeFor(Address.Shape shape) {
    if (shape == Address.Shape.BIT) {
      declared
          .filter(type -> type != ValueType.BOOL)
          .ifPresent(
              type -> settings.refuse(TagKeys.TYPE, "cannot be " + type + " for a bit; delete it"));
      return ValueType.BOOL;
    }
    if (shape == Address.Shape.VALUE) {
      return declared.orElse(ValueType.NUMBER);
    }
    if (settings.text(TagKeys.TYPE).isEmpty()) {
      settings.refuse(
          TagKeys.TYPE,
          "is missing, and a register can hold anything; use int16, uint16, int32, uint32, int64,"
              + " uint64, float32, float64 or text");
    } else if (declared.isPresent() && registers() == 0) {
      settings.refuse(
          TagKeys.TYPE,
          "cannot be "
              + declared.get()
              + " for a register; give its size, as in uint16, or name one of its bits");
    } else if (declared.equals(Optional.of(ValueType.TEXT))
        && settings.text(TagKeys.LENGTH).isEmpty()) {
      settings.refuse(
          TagKeys.LENGTH,
          "is missing; give the number of characters, of which a register holds two");
    }
    return declared.orElse(ValueType.NUMBER);
  }

  /** One register is big-endian by the protocol, so only a tag's own order turns its bytes. */
  private WordOrder order(Address.Shape shape, ValueType type, Defaults defaults) {
    Optional<String> order = settings.find(TagKeys.ORDER);
    if (shape != Address.Shape.REGISTERS) {
      order.ifPresent(unused -> settings.refuse(TagKeys.ORDER, "is only for registers; delete it"));
    } else if (registers() > 1 || type == ValueType.TEXT) {
      order = order.or(defaults::order);
      if (order.isEmpty() && settings.text(TagKeys.ORDER).isEmpty()) {
        settings.refuse(
            TagKeys.ORDER,
            "is missing, and machines differ in it; give the tag or its source ABCD, CDAB, BADC or"
                + " DCBA");
      }
    }
    return WordOrder.valueOf(order.orElse("abcd").toUpperCase(Locale.ROOT));
  }

  private Conversion conversion(Address.Shape shape, ValueType type, WordOrder order) {
    BigDecimal scale = settings.get(TagKeys.SCALE);
    if (scale.signum() == 0) {
      settings.refuseValue(TagKeys.SCALE, "a number other than 0");
      scale = BigDecimal.ONE;
    }
    if (type.kind() != TagInfo.Kind.NUMBER) {
      Stream.of("scale", "offset", "decimals", TagKeys.INVALID)
          .flatMap(key -> node.find(key).stream())
          .forEach(member -> member.refuse(member.key() + " is only for numbers; delete it"));
    }
    List<BigDecimal> invalid =
        node.find(TagKeys.INVALID).map(Node::items).orElse(List.of()).stream()
            .flatMap(item -> marker(item, type).stream())
            .toList();
    return new Conversion(
        shape, type, length(type), order, scale, settings.get(TagKeys.OFFSET), invalid);
  }

  private int length(ValueType type) {
    Optional<Integer> length = settings.find(TagKeys.LENGTH);
    if (length.isPresent() && type != ValueType.TEXT) {
      settings.refuse(TagKeys.LENGTH, "is only for type: text; delete it");
    }
    return length.orElse(Conversion.LONGEST_TEXT);
  }

  private static Optional<BigDecimal> marker(Node item, ValueType type) {
    Optional<String> text = item.text();
    if (type.registers() == 0 && text.isPresent() && SIGN_BIT_SET.matcher(text.get()).matches()) {
      BigInteger bits = new BigInteger(text.get().substring(2), 16);
      item.refuse(
          "invalid: %s may be %s or %s; write that number, or give the tag a type such as int16"
              .formatted(
                  text.get(), bits, bits.subtract(BigInteger.ONE.shiftLeft(bits.bitLength()))));
      return Optional.empty();
    }
    Optional<BigDecimal> marker =
        text.flatMap(
            typed ->
                typed.matches("0[xX]\\p{XDigit}{1,16}")
                    ? Conversion.numberOfBits(type, new BigInteger(typed.substring(2), 16))
                    : Optional.of(typed)
                        .filter(number -> TagKeys.SCALE.faultOf(number).isEmpty())
                        .map(BigDecimal::new)
                        .map(Conversion::tidy)
                        .filter(
                            number ->
                                !type.isWhole()
                                    || (number.scale() == 0 && type.limits().contains(number))));
    if (text.isPresent() && marker.isEmpty()) {
      item.refuse(
          "invalid cannot be "
              + Refusal.quote(text.get())
              + "; give a raw "
              + type
              + " before scaling, as a number or as bits such as 0x7FFF"
              + (type.isWhole() ? "" : ". NaN is always invalid"));
    }
    return marker;
  }
}
