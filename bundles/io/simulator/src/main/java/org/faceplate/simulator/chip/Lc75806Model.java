package org.faceplate.simulator.chip;

import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.faceplate.api.ccb.Wiring;
import org.faceplate.spi.chip.KeyScan;
import org.faceplate.spi.chip.SegmentPosition;
import org.faceplate.spi.layout.Bits;
import org.faceplate.spi.layout.LayoutRules;
import org.faceplate.spi.model.ChipSpec;
import org.faceplate.spi.model.KeyScanner;
import org.faceplate.spi.model.SegmentModel;
import org.faceplate.spi.settings.Refusal;

/**
 * The LC75806. Its own layouts are examples: the real ones are in a figure that we have not seen.
 */
final class Lc75806Model extends SegmentModel {
  private static final String CONTROLS =
      "OC PC90 PC91 S0 S1 K0 K1 P0 P1 P2 P3 SC KSC FC0 FC1 FC2 CT0 CT1 CT2";
  private static final String PORTS =
      "0000=0 0001=1 0010=2 0011=3 0100=4 0101=5 0110=6 0111=7 1000=8";
  private static final String P9 = "00=low 10=high 01=clock 11=segment";

  private final List<String> threeLine;
  private boolean talking;

  Lc75806Model(ChipSpec spec) throws Refusal {
    super(
        spec,
        0x42,
        160,
        KeyScanner.of(spec, 615, 10, 38, 76),
        new Duty(
            4,
            LayoutRules.of(304, CONTROLS),
            "D1-D76 0*6 "
                + CONTROLS
                + " 0*3\nD77-D152 0*27 1\nD153-D228 0*26 1 0\nD229-D304 0*26 1 1"),
        new Duty(
            3,
            LayoutRules.of(231, CONTROLS),
            "D1-D78 0*4 " + CONTROLS + " 1 0 0\nD79-D156 0*23 1 0 1\nD157-D231 0*26 1 1 0"));
    threeLine = spec.threeLine();
  }

  /** It has no DT bit. In the examples, the third bit from the end carries the duty. */
  @Override
  protected int commonsOf(byte[] payload) {
    if (layouts().size() == 1 || payload.length == 0) {
      return commons();
    }
    return Bits.get(payload, payload.length * 8 - 3) ? 3 : 4;
  }

  /** At 1/4 duty S74 is COM4, and S75 follows S73. */
  @Override
  protected SegmentPosition site(int bit) {
    SegmentPosition counted = super.site(bit);
    return commons() == 4 && bit >= 293
        ? new SegmentPosition(counted.pin() + 1, counted.common())
        : counted;
  }

  @Override
  protected int ports() {
    return number("P0 P1 P2 P3", PORTS);
  }

  @Override
  protected boolean drivesSegment(int pin) {
    return pin == 77
        ? p9().equals("segment")
        : pin < 75 + KeyScan.ROWS - number("K0 K1", Lc75854Model.KEY_ROWS);
  }

  @Override
  protected Set<Integer> otherHighPorts() {
    return p9().equals("high") ? Set.of(9) : Set.of();
  }

  @Override
  protected boolean asleep() {
    return bit("S0") || bit("S1");
  }

  @Override
  protected Optional<Wiring.Control> inhibit() {
    return Optional.of(Wiring.Control.RES);
  }

  @Override
  protected void controlKeys(long now) {
    int firstRow =
        Math.max(
            number("S0 S1", Lc75854Model.FIRST_STANDBY_ROW),
            7 - number("K0 K1", Lc75854Model.KEY_ROWS));
    keys()
        .orElseThrow()
        .control(!isHeld() && !bit("KSC"), KeyScanner.rowsFrom(firstRow), asleep(), now);
  }

  @Override
  protected void transferBegins(int to, long now) {
    if (!threeLine.isEmpty() && !talking && (to == address() || to == KEY_ADDRESS)) {
      violated("a transfer on three lines without the start command");
    }
    // A key read counts as the stop command.
    talking &= to != KEY_ADDRESS;
  }

  @Override
  protected void overhear(int to, byte[] payload) {
    if (to == 0 && !threeLine.isEmpty()) {
      int command = threeLine.indexOf(HexFormat.of().formatHex(payload));
      if (command < 0) {
        violated("a command at 00H that is neither start nor stop");
      } else {
        talking = command == 0;
      }
    }
  }

  @Override
  protected boolean holdsRequestBack() {
    return talking;
  }

  @Override
  protected Map<String, String> controls() {
    return Map.of(
        "duty",
        "1/" + commons(),
        "ports",
        lookUp("P0 P1 P2 P3", PORTS),
        "p9",
        asleep() && p9().equals("clock") ? UNDEFINED : p9(),
        "key.rows",
        lookUp("K0 K1", Lc75854Model.KEY_ROWS),
        "key.scan",
        lookUp("KSC", "0=true 1=false"),
        "frame.divider",
        lookUp("FC0 FC1 FC2", "110=768 111=576 000=384 001=288 010=192"),
        "drive",
        lookUp("CT0 CT1 CT2", "000=1.00 100=0.95 010=0.90 110=0.85 001=0.80 101=0.75 011=0.70"),
        "oscillator",
        lookUp("OC", "0=rc 1=external"));
  }

  private String p9() {
    return lookUp("PC90 PC91", P9);
  }
}
