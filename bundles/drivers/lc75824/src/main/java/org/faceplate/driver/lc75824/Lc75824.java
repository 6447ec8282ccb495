package org.faceplate.driver.lc75824;

import java.util.Optional;
import org.faceplate.api.ccb.Wiring;
import org.faceplate.driver.support.internal.Board;
import org.faceplate.driver.support.internal.ControlBits;
import org.faceplate.driver.support.internal.Evidence;
import org.faceplate.driver.support.internal.Pinout;
import org.faceplate.driver.support.internal.SegmentChip;
import org.faceplate.driver.support.internal.Target;

/** The LC75824: 204 segments at 1/4 duty, up to 12 outputs, and no keys. */
final class Lc75824 extends SegmentChip {
  private static final String LAYOUT =
      """
      D1-D52 0*2 CU P0 P1 P2 P3 DR SC BU 0 0
      D53-D104 0*10 0 1
      D105-D156 0*10 1 0
      D157-D204 0*14 1 1
      """;

  private final boolean halfBias;
  private final boolean lowCurrent;

  Lc75824(Board board) {
    super(
        board,
        0x41,
        Pinout.of(board.chip(), board.commons("1/4"), 51).withPorts(Pinout.range(0, 12)),
        "CU P0 P1 P2 P3 DR SC BU",
        LAYOUT,
        new Evidence(Evidence.Grade.A, "its datasheet"));
    halfBias = board.halfBias();
    lowCurrent = board.settings().flag("low.current", false);
  }

  @Override
  protected ControlBits controls(Target target) {
    return new ControlBits()
        .set("CU", lowCurrent)
        .set(pins().ports(), "P0", "P1", "P2", "P3")
        .set("DR", halfBias)
        .set("SC", target.blank())
        .set("BU", target.asleep());
  }

  @Override
  protected Optional<Wiring.Control> inhibit() {
    return Optional.of(Wiring.Control.INH);
  }
}
