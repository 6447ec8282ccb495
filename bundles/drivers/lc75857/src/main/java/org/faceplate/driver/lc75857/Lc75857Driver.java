package org.faceplate.driver.lc75857;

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

/** Runs a device for each {@code faceplate.lc75857} configuration. */
@Component(configurationPid = Lc75857Driver.PID, configurationPolicy = ConfigurationPolicy.REQUIRE)
@Designate(ocd = Lc75857Driver.Config.class, factory = true)
public final class Lc75857Driver extends DriverComponent {
  static final String PID = "faceplate.lc75857";

  @ObjectClassDefinition(name = "Faceplate panel on an LC75857")
  interface Config
      extends DeviceConfig,
          DeviceConfig.Segments,
          DeviceConfig.Ports,
          DeviceConfig.Keys,
          DeviceConfig.Clocks {
    @AttributeDefinition(
        description = "The chip.",
        required = false,
        defaultValue = "lc75857",
        options = {@Option(value = "lc75857")})
    String chip();

    @AttributeDefinition(
        description =
            "How many key rows are held high while awake, counted from KS6; by default key.rows.",
        required = false)
    int standby_rows();
  }

  /** The chips, which can also be configured and checked without a framework. */
  public static final class Family extends ChipFamily {
    /** Called by ServiceLoader. */
    public Family() {
      super(PID, Lc75857::new, "lc75857");
    }
  }

  /** Called by Declarative Services. */
  @Activate
  public Lc75857Driver(
      @Reference DeviceHost host, BundleContext context, Map<String, Object> properties) {
    super(host.open(new Family(), context, properties));
  }
}
