package org.faceplate.spi.chipfile;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.faceplate.api.ccb.Wiring;
import org.faceplate.spi.chip.Board;
import org.faceplate.spi.chip.ChipSettings;
import org.faceplate.spi.chip.ChipState;
import org.faceplate.spi.chip.ControlBits;
import org.faceplate.spi.chip.KeyScan;
import org.faceplate.spi.chip.Pinout;
import org.faceplate.spi.chip.SegmentChip;
import org.faceplate.spi.settings.Setting;
import org.faceplate.spi.settings.Settings;

/** The driver's side of a chip file. */
final class FileChip extends SegmentChip {
  private final ChipTables chip;
  private final Map<ControlTable, ControlTable.Choice> chosen;
  private final Optional<KeyScan> keyScan;
  private final int contrast;

  FileChip(ChipTables chip, Board board) {
    this(chip, board, chip.layout(board.commons(chip.duty())), choose(chip, board.settings()));
  }

  private FileChip(
      ChipTables chip,
      Board board,
      DutyLayout layout,
      Map<ControlTable, ControlTable.Choice> chosen) {
    super(
        board,
        chip.address(),
        pinout(chip, board.chip(), layout, chosen),
        String.join(" ", layout.rules().controlBits()),
        layout.transfers(),
        chip.otherNames().getOrDefault(board.chip(), layout.evidence().orElse(chip.evidence())));
    this.chip = chip;
    this.chosen = chosen;
    keyScan = chip.keys().map(keys -> scan(chip, keys, board, pins().keyRows()));
    contrast =
        chip.table(ControlTable.CONTRAST)
            .map(table -> board.settings().get(contrast(table)))
            .orElse(0);
  }

  /** Returns what a device on such a chip may set. */
  static List<Setting<?>> settings(ChipTables chip) {
    List<Setting<?>> all = new ArrayList<>(List.of(chip.duty()));
    chip.plainOptions().forEach(table -> all.add(table.setting()));
    chip.table(ControlTable.PORTS)
        .ifPresent(table -> all.add(ChipSettings.PORTS.among(table.numbers())));
    chip.table(ControlTable.CONTRAST).ifPresent(table -> all.add(contrast(table)));
    chip.table(ControlTable.KEY_ROWS)
        .ifPresent(table -> all.add(ChipSettings.KEY_ROWS.among(table.numbers())));
    Stream.of(ControlTable.STANDBY_ROWS, ControlTable.WAKE_ROWS)
        .flatMap(name -> chip.table(name).stream())
        .forEach(table -> all.add(rowSetting(table.name(), table.numbers())));
    chip.keys()
        .ifPresent(
            keys ->
                all.addAll(
                    List.of(
                        ChipSettings.KEY_DIODES,
                        ChipSettings.WAKE_KEY,
                        ChipSettings.oscillatorKhz(keys.slowestKhz(), keys.fastestKhz()))));
    all.addAll(List.of(ChipSettings.WRITE_MODE, ChipSettings.LAYOUT));
    return List.copyOf(all);
  }

  @Override
  protected ControlBits controls(ChipState state) {
    ControlBits bits = new ControlBits();
    chosen.forEach((table, row) -> table.encode(row, bits));
    set(bits, ControlTable.DUTY, "1/" + pins().pinout().commons());
    set(bits, ControlTable.PORTS, pins().ports());
    set(bits, ControlTable.KEY_ROWS, pins().keyRows());
    set(bits, ControlTable.BLANK, state.blank());
    set(bits, ControlTable.SLEEP, state.asleep());
    keyScan.ifPresent(
        scan ->
            set(
                bits,
                state.asleep() ? ControlTable.WAKE_ROWS : ControlTable.STANDBY_ROWS,
                state.asleep() ? scan.wakeRows() : scan.rows()));
    pins()
        .pinout()
        .ownPorts()
        .forEach(port -> set(bits, "output p" + port, state.frame().highPorts().contains(port)));
    int percent = state.contrast().orElse(contrast);
    chip.table(ControlTable.CONTRAST)
        .flatMap(
            table ->
                table.numbers().stream()
                    .min(Comparator.comparingInt(step -> Math.abs(step - percent))))
        .ifPresent(step -> set(bits, ControlTable.CONTRAST, step));
    return bits;
  }

