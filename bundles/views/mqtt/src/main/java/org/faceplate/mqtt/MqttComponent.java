package org.faceplate.mqtt;

import static java.util.concurrent.TimeUnit.SECONDS;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeoutException;
import org.faceplate.api.alarm.Alarms;
import org.faceplate.api.display.Display;
import org.faceplate.api.keys.KeyEvent;
import org.faceplate.api.keys.KeyListener;
import org.faceplate.api.runtime.FaceplateRuntime;
import org.faceplate.api.runtime.Report;
import org.faceplate.api.runtime.State;
import org.faceplate.api.tag.Tag;
import org.faceplate.mqtt.broker.HiveBroker;
import org.faceplate.mqtt.source.MqttSourceDriver;
import org.faceplate.mqtt.source.OpenSources;
import org.faceplate.spi.status.Reporter;
import org.faceplate.spi.status.Status;
import org.faceplate.support.internal.osgi.LastGood;
import org.faceplate.support.internal.osgi.Publication;
import org.faceplate.support.internal.osgi.StatusLog;
import org.faceplate.support.internal.time.Time;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.ComponentConstants;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import org.slf4j.LoggerFactory;

/**
 * Connects a bridge to the registry and to its configuration. It registers its services by hand,
 * since Declarative Services would make the passwords service properties.
 */
@Component(
    configurationPid = MqttSettings.PID,
    configurationPolicy = ConfigurationPolicy.REQUIRE,
    service = {})
public final class MqttComponent implements KeyListener, Reporter {
  private static final int STOP_SECONDS = 3;

  @Reference private volatile List<FaceplateRuntime> runtimes = List.of();
  @Reference private volatile List<Alarms> alarms = List.of();

  private final Map<Display, LocalServices.Panel> panels = new ConcurrentHashMap<>();
  private final Set<Tag> tags = ConcurrentHashMap.newKeySet();
  private final OpenSources sources;
  private final StatusLog log = new StatusLog(MqttComponent.class);
  private final Bridge bridge;
  private final LastGood<Setup> setup = new LastGood<>(new MqttSettings(), Setup::read);
  private final Publication<KeyListener> listener;
  private final Publication<Reporter> reporter;

  /** Called by Declarative Services. */
  @Activate
  public MqttComponent(BundleContext context, @Reference MqttSourceDriver driver) {
    sources = driver.sources();
    LocalServices site =
        new RegistryServices(
            context, () -> runtimes, () -> List.copyOf(panels.values()), tags, () -> alarms);
    bridge = new Bridge(site, sources, Time.system());
    listener = new Publication<>(context, KeyListener.class);
    reporter = new Publication<>(context, Reporter.class);
  }

  @Activate
  @Modified
  void configure(Map<String, Object> properties) {
    Optional<Setup> before = setup.value();
    Optional<Setup> read = setup.read(properties);
    if (read.isEmpty()) {
      Report report = reports().get(0);
      log.note("The MQTT bridge", new Status(report.state(), report.code(), report.reason()));
      sources.disconnected(
          new Status(
              State.WAITING,
              report.code(),
              "the broker's configuration is refused:\n" + report.reason()));
    } else if (!read.equals(before)) {
      bridge.connect(read.get(), new HiveBroker(read.get().access()));
    }
    Map<String, String> named =
        Map.of(ComponentConstants.COMPONENT_NAME, MqttComponent.class.getName());
    listener.publish(this, named);
    reporter.publish(this, named);
  }

  @Deactivate
  void deactivate() throws InterruptedException {
    listener.withdraw();
    reporter.withdraw();
    try {
      bridge.stop().get(STOP_SECONDS, SECONDS);
    } catch (ExecutionException | TimeoutException e) {
      LoggerFactory.getLogger(MqttComponent.class)
          .info(
              "The broker was not told of the stop, and will notice it by itself: {}",
              e.toString());
    } finally {
      sources.bridgeGone();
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

  @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
  void addTag(Tag tag) {
    tags.add(tag);
  }

  void removeTag(Tag tag) {
    tags.remove(tag);
  }

  @Override
  public void onKey(KeyEvent event) {
    bridge.onKey(event);
  }

  @Override
  public List<Report> reports() {
    if (setup.value().isEmpty()) {
      return List.of(
          setup.report(Status.refused(setup.refusal().orElseThrow()), Map.of(), Map.of()));
    }
    Report own = bridge.report(setup.name(), setup.refusedEdit());
    return List.of(
        setup.report(
            new Status(own.state(), own.code(), own.reason()), own.details(), own.counters()));
  }
}
