package org.faceplate.driver.lc75857;

import java.util.List;
import java.util.Optional;
import org.faceplate.spi.chip.Board;
import org.faceplate.spi.chip.ChipSettings;
import org.faceplate.spi.chip.ChipState;
import org.faceplate.spi.chip.ControlBits;
import org.faceplate.spi.chip.Evidence;
import org.faceplate.spi.chip.KeyScan;
import org.faceplate.spi.chip.Pinout;
import org.faceplate.spi.chip.SegmentChip;
import org.faceplate.spi.settings.Setting;
import org.faceplate.spi.settings.Settings;

/** The LC75857: segments at either duty, up to 30 keys and up to 4 outputs. */
final class Lc75857 extends SegmentChip {
  private static final Setting<String> DUTY = ChipSettings.duty("1/4", "1/3");
  private static final Setting<Integer> STANDBY_ROWS = standbyRows(KeyScan.ROWS);

  static final List<Setting<?>> SETTINGS =
      List.of(
          DUTY,
          ChipSettings.BIAS,
          ChipSettings.PORTS.among(Pinout.range(0, 4)),
          ChipSettings.KEY_ROWS.among(Pinout.range(3, 6)),
          STANDBY_ROWS,
          ChipSettings.wakeRows(KeyScan.ROWS),
          ChipSettings.KEY_DIODES,
          ChipSettings.WAKE_KEY,
          ChipSettings.KEY_SCAN,
          ChipSettings.OSCILLATOR,
          ChipSettings.oscillatorKhz(19, 76),
          ChipSettings.FRAME_DIVIDER,
          ChipSettings.WRITE_MODE,
          ChipSettings.LAYOUT);

  private static final String CONTROLS =
      "SP KC0 KC1 KC2 KSC K0 K1 P0 P1 P2 SC DR DT FC0 FC1 FC2 OC";
  private static final String THIRD_DUTY =
      "D1-D42 0*3 " + CONTROLS + " 0 0\nD43-D84 0*20 0 1\nD85-D126 0*20 1 0";
  private static final String QUARTER_DUTY =
      "D1-D44 0 " + CONTROLS + " 0 0\nD45-D84 0*22 0 1\nD85-D124 0*22 1 0\nD125-D164 0*22 1 1";
  private static final Evidence THIRD_DUTY_EVIDENCE =
      new Evidence(
          Evidence.Grade.B,
          "one radio's firmware, which has this chip's 17 control bits but does not name it");
  private static final Evidence QUARTER_DUTY_EVIDENCE =
      new Evidence(
          Evidence.Grade.C,
          "the split of the display bits is inferred from the LC75854; control bits B");

  /** The frame divider for each value of FC0 to FC2. */
  private static final List<Integer> DIVIDERS = List.of(768, 576, 384, 288, 192);

  private final boolean halfBias;
  private final boolean externalClock;
  private final boolean scansKeys;
  private final int divider;
  private final int standbyRows;
  private final int wakeRows;
  private final KeyScan keyScan;

  Lc75857(Board board) {
    this(board, board.commons(DUTY));
  }

  private Lc75857(Board board, int commons) {
    super(
        board,
        0x42,
        Pinout.of(board.chip(), commons, 42)
            .withCom4At(39)
            .withPorts(Pinout.range(0, 4))
            .withKeyRows(3, List.of(40, 41, 42)),
        CONTROLS,
        commons == 3 ? THIRD_DUTY : QUARTER_DUTY,
        commons == 3 ? THIRD_DUTY_EVIDENCE : QUARTER_DUTY_EVIDENCE);
    Settings settings = board.settings();
    halfBias = board.halfBias();
    externalClock = settings.get(ChipSettings.OSCILLATOR).equals("external");
    scansKeys = settings.get(ChipSettings.KEY_SCAN);
    divider = settings.get(ChipSettings.FRAME_DIVIDER);
    standbyRows = settings.find(standbyRows(pins().keyRows())).orElse(pins().keyRows());
    wakeRows = settings.find(ChipSettings.wakeRows(standbyRows)).orElse(standbyRows);
    keyScan = KeyScan.read(settings, standbyRows, wakeRows, 1230, 19, 76);
    board.refuseKeysAbove(standbyRows, STANDBY_ROWS);
  }

  private static Setting<Integer> standbyRows(int most) {
    return Setting.integer(
        "standby.rows",
        0,
        most,
        "How many key rows are held high while awake, counted from KS6; by default key.rows.");
  }

  @Override
  protected ControlBits controls(ChipState state) {
    return new ControlBits()
        .set("SP", state.asleep())
        .set(KeyScan.ROWS - (state.asleep() ? wakeRows : standbyRows), "KC0", "KC1", "KC2")
        .set("KSC", !scansKeys)
        .set(pins().keyRowsAsSegments(), "K0", "K1")
        .set(pins().ports(), "P0", "P1", "P2")
        .set("SC", state.blank())
        .set("DR", halfBias)
        .set("DT", pins().pinout().commons() == 3)
        .set(DIVIDERS.indexOf(divider), "FC0", "FC1", "FC2")
        .set("OC", externalClock);
  }

  @Override
  public Optional<KeyScan> keyScan() {
    return Optional.of(keyScan).filter(scan -> scansKeys && scan.rows() > 0);
  }
}
