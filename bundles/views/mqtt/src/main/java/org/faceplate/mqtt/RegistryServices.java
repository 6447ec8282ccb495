package org.faceplate.mqtt;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.faceplate.api.alarm.Alarms;
import org.faceplate.api.runtime.FaceplateRuntime;
import org.faceplate.api.runtime.Report;
import org.faceplate.api.screen.Screen;
import org.faceplate.api.tag.Tag;
import org.faceplate.support.internal.osgi.Publication;
import org.osgi.framework.BundleContext;

/** The gateway as the service registry has it. */
final class RegistryServices implements LocalServices {
  private final BundleContext context;
  private final Supplier<List<FaceplateRuntime>> runtimes;
  private final Supplier<List<Panel>> panels;
  private final Collection<Tag> tags;
  private final Supplier<List<Alarms>> alarms;
  private final Map<Screen, Publication<Screen>> screens = new HashMap<>();

  RegistryServices(
      BundleContext context,
      Supplier<List<FaceplateRuntime>> runtimes,
      Supplier<List<Panel>> panels,
      Collection<Tag> tags,
      Supplier<List<Alarms>> alarms) {
    this.tags = tags;
    this.alarms = alarms;
    this.context = context;
    this.runtimes = runtimes;
    this.panels = panels;
  }

  @Override
  public List<Report> devices() {
    return runtimes.get().stream()
        .limit(1)
        .flatMap(runtime -> runtime.snapshot().all(Report.Kind.DEVICE).stream())
        .toList();
  }

  @Override
  public List<Panel> panels() {
    return panels.get();
  }

  @Override
  public Collection<Tag> tags() {
    return tags;
  }

  @Override
  public Optional<Alarms> alarms() {
    return alarms.get().stream().findFirst();
  }

  @Override
  public void post(Screen screen, Map<String, ?> properties) {
    screens
        .computeIfAbsent(screen, unused -> new Publication<>(context, Screen.class))
        .publish(screen, properties);
  }

  @Override
  public void withdraw(Screen screen) {
    Publication<Screen> service = screens.remove(screen);
    if (service != null) {
      service.withdraw();
    }
  }
}
