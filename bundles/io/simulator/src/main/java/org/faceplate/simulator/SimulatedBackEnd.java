package org.faceplate.simulator;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.faceplate.api.ccb.Wiring;
import org.faceplate.simulator.chip.ChipModels;
import org.faceplate.simulator.chip.ChipSpec;
import org.faceplate.spi.settings.Refusal;
import org.faceplate.spi.settings.Settings;
import org.faceplate.support.internal.lines.BackEnd;
import org.faceplate.support.internal.lines.LinesPlan;
import org.faceplate.support.internal.lines.OpenLines;
import org.jspecify.annotations.Nullable;

/** Reads {@code faceplate.bus.sim} configurations. */
public final class SimulatedBackEnd implements BackEnd {
  static final String PID = "faceplate.bus.sim";

  /** Made up, like the LC75806's example layout. */
  private static final List<String> EXAMPLE_COMMANDS = List.of("01", "02");

  private final @Nullable SimulatorService bench;

  /** Creates one that can only check configurations. */
  public SimulatedBackEnd() {
    this.bench = null;
  }

  /** Creates one whose boards stand on a bench. */
  public SimulatedBackEnd(SimulatorService bench) {
    this.bench = bench;
  }

  private record Plan(Wiring wiring, List<ChipSpec> chips, @Nullable SimulatorService bench)
      implements LinesPlan {
    @Override
    public String describe() {
      return chips.stream()
          .map(
              chip ->
                  chip.name().toUpperCase(Locale.ROOT)
                      + (chip.name().equals("lc75806") && chip.layout().isEmpty()
                          ? " (example layout)"
                          : ""))
          .collect(joining(" and ", "simulated ", ""));
    }

    @Override
    public OpenLines open(Runnable onBroken) throws IOException {
      try {
        return requireNonNull(bench).board(wiring.bus(), chips).open(wiring, onBroken);
      } catch (Refusal e) {
        throw new IOException(e.getMessage(), e);
      }
    }
  }

  @Override
  public String pid() {
    return PID;
  }

  @Override
  public LinesPlan plan(Settings settings) {
    settings.required("chips", "name what is on the bus, as in chips = lc75854");
    boolean threeLine = settings.choice("wires", "4", "3").equals("3");
    List<String> commands =
        List.of(command(settings, "command.start", 0), command(settings, "command.stop", 1));
    OptionalInt khz = settings.integer("oscillator.khz", 1, 1000);
    boolean diodes = settings.flag("key.diodes", false);
    Optional<ChipSpec.UserLayout> layout = layout(settings);
    List<ChipSpec> chips = new ArrayList<>();
    for (String chip : settings.list("chips")) {
      chips.add(
          new ChipSpec(
              chip.toLowerCase(Locale.ROOT),
              chips.isEmpty() ? layout : Optional.empty(),
              khz,
              diodes,
              threeLine ? commands : List.of()));
    }
    checkChips(settings, chips);
    Set<Wiring.Control> controls =
        Arrays.stream(Wiring.Control.values())
            .filter(line -> settings.flag(line.name().toLowerCase(Locale.ROOT), false))
            .collect(toSet());
    return new Plan(
        LinesPlan.wiring(
            settings,
            threeLine ? Wiring.DataOut.SHARED_WITH_DI : Wiring.DataOut.OWN_LINE,
            controls,
            true),
        List.copyOf(chips),
        bench);
  }

  private static String command(Settings settings, String key, int example) {
    return settings.bytes(key).map(HexFormat.of()::formatHex).orElse(EXAMPLE_COMMANDS.get(example));
  }

  private static Optional<ChipSpec.UserLayout> layout(Settings settings) {
    return settings
        .textFile("layout")
        .map(text -> new ChipSpec.UserLayout(text.source(), text.file().text()));
  }

  private static void checkChips(Settings settings, List<ChipSpec> chips) {
    Set<Integer> addresses = new HashSet<>();
    for (ChipSpec chip : chips) {
      try {
        int address = ChipModels.create(chip).address();
        if (!addresses.add(address)) {
          settings.refuse(
              "chips",
              String.format("has two at address %02XH; give each a bus of its own", address));
        }
      } catch (Refusal e) {
        e.faults().forEach(fault -> settings.refuse("chips", "cannot be simulated: " + fault));
      }
      if (!chip.threeLine().isEmpty() && !chip.name().equals("lc75806")) {
        settings.refuse("wires", "= 3 is for an LC75806 alone; use 4");
      }
    }
  }
}
