package org.faceplate.driver.lc75806;

import java.util.List;
import java.util.Optional;
import org.faceplate.api.ccb.Wiring;
import org.faceplate.driver.support.internal.Board;
import org.faceplate.driver.support.internal.ControlBits;
import org.faceplate.driver.support.internal.Evidence;
import org.faceplate.driver.support.internal.KeyScan;
import org.faceplate.driver.support.internal.Pinout;
import org.faceplate.driver.support.internal.SegmentChip;
import org.faceplate.driver.support.internal.Target;
import org.faceplate.driver.support.internal.ThreeLineCommands;
import org.faceplate.driver.support.internal.WakeRows;
import org.faceplate.spi.settings.Refusal;
import org.faceplate.spi.settings.Settings;

/** The LC75806: up to 304 segments, 30 keys and 9 outputs, with contrast and a three-line bus. */
final class Lc75806 extends SegmentChip {
  private static final int P9 = 9;
  private static final int P9_PIN = 77;

  /** The frame dividers, and FC0 to FC2 for each. */
  private static final List<Integer> DIVIDERS = List.of(768, 576, 384, 288, 192);

  private static final List<Integer> DIVIDER_BITS = List.of(0b110, 0b111, 0b000, 0b001, 0b010);

  private final String p9;
  private final boolean externalClock;
  private final boolean scansKeys;

  private final int divider;
  private final int contrast;
  private final KeyScan keyScan;
  private final Optional<ThreeLineCommands> commands;

  Lc75806(Board board) {
    this(
        board,
        board.commons("1/4", "1/3"),
        board.usesPin(P9_PIN)
            ? board.settings().choice("p9", "segment", "output", "clock")
            : board.settings().choice("p9", "output", "clock", "segment"));
  }

  private Lc75806(Board board, int commons, String p9) {
    super(
        board,
        0x42,
        pinout(board.chip(), commons, p9),
        ExampleLayout.CONTROLS,
        ExampleLayout.of(commons),
        ExampleLayout.EVIDENCE);
    Settings settings = board.settings();
    this.p9 = p9;
    settings.choice("bias", "1/3");
    externalClock = settings.choice("oscillator", "rc", "external").equals("external");
    scansKeys = settings.flag("key.scan", true);

    divider = settings.oneOf("frame.divider", DIVIDERS).orElse(384);
    contrast = settings.integer("contrast", 0, 100).orElse(100);
    keyScan =
        KeyScan.read(
            settings, pins().keyRows(), WakeRows.read(settings), 1230, externalClock ? 10 : 19, 76);
    commands = ThreeLineCommands.read(settings);
  }

  @Override
  protected ControlBits controls(Target target) {
    return new ControlBits()
        .set("OC", externalClock)
        .set("PC90", p9.equals("segment") || target.frame().highPorts().contains(P9))
        // The clock output is not allowed in sleep, so the pin goes low for that time.
        .set("PC91", p9.equals("segment") || (p9.equals("clock") && !target.asleep()))
        .set(target.asleep() ? WakeRows.sleepMode(keyScan) : 0, "S0", "S1")
        .set(pins().keyRowsAsSegments(), "K0", "K1")
        .set(pins().ports(), "P0", "P1", "P2", "P3")
        .set("SC", target.blank())
        .set("KSC", !scansKeys)
        .set(DIVIDER_BITS.get(DIVIDERS.indexOf(divider)), "FC0", "FC1", "FC2")
        .set(Target.contrastStep(target.contrast().orElse(contrast), 6), "CT2", "CT1", "CT0");
  }

  @Override
  protected Optional<Wiring.Control> inhibit() {
    return Optional.of(Wiring.Control.RES);
  }

  @Override
  public Optional<KeyScan> keyScan() {
    return Optional.of(keyScan).filter(unused -> scansKeys);
  }

  @Override
  public boolean hasContrast() {
    return true;
  }

  @Override
  public Evidence evidence(Wiring wiring) throws Refusal {
    Evidence evidence = super.evidence(wiring);
    if (evidence.equals(ExampleLayout.EVIDENCE) && !wiring.simulated()) {
      throw new Refusal(
          "the LC75806's frame layout is not known to Faceplate; open onsemi's datasheet at"
              + " \"Serial Data Input\", copy the figure for 1/"
              + pins().pinout().commons()
              + " duty into a text file, one transfer a line and without the address (as in D1-D72"
              + " 0*3 OC PC90 ... 0 0), and set layout = FILE. docs/chips.md shows how");
    }
    return evidence;
  }

  @Override
  public ThreeLineCommands threeLineCommands(Wiring wiring) throws Refusal {
    return commands
        .or(() -> Optional.of(ExampleLayout.COMMANDS).filter(unused -> wiring.simulated()))
        .orElseThrow(
            () ->
                new Refusal(
                    "the LC75806's three-line commands are not known to Faceplate; open onsemi's"
                        + " datasheet at \"Data communication start command\" and \"stop command\","
                        + " and set command.start and command.stop to the bits after the address,"
                        + " left to right (as in 0000 0001). docs/chips.md shows how"));
  }

  private static Pinout pinout(String chip, int commons, String p9) {
    Pinout pins =
        Pinout.of(chip, commons, P9_PIN)
            .withCom4At(74)
            .withPorts(Pinout.range(0, 8))
            .withKeyRows(4, List.of(75, 76));
    if (p9.equals("segment")) {
      return pins;
    }
    return pins.withTaken(P9_PIN, "P9 with p9 = " + p9 + "; move the segment, or set p9 = segment")
        .withOwnPorts(p9.equals("output") ? List.of(P9) : List.of());
  }
}
