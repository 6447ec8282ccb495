package org.faceplate.driver.lc75854;

import org.faceplate.spi.chip.Evidence;

/** The chips that share the LC75854's control bits. Their last two S pins are KS1 and KS2. */
enum Variant {
  LC75854(
      "1/4",
      41,
      "the datasheet's figures, and three working drivers",
      """
      D1-D44 0*2 S0 S1 K0 K1 P0 P1 SC DR 0 0
      D45-D84 0*14 0 1
      D85-D124 0*14 1 0
      D125-D164 0*14 1 1
      """),
  LC75853(
      "1/3",
      42,
      "a capture of the chip; control bits as on the LC75854 (B)",
      """
      D1-D42 0*4 S0 S1 K0 K1 P0 P1 SC DR 0 0
      D43-D84 0*12 0 1
      D85-D126 0*12 1 0
      """),
  LC75883(
      "1/3",
      57,
      "two working drivers; control bits (B) and key timing (C) as on the LC75854",
      """
      D1-D57 0*5 S0 S1 K0 K1 P0 P1 SC DR 0 0
      D58-D114 0*13 0 1
      D115-D171 0*13 1 0
      """);

  final String duty;
  final int lastPin;
  final Evidence evidence;
  final String layout;

  Variant(String duty, int lastPin, String source, String layout) {
    this.duty = duty;
    this.lastPin = lastPin;
    this.evidence = new Evidence(Evidence.Grade.A, source);
    this.layout = layout;
  }
}
