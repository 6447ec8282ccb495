package org.faceplate.driver.lc75854;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.faceplate.spi.chip.Board;
import org.faceplate.spi.chip.ChipSettings;
import org.faceplate.spi.chip.ChipState;
import org.faceplate.spi.chip.ControlBits;
import org.faceplate.spi.chip.KeyScan;
import org.faceplate.spi.chip.Pinout;
import org.faceplate.spi.chip.SegmentChip;
import org.faceplate.spi.settings.Setting;

/** The LC75854 and its relatives: segments, up to 30 keys and up to 4 outputs. */
final class Lc75854 extends SegmentChip {
  /** The number of outputs for each value of P0 and P1. */
  private static final List<Integer> PORTS = List.of(0, 2, 3, 4);

  /** The rows that can wake it in the sleep modes 1, 2 and 3 of S0 and S1. */
  private static final List<Integer> WAKE_ROWS_BY_MODE = List.of(1, 2, 6);

  private static final Setting<Integer> WAKE_ROWS =
      ChipSettings.wakeRows(6).among(WAKE_ROWS_BY_MODE).orElse(6);
  private static final Setting<String> DUTY =
      Setting.choice(
          "duty", List.of("1/4", "1/3"), "1/4 on the LC75854, and 1/3 on its relatives.");

  static final List<Setting<?>> SETTINGS =
      List.of(
          DUTY,
          ChipSettings.BIAS,
          ChipSettings.PORTS.among(PORTS),
          ChipSettings.KEY_ROWS.among(Pinout.range(4, 6)),
          WAKE_ROWS,
          ChipSettings.KEY_DIODES,
          ChipSettings.WAKE_KEY,
          ChipSettings.oscillatorKhz(25, 100),
          ChipSettings.WRITE_MODE,
          ChipSettings.LAYOUT);

  private final boolean halfBias;

  private final KeyScan keyScan;

  Lc75854(Board board) {
    this(board, Variant.valueOf(board.chip().toUpperCase(Locale.ROOT)));
  }

  private Lc75854(Board board, Variant chip) {
    super(
        board,
        0x42,
        Pinout.of(chip.name(), board.commons(DUTY.among(List.of(chip.duty))), chip.lastPin)
            .withPorts(PORTS)
            .withKeyRows(4, List.of(chip.lastPin - 1, chip.lastPin)),
        "S0 S1 K0 K1 P0 P1 SC DR",
        chip.layout,
        chip.evidence);
    halfBias = board.halfBias();
    keyScan =
        KeyScan.read(
            board.settings(), pins().keyRows(), board.settings().get(WAKE_ROWS), 1600, 25, 100);
  }

  @Override
  protected ControlBits controls(ChipState state) {
    return new ControlBits()
        .set(state.asleep() ? WAKE_ROWS_BY_MODE.indexOf(keyScan.wakeRows()) + 1 : 0, "S0", "S1")
        .set(pins().keyRowsAsSegments(), "K0", "K1")
        .set(PORTS.indexOf(pins().ports()), "P0", "P1")
        .set("SC", state.blank())
        .set("DR", halfBias);
  }

  @Override
  public Optional<KeyScan> keyScan() {
    return Optional.of(keyScan);
  }
}
