package org.faceplate.plugins;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.faceplate.api.ccb.CcbBus;
import org.faceplate.api.ccb.CcbLines;
import org.faceplate.api.ccb.Wiring;
import org.faceplate.api.runtime.Report;
import org.faceplate.spi.lines.LinesBackEnd;
import org.faceplate.spi.lines.LinesPlan;
import org.faceplate.spi.lines.OpenLines;
import org.faceplate.spi.settings.Settings;
import org.faceplate.spi.status.Problem;

/** Opens a back end's lines, and registers them for the transport. */
record LinesKind(Registrar registrar) implements ResourceKind<LinesBackEnd> {
  @Override
  public Report.Kind reportKind() {
    return Report.Kind.BUS;
  }

  @Override
  public String name(String pid, Settings settings) {
    return settings.name();
  }

  @Override
  public Map<String, String> details(String pid, String place) {
    return new TreeMap<>(Map.of("lines", pid, "configuration", place));
  }

  @Override
  public Resource plan(LinesBackEnd backEnd, Settings settings) {
    LinesPlan plan = backEnd.plan(settings);
    return new Lines(
        plan,
        plan.wiring(),
        requireNonNull(plan.describe(), "describe() is null")
            + plan.warnings().stream().map(text -> "\nwarning: " + text).collect(joining()),
        registrar);
  }

  private record Lines(LinesPlan plan, Wiring wiring, String description, Registrar registrar)
      implements Resource {
    @Override
    public boolean isSimulated() {
      return wiring.simulated();
    }

    @Override
    public Open open(Runnable onBroken) throws IOException {
      OpenLines lines = requireNonNull(plan.open(onBroken), "open() returned null");
      try {
        if (!(lines instanceof CcbLines.Pins || lines instanceof CcbLines.Spi)
            || !wiring.equals(lines.wiring())) {
          throw new IllegalStateException(
              "open lines must be CcbLines.Pins or CcbLines.Spi, with their plan's wiring");
        }
        return new Registered(lines, wiring.bus(), registrar.slot(CcbLines.class));
      } catch (RuntimeException | Error e) {
        lines.close();
        throw e;
      }
    }
  }

  private record Registered(OpenLines lines, String bus, Registrar.Slot<CcbLines> slot)
      implements Resource.Open {
    @Override
    public void publish() {
      slot.publish(lines, Map.of(CcbBus.NAME, bus));
    }

    @Override
    public Optional<Problem> problem() {
      return lines.problem();
    }

    @Override
    public void withdraw(boolean forGood) {
      if (forGood) {
        slot.publish(lines, Map.of(CcbBus.NAME, bus, CcbLines.RETIRED, true));
      }
      slot.withdraw();
    }

    @Override
    public void close() {
      lines.close();
    }
  }
}
