package org.faceplate.demo.plc;

import java.util.List;
import org.faceplate.spi.settings.ConfigurationCheck;
import org.faceplate.spi.settings.Setting;
import org.faceplate.spi.settings.Settings;
import org.osgi.service.component.annotations.Component;

/** The settings of the {@code faceplate.demo.plc} configuration. */
@Component
public final class PlcSettings implements ConfigurationCheck {
  static final String PID = "faceplate.demo.plc";
  static final Setting<Integer> PORT =
      Setting.integer("port", 1, 65_535, "The port on 127.0.0.1 at which it answers Modbus TCP.")
          .orElse(1502);

  @Override
  public String pid() {
    return PID;
  }

  @Override
  public String title() {
    return "Faceplate demo PLC";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(PORT);
  }

  @Override
  public List<String> check(Settings settings) {
    return List.of("a made-up PLC at " + PlcServer.HOST + ":" + settings.get(PORT));
  }
}
