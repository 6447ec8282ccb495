package org.faceplate.simulator;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.nio.file.Path;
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
import org.faceplate.spi.chip.ChipSettings;
import org.faceplate.spi.chipfile.ChipFile;
import org.faceplate.spi.lines.LinesBackEnd;
import org.faceplate.spi.lines.LinesPlan;
import org.faceplate.spi.lines.OpenLines;
import org.faceplate.spi.model.ChipSpec;
import org.faceplate.spi.settings.Refusal;
import org.faceplate.spi.settings.Setting;
import org.faceplate.spi.settings.Settings;
import org.jspecify.annotations.Nullable;

/** Reads {@code faceplate.bus.sim} configurations. */
public final class SimulatedBackEnd implements LinesBackEnd {
  private static final Setting<List<String>> CHIPS =
      Setting.list("chips", "The chips on the bus, such as lc75854.")
          .required("name what is on the bus, as in chips = lc75854");
  private static final Setting<Path> LAYOUT =
      Setting.file("layout", "A file that replaces the first chip's frame layout.");
  private static final Setting<Integer> OSCILLATOR_KHZ =
      Setting.integer(
          "oscillator.khz",
          1,
          1000,
          "The oscillator of the chip with keys, in kHz; by default its typical one.");
  private static final Setting<Integer> WIRES =
      Setting.oneOf("wires", List.of(4, 3), "4, or 3 if DI and DO share a wire.").orElse(4);

  /** Made up, like the LC75806's example layout. */
  private static final List<Setting<byte[]>> COMMANDS =
      List.of(
          Setting.bytes(
                  "command.start", "The three-line bus's start command; by default an example.")
              .orElse(new byte[] {1}),
          Setting.bytes("command.stop", "The three-line bus's stop command; by default an example.")
              .orElse(new byte[] {2}));

  private final ChipModels models;
  private final @Nullable SimulatorService simulator;

  /** Creates one that can only check configurations, with the built-in models. */
  public SimulatedBackEnd() {
    this(new ChipModels(), null);
  }

  /** Creates one with some models. Without a simulator it can only check configurations. */
  public SimulatedBackEnd(ChipModels models, @Nullable SimulatorService simulator) {
    this.models = models;
    this.simulator = simulator;
  }

  private record Plan(
      Wiring wiring, List<SimulatedChip> chips, @Nullable SimulatorService simulator)
      implements LinesPlan {
    @Override
    public String describe() {
      return chips.stream()
          .map(SimulatedChip::describe)
          .collect(joining(" and ", "simulated ", ""));
    }

    @Override
    public OpenLines open(Runnable onBroken) throws IOException {
      try {
        return requireNonNull(simulator).board(wiring.bus(), chips).open(wiring, onBroken);
      } catch (Refusal e) {
        throw new IOException(e.getMessage(), e);
      }
    }
  }

  @Override
  public String pid() {
    return "faceplate.bus.sim";
  }

  @Override
  public String title() {
    return "Faceplate bus, simulated";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(
        CHIPS,
        LAYOUT,
        OSCILLATOR_KHZ,
        ChipSettings.KEY_DIODES,
        wired(Wiring.Control.INH),
        wired(Wiring.Control.RES),
        WIRES,
        COMMANDS.get(0),
        COMMANDS.get(1));
  }

  @Override
  public LinesPlan plan(Settings settings) {
    List<String> names = settings.get(CHIPS);
    boolean threeLine = settings.get(WIRES) == 3;
    List<String> commands =
        COMMANDS.stream().map(settings::get).map(HexFormat.of()::formatHex).toList();
    OptionalInt khz =
        settings.find(OSCILLATOR_KHZ).map(OptionalInt::of).orElse(OptionalInt.empty());
    boolean diodes = settings.get(ChipSettings.KEY_DIODES);
    Optional<ChipSpec.UserLayout> layout = layout(settings);
    List<ChipSpec> specs = new ArrayList<>();
    for (String name : names) {
      specs.add(
          new ChipSpec(
              name.toLowerCase(Locale.ROOT),
              specs.isEmpty() ? layout : Optional.empty(),
              khz,
              diodes,
              threeLine ? commands : List.of()));
    }
    List<SimulatedChip> chips = chips(settings, specs);
    Set<Wiring.Control> controls =
        Arrays.stream(Wiring.Control.values())
            .filter(line -> settings.get(wired(line)))
            .collect(toSet());
    return new Plan(
        LinesPlan.wiring(
            settings,
            threeLine ? Wiring.DataOut.SHARED_WITH_DI : Wiring.DataOut.OWN_LINE,
            controls,
            true),
        chips,
        simulator);
  }

  private static Setting<Boolean> wired(Wiring.Control line) {
    return Setting.flag(
            line.name().toLowerCase(Locale.ROOT), "Whether " + line + " is wired to the host.")
        .orElse(false);
  }

  private static Optional<ChipSpec.UserLayout> layout(Settings settings) {
    return settings
        .textFile(LAYOUT)
        .map(text -> new ChipSpec.UserLayout(text.source(), text.file().text()));
  }

  private List<SimulatedChip> chips(Settings settings, List<ChipSpec> specs) {
    List<SimulatedChip> chips = new ArrayList<>();
    Set<Integer> addresses = new HashSet<>();
    for (ChipSpec chip : specs) {
      try {
        Optional<ChipFile> file = ChipFile.beside(settings, chip.name());
        SimulatedChip simulated =
            file.isPresent() ? new SimulatedChip(chip, file.get()) : models.find(chip);
        chips.add(simulated);
        int address = simulated.powerOn().address();
        if (!addresses.add(address)) {
          settings.refuse(
              CHIPS,
              String.format("has two at address %02XH; give each a bus of its own", address));
        }
      } catch (Refusal e) {
        e.faults().forEach(fault -> settings.refuse(CHIPS, "cannot be simulated: " + fault));
      }
      if (!chip.threeLine().isEmpty()
          && !(chip.name().equals("lc75806")
              && chips.stream().allMatch(simulated -> simulated.factory().isSecondReading()))) {
        settings.refuse(WIRES, "= 3 is for an LC75806 alone; use 4");
      }
    }
    return List.copyOf(chips);
  }
}
