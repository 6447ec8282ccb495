package org.faceplate.modbus;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.faceplate.spi.settings.Settings;
import org.faceplate.spi.source.Connection;
import org.faceplate.spi.source.SourcePlan;
import org.faceplate.spi.source.SourceSink;

/** One source: a unit on a line, which other sources may share. */
record ModbusPlan(Endpoint endpoint, UnitOptions unit, Lines lines)
    implements SourcePlan<ModbusAddress> {
  @Override
  public String describe() {
    return endpoint.describe()
        + ", unit "
        + unit.unitId()
        + ", every "
        + UnitOptions.inWords(unit.poll());
  }

  @Override
  public Optional<ModbusAddress> address(Settings tag, int registers, boolean written) {
    return AddressReader.read(tag, registers, written, unit);
  }

  /** One read may be lost, or a dead neighbour may be tried, before a value counts as old. */
  @Override
  public Optional<Duration> freshFor() {
    return Optional.of(unit.poll().multipliedBy(2).plus(longestRequest().multipliedBy(3)));
  }

  /** Its wait for the line, the write, the silence before the read, and the read. */
  @Override
  public Duration writeTime() {
    return writePatience().plus(longestRequest().multipliedBy(3));
  }

  /** Returns how long a write may wait for the line. It outlasts one try of a dead neighbour. */
  Duration writePatience() {
    return longestRequest().multipliedBy(3);
  }

  private Duration longestRequest() {
    return unit.timeout()
        .plus(unit.pause())
        .plusNanos(endpoint.characterNanos() * RtuFraming.LONGEST_EXCHANGE);
  }

  @Override
  public boolean reachesOtherMachines() {
    return endpoint.reachesOtherMachines();
  }

  @Override
  public Optional<String> conflictWith(SourcePlan<?> other) {
    return other instanceof ModbusPlan plan && endpoint.isSameLine(plan.endpoint)
        ? endpoint.conflictWith(plan.endpoint)
        : Optional.empty();
  }

  @Override
  public Connection<ModbusAddress> open(List<ModbusAddress> addresses, SourceSink sink)
      throws IOException {
    return lines.open(this, addresses, sink);
  }
}
