package org.faceplate.runtime;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.faceplate.api.ccb.CcbBus;
import org.faceplate.api.ccb.Transfer;
import org.faceplate.api.runtime.FaceplateRuntime;
import org.faceplate.api.runtime.Glass;
import org.faceplate.api.runtime.Snapshot;
import org.faceplate.api.simulator.Simulator;
import org.faceplate.panel.internal.InstalledPanel;
import org.faceplate.spi.status.Reporter;
import org.faceplate.support.internal.osgi.ConfigurationOwner;
import org.faceplate.support.internal.osgi.LauncherBridge;
import org.faceplate.support.internal.threads.ForeignQuestion;
import org.faceplate.support.internal.time.Pool;
import org.faceplate.support.internal.time.Time;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;
import org.osgi.service.cm.ConfigurationAdmin;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import org.osgi.service.component.runtime.ServiceComponentRuntime;

/** Builds each snapshot afresh from the services that are there. */
@Component(immediate = true)
public final class RuntimeService implements FaceplateRuntime {
  private record Asked(Reporter reporter, ForeignQuestion question) {}

  private final Pool pool = Time.system().pool("plugin");
  private final Map<ServiceReference<Reporter>, Asked> reporters = new ConcurrentHashMap<>();

  @Reference private volatile List<CcbBus> buses = List.of();
  @Reference private volatile List<InstalledPanel> panels = List.of();
  @Reference private volatile List<Simulator> simulators = List.of();

  @Reference private volatile List<ConfigurationOwner> owners = List.of();

  private final BundleContext context;
  private final Components components;
  private final UnreportedConfigurations unreported;
  private volatile boolean gone;

  /** Called by Declarative Services. */
  @Activate
  public RuntimeService(
      BundleContext context,
      @Reference ConfigurationAdmin admin,
      @Reference ServiceComponentRuntime componentRuntime) {
    this.context = context;
    components = new Components(context, componentRuntime);
    context.addServiceListener(components);
    context.addBundleListener(components);
    unreported =
        new UnreportedConfigurations(
            admin,
            pid -> owners.stream().anyMatch(owner -> owner.serves(pid)) || components.serves(pid));
  }

  @Deactivate
  void deactivate() {
    gone = true;
    context.removeServiceListener(components);
    context.removeBundleListener(components);
    pool.close();
  }

  @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
  void addReporter(Reporter reporter, ServiceReference<Reporter> reference) {
    reporters.put(reference, new Asked(reporter, new ForeignQuestion(Time.system(), pool)));
  }

  void removeReporter(ServiceReference<Reporter> reference) {
    reporters.remove(reference);
  }

  @Override
  public Snapshot snapshot() {
    SnapshotBuilder builder = new SnapshotBuilder();
    try {
      reporters.values().forEach(asked -> builder.addFrom(asked.reporter, asked.question));
      unreported.beyond(builder.said()).forEach(builder::add);
      builder.addFailures(components.failures());
      LauncherBridge.folderFaults(context).forEach(builder::add);
    } catch (IllegalStateException e) {
      // Its bundle's context is invalid from the moment when the bundle has stopped.
      if (!gone) {
        throw e;
      }
    }
    return new Snapshot(gone ? List.of() : builder.build(name -> bus(name).isPresent()));
  }

  @Override
  public Optional<Glass> glass(String device) {
    Optional<InstalledPanel> panel =
        panels.stream().filter(known -> !gone && known.device().equals(device)).findFirst();
    boolean real =
        panel
            .flatMap(known -> bus(known.bus()))
            .filter(bus -> !bus.wiring().simulated())
            .isPresent();
    return real ? panel.flatMap(InstalledPanel::sent) : simulated(device);
  }

  @Override
  public String explain(String bus, Transfer transfer) {
    return panels.stream()
        .filter(panel -> !gone && panel.bus().equals(bus))
        .map(panel -> panel.explain(transfer))
        .filter(text -> !text.isEmpty())
        .findFirst()
        .orElse("");
  }

  private Optional<Glass> simulated(String device) {
    try {
      return simulators.stream()
          .filter(unused -> !gone)
          .findFirst()
          .map(simulator -> simulator.glass(device));
    } catch (RuntimeException | LinkageError notSimulatedOrItsModelFails) {
      return Optional.empty();
    }
  }

  private Optional<CcbBus> bus(String name) {
    return buses.stream().filter(bus -> bus.wiring().bus().equals(name)).findFirst();
  }
}
