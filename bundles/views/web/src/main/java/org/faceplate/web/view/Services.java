package org.faceplate.web.view;

import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.function.Supplier;
import org.faceplate.api.alarm.Alarms;
import org.faceplate.api.alarm.Journal;
import org.faceplate.api.ccb.CcbBus;
import org.faceplate.api.keys.KeyEventAdmin;
import org.faceplate.api.keys.Keypad;
import org.faceplate.api.runtime.FaceplateRuntime;
import org.faceplate.api.runtime.Snapshot;
import org.faceplate.api.simulator.Simulator;
import org.faceplate.api.tag.Tag;
import org.faceplate.support.internal.osgi.ServicesByName;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/** The services that the page shows, each of which may be missing. */
@Component(service = Services.class)
public final class Services {
  @Reference volatile List<FaceplateRuntime> runtimes = List.of();
  @Reference volatile List<KeyEventAdmin> admins = List.of();
  @Reference volatile List<Simulator> simulators = List.of();
  @Reference volatile List<Keypad> keypads = List.of();
  @Reference volatile List<CcbBus> buses = List.of();
  @Reference volatile List<Alarms> alarms = List.of();
  @Reference volatile List<Journal> journals = List.of();
  Supplier<SortedMap<String, Tag>> tags = Collections::emptySortedMap;
  private Runnable releaseTags = () -> {};

  @Activate
  void activate(BundleContext context) {
    ServicesByName<Tag> tracked = new ServicesByName<>(context, Tag.class, Tag.NAME);
    tags = tracked;
    releaseTags = tracked::close;
  }

  @Deactivate
  void deactivate() {
    releaseTags.run();
  }

  /** The alarm service alone is no sign of use, since it starts beside any app's jar. */
  boolean hasMachine(Snapshot snapshot) {
    return !tags.get().isEmpty()
        || snapshot.reports().stream().anyMatch(report -> report.facts().panelFile().isPresent())
        || journals.stream().anyMatch(journal -> !journal.latest(1).isEmpty());
  }

  /** Returns whether there is a runtime, without which nothing is known. */
  public boolean hasRuntime() {
    return !runtimes.isEmpty();
  }

  Snapshot snapshot() {
    return runtimes.stream()
        .findFirst()
        .map(FaceplateRuntime::snapshot)
        .orElse(new Snapshot(List.of()));
  }
}
