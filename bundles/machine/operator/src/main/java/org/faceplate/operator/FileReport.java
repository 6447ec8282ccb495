package org.faceplate.operator;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.faceplate.api.display.Face;
import org.faceplate.api.runtime.ReasonCode;
import org.faceplate.api.runtime.Report;
import org.faceplate.api.runtime.State;
import org.faceplate.operator.plan.Need;
import org.faceplate.operator.plan.OperatorPlan;
import org.faceplate.operator.screens.Machine;
import org.faceplate.spi.settings.Settings;
import org.faceplate.spi.status.Problem;
import org.faceplate.spi.status.Status;

/** Says what a running file names and the gateway lacks. The file runs without it meanwhile. */
final class FileReport {
  private FileReport() {}

  /** Returns a report to merge with the file's own, unless nothing is wrong. */
  static Optional<Report> of(OperatorPlan plan, Map<String, Face> faces, Machine machine) {
    List<String> unknown = new ArrayList<>();
    List<String> present = plan.devices().stream().filter(faces::containsKey).toList();
    for (String device : plan.devices()) {
      if (!faces.containsKey(device)) {
        unknown.add(
            "panel names the device %s, which is not running; configure it%s"
                .formatted(
                    device,
                    faces.isEmpty() ? "" : ", or use " + Settings.alternatives(faces.keySet())));
      }
    }
    List<Face> own = present.stream().map(faces::get).toList();
    for (Need need : plan.needs()) {
      // Different panels run one file, so it is enough that one has the part.
      if (!own.isEmpty()
          && own.size() == plan.devices().size()
          && own.stream().noneMatch(need::isMetBy)) {
        Set<String> known = new TreeSet<>();
        own.forEach(face -> known.addAll(need.part().of(face)));
        unknown.add(need.lackedBy(String.join(" and ", present), known));
      }
    }
    Status status = Status.online("").with(Problem.ofAll(ReasonCode.UNKNOWN_NAME, unknown));
    if (plan.usesAlarms() && machine.alarms().isEmpty() && !plan.devices().isEmpty()) {
      status =
          status.with(
              new Problem(
                  ReasonCode.BUNDLE_MISSING,
                  "no alarm can be shown; start the bundle org.faceplate.alarms"));
    }
    // The bundle that would say so is the one that has stopped.
    if (!plan.tags().isEmpty() && plan.tags().keySet().stream().noneMatch(machine::has)) {
      status =
          status.with(
              new Problem(
                  ReasonCode.BUNDLE_MISSING,
                  "none of its tags is running; start the bundle org.faceplate.tags"));
    }
    return status.state() == State.ONLINE
        ? Optional.empty()
        : Optional.of(
            status.report(
                Report.Kind.SERVICE,
                plan.file() + ".hmi.yaml",
                false,
                Report.Facts.NONE.asPanelFile(plan.file()),
                Map.of(),
                Map.of()));
  }
}
