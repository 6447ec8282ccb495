package org.faceplate.opcua;

import static java.util.Objects.requireNonNullElse;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.ubyte;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.ulong;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.ushort;

import java.lang.reflect.Array;
import java.math.BigDecimal;
import java.util.Map;
import java.util.Optional;
import org.eclipse.milo.opcua.stack.core.OpcUaDataType;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.DateTime;
import org.eclipse.milo.opcua.stack.core.types.builtin.LocalizedText;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.ULong;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UNumber;
import org.eclipse.milo.shaded.com.google.common.base.Function;
import org.faceplate.spi.settings.Refusal;
import org.jspecify.annotations.Nullable;

/** Turns a node's value into a tag's, and a tag's into the node's own type. */
final class NodeValues {
  private static final Map<OpcUaDataType, Function<BigDecimal, Object>> NUMBERS =
      Map.of(
          OpcUaDataType.SByte, BigDecimal::byteValueExact,
          OpcUaDataType.Byte, number -> ubyte(number.longValueExact()),
          OpcUaDataType.Int16, BigDecimal::shortValueExact,
          OpcUaDataType.UInt16, number -> ushort(number.intValueExact()),
          OpcUaDataType.Int32, BigDecimal::intValueExact,
          OpcUaDataType.UInt32, number -> uint(number.longValueExact()),
          OpcUaDataType.Int64, BigDecimal::longValueExact,
          OpcUaDataType.UInt64, number -> ulong(number.toBigIntegerExact()),
          OpcUaDataType.Float, number -> finite(number.floatValue()),
          OpcUaDataType.Double, number -> finite(number.doubleValue()));

  private NodeValues() {}

  /** Returns what a sink takes. An Uncertain value still has a number, which must not be shown. */
  static Object toTag(NodeAddress address, DataValue data) throws Refusal {
    if (!data.statusCode().isGood()) {
      throw new Refusal(explain(data.statusCode()));
    }
    Object value = item(address, data.value().value());
    if (value instanceof ULong wide) {
      return wide.toBigInteger();
    } else if (value instanceof UNumber unsigned) {
      return unsigned.longValue();
    } else if (value instanceof Number || value instanceof Boolean || value instanceof String) {
      return value;
    } else if (value instanceof LocalizedText text) {
      return requireNonNullElse(text.text(), "");
    } else if (value instanceof DateTime time) {
      return time.getJavaInstant().toString();
    }
    throw new Refusal(
        value == null
            ? "the server has no value for it; look at the node in the server"
            : "it is no number, flag or text; name a variable that is, such as one of its members");
  }

  /**
   * Returns a value as a server wants it: an Int32 is refused for an Int16.
   *
   * @param declared the node's DataType. For a subtype or an enumeration, its present value tells
   */
  static Variant toNode(NodeAddress address, Object raw, DataValue declared, DataValue present)
      throws Refusal {
    if (!declared.statusCode().isGood()) {
      throw new Refusal(explain(declared.statusCode()));
    }
    Object now = item(address, present.value().value());
    OpcUaDataType type =
        Optional.ofNullable(
                declared.value().value() instanceof NodeId id ? OpcUaDataType.fromNodeId(id) : null)
            .filter(known -> known != OpcUaDataType.Variant)
            .or(() -> new Variant(now).getDataType())
            .orElseThrow(
                () -> new Refusal("the node's type is unknown while it has no value; give it one"));
    Object value = convert(raw, type);
    if (address.index().isEmpty()) {
      return new Variant(value);
    }
    Object one = Array.newInstance(value.getClass(), 1);
    Array.set(one, 0, value);
    return new Variant(one);
  }

  static String explain(StatusCode status) {
    String name = SessionFailure.name(status);
    return "the server says "
        + name
        + switch (name) {
          case "Bad_NodeIdUnknown", "Bad_NodeIdInvalid" -> "; check at, in which case matters";
          case "Bad_AttributeIdInvalid" -> "; name a variable, and not a folder or an object";
          case "Bad_IndexRangeNoData", "Bad_IndexRangeInvalid" -> "; check index";
          case "Bad_UserAccessDenied", "Bad_NotReadable", "Bad_NotWritable" ->
              "; allow it in the server, for this account";
          default -> "; look at the node in the server";
        };
  }

  private static @Nullable Object item(NodeAddress address, @Nullable Object value) throws Refusal {
    if (value == null) {
      return null;
    }
    boolean isArray = value.getClass().isArray();
    if (address.index().isEmpty()) {
      if (isArray) {
        throw new Refusal("it is an array; name one item, as in index: 0");
      }
      return value;
    }
    // Of a text an index gives one character, and a server may ignore it and send a whole array.
    if (!isArray || Array.getLength(value) != 1) {
      throw new Refusal("the server gives no single item for index; check that it is an array");
    }
    return Array.get(value, 0);
  }

  private static Object convert(Object raw, OpcUaDataType type) throws Refusal {
    Function<BigDecimal, Object> toNumber = NUMBERS.get(type);
    if (toNumber != null && raw instanceof BigDecimal number) {
      try {
        return toNumber.apply(number);
      } catch (ArithmeticException | NumberFormatException e) {
        throw new Refusal(
            number.toPlainString()
                + " does not fit the node's "
                + type
                + "; check write and scale");
      }
    }
    if ((type == OpcUaDataType.Boolean && raw instanceof Boolean)
        || (type == OpcUaDataType.String && raw instanceof String)) {
      return raw;
    }
    throw new Refusal(
        "the node's type is "
            + type
            + (toNumber != null || type == OpcUaDataType.Boolean || type == OpcUaDataType.String
                ? "; give the tag the type that suits it"
                : "; write only to numbers, flags and strings"));
  }

  private static Object finite(Number number) {
    if (Double.isInfinite(number.doubleValue())) {
      throw new ArithmeticException();
    }
    return number;
  }
}
