package org.faceplate.mqtt;

import static java.util.concurrent.TimeUnit.SECONDS;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeoutException;
import org.faceplate.api.display.Display;
import org.faceplate.api.keys.KeyEvent;
import org.faceplate.api.keys.KeyListener;
import org.faceplate.api.runtime.FaceplateRuntime;
import org.faceplate.api.runtime.Report;
import org.faceplate.api.runtime.State;
import org.faceplate.mqtt.broker.HiveBroker;
import org.faceplate.spi.settings.Refusal;
import org.faceplate.spi.settings.Settings;
import org.faceplate.spi.status.Problem;
import org.faceplate.spi.status.Reporter;
import org.faceplate.spi.status.Status;
import org.faceplate.support.internal.osgi.StatusLog;
import org.faceplate.support.internal.time.Time;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import org.osgi.service.metatype.annotations.Designate;
import org.slf4j.LoggerFactory;

/** Connects a bridge to the registry and to its configuration. */
@Component(
    configurationPid = MqttConfig.PID,
    configurationPolicy = ConfigurationPolicy.REQUIRE,
    immediate = true)
@Designate(ocd = MqttConfig.class)
public final class MqttComponent implements KeyListener, Reporter {
  private static final int STOP_SECONDS = 3;

  @Reference private volatile List<FaceplateRuntime> runtimes = List.of();

  private final Map<Display, LocalServices.Panel> panels = new ConcurrentHashMap<>();
  private final StatusLog log = new StatusLog(MqttComponent.class);
  private final Bridge bridge;
  private volatile @Nullable Setup running;
  private volatile String name = MqttConfig.PID;
  private volatile String refusal = "";

  /** Called by Declarative Services. */
  @Activate
  public MqttComponent(BundleContext context) {
    LocalServices site =
        new RegistryServices(context, () -> runtimes, () -> List.copyOf(panels.values()));
    bridge = new Bridge(site, Time.system());
  }

  @Activate
  @Modified
  void configure(Map<String, Object> properties) {
    Settings settings = new Settings(properties);
    name = settings.serviceName(MqttConfig.PID);
    Setup setup = Setup.read(settings);
    try {
      settings.finish();
      if (!setup.equals(running)) {
        bridge.connect(setup, new HiveBroker(setup.access()));
        running = setup;
      }
      refusal = "";
    } catch (Refusal e) {
      refusal = e.getMessage();
      Report report = reports().get(0);
      log.note("The MQTT bridge", new Status(report.state(), report.code(), report.reason()));
    }
  }

  @Deactivate
  void deactivate() throws InterruptedException {
    try {
      bridge.stop().get(STOP_SECONDS, SECONDS);
    } catch (ExecutionException | TimeoutException e) {
      LoggerFactory.getLogger(MqttComponent.class)
          .info(
              "The broker was not told of the stop, and will notice it by itself: {}",
              e.toString());
    }
  }

  @Reference(
      cardinality = ReferenceCardinality.MULTIPLE,
      policy = ReferencePolicy.DYNAMIC,
      updated = "addDisplay")
  void addDisplay(Display display, Map<String, Object> properties) {
    panels.put(display, new LocalServices.Panel(display, Map.copyOf(properties)));
    bridge.devicesChanged();
  }

  void removeDisplay(Display display) {
    panels.remove(display);
    bridge.devicesChanged();
  }

  @Override
  public void onKey(KeyEvent event) {
    bridge.onKey(event);
  }

  @Override
  public List<Report> reports() {
    if (running == null && !refusal.isEmpty()) {
      return List.of(
          new Report(Report.Kind.SERVICE, name, State.REFUSED, refusal, false, Map.of(), Map.of()));
    }
    return List.of(
        bridge.report(
            name, Optional.of(refusal).filter(text -> !text.isEmpty()).map(Problem::refusedEdit)));
  }
}
