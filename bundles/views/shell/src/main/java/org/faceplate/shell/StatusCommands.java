package org.faceplate.shell;

import static java.util.concurrent.TimeUnit.SECONDS;
import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.faceplate.api.ccb.Transfer;
import org.faceplate.api.runtime.Report;
import org.faceplate.api.runtime.Snapshot;
import org.faceplate.api.runtime.State;
import org.faceplate.spi.settings.Settings;

/** The commands that tell what is going on. */
record StatusCommands(Registry registry, Traces traces) {
  /** How long a missing bus or bundle may take to turn up before it counts as failed. */
  private static final long WAITING_NANOS = SECONDS.toNanos(3);

  List<Command> all() {
    return List.of(
        new Command("hmi:list", "Lists buses and devices with state and reason", this::list),
        new Command(
            "hmi:status NAME", "Shows one bus or device in detail, with counters", this::status),
        new Command(
            "hmi:await [SECONDS]",
            "Waits until everything configured is up or has failed, and traces are written",
            this::await),
        new Command("hmi:keys [DEV]", "Lists recent key events, oldest first", this::keys),
        new Command(
            "hmi:lock DEV on|off",
            "Locks a device's keys out, or lets them in",
            call ->
                registry
                    .admin()
                    .setLocked(
                        registry.report(Report.Kind.DEVICE, call.text(0)).name(), call.onOff(1))),
        new Command(
            "hmi:wire BUS [N]",
            "Lists the last N transfers, oldest first; 20 by default",
            call -> transfers(call).forEach(transfer -> call.print(transfer.toString()))),
        new Command(
            "hmi:explain BUS [N]",
            "Lists the same with their bits named",
            call ->
                transfers(call)
                    .forEach(
                        transfer ->
                            call.print(
                                (transfer
                                        + "  "
                                        + registry.runtime().explain(call.text(0), transfer))
                                    .strip()))),
        new Command(
            "hmi:trace BUS FILE SECONDS",
            "Records a VCD file for PulseView, in the background",
            call ->
                traces.start(
                    registry.bus(call.text(0)),
                    Path.of(call.text(1)),
                    call.decimal(2, "SECONDS", 0.001, 3600))));
  }

  private void list(Call call) {
    List<Report> reports =
        registry.runtime().snapshot().reports().stream()
            .filter(
                report -> report.kind() != Report.Kind.SERVICE || report.state() != State.ONLINE)
            .toList();
    int width = reports.stream().mapToInt(report -> report.name().length()).max().orElse(1);
    for (Report report : reports) {
      String what =
          Stream.of(
                  report.facts().chip().orElse(""),
                  report.simulated() && report.kind() == Report.Kind.DEVICE ? "(simulated)" : "")
              .collect(joining(" "))
              .strip();
      call.print(
          String.format(
              "%-7s %-" + width + "s %-8s %s",
              kind(report),
              report.name(),
              report.state(),
              indented((what.isEmpty() ? "" : what + ": ") + report.reason())));
    }
    if (reports.isEmpty()) {
      call.print(
          registry.hasPanelFile()
              ? "no bus or device is configured; for the panel files see hmi:tags"
              : "nothing is configured");
    }
  }

  private void status(Call call) {
    List<Report> all = registry.runtime().snapshot().reports();
    List<Report> named = all.stream().filter(report -> report.name().equals(call.text(0))).toList();
    if (named.isEmpty()) {
      throw Call.bad(
          "NAME",
          call.text(0),
          Settings.alternatives(all.stream().map(Report::name).distinct().toList())
              + (call.text(0).startsWith("faceplate.")
                  ? ", or create " + call.text(0) + ".cfg"
                  : ""));
    }
    for (Report report : named) {
      call.print(kind(report) + ": " + report.name());
      call.print("state: " + report.state());
      call.print("reason: " + indented(report.reason()));
      call.print("simulated: " + (report.simulated() ? "yes" : "no"));
      report.details().forEach((key, value) -> call.print(key + ": " + indented(value)));
      report.counters().forEach((key, value) -> call.print(key + ": " + value));
      call.print("code: " + report.code());
    }
  }

  private void await(Call call) throws InterruptedException {
    long start = System.nanoTime();
    long patience = SECONDS.toNanos(call.integer(0, "SECONDS", 1, 3600, 60));
    long lastStarting = start;
    while (true) {
      Snapshot snapshot = registry.runtime().snapshot();
      long now = System.nanoTime();
      List<String> starting =
          snapshot.reports().stream()
              .filter(report -> report.state() == State.STARTING)
              .map(Report::name)
              .toList();
      lastStarting = starting.isEmpty() ? lastStarting : now;
      if (starting.isEmpty()
          && (now - lastStarting > WAITING_NANOS
              || snapshot.reports().stream().noneMatch(report -> mayYetComeUp(report, snapshot)))) {
        traces.awaitAll();
        return;
      }
      if (now - start > patience) {
        throw new IllegalStateException(
            "still starting: " + String.join(" ", starting) + "; look at hmi:list");
      }
      Thread.sleep(10);
    }
  }

  private static boolean mayYetComeUp(Report report, Snapshot snapshot) {
    boolean busFailed =
        snapshot
            .find(Report.Kind.BUS, report.facts().bus().orElse(""))
            .filter(bus -> bus.state().compareTo(State.WAITING) > 0)
            .isPresent();
    return report.state() == State.WAITING && !busFailed;
  }

  private void keys(Call call) {
    Optional<String> device =
        call.optional(0).map(name -> registry.report(Report.Kind.DEVICE, name).name());
    registry.admin().recent().stream()
        .filter(event -> device.orElse(event.device()).equals(event.device()))
        .forEach(
            event ->
                call.print(
                    event.device()
                        + " "
                        + event.key()
                        + " "
                        + event.type()
                        + (event.cancelled() ? " cancelled" : "")
                        + (event.held().isZero()
                            ? ""
                            : " held " + event.held().toMillis() + " ms")));
  }

  private List<Transfer> transfers(Call call) {
    return registry.bus(call.text(0)).recent(call.integer(1, "N", 1, 999_999_999, 20));
  }

  private static String kind(Report report) {
    return report.kind().name().toLowerCase(Locale.ROOT);
  }

  private static String indented(String text) {
    return text.replace("\n", "\n    ");
  }
}
