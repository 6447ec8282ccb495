package org.faceplate.driver.lc75824;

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

/** The LC75824: 204 segments at 1/4 duty, up to 12 outputs, and no keys. */
final class Lc75824 extends SegmentChip {
  private static final Setting<String> DUTY = ChipSettings.duty("1/4");
  private static final Setting<Boolean> LOW_CURRENT =
      Setting.flag("low.current", "Whether the chip runs in its low-current mode.").orElse(false);

  static final List<Setting<?>> SETTINGS =
      List.of(
          DUTY,
          ChipSettings.BIAS,
          ChipSettings.PORTS.among(Pinout.range(0, 12)),
          LOW_CURRENT,
          ChipSettings.LAYOUT);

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
        Pinout.of(board.chip(), board.commons(DUTY), 51).withPorts(Pinout.range(0, 12)),
        "CU P0 P1 P2 P3 DR SC BU",
        LAYOUT,
        new Evidence(Evidence.Grade.A, "its datasheet"));
    halfBias = board.halfBias();
    lowCurrent = board.settings().get(LOW_CURRENT);
  }

  @Override
  protected ControlBits controls(ChipState state) {
    return new ControlBits()
        .set("CU", lowCurrent)
        .set(pins().ports(), "P0", "P1", "P2", "P3")
        .set("DR", halfBias)
        .set("SC", state.blank())
        .set("BU", state.asleep());
  }

  @Override
  protected Optional<Wiring.Control> inhibit() {
    return Optional.of(Wiring.Control.INH);
  }
}
