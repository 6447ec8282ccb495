package org.faceplate.lines.linux;

import java.util.Map;
import org.faceplate.support.internal.lines.LinesComponent;
import org.faceplate.support.internal.lines.PinConfig;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** Provides lines for each {@code faceplate.bus.linux} configuration. */
@Component(configurationPid = LinuxBackEnd.PID, configurationPolicy = ConfigurationPolicy.REQUIRE)
@Designate(ocd = LinuxBus.Config.class, factory = true)
public final class LinuxBus extends LinesComponent {
  @ObjectClassDefinition(name = "Faceplate bus on Linux GPIO")
  interface Config extends PinConfig {
    @AttributeDefinition(
        description = "The GPIO chip: its label, or a path such as /dev/gpiochip0.")
    String gpiochip();

    @AttributeDefinition(description = "The GPIO line to the chip's CL.", min = "0")
    int cl();

    @AttributeDefinition(description = "The GPIO line to the chip's DI.", min = "0")
    int di();
  }

  /** Called by Declarative Services. */
  @Activate
  public LinuxBus(BundleContext context, Map<String, Object> properties) {
    super(context, new LinuxBackEnd(), properties);
  }
}
