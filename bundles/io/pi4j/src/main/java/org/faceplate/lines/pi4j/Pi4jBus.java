package org.faceplate.lines.pi4j;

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

/** Provides lines for each {@code faceplate.bus.pi4j} configuration. */
@Component(configurationPid = Pi4jBackEnd.PID, configurationPolicy = ConfigurationPolicy.REQUIRE)
@Designate(ocd = Pi4jBus.Config.class, factory = true)
public final class Pi4jBus extends LinesComponent {
  @ObjectClassDefinition(name = "Faceplate bus on a Raspberry Pi")
  interface Config extends PinConfig {
    @AttributeDefinition(
        description = "An SPI device that drives CL and DI: 0.0 is /dev/spidev0.0.",
        required = false)
    String spi();

    @AttributeDefinition(
        description = "The GPIO (BCM number) to CL; not with spi.",
        required = false,
        min = "0")
    int cl();

    @AttributeDefinition(
        description = "The GPIO (BCM number) to DI; not with spi.",
        required = false,
        min = "0")
    int di();
  }

  /** Called by Declarative Services. */
  @Activate
  public Pi4jBus(BundleContext context, Map<String, Object> properties) {
    super(context, new Pi4jBackEnd(), properties);
  }
}
