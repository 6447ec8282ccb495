package org.faceplate.runtime;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.faceplate.api.ccb.CcbBus;
import org.faceplate.api.ccb.Transfer;
import org.faceplate.api.runtime.FaceplateRuntime;
import org.faceplate.api.runtime.Glass;
import org.faceplate.api.runtime.Report;
import org.faceplate.api.runtime.Snapshot;
import org.faceplate.api.runtime.State;
import org.faceplate.api.simulator.Simulator;
import org.faceplate.panel.internal.InstalledPanel;
import org.faceplate.spi.status.Reporter;
import org.osgi.service.cm.ConfigurationAdmin;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.runtime.ServiceComponentRuntime;

/** Builds each snapshot afresh from the services that are there. */
@Component(immediate = true)
public final class RuntimeService implements FaceplateRuntime {
  @Reference private volatile List<Reporter> reporters = List.of();
  @Reference private volatile List<CcbBus> buses = List.of();
  @Reference private volatile List<InstalledPanel> panels = List.of();
  @Reference private volatile List<Simulator> simulators = List.of();

  private final Configured configured;
  private volatile boolean gone;

  /** Called by Declarative Services. */
  @Activate
  public RuntimeService(
      @Reference ConfigurationAdmin admin, @Reference ServiceComponentRuntime components) {
    configured = new Configured(admin, components);
  }

  @Deactivate
  void deactivate() {
    gone = true;
  }

  @Override
  public Snapshot snapshot() {
    if (gone) {
      return new Snapshot(List.of());
    }
    Map<Subject, List<Report>> parts = new TreeMap<>(Subject.ORDER);
    Consumer<Report> add =
        report ->
            parts.computeIfAbsent(Subject.of(report), unused -> new ArrayList<>()).add(report);
    reporters.forEach(reporter -> reporter.reports().forEach(add));
    configured.beyond(parts.values().stream().flatMap(List::stream).toList()).forEach(add);
    Set<String> simulatedBuses = new HashSet<>();
    List<Report> reports = new ArrayList<>();
    parts.forEach(
        (subject, said) -> {
          boolean isBus = subject.kind() == Report.Kind.BUS;
          if (isBus
              && bus(subject.name()).isEmpty()
              && said.stream().allMatch(part -> part.state().isUp())) {
            said.add(
                subject.report(
                    State.WAITING,
                    "its lines are open, and no transport serves them; start the bundle"
                        + " org.faceplate.transport"));
          }
          Report report =
              Reports.merge(
                  subject,
                  said,
                  said.stream()
                      .anyMatch(part -> simulatedBuses.contains(part.details().get("bus"))));
          if (isBus && report.simulated()) {
            simulatedBuses.add(report.name());
          }
          reports.add(report);
        });
    return new Snapshot(reports);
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
    } catch (IllegalArgumentException notSimulated) {
      return Optional.empty();
    }
  }

  private Optional<CcbBus> bus(String name) {
    return buses.stream().filter(bus -> bus.wiring().bus().equals(name)).findFirst();
  }
}
