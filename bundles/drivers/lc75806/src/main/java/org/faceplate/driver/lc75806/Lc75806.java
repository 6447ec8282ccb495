package org.faceplate.driver.lc75806;

import java.util.List;
import java.util.Optional;
import org.faceplate.api.ccb.Wiring;
import org.faceplate.spi.chip.Board;
import org.faceplate.spi.chip.ChipSettings;
import org.faceplate.spi.chip.ChipState;
import org.faceplate.spi.chip.ControlBits;
import org.faceplate.spi.chip.Evidence;
import org.faceplate.spi.chip.KeyScan;
import org.faceplate.spi.chip.Pinout;
import org.faceplate.spi.chip.SegmentChip;
import org.faceplate.spi.chip.ThreeLineCommands;
import org.faceplate.spi.settings.Refusal;
import org.faceplate.spi.settings.Setting;
import org.faceplate.spi.settings.Settings;

/** The LC75806: up to 304 segments, 30 keys and 9 outputs, with contrast and a three-line bus. */
final class Lc75806 extends SegmentChip {
  /** The rows that can wake it in the sleep modes 1, 2 and 3 of S0 and S1. */
  private static final List<Integer> WAKE_ROWS_BY_MODE = List.of(1, 2, 6);

  private static final Setting<Integer> WAKE_ROWS =
      ChipSettings.wakeRows(6).among(WAKE_ROWS_BY_MODE).orElse(6);
  private static final Setting<String> DUTY = ChipSettings.duty("1/4", "1/3");
  private static final Setting<Integer> CONTRAST = ChipSettings.CONTRAST.orElse(100);
  private static final Setting<String> P9_USE =
      Setting.choice(
          "p9",
          List.of("output", "clock", "segment"),
          "What the pin P9/S77 is; by default a segment if the table has one there, and else an"
              + " output.");

  static final List<Setting<?>> SETTINGS =
      List.of(
          DUTY,
          ChipSettings.BIAS.among(List.of("1/3")),
          ChipSettings.PORTS.among(Pinout.range(0, 8)),
          P9_USE,
          CONTRAST,
          ChipSettings.KEY_ROWS.among(Pinout.range(4, 6)),
          WAKE_ROWS,
          ChipSettings.KEY_DIODES,
          ChipSettings.WAKE_KEY,
          ChipSettings.KEY_SCAN,
          ChipSettings.OSCILLATOR,
          ChipSettings.oscillatorKhz(10, 76),
          ChipSettings.FRAME_DIVIDER,
          ChipSettings.WRITE_MODE,
          ChipSettings.LAYOUT,
          ThreeLineCommands.START,
          ThreeLineCommands.STOP);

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
        board.commons(DUTY),
        board
            .settings()
            .find(P9_USE)
            .orElse(board.segmentPins().contains(P9_PIN) ? "segment" : "output"));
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

    externalClock = settings.get(ChipSettings.OSCILLATOR).equals("external");
    scansKeys = settings.get(ChipSettings.KEY_SCAN);

    divider = settings.get(ChipSettings.FRAME_DIVIDER);
    contrast = settings.get(CONTRAST);
    keyScan =
        KeyScan.read(
            settings, pins().keyRows(), settings.get(WAKE_ROWS), 1230, externalClock ? 10 : 19, 76);
    commands = ThreeLineCommands.read(settings);
  }

  @Override
  protected ControlBits controls(ChipState state) {
    return new ControlBits()
        .set("OC", externalClock)
        .set("PC90", p9.equals("segment") || state.frame().highPorts().contains(P9))
        // The clock output is not allowed in sleep, so the pin goes low for that time.
        .set("PC91", p9.equals("segment") || (p9.equals("clock") && !state.asleep()))
        .set(state.asleep() ? WAKE_ROWS_BY_MODE.indexOf(keyScan.wakeRows()) + 1 : 0, "S0", "S1")
        .set(pins().keyRowsAsSegments(), "K0", "K1")
        .set(pins().ports(), "P0", "P1", "P2", "P3")
        .set("SC", state.blank())
        .set("KSC", !scansKeys)
        .set(DIVIDER_BITS.get(DIVIDERS.indexOf(divider)), "FC0", "FC1", "FC2")
        .set(ChipState.contrastStep(state.contrast().orElse(contrast), 6), "CT2", "CT1", "CT0");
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
