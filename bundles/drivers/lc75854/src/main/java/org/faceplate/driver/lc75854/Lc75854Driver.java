package org.faceplate.driver.lc75854;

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

/** Runs a device for each {@code faceplate.lc75854} configuration. */
@Component(configurationPid = Lc75854Driver.PID, configurationPolicy = ConfigurationPolicy.REQUIRE)
@Designate(ocd = Lc75854Driver.Config.class, factory = true)
public final class Lc75854Driver extends DriverComponent {
  static final String PID = "faceplate.lc75854";

  @ObjectClassDefinition(name = "Faceplate panel on an LC75854, LC75853 or LC75883")
  interface Config
      extends DeviceConfig, DeviceConfig.Segments, DeviceConfig.Ports, DeviceConfig.Keys {
    @AttributeDefinition(
        description = "The chip.",
        required = false,
        defaultValue = "lc75854",
        options = {
          @Option(value = "lc75854"),
          @Option(value = "lc75853"),
          @Option(value = "lc75883")
        })
    String chip();
  }

  /** The chips, which can also be configured and checked without a framework. */
  public static final class Family extends ChipFamily {
    /** Called by ServiceLoader. */
    public Family() {
      super(PID, Lc75854::new, "lc75854", "lc75853", "lc75883");
    }
  }

  /** Called by Declarative Services. */
  @Activate
  public Lc75854Driver(
      @Reference DeviceHost host, BundleContext context, Map<String, Object> properties) {
    super(host.open(new Family(), context, properties));
  }
}
