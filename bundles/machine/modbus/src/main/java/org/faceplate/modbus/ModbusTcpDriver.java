package org.faceplate.modbus;

import java.util.List;
import java.util.stream.Stream;
import org.faceplate.spi.settings.Setting;
import org.faceplate.spi.settings.Settings;
import org.faceplate.spi.source.SourceDriver;
import org.faceplate.spi.source.SourcePlan;
import org.osgi.service.component.annotations.Component;

/** Reads sources of the type {@code modbus-tcp}. */
@Component
public final class ModbusTcpDriver implements SourceDriver {
  private static final Setting<Integer> UNIT_ID =
      Setting.integer("unit-id", 0, 255, "The unit behind a gateway. Many PLCs ignore it.")
          .orElse(1);

  private final Lines lines = new Lines();

  @Override
  public String type() {
    return "modbus-tcp";
  }

  @Override
  public List<Setting<?>> settings() {
    return Stream.of(TcpEndpoint.SETTINGS, List.<Setting<?>>of(UNIT_ID), UnitOptions.SETTINGS)
        .flatMap(List::stream)
        .toList();
  }

  @Override
  public List<Setting<?>> tagSettings() {
    return List.of(AddressReader.AT);
  }

  @Override
  public SourcePlan<?> plan(Settings source) {
    TcpEndpoint endpoint = TcpEndpoint.read(source);
    int unitId = source.get(UNIT_ID);
    if (endpoint.rtuFrames() && (unitId < 1 || unitId > 247)) {
      source.refuseValue(UNIT_ID, "1 to 247 with framing: rtu, where 0 would address every unit");
    }
    return new ModbusPlan(endpoint, UnitOptions.read(source, unitId), lines);
  }
}
