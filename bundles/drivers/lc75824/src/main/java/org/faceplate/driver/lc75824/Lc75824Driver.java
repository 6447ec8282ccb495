package org.faceplate.driver.lc75824;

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

/** Runs a device for each {@code faceplate.lc75824} configuration. */
@Component(configurationPid = Lc75824Driver.PID, configurationPolicy = ConfigurationPolicy.REQUIRE)
@Designate(ocd = Lc75824Driver.Config.class, factory = true)
public final class Lc75824Driver extends DriverComponent {
  static final String PID = "faceplate.lc75824";

  @ObjectClassDefinition(name = "Faceplate panel on an LC75824")
  interface Config extends DeviceConfig, DeviceConfig.Segments, DeviceConfig.Ports {
    @AttributeDefinition(
        description = "The chip.",
        required = false,
        defaultValue = "lc75824",
        options = {@Option(value = "lc75824")})
    String chip();

    @AttributeDefinition(
        description = "Whether the chip runs in its low-current mode.",
        required = false,
        defaultValue = "false")
    boolean low_current();
  }

  /** The chips, which can also be configured and checked without a framework. */
  public static final class Family extends ChipFamily {
    /** Called by ServiceLoader. */
    public Family() {
      super(PID, Lc75824::new, "lc75824");
    }
  }

  /** Called by Declarative Services. */
  @Activate
  public Lc75824Driver(
      @Reference DeviceHost host, BundleContext context, Map<String, Object> properties) {
    super(host.open(new Family(), context, properties));
  }
}
