package org.faceplate.driver.lc75850;

import java.util.List;
import java.util.Optional;
import org.faceplate.api.ccb.Wiring;
import org.faceplate.spi.chip.Board;
import org.faceplate.spi.chip.ChipSettings;
import org.faceplate.spi.chip.ChipState;
import org.faceplate.spi.chip.ControlBits;
import org.faceplate.spi.chip.Evidence;
import org.faceplate.spi.chip.Pinout;
import org.faceplate.spi.chip.SegmentChip;
import org.faceplate.spi.settings.Setting;

/** The LC75850 and its relatives: 156 segments at 1/3 duty, and no keys. */
final class Lc75850 extends SegmentChip {
  private static final Setting<String> DUTY = ChipSettings.duty("1/3");

  static final List<Setting<?>> SETTINGS = List.of(DUTY, ChipSettings.BIAS, ChipSettings.LAYOUT);

  private static final String LAYOUT = "D1-D156 DR SC BU 0";

  private final boolean halfBias;

  Lc75850(Board board) {
    this(board, board.chip());
  }

  private Lc75850(Board board, String chip) {
    super(
        board,
        0x41,
        Pinout.of(chip, board.commons(DUTY), 52).withCommonsReversed(),
        "DR SC BU",
        LAYOUT,
        chip.equals("lc75850")
            ? new Evidence(Evidence.Grade.B, "the pin-compatible LC75823")
            : new Evidence(Evidence.Grade.A, "a source for this chip"));
    halfBias = board.halfBias();
  }

  @Override
  protected ControlBits controls(ChipState state) {
    // Unlike on its relatives with keys, DR = 1 means 1/3 bias.
    return new ControlBits()
        .set("DR", !halfBias)
        .set("SC", state.blank())
        .set("BU", state.asleep());
  }

  @Override
  protected Optional<Wiring.Control> inhibit() {
    return Optional.of(Wiring.Control.INH);
  }
}
