package org.faceplate.driver.lc75817;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.faceplate.api.ccb.Wiring;
import org.faceplate.spi.chip.Board;
import org.faceplate.spi.chip.Chip;
import org.faceplate.spi.chip.ChipSettings;
import org.faceplate.spi.chip.ChipWriter;
import org.faceplate.spi.chip.Evidence;
import org.faceplate.spi.chip.KeyScan;
import org.faceplate.spi.chip.Matrix;
import org.faceplate.spi.chip.PinPlan;
import org.faceplate.spi.chip.Pinout;
import org.faceplate.spi.settings.Setting;
import org.faceplate.spi.settings.Settings;

/**
 * The LC75817: a line of 12 dot-matrix characters with accessory segments, 30 keys and 4 outputs.
 */
final class Lc75817 implements Chip {
  private static final Setting<String> MATRIX =
      Setting.choice("matrix", List.of("5x7", "5x8", "5x9"), "The dots of a character.")
          .orElse("5x7");
  private static final Setting<String> ROM =
      Setting.choice(
              "rom",
              List.of("8721", "none"),
              "The chip's character ROM; with none, the driver draws every character.")
          .orElse("8721");
  private static final Setting<String> WRITE_MODE =
      Setting.choice(
              "write.mode",
              List.of("single", "increment"),
              "Whether neighbouring cells are written one by one, or as a faster run.")
          .orElse("single");
  private static final Setting<String> CONTRAST =
      Setting.text(
          "contrast",
          "From 0, the faintest, to 100. Without it the contrast circuit is bypassed until an app"
              + " sets one; off forbids that.");

  static final List<Setting<?>> SETTINGS =
      List.of(
          MATRIX,
          CONTRAST,
          ROM,
          WRITE_MODE,
          ChipSettings.KEY_ROWS,
          ChipSettings.wakeRows(KeyScan.ROWS),
          ChipSettings.KEY_DIODES,
          ChipSettings.WAKE_KEY,
          ChipSettings.oscillatorKhz(150, 600));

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
  final boolean hasAccessories;

  private final boolean contrastForbidden;
  private final PinPlan pins;
  private final KeyScan keyScan;

  Lc75817(Board board) {
    Settings settings = board.settings();
    rows = Integer.parseInt(settings.get(MATRIX).substring("5x".length()));
    increments = settings.get(WRITE_MODE).equals("increment");
    rom = settings.get(ROM).equals("8721") ? CharacterRom.MASK_8721 : CharacterRom.NONE;
    Optional<String> wanted = settings.find(CONTRAST);
    contrastForbidden = wanted.filter("off"::equalsIgnoreCase).isPresent();
    contrast =
        wanted.filter(text -> ChipSettings.CONTRAST.faultOf(text).isEmpty()).stream()
            .mapToInt(Integer::parseInt)
            .findFirst();
    if (wanted.isPresent() && contrast.isEmpty() && !contrastForbidden) {
      settings.refuseValue(CONTRAST, "a whole number from 0 to 100, or off");
    }
    hasAccessories = !board.segmentPins().isEmpty();
    Pinout pinout =
        Pinout.of(board.chip(), 0, 60).withOwnPorts(Pinout.range(1, 4)).withKeyRows(0, List.of());
    if (rows == 9) {
      pinout =
          pinout.withTaken(60, "COM10 with matrix = 5x9; move the segment, or check the matrix");
    }
    pins =
        board
            .plan(pinout)
            .with(
                new Matrix(
                    rows == 9 ? DIGITS - 1 : DIGITS, rows, rom.codePoints(), GlyphSlots.COUNT));
    wakeRows = settings.find(ChipSettings.wakeRows(pins.keyRows())).orElse(pins.keyRows());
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
    return !contrastForbidden;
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

  @Override
  public String explain(byte[] payload) {
    return Instructions.explain(payload, increments);
  }
}
