package org.faceplate.api.ccb;

import java.util.HexFormat;

/**
 * One transfer that was on the wire.
 *
 * @param sequence rises by one with each transfer of its bus
 * @param address the CCB address
 * @param read true if the chip sent the payload
 * @param payload the bytes in hexadecimal with spaces between, in the order sent
 */
public record Transfer(long sequence, int address, boolean read, String payload) {
  private static final HexFormat HEX = HexFormat.ofDelimiter(" ").withUpperCase();

  /** Returns the transfer of these bytes. */
  public static Transfer of(long sequence, int address, boolean read, byte[] payload) {
    return new Transfer(sequence, address, read, HEX.formatHex(payload));
  }

  /** Returns the payload's bytes. */
  public byte[] bytes() {
    return HEX.parseHex(payload);
  }

  /** Returns a line such as {@code 42 > 70 55 80}, or {@code 43 < 00 01} for a read. */
  @Override
  public String toString() {
    return HEX.toHexDigits((byte) address) + (read ? " < " : " > ") + payload;
  }
}
