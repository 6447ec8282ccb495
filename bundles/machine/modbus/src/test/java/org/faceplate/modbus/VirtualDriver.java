package org.faceplate.modbus;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.faceplate.spi.settings.Setting;
import org.faceplate.spi.settings.Settings;
import org.faceplate.spi.source.Connection;
import org.faceplate.spi.source.SourceDriver;
import org.faceplate.spi.source.SourcePlan;
import org.faceplate.spi.source.SourceSink;

/** A real driver whose sources are opened on a {@link TestLine}. */
record VirtualDriver(SourceDriver real, TestLine line) implements SourceDriver {
  @Override
  public String type() {
    return real.type();
  }

  @Override
  public List<Setting<?>> settings() {
    return real.settings();
  }

  @Override
  public List<Setting<?>> tagSettings() {
    return real.tagSettings();
  }

  @Override
  public SourcePlan<?> plan(Settings source) {
    return new Plan((ModbusPlan) real.plan(source), line);
  }

  private record Plan(ModbusPlan real, TestLine line) implements SourcePlan<ModbusAddress> {
    @Override
    public String describe() {
      return real.describe();
    }

    @Override
    public Optional<ModbusAddress> address(Settings tag, int registers, boolean written) {
      return real.address(tag, registers, written);
    }

    @Override
    public Optional<Duration> freshFor() {
      return real.freshFor();
    }

    @Override
    public Duration writeTime() {
      return real.writeTime();
    }

    @Override
    public Connection<ModbusAddress> open(List<ModbusAddress> addresses, SourceSink sink) {
      return line.open(real, addresses, sink);
    }
  }
}
