package org.faceplate.runtime;

import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.faceplate.api.runtime.Report;
import org.faceplate.spi.chip.DeviceSettings;
import org.faceplate.spi.settings.Settings;
import org.faceplate.spi.status.Status;
import org.faceplate.support.internal.osgi.ConfigurationTracker;
import org.faceplate.support.internal.osgi.PluginHost;
import org.osgi.framework.FrameworkUtil;
import org.osgi.service.cm.Configuration;
import org.osgi.service.cm.ConfigurationAdmin;

/** Finds what Config Admin holds and no bundle reports on, so that it cannot go missing unseen. */
record UnreportedConfigurations(ConfigurationAdmin admin, Predicate<String> isServed) {
  private record Stored(String pid, boolean isFactory, Settings settings) {}

  /** Returns a report for each configuration that needs one, given those that there are. */
  List<Report> beyond(List<Report> said) {
    Set<Subject> reported = said.stream().map(Subject::of).collect(toSet());
    Set<String> owned =
        said.stream().flatMap(report -> report.facts().configuration().stream()).collect(toSet());
    List<Stored> all = all();
    List<Report> reports = new ArrayList<>();
    for (Stored stored : all) {
      Subject subject = Subject.of(stored.pid, stored.settings);
      String place = stored.settings.place();
      // A component that runs on its defaults reports under its name before it has its
      // configuration.
      if (!owned.contains(place)
          && (subject.kind() != Report.Kind.SERVICE || !reported.contains(subject))) {
        reports.add(
            status(stored, all)
                .report(
                    subject.kind(),
                    subject.name(),
                    false,
                    new Report.Facts(
                        Optional.of(place),
                        stored.settings.text(DeviceSettings.BUS),
                        Optional.empty()),
                    Map.of(),
                    Map.of()));
      }
    }
    return reports;
  }

  private Status status(Stored stored, List<Stored> all) {
    String pid = stored.pid;
    // Declarative Services gives a component either one configuration or a factory's, never both.
    if (Subject.of(pid, stored.settings).kind() == Report.Kind.SERVICE
        && all.stream()
            .anyMatch(other -> other.pid.equals(pid) && other.isFactory != stored.isFactory)) {
      return Status.refused(
          pid
              + " is configured both with and without a name; keep either "
              + pid
              + ".cfg or the files "
              + pid
              + "-NAME.cfg");
    }
    return isServed.test(pid)
        ? Status.starting("its configuration is being applied")
        : PluginHost.unserved(pid);
  }

  private List<Stored> all() {
    List<Stored> all = new ArrayList<>();
    try {
      ConfigurationTracker.all(admin)
          .forEach(configuration -> read(configuration).ifPresent(all::add));
    } catch (IOException | IllegalStateException adminIsStopping) {
      // Then this component is about to stop too.
    }
    return all;
  }

  private static Optional<Stored> read(Configuration configuration) {
    try {
      return Optional.ofNullable(configuration.getProperties())
          .map(
              properties ->
                  new Stored(
                      ConfigurationTracker.pidOf(configuration),
                      configuration.getFactoryPid() != null,
                      new Settings(FrameworkUtil.asMap(properties))));
    } catch (IllegalStateException deletedMeanwhile) {
      return Optional.empty();
    }
  }
}
