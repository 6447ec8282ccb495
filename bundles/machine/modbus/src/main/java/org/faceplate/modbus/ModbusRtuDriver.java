package org.faceplate.modbus;

import java.util.List;
import java.util.stream.Stream;
import org.faceplate.spi.settings.Setting;
import org.faceplate.spi.settings.Settings;
import org.faceplate.spi.source.SourceDriver;
import org.faceplate.spi.source.SourcePlan;
import org.osgi.service.component.annotations.Component;

/** Reads sources of the type {@code modbus-rtu}. */
@Component
public final class ModbusRtuDriver implements SourceDriver {
  // 0 is the broadcast, which no unit answers. 248 and above are reserved.
  private static final Setting<Integer> UNIT_ID =
      Setting.integer("unit-id", 1, 247, "The unit's address on the line.")
          .required("give the address that is set on the device, from 1 to 247");

  private final Lines lines = new Lines();

  @Override
  public String type() {
    return "modbus-rtu";
  }

  @Override
  public List<Setting<?>> settings() {
    return Stream.of(SerialEndpoint.SETTINGS, List.<Setting<?>>of(UNIT_ID), UnitOptions.SETTINGS)
        .flatMap(List::stream)
        .toList();
  }

  @Override
  public List<Setting<?>> tagSettings() {
    return List.of(AddressReader.AT);
  }

  @Override
  public SourcePlan<?> plan(Settings source) {
    return new ModbusPlan(
        SerialEndpoint.read(source), UnitOptions.read(source, source.get(UNIT_ID)), lines);
  }
}
