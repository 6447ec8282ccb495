package org.faceplate.driver.support.internal;

import java.util.List;
import java.util.function.Function;
import org.faceplate.panel.internal.table.PanelTable;
import org.faceplate.spi.settings.ConfigurationCheck;
import org.faceplate.spi.settings.Settings;

/** The chips that one driver serves under one factory PID. */
public abstract class ChipFamily implements ConfigurationCheck {
  private final String pid;
  private final Function<Board, Chip> reader;
  private final List<String> chips;

  /**
   * Creates a family.
   *
   * @param reader reads a chip's own options; the chip is used only if no fault was noted
   * @param chips the names of the chips, the default first
   */
  protected ChipFamily(String pid, Function<Board, Chip> reader, String... chips) {
    this.pid = pid;
    this.reader = reader;
    this.chips = List.of(chips);
  }

  /** Returns the values of {@code chip}. */
  public final List<String> chips() {
    return chips;
  }

  @Override
  public final String pid() {
    return pid;
  }

  @Override
  public final List<String> check(Settings settings) {
    return DeviceSetup.read(this, settings).remarks();
  }

  final Chip configure(Settings settings, PanelTable table) {
    return reader.apply(
        new Board(settings.choice("chip", chips.toArray(String[]::new)), settings, table));
  }
}
