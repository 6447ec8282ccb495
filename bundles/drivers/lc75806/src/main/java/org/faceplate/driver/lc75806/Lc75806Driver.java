package org.faceplate.driver.lc75806;

import java.util.Map;
import org.faceplate.driver.support.internal.ChipFamily;
import org.faceplate.driver.support.internal.DeviceConfig;
import org.faceplate.driver.support.internal.DeviceHost;
import org.faceplate.driver.support.internal.DriverComponent;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import org.osgi.service.metatype.annotations.Option;

/** Runs a device for each {@code faceplate.lc75806} configuration. */
@Component(configurationPid = Lc75806Driver.PID, configurationPolicy = ConfigurationPolicy.REQUIRE)
@Designate(ocd = Lc75806Driver.Config.class, factory = true)
public final class Lc75806Driver extends DriverComponent {
  static final String PID = "faceplate.lc75806";

  @ObjectClassDefinition(name = "Faceplate panel on an LC75806")
  interface Config
      extends DeviceConfig,
          DeviceConfig.Segments,
          DeviceConfig.Ports,
          DeviceConfig.Keys,
          DeviceConfig.Clocks {
    @AttributeDefinition(
        description = "The chip.",
        required = false,
        defaultValue = "lc75806",
        options = {@Option(value = "lc75806")})
    String chip();

    @AttributeDefinition(
        description =
            "What the pin P9/S77 is; by default a segment if the table has one there, and else an"
                + " output.",
        required = false,
        options = {@Option(value = "output"), @Option(value = "clock"), @Option(value = "segment")})
    String p9();

    @AttributeDefinition(
        description = "From 0, the faintest, to 100.",
        required = false,
        defaultValue = "100")
    int contrast();

    @AttributeDefinition(
        description = "The three-line bus's start command, from the datasheet.",
        required = false)
    String command_start();

    @AttributeDefinition(
        description = "The three-line bus's stop command, from the datasheet.",
        required = false)
    String command_stop();
  }

  /** The chips, which can also be configured and checked without a framework. */
  public static final class Family extends ChipFamily {
    /** Called by ServiceLoader. */
    public Family() {
      super(PID, Lc75806::new, "lc75806");
    }
  }

  /** Called by Declarative Services. */
  @Activate
  public Lc75806Driver(
      @Reference DeviceHost host, BundleContext context, Map<String, Object> properties) {
    super(host.open(new Family(), context, properties));
  }
}
