package org.faceplate.screens;

import static java.util.stream.Collectors.joining;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.faceplate.api.runtime.ReasonCode;
import org.faceplate.api.runtime.Report;
import org.faceplate.spi.status.Problem;
import org.faceplate.spi.status.Status;

/** Words the manager's state for the status. It is used only under the manager's lock. */
final class ScreenReports {
  private ScreenReports() {}

  static List<Report> ofDevices(Collection<PanelScreens> stages) {
    return stages.stream()
        .flatMap(stage -> stage.visible().map(entry -> report(stage, entry)).stream())
        .toList();
  }

  static Map<String, String> ofScreens(
      Collection<RegisteredScreen> entries, Collection<PanelScreens> stages) {
    Map<String, String> screens = new TreeMap<>();
    for (RegisteredScreen entry : entries) {
      screens.merge(
          entry.options.id(),
          priority(entry) + ", " + whereabouts(entry, stages) + mistakes(entry, stages),
          (one, other) -> one + "; " + other);
    }
    return screens;
  }

  private static Report report(PanelScreens stage, RegisteredScreen seen) {
    Status status =
        Status.online("")
            .with(
                Optional.of(stage.fault())
                    .filter(text -> !text.isEmpty())
                    .map(text -> new Problem(ReasonCode.APP_FAILED, text)));
    return status.report(
        Report.Kind.DEVICE,
        stage.device,
        Map.of("screen", seen.options.id() + " (" + priority(seen) + ")"),
        Map.of());
  }

  private static String whereabouts(RegisteredScreen entry, Collection<PanelScreens> stages) {
    if (own(entry, stages).findAny().isEmpty()) {
      return ("has no display " + String.join(" ", entry.options.devices())).strip();
    }
    String seenOn =
        stages.stream()
            .filter(stage -> stage.shows(entry))
            .map(stage -> stage.device)
            .collect(joining(" "));
    if (!seenOn.isEmpty()) {
      return "seen on " + seenOn;
    }
    return own(entry, stages)
        .flatMap(stage -> stage.visible().stream())
        .filter(seen -> entry.isWanted() && seen.options.outranks(entry.options))
        .findFirst()
        .map(seen -> "behind " + seen.options.id())
        .orElseGet(entry::whyHidden);
  }

  private static String mistakes(RegisteredScreen entry, Collection<PanelScreens> stages) {
    return own(entry, stages)
        .map(stage -> entry.mistake(stage.device, stage.face()))
        .filter(mistake -> !mistake.isEmpty())
        .distinct()
        .map(mistake -> "; " + mistake)
        .collect(joining());
  }

  private static Stream<PanelScreens> own(RegisteredScreen entry, Collection<PanelScreens> stages) {
    return stages.stream().filter(stage -> stage.carries(entry));
  }

  private static String priority(RegisteredScreen entry) {
    return entry.options.priority().name().toLowerCase(Locale.ROOT);
  }
}
