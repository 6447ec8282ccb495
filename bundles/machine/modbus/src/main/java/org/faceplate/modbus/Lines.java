package org.faceplate.modbus;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.faceplate.spi.source.Connection;
import org.faceplate.spi.source.SourceSink;
import org.faceplate.spi.status.Status;

/** A driver's open lines. The first source on a line opens it, and the last one closes it. */
final class Lines {
  private final long origin = System.nanoTime();

  private final List<Line> open = new ArrayList<>();

  Connection<ModbusAddress> open(ModbusPlan plan, List<ModbusAddress> addresses, SourceSink sink)
      throws IOException {
    Unit unit = new Unit(plan, addresses, sink, this::nanos);
    if (addresses.isEmpty()) {
      sink.status(Status.online(plan.describe() + "; it has no tags, so it is not contacted"));
      return new UnitConnection(plan, unit, this::nanos, () -> {}, () -> {});
    }
    Line line = join(plan.endpoint(), unit);
    return new UnitConnection(plan, unit, this::nanos, line::wake, () -> leave(line, unit));
  }

  /** It starts at 0, so that times can be compared as they are. */
  private long nanos() {
    return System.nanoTime() - origin;
  }

  private synchronized Line join(Endpoint endpoint, Unit unit) throws IOException {
    Line line =
        open.stream().filter(other -> endpoint.isSameLine(other.endpoint)).findFirst().orElse(null);
    if (line == null) {
      line = new Line(endpoint, this::nanos);
      line.start();
      open.add(line);
    }
    Optional<String> conflict = endpoint.conflictWith(line.endpoint);
    if (conflict.isPresent()) {
      throw new IOException(conflict.get());
    }
    line.turns.add(unit);
    line.wake();
    return line;
  }

  private void leave(Line line, Unit unit) {
    synchronized (this) {
      if (line.turns.remove(unit) || !open.remove(line)) {
        return;
      }
    }
    line.close();
  }
}
