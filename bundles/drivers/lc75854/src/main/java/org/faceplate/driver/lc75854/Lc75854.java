package org.faceplate.driver.lc75854;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.faceplate.driver.support.internal.Board;
import org.faceplate.driver.support.internal.ControlBits;
import org.faceplate.driver.support.internal.KeyScan;
import org.faceplate.driver.support.internal.Pinout;
import org.faceplate.driver.support.internal.SegmentChip;
import org.faceplate.driver.support.internal.Target;
import org.faceplate.driver.support.internal.WakeRows;

/** The LC75854 and its relatives: segments, up to 30 keys and up to 4 outputs. */
final class Lc75854 extends SegmentChip {
  /** The number of outputs for each value of P0 and P1. */
  private static final List<Integer> PORTS = List.of(0, 2, 3, 4);

  private final boolean halfBias;

  private final KeyScan keyScan;

  Lc75854(Board board) {
    this(board, Variant.valueOf(board.chip().toUpperCase(Locale.ROOT)));
  }

  private Lc75854(Board board, Variant chip) {
    super(
        board,
        0x42,
        Pinout.of(chip.name(), board.commons(chip.duty), chip.lastPin)
            .withPorts(PORTS)
            .withKeyRows(4, List.of(chip.lastPin - 1, chip.lastPin)),
        "S0 S1 K0 K1 P0 P1 SC DR",
        chip.layout,
        chip.evidence);
    halfBias = board.halfBias();
    keyScan =
        KeyScan.read(
            board.settings(), pins().keyRows(), WakeRows.read(board.settings()), 1600, 25, 100);
  }

  @Override
  protected ControlBits controls(Target target) {
    return new ControlBits()
        .set(target.asleep() ? WakeRows.sleepMode(keyScan) : 0, "S0", "S1")
        .set(pins().keyRowsAsSegments(), "K0", "K1")
        .set(PORTS.indexOf(pins().ports()), "P0", "P1")
        .set("SC", target.blank())
        .set("DR", halfBias);
  }

  @Override
  public Optional<KeyScan> keyScan() {
    return Optional.of(keyScan);
  }
}
