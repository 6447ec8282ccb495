package org.faceplate.spi.layout;

/** Bytes as the bus sends them: bit 0 of each first. */
public final class Bits {
  private Bits() {}

  /** Returns the bit at a position in the stream, counted from 0. */
  public static boolean get(byte[] bytes, int position) {
    return (bytes[position >> 3] >> (position & 7) & 1) != 0;
  }

  /** Sets the bit at a position in the stream to one. */
  public static void set(byte[] bytes, int position) {
    bytes[position >> 3] = (byte) (bytes[position >> 3] | 1 << (position & 7));
  }

  /** Returns up to eight bytes as a number whose bit 0 was sent first. */
  public static long toLong(byte[] bytes) {
    long value = 0;
    for (int i = 0; i < Math.min(bytes.length, Long.BYTES); i++) {
      value |= (bytes[i] & 0xFFL) << (8 * i);
    }
    return value;
  }
}
