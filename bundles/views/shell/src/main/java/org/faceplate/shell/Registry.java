package org.faceplate.shell;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.Supplier;
import org.faceplate.api.alarm.Alarms;
import org.faceplate.api.alarm.Journal;
import org.faceplate.api.ccb.CcbBus;
import org.faceplate.api.display.Capability;
import org.faceplate.api.display.Display;
import org.faceplate.api.keys.KeyEventAdmin;
import org.faceplate.api.keys.Keypad;
import org.faceplate.api.runtime.FaceplateRuntime;
import org.faceplate.api.runtime.Report;
import org.faceplate.api.runtime.Snapshot;
import org.faceplate.api.simulator.Simulator;
import org.faceplate.api.tag.Tag;
import org.faceplate.panel.internal.InstalledPanel;
import org.faceplate.panel.internal.Panel;
import org.faceplate.spi.settings.Refusal;
import org.faceplate.spi.settings.Settings;
import org.faceplate.support.internal.osgi.ServicesByName;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/** The services that commands work with, each of which may be missing. */
@Component(service = Registry.class)
public final class Registry {
  @Reference volatile List<Display> displays = List.of();

  /** Those of chips, whose keys the simulator can press; not those of keypad plug-ins. */
  @Reference(target = "(" + Display.CHIP + "=*)")
  private volatile List<Keypad> keypads = List.of();

  @Reference private volatile List<CcbBus> buses = List.of();
  @Reference volatile List<FaceplateRuntime> runtimes = List.of();
  @Reference private volatile List<KeyEventAdmin> admins = List.of();
  @Reference private volatile List<Simulator> simulators = List.of();
  @Reference private volatile List<InstalledPanel> panels = List.of();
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

  Tag tag(String name) {
    return Optional.ofNullable(tags.get().get(name))
        .orElseThrow(() -> UnknownName.of("tag", name, tags.get().keySet()));
  }

  Alarms alarms() {
    return one(alarms, "alarms");
  }

  Journal journal() {
    return one(journals, "alarms");
  }

  boolean hasPanelFile() {
    return runtime().snapshot().all(Report.Kind.SERVICE).stream()
        .anyMatch(report -> report.facts().panelFile().isPresent());
  }

  Display display(String name) {
    return find(name).orElseThrow(() -> missing(Report.Kind.DEVICE, name));
  }

  Optional<Display> find(String name) {
    return displays.stream().filter(display -> display.name().equals(name)).findFirst();
  }

  <T extends Capability> T capability(String device, Class<T> type) {
    return display(device)
        .capability(type)
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "the chip of "
                        + device
                        + " has no "
                        + type.getSimpleName().toLowerCase(Locale.ROOT)
                        + " control"));
  }

  Optional<Panel> panel(String device) {
    return panels.stream()
        .filter(panel -> panel.device().equals(device))
        .findFirst()
        .map(InstalledPanel::panel);
  }

  Optional<Keypad> keypad(String device) {
    return keypads.stream().filter(keypad -> keypad.device().equals(device)).findFirst();
  }

  CcbBus bus(String name) {
    return buses.stream()
        .filter(bus -> bus.wiring().bus().equals(name))
        .findFirst()
        .orElseThrow(() -> missing(Report.Kind.BUS, name));
  }

  FaceplateRuntime runtime() {
    return one(runtimes, "runtime");
  }

  KeyEventAdmin admin() {
    return one(admins, "keys");
  }

  Optional<KeyEventAdmin> optionalAdmin() {
    return admins.stream().findFirst();
  }

  Simulator simulator() {
    return one(simulators, "simulator");
  }

  Report report(Report.Kind kind, String name) {
    return runtime().snapshot().find(kind, name).orElseThrow(() -> missing(kind, name));
  }

  private IllegalArgumentException missing(Report.Kind kind, String name) {
    Snapshot all = runtime().snapshot();
    String noun = kind.name().toLowerCase(Locale.ROOT);
    List<String> known = all.all(kind).stream().map(Report::name).toList();
    return new IllegalArgumentException(
        all.find(kind, name)
            .map(report -> noun + " " + name + " is " + report.state() + ": " + report.reason())
            .orElse(
                "there is no "
                    + noun
                    + " "
                    + Refusal.quote(name)
                    + (known.isEmpty()
                        ? "; configure one"
                        : "; use " + Settings.alternatives(known))));
  }

  private static <T> T one(List<T> services, String bundle) {
    return services.stream()
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalStateException(
                    "this needs the bundle org.faceplate." + bundle + "; install and start it"));
  }
}
