package org.faceplate.launcher;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.faceplate.launcher.check.Plugins;
import org.faceplate.panel.internal.Panel;
import org.faceplate.panel.internal.table.PanelTable;
import org.faceplate.simulator.SimulatedChip;
import org.faceplate.simulator.decode.Capture;
import org.faceplate.simulator.decode.CaptureDecoder;
import org.faceplate.simulator.decode.Probe;
import org.faceplate.simulator.decode.Traffic;
import org.faceplate.spi.chipfile.ChipFile;
import org.faceplate.spi.model.ChipSpec;
import org.faceplate.spi.settings.Refusal;
import org.faceplate.spi.settings.Settings;

/** The work of {@code decode}. It is apart, since a gateway has no bundles on its class path. */
final class Decoding {
  private final DecodeCommand options;
  private final Map<Probe, String> names = new EnumMap<>(Probe.class);
  private final Plugins plugins = new Plugins();
  private final PrintStream remarks;

  private Decoding(DecodeCommand options) {
    this.options = options;
    remarks = options.raw ? Main.ERR : Main.OUT;
    Optional.ofNullable(options.ce).ifPresent(name -> names.put(Probe.CE, name));
    Optional.ofNullable(options.cl).ifPresent(name -> names.put(Probe.CL, name));
    Optional.ofNullable(options.di).ifPresent(name -> names.put(Probe.DI, name));
    Optional.ofNullable(options.dataOut).ifPresent(name -> names.put(Probe.DO, name));
  }

  static void run(DecodeCommand options) throws Failure {
    PanelTable table = options.panel == null ? PanelTable.NONE : PanelTable.read(options.panel);
    if (!table.faults().isEmpty()) {
      throw new Failure(String.join("\n", table.faults()));
    }
    try {
      new Decoding(options).run(table.panel());
    } catch (NoSuchFileException e) {
      throw new Failure(options.capture + ": no such file; check its name");
    } catch (IOException e) {
      throw new Failure(
          options.capture
              + ": cannot be read ("
              + e.getMessage()
              + "); name a .vcd, .sr or .csv file that this user may read");
    } catch (Refusal e) {
      throw new Failure(e.getMessage());
    }
  }

  private void run(Panel panel) throws IOException, Refusal {
    if (options.configuration != null) {
      if (!Files.isDirectory(options.configuration)) {
        throw new Refusal(
            options.configuration
                + ": no such folder; name the folder that holds the plug-in's jar");
      }
      plugins.withFolder(options.configuration).faults().forEach(Main.ERR::println);
    }
    Optional<SimulatedChip> chip =
        options.chip == null ? recognise() : Optional.of(named(options.chip));
    if (chip.isPresent()) {
      decode(chip.get(), panel);
    }
  }

  private Optional<SimulatedChip> recognise() throws IOException, Refusal {
    if (options.layout != null
        || (Files.exists(options.capture) && !Files.isRegularFile(options.capture))) {
      throw new Refusal(
          "--layout, and a capture that is no plain file, need the chip's name; give --chip");
    }
    Traffic traffic =
        Capture.read(options.capture, names, capture -> Traffic.of(capture, transfer -> {}));
    if (traffic.addresses().isEmpty()) {
      throw new Refusal(
          options.capture
              + ": nothing was sent to any chip; check that --ce, --cl and --di name the right"
              + " signals");
    }
    Map<Integer, List<SimulatedChip>> fitting = traffic.fitting(plugins.models());
    if (fitting.isEmpty()) {
      traffic.draft(traffic.addresses().get(0)).forEach(remarks::println);
      traffic.addresses().stream()
          .skip(1)
          .forEach(address -> remarks.println("# " + fits(address, fitting)));
      if (options.raw) {
        Capture.read(options.capture, names, capture -> Traffic.of(capture, Main.OUT::println));
      }
      return Optional.empty();
    }
    traffic.addresses().forEach(address -> remarks.println(fits(address, fitting)));
    SimulatedChip best = fitting.values().iterator().next().get(0);
    remarks.println("decoding as " + best.spec().name());
    return Optional.of(best);
  }

  private void decode(SimulatedChip chip, Panel panel) throws IOException, Refusal {
    if (chip.describe().endsWith("(example layout)")) {
      Main.ERR.println(
          "Using the simulator's example layout, which is not the real LC75806's; for a real chip"
              + " give --layout FILE");
    }
    CaptureDecoder decoder = new CaptureDecoder(chip, panel, options.raw, Main.OUT::println);
    CaptureDecoder.Totals totals = Capture.read(options.capture, names, decoder::decode);
    remarks.println(
        totals.writes()
            + " writes and "
            + totals.reads()
            + " reads"
            + (totals.others() == 0
                ? ""
                : ", and " + totals.others() + " transfers to other addresses"));
    if (totals.misfits() > 0) {
      Main.ERR.println(
          totals.misfits()
              + " of the writes do not fit the "
              + chip.spec().name()
              + "; if that is most of them, check --chip and --layout");
    }
    if (options.chip != null) {
      Map<Integer, List<SimulatedChip>> fitting = decoder.traffic().fitting(plugins.models());
      boolean fits =
          fitting.values().stream().anyMatch(chips -> chips.contains(chip))
              || (options.layout != null && totals.misfits() == 0);
      if (!fits || totals.others() > 0) {
        decoder.traffic().addresses().forEach(address -> Main.ERR.println(fits(address, fitting)));
      }
    }
    if (totals.writes() + totals.reads() == 0) {
      throw new Refusal(
          options.capture
              + ": nothing was sent to this chip; check --chip, and that --ce, --cl and --di name"
              + " the right signals");
    }
  }

  private static String fits(int address, Map<Integer, List<SimulatedChip>> fitting) {
    List<String> chips =
        fitting.getOrDefault(address, List.of()).stream().map(chip -> chip.spec().name()).toList();
    return String.format(
        "the writes to %02XH fit %s",
        address, chips.isEmpty() ? "no known chip" : Settings.alternatives(chips));
  }

  /** A chip file may be given by its path, or by its name if it lies here or beside the capture. */
  private SimulatedChip named(String name) throws Refusal {
    String fileName = name.endsWith(ChipFile.ENDING) ? name : name + ChipFile.ENDING;
    Optional<Path> file =
        Stream.of(options.configuration, Path.of(""), options.capture.getParent())
            .filter(Objects::nonNull)
            .map(folder -> folder.resolve(fileName))
            .filter(Files::exists)
            .findFirst();
    if (file.isPresent()) {
      ChipFile chip = ChipFile.read(file.get());
      return new SimulatedChip(spec(chip.chips().get(0)), chip);
    }
    ChipSpec spec = spec(name.toLowerCase(Locale.ROOT));
    try {
      return plugins.models().find(spec);
    } catch (Refusal e) {
      throw new Refusal(e.getMessage() + ", or name the folder of a plug-in with --config");
    }
  }

  private ChipSpec spec(String chip) throws Refusal {
    return options.layout == null
        ? ChipSpec.plain(chip)
        : new ChipSpec(
            chip,
            Optional.of(ChipSpec.UserLayout.read(options.layout)),
            OptionalInt.empty(),
            false,
            List.of());
  }
}
