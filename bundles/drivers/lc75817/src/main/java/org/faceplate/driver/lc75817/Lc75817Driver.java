package org.faceplate.driver.lc75817;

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

/** Runs a device for each {@code faceplate.lc75817} configuration. */
@Component(configurationPid = Lc75817Driver.PID, configurationPolicy = ConfigurationPolicy.REQUIRE)
@Designate(ocd = Lc75817Driver.Config.class, factory = true)
public final class Lc75817Driver extends DriverComponent {
  static final String PID = "faceplate.lc75817";

  @ObjectClassDefinition(name = "Faceplate panel on an LC75817")
  interface Config extends DeviceConfig, DeviceConfig.Keys {
    @AttributeDefinition(
        description = "The chip.",
        required = false,
        defaultValue = "lc75817",
        options = {@Option(value = "lc75817")})
    String chip();

    @AttributeDefinition(
        description = "The dots of a character.",
        required = false,
        defaultValue = "5x7",
        options = {@Option(value = "5x7"), @Option(value = "5x8"), @Option(value = "5x9")})
    String matrix();

    @AttributeDefinition(
        description = "From 0, the faintest, to 100. Without it the contrast circuit is bypassed.",
        required = false)
    int contrast();

    @AttributeDefinition(
        description = "The chip's character ROM; with none, the driver draws every character.",
        required = false,
        defaultValue = "8721",
        options = {@Option(value = "8721"), @Option(value = "none")})
    String rom();

    @AttributeDefinition(
        description = "Whether neighbouring cells are written one by one, or as a faster run.",
        required = false,
        defaultValue = "single",
        options = {@Option(value = "single"), @Option(value = "increment")})
    String write_mode();
  }

  /** The chips, which can also be configured and checked without a framework. */
  public static final class Family extends ChipFamily {
    /** Called by ServiceLoader. */
    public Family() {
      super(PID, Lc75817::new, "lc75817");
    }
  }

  /** Called by Declarative Services. */
  @Activate
  public Lc75817Driver(
      @Reference DeviceHost host, BundleContext context, Map<String, Object> properties) {
    super(host.open(new Family(), context, properties));
  }
}
