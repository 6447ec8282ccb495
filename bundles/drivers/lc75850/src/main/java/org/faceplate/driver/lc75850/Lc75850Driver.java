package org.faceplate.driver.lc75850;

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

/** Runs a device for each {@code faceplate.lc75850} configuration. */
@Component(configurationPid = Lc75850Driver.PID, configurationPolicy = ConfigurationPolicy.REQUIRE)
@Designate(ocd = Lc75850Driver.Config.class, factory = true)
public final class Lc75850Driver extends DriverComponent {
  static final String PID = "faceplate.lc75850";

  @ObjectClassDefinition(name = "Faceplate panel on an LC75850, LC75823 or PT6523")
  interface Config extends DeviceConfig, DeviceConfig.Segments {
    @AttributeDefinition(
        description = "The chip.",
        required = false,
        defaultValue = "lc75850",
        options = {
          @Option(value = "lc75850"),
          @Option(value = "lc75823"),
          @Option(value = "pt6523")
        })
    String chip();
  }

  /** The chips, which can also be configured and checked without a framework. */
  public static final class Family extends ChipFamily {
    /** Called by ServiceLoader. */
    public Family() {
      super(PID, Lc75850::new, "lc75850", "lc75823", "pt6523");
    }
  }

  /** Called by Declarative Services. */
  @Activate
  public Lc75850Driver(
      @Reference DeviceHost host, BundleContext context, Map<String, Object> properties) {
    super(host.open(new Family(), context, properties));
  }
}
