package org.faceplate.tags.value;

/** The order of a value's bytes in registers, where A is the most significant. */
public enum WordOrder {
  ABCD(false, false),
  CDAB(true, false),
  BADC(false, true),
  DCBA(true, true);

  private final boolean lowWordFirst;
  private final boolean lowByteFirst;

  WordOrder(boolean lowWordFirst, boolean lowByteFirst) {
    this.lowWordFirst = lowWordFirst;
    this.lowByteFirst = lowByteFirst;
  }

  /** Turns bytes from this order into ABCD, and also back. */
  byte[] arrange(byte[] bytes) {
    byte[] arranged = new byte[bytes.length];
    for (int i = 0; i < bytes.length; i++) {
      int word = lowWordFirst ? bytes.length / 2 - 1 - i / 2 : i / 2;
      arranged[i] = bytes[2 * word + (lowByteFirst ? 1 - i % 2 : i % 2)];
    }
    return arranged;
  }

  /** A text has no low word, so only the order within a register applies to it. */
  WordOrder forText() {
    return lowByteFirst ? BADC : ABCD;
  }
}
