package org.faceplate.spi.chipfile;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faceplate.api.ccb.Wiring;
import org.faceplate.spi.chip.KeyScan;
import org.faceplate.spi.chip.Pinout;
import org.faceplate.spi.chip.SegmentPosition;
import org.faceplate.spi.layout.Bits;
import org.faceplate.spi.layout.FrameLayout;
import org.faceplate.spi.layout.Slot;
import org.faceplate.spi.model.ChipSpec;
import org.faceplate.spi.model.KeyScanner;
import org.faceplate.spi.model.SegmentModel;
import org.faceplate.spi.settings.Refusal;
import org.jspecify.annotations.Nullable;

/** The simulator's side of a chip file. It shares the file's mistakes with the driver. */
final class FileModel extends SegmentModel {
  private final ChipTables chip;
  private final Map<Integer, Pinout> pinouts = new HashMap<>();
  private final Set<String> outputBits = new HashSet<>();

  FileModel(ChipTables chip, ChipSpec spec) throws Refusal {
    super(
        spec,
        chip.address(),
        160,
        scanner(chip, spec),
        chip.layouts().stream()
            .map(layout -> new Duty(layout.commons(), layout.rules(), layout.transfers()))
            .toArray(Duty[]::new));
    this.chip = chip;
    chip.layouts().forEach(layout -> pinouts.put(layout.commons(), layout.pinout(spec.name())));
    chip.tables().values().stream()
        .filter(table -> table.output().isPresent())
        .forEach(table -> outputBits.addAll(table.bits()));
  }

  @Override
  protected SegmentPosition site(int bit) {
    return requireNonNull(pinouts.get(commons())).site(bit);
  }

  @Override
  protected int ports() {
    return count(ControlTable.PORTS).orElse(0);
  }

  @Override
  protected boolean drivesSegment(int pin) {
    int row = chip.keys().map(keys -> keys.pins().indexOf(pin) + 1).orElse(0);
    return row <= KeyScan.ROWS - count(ControlTable.KEY_ROWS).orElse(KeyScan.ROWS)
        && options().noneMatch(option -> option.takenPins().contains(pin));
  }

  @Override
  protected Set<Integer> otherHighPorts() {
    return chip.tables().values().stream()
        .filter(table -> is(table.name(), "true"))
        .flatMap(table -> table.output().stream())
        .filter(port -> options().noneMatch(option -> option.takenOutputs().contains(port)))
        .collect(toSet());
  }

  @Override
  protected boolean asleep() {
    return chip.table(ControlTable.SLEEP).isPresent()
        ? is(ControlTable.SLEEP, "true")
        : word(ControlTable.WAKE_ROWS).isPresent();
  }

  @Override
  protected boolean segmentsOff() {
    return is(ControlTable.BLANK, "true");
  }

  @Override
  protected boolean hasReset() {
    return chip.resets();
  }

  @Override
  protected Optional<Wiring.Control> inhibit() {
    return chip.inhibit();
  }

  @Override
  protected void controlKeys(long now) {
    int rows =
        Math.min(
            count(ControlTable.KEY_ROWS).orElse(KeyScan.ROWS),
            count(asleep() ? ControlTable.WAKE_ROWS : ControlTable.STANDBY_ROWS)
                .orElse(KeyScan.ROWS));
    keys()
        .ifPresent(
            keys ->
                keys.control(
                    !isHeld() && !is(ControlTable.KEY_SCAN, "false"),
                    KeyScanner.rowsFrom(KeyScan.ROWS + 1 - rows),
                    asleep(),
                    now));
  }

  @Override
  protected Map<String, String> controls() {
    Map<String, String> controls = new TreeMap<>(Map.of(ControlTable.DUTY, "1/" + commons()));
    chip.tables().values().stream()
        .filter(
            table ->
                !table.isState()
                    && !Set.of(ControlTable.DUTY, ControlTable.WAKE_ROWS, ControlTable.STANDBY_ROWS)
                        .contains(table.name()))
        .forEach(table -> controls.put(table.name(), word(table.name()).orElse(UNDEFINED)));
    return controls;
  }

  /** The duty stays as it is until a payload fits only another. */
  @Override
  protected int commonsOf(byte[] payload) {
    return Stream.concat(Stream.of(commons()), layouts().keySet().stream())
        .filter(commons -> fits(commons, payload))
        .findFirst()
        .orElse(commons());
  }

  private boolean fits(int commons, byte[] payload) {
    FrameLayout layout = requireNonNull(layouts().get(commons));
    OptionalInt index = layout.find(payload);
    if (index.isEmpty()) {
      return false;
    }
    List<Slot> slots = layout.transfers().get(index.getAsInt());
    return !IntStream.range(0, slots.size())
            .anyMatch(i -> slots.get(i).equals(new Slot.Fixed(!Bits.get(payload, i))))
        && chip.table(ControlTable.DUTY)
            .filter(
                table ->
                    table.bits().stream().allMatch(bit -> slots.contains(new Slot.Control(bit))))
            .map(
                table ->
                    table
                        .decode(bit -> Bits.get(payload, slots.indexOf(new Slot.Control(bit))))
                        .equals(table.row("1/" + commons)))
            .orElse(true);
  }

  private Stream<ControlTable.Choice> options() {
    return chip.plainOptions().stream().flatMap(table -> row(table).stream());
  }

  /** An option may share a bit with an output's level, as the LC75806's P9 does. */
  private Optional<ControlTable.Choice> row(ControlTable table) {
    return table
        .decode(this::bit)
        .or(() -> table.decode(name -> bit(name) && !outputBits.contains(name)));
  }

  private Optional<String> word(String table) {
    return chip.table(table).flatMap(this::row).map(ControlTable.Choice::word);
  }

  private boolean is(String table, String wanted) {
    return word(table).filter(wanted::equals).isPresent();
  }

  private Optional<Integer> count(String table) {
    return word(table).map(Integer::valueOf);
  }

  private static @Nullable KeyScanner scanner(ChipTables chip, ChipSpec spec) throws Refusal {
    KeyCircuit keys = chip.keys().orElse(null);
    return keys == null
        ? null
        : KeyScanner.of(
            spec, keys.periods(), keys.slowestKhz(), keys.typicalKhz(), keys.fastestKhz());
  }
}
