package org.faceplate.simulator;

import java.util.Map;
import org.faceplate.support.internal.lines.BusConfig;
import org.faceplate.support.internal.lines.LinesComponent;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** Provides lines for each {@code faceplate.bus.sim} configuration. */
@Component(
    configurationPid = SimulatedBackEnd.PID,
    configurationPolicy = ConfigurationPolicy.REQUIRE)
@Designate(ocd = SimulatedBus.Config.class, factory = true)
public final class SimulatedBus extends LinesComponent {
  @ObjectClassDefinition(name = "Faceplate bus, simulated")
  interface Config extends BusConfig {
    @AttributeDefinition(description = "The chips on the bus, such as lc75854.")
    String[] chips();

    @AttributeDefinition(
        description = "A file that replaces the first chip's frame layout.",
        required = false)
    String layout();

    @AttributeDefinition(
        description = "The oscillator of the chip with keys, in kHz; by default its typical one.",
        required = false)
    int oscillator_khz();

    @AttributeDefinition(
        description = "Whether each key has a diode.",
        required = false,
        defaultValue = "false")
    boolean key_diodes();

    @AttributeDefinition(
        description = "Whether INH is wired to the host.",
        required = false,
        defaultValue = "false")
    boolean inh();

    @AttributeDefinition(
        description = "Whether RES is wired to the host.",
        required = false,
        defaultValue = "false")
    boolean res();

    @AttributeDefinition(
        description = "4, or 3 if DI and DO share a wire.",
        required = false,
        defaultValue = "4",
        min = "3",
        max = "4")
    int wires();

    @AttributeDefinition(
        description = "The three-line bus's start command; by default an example.",
        required = false)
    String command_start();

    @AttributeDefinition(
        description = "The three-line bus's stop command; by default an example.",
        required = false)
    String command_stop();
  }

  /** Called by Declarative Services. */
  @Activate
  public SimulatedBus(
      @Reference SimulatorService bench, BundleContext context, Map<String, Object> properties) {
    super(context, new SimulatedBackEnd(bench), properties);
  }
}
