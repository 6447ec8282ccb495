package org.faceplate.screens;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.faceplate.api.runtime.ReasonCode;
import org.faceplate.api.runtime.Report;
import org.faceplate.api.screen.ScreenOptions;
import org.faceplate.panel.internal.scene.Visibility;
import org.faceplate.spi.settings.Settings;
import org.faceplate.spi.status.Problem;
import org.faceplate.spi.status.Status;

/** Words the manager's state for the status. It is used only under the manager's lock. */
final class ScreenReports {
  private ScreenReports() {}

  static List<Report> ofDevices(
      Collection<RegisteredScreen> screens, Collection<PanelScreens> panels, long now) {
    List<Report> reports = new ArrayList<>();
    for (PanelScreens panel : panels) {
      Optional<Problem> problem =
          problem(screens.stream().filter(panel::carries).toList(), panel, now);
      Map<String, String> details =
          panel
              .chosen()
              .map(own -> Map.of("screen", own.options.id() + " (" + priority(own.options) + ")"))
              .orElse(Map.of());
      if (panel.hasDisplay() && (problem.isPresent() || !details.isEmpty())) {
        reports.add(
            Status.online("")
                .with(problem)
                .report(Report.Kind.DEVICE, panel.device, details, Map.of()));
      }
    }
    return reports;
  }

  static Map<String, String> ofScreens(
      ScreenRegistry screens, Collection<PanelScreens> panels, long now) {
    Map<String, String> lines = new TreeMap<>();
    for (RegisteredScreen entry : screens.all()) {
      List<PanelScreens> own =
          panels.stream().filter(panel -> panel.hasDisplay() && panel.carries(entry)).toList();
      String line =
          Stream.of(
                  Stream.of(priority(entry.options) + ", " + whereabouts(entry, own, now)),
                  appFault(entry, now).stream(),
                  own.stream().flatMap(panel -> mistake(entry, panel).stream()).distinct())
              .flatMap(Function.identity())
              .collect(joining("; "));
      lines.merge(entry.options.id(), line, (one, other) -> one + "; " + other);
    }
    screens
        .withoutPanel()
        .forEach(options -> lines.put(options.id(), priority(options) + ", " + noDisplay(options)));
    return lines;
  }

  /**
   * Returns what is wrong with the screen in front, and with any that cannot say if it should be.
   */
  static Optional<Problem> problem(List<RegisteredScreen> own, PanelScreens panel, long now) {
    List<String> faults = new ArrayList<>();
    for (RegisteredScreen entry : own) {
      boolean inFront = panel.chosen().filter(entry::equals).isPresent();
      appFault(entry, now)
          .or(() -> inFront ? mistake(entry, panel) : Optional.empty())
          .or(
              () ->
                  Optional.of("shows dashes, since its app has not called update() within stale.ms")
                      .filter(unused -> inFront && entry.untilStale(now) <= 0))
          .ifPresent(fault -> faults.add("screen " + entry.options.id() + " " + fault));
    }
    return Problem.ofAll(ReasonCode.APP_FAILED, faults);
  }

  private static Optional<String> appFault(RegisteredScreen entry, long now) {
    if (entry.isHung(now)) {
      return Optional.of("does not answer, since a call to its app has not returned");
    }
    return Optional.ofNullable(entry.answer)
        .flatMap(Answer::activeFault)
        .map(thrown -> "cannot say whether it is active, since isActive() throws " + thrown);
  }

  /** Returns what does not suit a panel, whether the screen is seen there or not. */
  private static Optional<String> mistake(RegisteredScreen entry, PanelScreens panel) {
    Set<String> keys = panel.face().keys();
    Set<String> acknowledge = entry.options.acknowledge();
    return panel
        .drawing(entry)
        .flatMap(Answer.Drawing::fault)
        .map(thrown -> "shows dashes, since it cannot draw: " + thrown)
        .or(
            () ->
                acknowledge.isEmpty()
                        || acknowledge.contains(ScreenOptions.NO_KEY)
                        || keys.isEmpty()
                        || !Collections.disjoint(acknowledge, keys)
                    ? Optional.empty()
                    : Optional.of(
                        "is acknowledged by "
                            + String.join(" ", acknowledge)
                            + ", which the panel lacks, so any key will do; use "
                            + Settings.alternatives(keys)));
  }

  private static String whereabouts(RegisteredScreen entry, List<PanelScreens> own, long now) {
    if (own.isEmpty()) {
      return noDisplay(entry.options);
    }
    List<PanelScreens> inFront =
        own.stream().filter(panel -> panel.chosen().filter(entry::equals).isPresent()).toList();
    String seenOn =
        inFront.stream()
            .filter(panel -> panel.visibility(now) == Visibility.LEGIBLE)
            .map(panel -> panel.device)
            .collect(joining(" "));
    if (!seenOn.isEmpty()) {
      return "seen on " + seenOn;
    } else if (!inFront.isEmpty()) {
      return "in front on "
          + inFront.get(0).device
          + ", but "
          + inFront.get(0).visibility(now).reason();
    }
    return own.stream()
        .flatMap(panel -> panel.chosen().stream())
        .filter(front -> entry.isWanted() && front.options.outranks(entry.options))
        .findFirst()
        .map(front -> "behind " + front.options.id())
        .orElseGet(() -> whyHidden(entry));
  }

  private static String whyHidden(RegisteredScreen entry) {
    if (entry.answer == null || (entry.phase().wantsGlass() && !entry.isWanted())) {
      return "has not drawn yet";
    } else if (entry.phase() == ScreenPhase.DISMISSED) {
      return "dismissed";
    } else if (entry.isWanted()) {
      return "waits for its turn";
    }
    return entry.answer.activeFault().isPresent() ? "not shown" : "inactive";
  }

  private static String noDisplay(Options options) {
    return ("has no display " + String.join(" ", options.devices())).strip();
  }

  private static String priority(Options options) {
    return options.priority().name().toLowerCase(Locale.ROOT);
  }
}
