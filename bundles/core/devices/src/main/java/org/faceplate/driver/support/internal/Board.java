package org.faceplate.driver.support.internal;

import java.util.List;
import java.util.stream.Stream;
import org.faceplate.panel.internal.Panel;
import org.faceplate.panel.internal.table.PanelTable;
import org.faceplate.spi.settings.Settings;

/** A device's options and its panel table, from which a driver configures its chip. */
public final class Board {
  private final Settings settings;
  private final PanelTable table;

  private final String chip;

  Board(String chip, Settings settings, PanelTable table) {
    this.chip = chip;
    this.settings = settings;
    this.table = table;
  }

  /** Returns the chip, in lower case. */
  public String chip() {
    return chip;
  }

  /** Returns the options. */
  public Settings settings() {
    return settings;
  }

  /** Returns whether the table has a segment on an S pin. */
  public boolean usesPin(int pin) {
    return table.sites().keySet().stream().anyMatch(site -> site.pin() == pin);
  }

  /** Reads {@code duty}, whose default comes first, and returns the number of commons. */
  public int commons(String... duties) {
    return Integer.parseInt(settings.choice("duty", duties).substring("1/".length()));
  }

  /** Reads {@code bias}. */
  public boolean halfBias() {
    return settings.choice("bias", "1/3", "1/2").equals("1/2");
  }

  /**
   * Reads {@code ports} and {@code key.rows}, and refuses each cell that collides with a pin's use.
   */
  public PinPlan plan(Pinout pinout) {
    int ports = ports(pinout);
    List<Integer> outputs =
        Stream.concat(Pinout.range(1, ports).stream(), pinout.ownPorts().stream()).toList();
    PinPlan plan = new PinPlan(pinout, ports, keyRows(pinout), table.panel().withPorts(outputs));
    settings.addFaults(new PinCheck(plan).faults(table));
    return plan;
  }

  /** Refuses an option that leaves only this many rows scanned, if the table has keys on others. */
  public void refuseKeysAbove(int rows, String option) {
    table.keys().keySet().stream()
        .map(table.panel()::key)
        .filter(key -> key.row() <= Panel.KEY_ROWS - rows && settings.text(option).isPresent())
        .findFirst()
        .ifPresent(
            key ->
                settings.refuse(
                    option,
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
        table.ports().keySet().stream()
            .filter(port -> port <= counts.get(counts.size() - 1))
            .reduce(0, Math::max);
    return settings
        .oneOf("ports", counts)
        .orElse(counts.stream().filter(count -> count >= named).findFirst().orElseThrow());
  }

  private int keyRows(Pinout pinout) {
    if (pinout.keyRowCounts().isEmpty()) {
      return 0;
    }
    int lastTaken =
        pinout.keyRowPins().stream()
            .filter(this::usesPin)
            .map(pin -> pinout.keyRowPins().indexOf(pin) + 1)
            .reduce(0, Math::max);
    return settings.oneOf("key.rows", pinout.keyRowCounts()).orElse(Panel.KEY_ROWS - lastTaken);
  }
}
