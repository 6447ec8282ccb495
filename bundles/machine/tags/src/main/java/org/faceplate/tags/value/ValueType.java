package org.faceplate.tags.value;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Locale;
import org.faceplate.api.tag.TagInfo;

/** A tag's {@code type}. */
public enum ValueType {
  INT16(1),
  UINT16(1),
  INT32(2),
  UINT32(2),
  INT64(4),
  UINT64(4),
  FLOAT32(2),
  FLOAT64(4),
  BOOL(0),
  TEXT(0),
  /** Whatever number a source with types of its own gives. */
  NUMBER(0);

  private final int registers;

  ValueType(int registers) {
    this.registers = registers;
  }

  /** Returns how many registers a number takes; 0 for the other types. */
  public int registers() {
    return registers;
  }

  /** Returns what its values are. */
  public TagInfo.Kind kind() {
    return this == BOOL
        ? TagInfo.Kind.FLAG
        : this == TEXT ? TagInfo.Kind.TEXT : TagInfo.Kind.NUMBER;
  }

  /** Returns whether it has only whole numbers. */
  public boolean isWhole() {
    return registers > 0 && this != FLOAT32 && this != FLOAT64;
  }

  /** Returns the least and the greatest value of a whole type. */
  public TagInfo.Range limits() {
    BigDecimal count = BigDecimal.valueOf(2).pow(16 * registers - (isSigned() ? 1 : 0));
    return new TagInfo.Range(
        isSigned() ? count.negate() : BigDecimal.ZERO, count.subtract(BigDecimal.ONE));
  }

  /** Returns the number in bytes, of which the most significant is first. */
  Number read(byte[] bytes) {
    return switch (this) {
      case FLOAT32 -> Float.valueOf(ByteBuffer.wrap(bytes).getFloat());
      case FLOAT64 -> Double.valueOf(ByteBuffer.wrap(bytes).getDouble());
      default -> isSigned() ? new BigInteger(bytes) : new BigInteger(1, bytes);
    };
  }

  /** Returns the bytes of a number that fits. */
  byte[] write(BigDecimal raw) {
    ByteBuffer bytes = ByteBuffer.allocate(8);
    switch (this) {
      case FLOAT32 -> bytes.putFloat(4, Float.parseFloat(raw.toString()));
      case FLOAT64 -> bytes.putDouble(Double.parseDouble(raw.toString()));
      default -> bytes.putLong(raw.longValue());
    }
    return Arrays.copyOfRange(bytes.array(), 8 - 2 * registers, 8);
  }

  private boolean isSigned() {
    return this == INT16 || this == INT32 || this == INT64;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
