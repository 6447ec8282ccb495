package org.faceplate.spi.source;

import static java.util.stream.Collectors.joining;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Some 16-bit registers, in the order of their addresses. Immutable. */
public final class Registers {
  private final char[] words;

  private Registers(char[] words) {
    this.words = words;
  }

  /** Returns these words, each from 0 to 65535. */
  public static Registers of(int... words) {
    char[] copy = new char[words.length];
    for (int i = 0; i < copy.length; i++) {
      if (words[i] < 0 || words[i] > 0xFFFF) {
        throw new IllegalArgumentException(words[i] + " does not fit a register; use 0 to 65535");
      }
      copy[i] = (char) words[i];
    }
    return new Registers(copy);
  }

  /**
   * Returns {@code count} registers from bytes that begin at {@code offset}, the high one first.
   */
  public static Registers ofBytes(byte[] bytes, int offset, int count) {
    char[] words = new char[count];
    for (int i = 0; i < count; i++) {
      words[i] = (char) ((bytes[offset + 2 * i] & 0xFF) << 8 | (bytes[offset + 2 * i + 1] & 0xFF));
    }
    return new Registers(words);
  }

  /** Returns how many there are. */
  public int count() {
    return words.length;
  }

  /** Returns one, from 0 to 65535. */
  public int get(int index) {
    return words[index];
  }

  /** Returns their bytes, the high one of each first. */
  public byte[] bytes() {
    ByteBuffer bytes = ByteBuffer.allocate(2 * words.length);
    bytes.asCharBuffer().put(words);
    return bytes.array();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Registers registers && Arrays.equals(words, registers.words);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(words);
  }

  /** Returns text such as {@code 41A8 CCCD}. */
  @Override
  public String toString() {
    return new String(words)
        .chars()
        .mapToObj(word -> String.format("%04X", word))
        .collect(joining(" "));
  }
}
