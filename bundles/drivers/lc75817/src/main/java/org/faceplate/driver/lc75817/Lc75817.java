package org.faceplate.driver.lc75817;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.faceplate.api.ccb.Wiring;
import org.faceplate.driver.support.internal.Board;
import org.faceplate.driver.support.internal.Chip;
import org.faceplate.driver.support.internal.ChipWriter;
import org.faceplate.driver.support.internal.Evidence;
import org.faceplate.driver.support.internal.KeyScan;
import org.faceplate.driver.support.internal.PinPlan;
import org.faceplate.driver.support.internal.Pinout;
import org.faceplate.spi.chip.Matrix;
import org.faceplate.spi.settings.Settings;

/**
 * The LC75817: a line of 12 dot-matrix characters with accessory segments, 30 keys and 4 outputs.
 */
final class Lc75817 implements Chip {
  /** The digits that the chip addresses. At 5x9 the last is too narrow for a character. */
  static final int DIGITS = 12;

  private static final int SLOWEST_KHZ = 150;

  /** 27 us at 300 kHz is 54 us at the slowest oscillator, and the gap must be well above that. */
  static final long GAP_NANOS = 100_000;

  final int rows;
  final boolean increments;
  final CharacterRom rom;
  final OptionalInt contrast;
  final int wakeRows;

  private final PinPlan pins;
  private final KeyScan keyScan;

  Lc75817(Board board) {
    Settings settings = board.settings();
    rows =
        Integer.parseInt(settings.choice("matrix", "5x7", "5x8", "5x9").substring("5x".length()));
    increments = settings.choice("write.mode", "single", "increment").equals("increment");
    rom =
        settings.choice("rom", "8721", "none").equals("8721")
            ? CharacterRom.MASK_8721
            : CharacterRom.NONE;
    contrast = settings.integer("contrast", 0, 100);
    Pinout pinout =
        Pinout.of(board.chip(), 0, 60).withOwnPorts(Pinout.range(1, 4)).withKeyRows(0, List.of());
    if (rows == 9) {
      pinout =
          pinout.withTaken(60, "COM10 with matrix = 5x9; move the segment, or check the matrix");
    }
    pins =
        board
            .plan(pinout)
            .with(new Matrix(rows == 9 ? DIGITS - 1 : DIGITS, rows, rom.codePoints()));
    wakeRows = settings.integer("wake.rows", 0, pins.keyRows()).orElse(pins.keyRows());
    keyScan = KeyScan.read(settings, pins.keyRows(), wakeRows, 9600, SLOWEST_KHZ, 600);
  }

  @Override
  public int address() {
    return 0x42;
  }

  @Override
  public PinPlan pins() {
    return pins;
  }

  @Override
  public Optional<KeyScan> keyScan() {
    return Optional.of(keyScan).filter(scan -> scan.rows() > 0);
  }

  @Override
  public boolean hasContrast() {
    return true;
  }

  @Override
  public Evidence evidence(Wiring wiring) {
    return new Evidence(
        Evidence.Grade.A,
        "its datasheet's instruction table; start-up after a crash, the gaps and the CGRAM"
            + " addresses are inferred, and so are the increment framing and part of the ROM"
            + " table");
  }

  @Override
  public ChipWriter writer(List<Long> memory) {
    return new Lc75817Writer(this, memory);
  }
}
