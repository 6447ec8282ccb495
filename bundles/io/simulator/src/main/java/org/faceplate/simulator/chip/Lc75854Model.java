package org.faceplate.simulator.chip;

import java.util.Map;
import org.faceplate.spi.chip.KeyScan;
import org.faceplate.spi.layout.LayoutRules;
import org.faceplate.spi.model.ChipSpec;
import org.faceplate.spi.model.KeyScanner;
import org.faceplate.spi.model.SegmentModel;
import org.faceplate.spi.settings.Refusal;

/** The LC75854, LC75853 and LC75883. */
final class Lc75854Model extends SegmentModel {
  /** The first row that is high in key scan standby, by S0 and S1. */
  static final String FIRST_STANDBY_ROW = "00=1 01=6 10=5 11=1";

  /** The rows that scan keys, by K0 and K1. */
  static final String KEY_ROWS = "00=6 01=5 1X=4";

  private static final String PORTS = "00=0 01=2 10=3 11=4";
  private static final String CONTROLS = "S0 S1 K0 K1 P0 P1 SC DR";

  private final int pinOfKs1;

  Lc75854Model(ChipSpec spec) throws Refusal {
    super(spec, 0x42, 160, KeyScanner.of(spec, 800, 25, 50, 100), duty(spec.name()));
    pinOfKs1 =
        switch (spec.name()) {
          case "lc75853" -> 41;
          case "lc75883" -> 56;
          default -> 40;
        };
  }

  private static Duty duty(String chip) {
    return switch (chip) {
      case "lc75853" ->
          new Duty(
              3,
              LayoutRules.of(126, CONTROLS),
              "D1-D42 0*4 " + CONTROLS + " 0 0\nD43-D84 0*13 1\nD85-D126 0*12 1 0");
      case "lc75883" ->
          new Duty(
              3,
              LayoutRules.of(171, CONTROLS),
              "D1-D57 0*5 " + CONTROLS + " 0 0\nD58-D114 0*14 1\nD115-D171 0*13 1 0");
      default ->
          new Duty(
              4,
              LayoutRules.of(164, CONTROLS),
              "D1-D44 0 0 "
                  + CONTROLS
                  + " 0 0\nD45-D84 0*15 1\nD85-D124 0*14 1 0\nD125-D164 0*14 1 1");
    };
  }

  @Override
  protected int ports() {
    return number("P0 P1", PORTS);
  }

  @Override
  protected boolean drivesSegment(int pin) {
    return pin < pinOfKs1 + KeyScan.ROWS - number("K0 K1", KEY_ROWS);
  }

  @Override
  protected boolean asleep() {
    return bit("S0") || bit("S1");
  }

  @Override
  protected void controlKeys(long now) {
    int firstRow = Math.max(number("S0 S1", FIRST_STANDBY_ROW), 7 - number("K0 K1", KEY_ROWS));
    keys().orElseThrow().control(!isHeld(), KeyScanner.rowsFrom(firstRow), asleep(), now);
  }

  @Override
  protected Map<String, String> controls() {
    return Map.of(
        "bias",
        lookUp("DR", "0=1/3 1=1/2"),
        "ports",
        lookUp("P0 P1", PORTS),
        "key.rows",
        lookUp("K0 K1", KEY_ROWS));
  }
}
