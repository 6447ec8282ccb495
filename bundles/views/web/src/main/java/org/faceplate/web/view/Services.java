package org.faceplate.web.view;

import java.util.List;
import org.faceplate.api.ccb.CcbBus;
import org.faceplate.api.keys.KeyEventAdmin;
import org.faceplate.api.keys.Keypad;
import org.faceplate.api.runtime.FaceplateRuntime;
import org.faceplate.api.runtime.Snapshot;
import org.faceplate.api.simulator.Simulator;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The services that the page shows, each of which may be missing. */
@Component(service = Services.class)
public final class Services {
  @Reference volatile List<FaceplateRuntime> runtimes = List.of();
  @Reference volatile List<KeyEventAdmin> admins = List.of();
  @Reference volatile List<Simulator> simulators = List.of();
  @Reference volatile List<Keypad> keypads = List.of();
  @Reference volatile List<CcbBus> buses = List.of();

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
