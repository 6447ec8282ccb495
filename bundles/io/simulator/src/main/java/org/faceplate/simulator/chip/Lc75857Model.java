package org.faceplate.simulator.chip;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import org.faceplate.spi.chip.KeyScan;
import org.faceplate.spi.chip.SegmentPosition;
import org.faceplate.spi.layout.Bits;
import org.faceplate.spi.layout.FrameLayout;
import org.faceplate.spi.layout.LayoutRules;
import org.faceplate.spi.layout.Slot;
import org.faceplate.spi.model.ChipSpec;
import org.faceplate.spi.model.KeyScanner;
import org.faceplate.spi.model.SegmentModel;
import org.faceplate.spi.settings.Refusal;

/** The LC75857. */
final class Lc75857Model extends SegmentModel {
  private static final String CONTROLS =
      "SP KC0 KC1 KC2 KSC K0 K1 P0 P1 P2 SC DR DT FC0 FC1 FC2 OC";
  private static final String STANDBY_ROWS = "000=6 001=5 010=4 011=3 100=2 101=1 110=0";
  private static final String KEY_ROWS = "00=6 01=5 10=4 11=3";
  private static final String PORTS = "000=0 001=1 010=2 011=3 100=4";

  Lc75857Model(ChipSpec spec) throws Refusal {
    super(
        spec,
        0x42,
        160,
        KeyScanner.of(spec, 615, 19, 38, 76),
        new Duty(
            4,
            LayoutRules.of(164, CONTROLS),
            "D1-D44 0 " + CONTROLS + " 0 0\nD45-D84 0*23 1\nD85-D124 0*22 1 0\nD125-D164 0*22 1 1"),
        new Duty(
            3,
            LayoutRules.of(126, CONTROLS),
            "D1-D42 0 0 0 " + CONTROLS + " 0 0\nD43-D84 0*21 1\nD85-D126 0*20 1 0"));
  }

  /** The transfer that carries DT is read at the duty that it sets. */
  @Override
  protected int commonsOf(byte[] payload) {
    FrameLayout layout = requireNonNull(layouts().get(commons()));
    int dt =
        layout.find(payload).stream()
            .map(index -> layout.transfers().get(index).indexOf(new Slot.Control("DT")))
            .findFirst()
            .orElse(-1);
    if (dt < 0) {
      return commons();
    }
    return Bits.get(payload, dt) ? 3 : 4;
  }

  /** At 1/4 duty S39 is COM4, and S40 follows S38. */
  @Override
  protected SegmentPosition site(int bit) {
    SegmentPosition counted = super.site(bit);
    return commons() == 4 && bit >= 153
        ? new SegmentPosition(counted.pin() + 1, counted.common())
        : counted;
  }

  @Override
  protected int ports() {
    return number("P0 P1 P2", PORTS);
  }

  @Override
  protected boolean drivesSegment(int pin) {
    return pin < 40 + KeyScan.ROWS - number("K0 K1", KEY_ROWS);
  }

  @Override
  protected boolean asleep() {
    return bit("SP");
  }

  @Override
  protected void controlKeys(long now) {
    int rows = Math.min(number("KC0 KC1 KC2", STANDBY_ROWS), number("K0 K1", KEY_ROWS));
    keys()
        .orElseThrow()
        .control(!isHeld() && !bit("KSC"), KeyScanner.rowsFrom(7 - rows), asleep(), now);
  }

  @Override
  protected Map<String, String> controls() {
    return Map.of(
        "duty",
        lookUp("DT", "0=1/4 1=1/3"),
        "bias",
        lookUp("DR", "0=1/3 1=1/2"),
        "ports",
        lookUp("P0 P1 P2", PORTS),
        "key.rows",
        lookUp("K0 K1", KEY_ROWS),
        "standby.rows",
        lookUp("KC0 KC1 KC2", STANDBY_ROWS),
        "key.scan",
        lookUp("KSC", "0=true 1=false"),
        "frame.divider",
        lookUp("FC0 FC1 FC2", "000=768 001=576 010=384 011=288 100=192"),
        "oscillator",
        lookUp("OC", "0=rc 1=external"));
  }
}
