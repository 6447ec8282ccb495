package org.faceplate.spi.chip;

/**
 * Where a segment is wired.
 *
 * @param pin 7 for S7
 * @param common 2 for COM2; {@link #ACCESSORY} for a dot matrix's accessory segment
 */
public record SegmentPosition(int pin, int common) {
  /** The common of accessory segments. */
  public static final int ACCESSORY = 0;

  @Override
  public String toString() {
    return "S" + pin + "/" + (common == ACCESSORY ? "accessory" : "COM" + common);
  }
}
