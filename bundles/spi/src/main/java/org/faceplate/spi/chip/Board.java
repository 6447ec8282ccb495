package org.faceplate.spi.chip;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.faceplate.api.keys.Keypad;
import org.faceplate.spi.settings.Setting;
import org.faceplate.spi.settings.Settings;

/** A device's settings and what its panel table uses, from which a driver configures its chip. */
public final class Board {
  private final String chip;
  private final Settings settings;
  private final Set<Integer> segmentPins;
  private final Set<Integer> outputs;
  private final List<Keypad.Key> keys;

  /** Creates a board with no panel table, as for a driver's unit test. */
  public Board(String chip, Settings settings) {
    this(chip, settings, Set.of(), Set.of(), List.of());
  }

  /**
   * Creates a board with a panel table.
   *
   * @param segmentPins the S pins on which the table has segments
   * @param outputs the ports that it names: 1 for P1
   * @param keys the keys that it names
   */
  public Board(
      String chip,
      Settings settings,
      Set<Integer> segmentPins,
      Set<Integer> outputs,
      List<Keypad.Key> keys) {
    this.chip = chip;
    this.settings = settings;
    this.segmentPins = Set.copyOf(segmentPins);
    this.outputs = Set.copyOf(outputs);
    this.keys = List.copyOf(keys);
  }

  /** Returns the chip, in lower case. */
  public String chip() {
    return chip;
  }

  /** Returns the settings. */
  public Settings settings() {
    return settings;
  }

  /** Returns the S pins on which the table has segments. */
  public Set<Integer> segmentPins() {
    return segmentPins;
  }

  /** Reads a {@link ChipSettings#duty}, and returns the number of commons. */
  public int commons(Setting<String> duty) {
    return Integer.parseInt(settings.get(duty).substring("1/".length()));
  }

  /** Reads {@link ChipSettings#BIAS}. */
  public boolean halfBias() {
    return settings.get(ChipSettings.BIAS).equals("1/2");
  }

  /**
   * Decides what each pin is used for. It reads {@link ChipSettings#PORTS} and {@link
   * ChipSettings#KEY_ROWS} where the pinout has those. Faceplate then refuses each cell of the
   * table that collides with the plan.
   */
  public PinPlan plan(Pinout pinout) {
    return new PinPlan(pinout, ports(pinout), keyRows(pinout), Optional.empty());
  }

  /** Refuses a setting that leaves only this many rows scanned, if the table has keys on others. */
  public void refuseKeysAbove(int rows, Setting<?> setting) {
    keys.stream()
        .filter(key -> key.row() <= KeyScan.ROWS - rows && settings.text(setting).isPresent())
        .findFirst()
        .ifPresent(
            key ->
                settings.refuse(
                    setting,
                    "= "
                        + rows
                        + " leaves the key "
                        + key.name()
                        + " on KS"
                        + key.row()
                        + " unscanned; raise it, or move the key"));
  }

  private int ports(Pinout pinout) {
    List<Integer> counts = pinout.portCounts();
    if (counts.isEmpty()) {
      return 0;
    }
    int named =
        outputs.stream().filter(port -> port <= counts.get(counts.size() - 1)).reduce(0, Math::max);
    return settings
        .find(ChipSettings.PORTS.among(counts))
        .orElse(counts.stream().filter(count -> count >= named).findFirst().orElseThrow());
  }

  private int keyRows(Pinout pinout) {
    if (pinout.keyRowCounts().isEmpty()) {
      return 0;
    }
    int lastTaken =
        pinout.keyRowPins().stream()
            .filter(segmentPins::contains)
            .map(pin -> pinout.keyRowPins().indexOf(pin) + 1)
            .reduce(0, Math::max);
    return settings
        .find(ChipSettings.KEY_ROWS.among(pinout.keyRowCounts()))
        .orElse(KeyScan.ROWS - lastTaken);
  }
}