  @Override
  protected Optional<Wiring.Control> inhibit() {
    return chip.inhibit();
  }

  @Override
  public Optional<KeyScan> keyScan() {
    boolean off =
        chosen.entrySet().stream()
            .anyMatch(
                option ->
                    option.getKey().name().equals(ControlTable.KEY_SCAN)
                        && option.getValue().word().equals("false"));
    return keyScan.filter(scan -> !off && scan.rows() > 0);
  }

  @Override
  public boolean hasContrast() {
    return chip.table(ControlTable.CONTRAST).isPresent();
  }

  private void set(ControlBits bits, String name, Object word) {
    chip.table(name).ifPresent(table -> table.row(word).ifPresent(row -> table.encode(row, bits)));
  }

  private static Map<ControlTable, ControlTable.Choice> choose(ChipTables chip, Settings settings) {
    Map<ControlTable, ControlTable.Choice> chosen = new LinkedHashMap<>();
    chip.plainOptions()
        .forEach(
            table -> chosen.put(table, table.row(settings.get(table.setting())).orElseThrow()));
    return chosen;
  }

  private static Pinout pinout(
      ChipTables chip,
      String name,
      DutyLayout layout,
      Map<ControlTable, ControlTable.Choice> chosen) {
    Map<Integer, String> taken = new HashMap<>();
    for (DutyLayout other : chip.layouts()) {
      other.pins().stream()
          .filter(pin -> !layout.pins().contains(pin))
          .forEach(
              pin ->
                  taken.put(
                      pin,
                      "a common at "
                          + layout.duty()
                          + " duty; move the segment, or set duty = "
                          + other.duty()));
    }
    List<Integer> outputs = new ArrayList<>();
    chip.tables().values().forEach(table -> table.output().ifPresent(outputs::add));
    chosen.forEach(
        (table, row) -> {
          outputs.removeAll(row.takenOutputs());
          row.takenPins()
              .forEach(
                  pin ->
                      taken.put(
                          pin,
                          "no segment pin with "
                              + table.name()
                              + " = "
                              + row.word()
                              + "; move the segment, or change "
                              + table.name()));
        });
    return new Pinout(
        name.toUpperCase(Locale.ROOT),
        layout.commons(),
        layout.pins(),
        layout.reversed(),
        chip.table(ControlTable.PORTS).map(ControlTable::numbers).orElse(List.of()),
        chip.table(ControlTable.KEY_ROWS).map(ControlTable::numbers).orElse(List.of()),
        chip.keys().map(KeyCircuit::pins).orElse(List.of()),
        outputs,
        taken);
  }

  private static KeyScan scan(ChipTables chip, KeyCircuit keys, Board board, int keyRows) {
    Optional<ControlTable> standby = chip.table(ControlTable.STANDBY_ROWS);
    int rows = standby.map(table -> rows(table, keyRows, board.settings())).orElse(keyRows);
    standby.ifPresent(
        table -> board.refuseKeysAbove(rows, rowSetting(table.name(), table.numbers())));
    // Without a standby table the rows are sleep modes, of which the widest means all that there
    // are.
    int most = standby.isPresent() ? rows : KeyScan.ROWS;
    int wakeRows =
        chip.table(ControlTable.WAKE_ROWS)
            .map(table -> rows(table, most, board.settings()))
            .orElse(rows);
    return KeyScan.read(
        board.settings(), rows, wakeRows, 2 * keys.periods(), keys.slowestKhz(), keys.fastestKhz());
  }

  /** Reads a number of key rows, which by default is the highest that is allowed. */
  private static int rows(ControlTable table, int most, Settings settings) {
    int highest = Math.max(most, table.numbers().get(0));
    List<Integer> allowed = table.numbers().stream().filter(rows -> rows <= highest).toList();
    return settings.find(rowSetting(table.name(), allowed)).orElse(Collections.max(allowed));
  }

  private static Setting<Integer> rowSetting(String name, List<Integer> allowed) {
    return Setting.oneOf(name, allowed, "A number of key rows, counted from KS6; by default all.");
  }

  private static Setting<Integer> contrast(ControlTable table) {
    return ChipSettings.CONTRAST.orElse(Integer.valueOf(table.words().get(0)));
  }
}
