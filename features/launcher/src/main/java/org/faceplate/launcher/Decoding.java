package org.faceplate.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.faceplate.launcher.check.Plugins;
import org.faceplate.panel.internal.table.PanelTable;
import org.faceplate.simulator.SimulatedChip;
import org.faceplate.simulator.decode.CaptureDecoder;
import org.faceplate.simulator.decode.Probe;
import org.faceplate.spi.model.ChipSpec;
import org.faceplate.spi.settings.Refusal;

/**
 * The work of {@code decode}. It is apart, since only that command has the bundles on its class
 * path.
 */
final class Decoding {
  private Decoding() {}

  static void run(DecodeCommand options) throws Failure {
    Map<Probe, String> names = new EnumMap<>(Probe.class);
    Optional.ofNullable(options.ce).ifPresent(name -> names.put(Probe.CE, name));
    Optional.ofNullable(options.cl).ifPresent(name -> names.put(Probe.CL, name));
    Optional.ofNullable(options.di).ifPresent(name -> names.put(Probe.DI, name));
    Optional.ofNullable(options.dataOut).ifPresent(name -> names.put(Probe.DO, name));
    PanelTable table = options.panel == null ? PanelTable.NONE : PanelTable.read(options.panel);
    if (!table.faults().isEmpty()) {
      throw new Failure(String.join("\n", table.faults()));
    }
    try (Reader vcd = new InputStreamReader(Files.newInputStream(options.capture), UTF_8)) {
      CaptureDecoder.Totals totals =
          new CaptureDecoder(chip(options), table.panel(), options.raw, Main.OUT::println)
              .decode(options.capture.toString(), vcd, names);
      (options.raw ? Main.ERR : Main.OUT)
          .println(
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
                + options.chip
                + "; if that is most of them, check --chip and --layout");
      }
      if (totals.writes() + totals.reads() == 0) {
        throw new Failure(
            options.capture
                + ": nothing was sent to this chip; check --chip, and that --ce, --cl and --di name"
                + " the right signals");
      }
    } catch (NoSuchFileException e) {
      throw new Failure(options.capture + ": no such file; check its name");
    } catch (IOException e) {
      throw new Failure(
          options.capture
              + ": cannot be read ("
              + e.getMessage()
              + "); name a .vcd file that this user may read");
    } catch (Refusal e) {
      throw new Failure(e.getMessage());
    }
  }

  private static SimulatedChip chip(DecodeCommand options) throws Refusal {
    Plugins plugins = new Plugins();
    if (options.configuration != null) {
      try {
        plugins.withFolder(options.configuration).faults().forEach(Main.ERR::println);
      } catch (IOException e) {
        throw new Refusal(
            options.configuration
                + ": no such folder; name the folder that holds the plug-in's jar");
      }
    }
    ChipSpec spec = spec(options);
    try {
      return plugins.models().find(spec);
    } catch (Refusal e) {
      throw new Refusal(e.getMessage() + ", or name the folder of a plug-in with --config");
    }
  }

  private static ChipSpec spec(DecodeCommand options) throws Refusal {
    String chip = options.chip.toLowerCase(Locale.ROOT);
    if (options.layout == null) {
      if (chip.equals("lc75806")) {
        Main.ERR.println(
            "Using the simulator's example layout, which is not the real LC75806's; for a real chip"
                + " give --layout FILE");
      }
      return ChipSpec.plain(chip);
    }
    return new ChipSpec(
        chip,
        Optional.of(ChipSpec.UserLayout.read(options.layout)),
        OptionalInt.empty(),
        false,
        List.of());
  }
}
