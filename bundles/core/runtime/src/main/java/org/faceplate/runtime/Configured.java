package org.faceplate.runtime;

import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.faceplate.api.runtime.Report;
import org.faceplate.api.runtime.State;
import org.faceplate.spi.settings.Settings;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.service.cm.Configuration;
import org.osgi.service.cm.ConfigurationAdmin;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.osgi.service.component.runtime.dto.ComponentConfigurationDTO;

/** Finds what Config Admin holds and no bundle reports on, so that it cannot go missing unseen. */
record Configured(ConfigurationAdmin admin, ServiceComponentRuntime components) {
  /** Returns a report for each configuration that needs one, given those that there are. */
  List<Report> beyond(List<Report> said) {
    Set<Subject> reported = said.stream().map(Subject::of).collect(toSet());
    // What has refused an edit of its name goes on under the old one.
    Set<String> running =
        said.stream()
            .map(report -> report.details().getOrDefault("configuration", ""))
            .collect(toSet());
    List<Report> reports = new ArrayList<>();
    Map<Subject, String> places = new HashMap<>();
    List<Configuration> all = all();
    for (Configuration configuration : all) {
      try {
        String pid =
            Objects.requireNonNullElse(configuration.getFactoryPid(), configuration.getPid());
        Settings settings =
            new Settings(
                FrameworkUtil.asMap(
                    Objects.requireNonNullElseGet(
                        configuration.getProperties(),
                        () -> FrameworkUtil.asDictionary(Map.of()))));
        Subject subject = Subject.of(pid, settings);
        String twin = places.put(subject, settings.place());
        if (twin != null && subject.kind() == Report.Kind.BUS) {
          reports.add(
              subject.report(
                  State.DEGRADED,
                  twin
                      + " and "
                      + settings.place()
                      + " have the same name, and only one is used; rename the other"));
        }
        if (!reported.contains(subject) && isMixed(pid, all)) {
          reports.add(
              subject.report(
                  State.REFUSED,
                  pid
                      + " is configured both with and without a name; keep either "
                      + pid
                      + ".cfg or the files "
                      + pid
                      + "-NAME.cfg"));
        } else if (!reported.contains(subject) && !running.contains(settings.place())) {
          reports.add(
              isServed(pid)
                  ? subject.report(State.STARTING, "its configuration is being applied")
                  : subject.report(
                      State.WAITING,
                      "no running bundle serves "
                          + pid
                          + "; check the spelling, or install and start its bundle and those that"
                          + " it needs"));
        }
      } catch (IllegalStateException deletedMeanwhile) {
        // Nothing is left to report on.
      }
    }
    return reports;
  }

  private List<Configuration> all() {
    try {
      Configuration[] found = admin.listConfigurations("(service.pid=faceplate.*)");
      return found == null ? List.of() : List.of(found);
    } catch (IOException | InvalidSyntaxException | IllegalStateException e) {
      return List.of();
    }
  }

  /** Declarative Services gives a component either one configuration or a factory's, never both. */
  private static boolean isMixed(String pid, List<Configuration> all) {
    return all.stream().anyMatch(one -> pid.equals(one.getPid()))
        && all.stream().anyMatch(one -> pid.equals(one.getFactoryPid()));
  }

  private boolean isServed(String pid) {
    return components.getComponentDescriptionDTOs().stream()
        .filter(component -> List.of(component.configurationPid).contains(pid))
        .anyMatch(
            component ->
                components.getComponentConfigurationDTOs(component).stream()
                    .noneMatch(
                        instance ->
                            instance.state == ComponentConfigurationDTO.UNSATISFIED_REFERENCE
                                || instance.state == ComponentConfigurationDTO.FAILED_ACTIVATION));
  }
}
