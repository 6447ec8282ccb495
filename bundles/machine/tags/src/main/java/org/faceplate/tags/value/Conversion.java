package org.faceplate.tags.value;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import org.faceplate.api.tag.TagInfo;
import org.faceplate.spi.source.Address;
import org.faceplate.spi.source.Registers;

/**
 * Turns what a source reads into a tag's value, and back.
 *
 * @param length the most characters of a text
 * @param invalid the raw numbers by which the machine says that it has no value
 */
public record Conversion(
    Address.Shape shape,
    ValueType type,
    int length,
    WordOrder order,
    BigDecimal scale,
    BigDecimal offset,
    List<BigDecimal> invalid) {
  /** The longest text that a tag holds. */
  public static final int LONGEST_TEXT = 1000;

  private static final int MOST_DIGITS = 400;

  /** Returns the raw number that bits stand for in a type; empty if they do not fit or are NaN. */
  public static Optional<BigDecimal> numberOfBits(ValueType type, BigInteger bits) {
    if (type.registers() == 0) {
      return Optional.of(new BigDecimal(bits));
    }
    if (bits.bitLength() > 16 * type.registers()) {
      return Optional.empty();
    }
    byte[] all = ByteBuffer.allocate(8).putLong(bits.longValue()).array();
    return decimal(type.read(Arrays.copyOfRange(all, 8 - 2 * type.registers(), 8)));
  }

  /** Returns a BigDecimal, a Boolean or a String. */
  public Object decode(Object raw) throws UnusableValue {
    Object plain = shape == Address.Shape.REGISTERS ? fromRegisters(raw) : raw;
    if (type == ValueType.BOOL) {
      return flag(plain);
    }
    if (type == ValueType.TEXT) {
      return text(plain);
    }
    if (!(plain instanceof Number number)) {
      throw new UnusableValue(
          plain instanceof Boolean
              ? "the source gives true or false, not a number; give the tag type: bool"
              : "the source gives a text, not a number; if that is meant, give the tag type: text");
    }
    BigDecimal count =
        decimal(number)
            .orElseThrow(
                () ->
                    new UnusableValue(
                        "the machine's value is no finite number; check the sensor, the type and"
                            + " the order"));
    for (BigDecimal marker : invalid) {
      if (isSame(marker, number)) {
        throw new UnusableValue("the machine marks it as invalid; check the sensor");
      }
    }
    if (type.isWhole()
        && shape == Address.Shape.VALUE
        && (count.scale() > 0 || !type.limits().contains(count))) {
      throw new UnusableValue(count.toPlainString() + " is no " + type + "; change the tag's type");
    }
    return scaled(count);
  }

  /** Returns what to give the source for a value of the tag's kind. */
  public Object encode(Object value) throws UnusableValue {
    return encode(value, Optional.empty(), 0);
  }

  /**
   * Returns the same for a value within a range, which no rounding then leaves.
   *
   * @param shown the decimals that the tag shows, which a float must keep
   */
  public Object encode(Object value, Optional<TagInfo.Range> range, int shown)
      throws UnusableValue {
    if (value instanceof String text) {
      return encodeText(text);
    }
    if (!(value instanceof BigDecimal number)) {
      return value;
    }
    BigDecimal exact = number.subtract(offset).divide(scale, MathContext.DECIMAL128);
    BigDecimal count = type.isWhole() ? nearestCount(number, exact, range) : tidy(exact);
    if ((type == ValueType.FLOAT32 && Float.isInfinite(count.floatValue()))
        || Double.isInfinite(count.doubleValue())) {
      throw new UnusableValue("that number does not fit a " + type);
    }
    if (type == ValueType.FLOAT32 || type == ValueType.FLOAT64) {
      requireSameDigits(number, decimal(type.read(type.write(count))).orElseThrow(), shown);
    }
    if (invalid.stream().anyMatch(marker -> marker.compareTo(count) == 0)) {
      throw new UnusableValue(number.toPlainString() + " is what marks the tag as invalid");
    }
    return shape == Address.Shape.REGISTERS ? toRegisters(order, type.write(count)) : count;
  }

  /** Returns whether what was read back is what was written. */
  public boolean confirms(Object written, Object read) {
    if (written instanceof BigDecimal count && read instanceof Number number) {
      return type == ValueType.FLOAT32
          ? count.floatValue() == number.floatValue()
          : isSame(count, number);
    }
    try {
      return written.equals(read) || decode(written).equals(decode(read));
    } catch (UnusableValue e) {
      return false;
    }
  }

  /** Returns the values that a whole type can hold. */
  public Optional<TagInfo.Range> limits() {
    if (!type.isWhole()) {
      return Optional.empty();
    }
    BigDecimal one = scaled(type.limits().min());
    BigDecimal other = scaled(type.limits().max());
    return Optional.of(new TagInfo.Range(one.min(other), one.max(other)));
  }

  /** Returns how many decimals each value of a whole type has. */
  public OptionalInt decimals() {
    return type.isWhole()
        ? OptionalInt.of(Math.max(tidy(scale).scale(), tidy(offset).scale()))
        : OptionalInt.empty();
  }

  /** Returns a number with no zeros after its last decimal, and no exponent. */
  public static BigDecimal tidy(BigDecimal number) {
    BigDecimal stripped = number.stripTrailingZeros();
    return stripped.scale() < 0 ? stripped.setScale(0) : stripped;
  }

  private BigDecimal scaled(BigDecimal count) {
    BigDecimal value = count.multiply(scale).add(offset);
    return type.isWhole()
        ? value.setScale(decimals().orElseThrow(), RoundingMode.UNNECESSARY)
        : tidy(value);
  }

  /**
   * A scale such as 100/27648 hits hardly any value, so a count will do that reads as was typed.
   */
  private BigDecimal nearestCount(BigDecimal value, BigDecimal exact, Optional<TagInfo.Range> range)
      throws UnusableValue {
    BigDecimal count = exact.setScale(0, RoundingMode.HALF_UP);
    if (range.isPresent() && !range.get().contains(scaled(count))) {
      count = count.add(BigDecimal.valueOf(exact.compareTo(count)));
    }
    if (!type.limits().contains(count)) {
      throw new UnusableValue(
          value.toPlainString()
              + " does not fit; its "
              + type
              + " holds "
              + limits().orElseThrow());
    }
    requireSameDigits(value, count, tidy(value).scale());
    return count;
  }

  private void requireSameDigits(BigDecimal value, BigDecimal count, int decimals)
      throws UnusableValue {
    BigDecimal halfDigit = BigDecimal.valueOf(5, decimals + 1);
    if (scaled(count).subtract(value).abs().compareTo(halfDigit) >= 0) {
      throw new UnusableValue(
          "the machine cannot hold "
              + value.toPlainString()
              + "; the nearest value is "
              + scaled(count).toPlainString());
    }
  }

  private Object fromRegisters(Object raw) throws UnusableValue {
    int expected = type == ValueType.TEXT ? (length + 1) / 2 : type.registers();
    if (!(raw instanceof Registers registers) || registers.count() != expected) {
      throw new UnusableValue(
          "the source does not give " + expected + " registers; mend its plug-in");
    }
    if (type != ValueType.TEXT) {
      return type.read(order.arrange(registers.bytes()));
    }
    String text =
        new String(
            order.forText().arrange(registers.bytes()), 0, length, StandardCharsets.ISO_8859_1);
    int end = text.indexOf(0);
    return (end < 0 ? text : text.substring(0, end)).stripTrailing();
  }

  private Object encodeText(String text) throws UnusableValue {
    if (text.length() > length) {
      throw new UnusableValue("the text is longer than " + length + " characters");
    }
    if (shape != Address.Shape.REGISTERS) {
      return text;
    }
    if (text.chars().anyMatch(c -> c == 0 || c > 0xFF)) {
      throw new UnusableValue("registers hold only the characters of Latin-1");
    }
    return toRegisters(
        order.forText(),
        Arrays.copyOf(text.getBytes(StandardCharsets.ISO_8859_1), length + length % 2));
  }

  private String text(Object plain) throws UnusableValue {
    if (!(plain instanceof String || plain instanceof Number || plain instanceof Boolean)) {
      throw new UnusableValue("the source gives no text; mend its plug-in");
    }
    String text = plain.toString();
    if (text.length() > length) {
      throw new UnusableValue("the text is longer than " + length + " characters");
    }
    return text;
  }

  private static Boolean flag(Object plain) throws UnusableValue {
    if (plain instanceof Boolean flag) {
      return flag;
    }
    return switch (plain.toString().strip().toLowerCase(Locale.ROOT)) {
      case "true", "on", "1", "1.0" -> true;
      case "false", "off", "0", "0.0" -> false;
      default ->
          throw new UnusableValue("the source gives neither true nor false; change the tag's type");
    };
  }

  private static Registers toRegisters(WordOrder order, byte[] bytes) {
    return Registers.ofBytes(order.arrange(bytes), 0, bytes.length / 2);
  }

  /** A float is compared as a float, since 21.123456789 can come back only as the nearest one. */
  private static boolean isSame(BigDecimal count, Number number) {
    if (number instanceof Float single) {
      return Float.parseFloat(count.toString()) == single;
    }
    if (number instanceof Double wide) {
      return Double.parseDouble(count.toString()) == wide;
    }
    return decimal(number).filter(other -> other.compareTo(count) == 0).isPresent();
  }

  /** By way of its text, so that the float 21.1 is 21.1 and not 21.100000381469727. */
  private static Optional<BigDecimal> decimal(Number number) {
    try {
      BigDecimal decimal =
          number instanceof BigDecimal exact ? exact : new BigDecimal(number.toString());
      return Math.abs((long) decimal.scale()) > MOST_DIGITS || decimal.precision() > MOST_DIGITS
          ? Optional.empty()
          : Optional.of(tidy(decimal));
    } catch (NumberFormatException notFinite) {
      return Optional.empty();
    }
  }
}
