package org.faceplate.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.faceplate.api.runtime.ReasonCode;
import org.faceplate.api.runtime.Report;
import org.faceplate.api.runtime.State;
import org.faceplate.spi.status.Problem;
import org.faceplate.spi.status.Status;
import org.faceplate.support.internal.osgi.PluginHost;
import org.faceplate.support.internal.threads.ForeignQuestion;
import org.faceplate.support.internal.time.VirtualTime;
import org.junit.jupiter.api.Test;

class SnapshotBuilderTest {
  private static final Report.Facts FRONT =
      new Report.Facts(Optional.of("front.cfg"), Optional.of("main"), Optional.of("LC75854"));

  private final ForeignQuestion asking = new ForeignQuestion(new VirtualTime(), Runnable::run);
  private final SnapshotBuilder builder = new SnapshotBuilder();

  @Test
  void theOwnerIsThePartThatNamesTheConfigurationHoweverLittleItSays() {
    builder.add(
        Status.online("")
            .with(new Problem(ReasonCode.KEY_STUCK, "stuck"))
            .report(Report.Kind.DEVICE, "front", Map.of("a", "1", "b", "2"), Map.of()));
    builder.add(
        Status.online("sent")
            .report(Report.Kind.DEVICE, "front", false, FRONT, Map.of("own", "0"), Map.of()));
    builder.add(bus("main.cfg", true));

    Report front = builder.build(bus -> true).get(1);
    assertThat(front)
        .extracting(Report::state, Report::code, Report::reason, Report::facts, Report::simulated)
        .containsExactly(State.DEGRADED, ReasonCode.KEY_STUCK, "stuck", FRONT, true);
    assertThat(front.details().keySet()).first().isEqualTo("own");
  }

  @Test
  void aReporterThatThrowsIsReportedAndHidesNoOther() {
    builder.addFrom(
        () -> {
          throw new StackOverflowError("endless");
        },
        asking);
    builder.addFrom(() -> List.of(bus("main.cfg", false)), asking);

    assertThat(builder.build(bus -> true))
        .extracting(Report::code)
        .containsExactly(ReasonCode.OK, ReasonCode.PLUGIN_FAILED);
  }

  @Test
  void aDeviceThatLacksItsDriverNamesAPluginsFailedComponentButNotAnApps() {
    builder.add(
        PluginHost.unserved("faceplate.x")
            .report(Report.Kind.DEVICE, "front", false, FRONT, Map.of(), Map.of()));
    builder.addFailures(
        List.of(
            new Components.Failure(
                "Driver", new Problem(ReasonCode.COMPONENT_FAILED, "the driver throws"), true),
            new Components.Failure(
                "App", new Problem(ReasonCode.COMPONENT_FAILED, "the app throws"), false)));

    List<Report> reports = builder.build(bus -> true);
    assertThat(reports).extracting(Report::name).containsExactly("front", "App", "Driver");
    assertThat(reports.get(0).reason())
        .contains("no running bundle serves", "the driver throws")
        .doesNotContain("the app");
  }

  @Test
  void twoBusesOfOneNameAreSaid() {
    builder.add(bus("a.cfg", false));
    builder.add(bus("b.cfg", false));
    assertThat(builder.build(bus -> true))
        .singleElement()
        .extracting(Report::code, Report::reason)
        .containsExactly(
            ReasonCode.NAME_TAKEN,
            "a.cfg and b.cfg have the same name, and only one is used; rename the other");
  }

  @Test
  void openLinesWithoutATransportAreNotOnline() {
    builder.add(bus("a.cfg", false));
    assertThat(builder.build(bus -> false))
        .singleElement()
        .extracting(Report::state, Report::code)
        .containsExactly(State.WAITING, ReasonCode.BUNDLE_MISSING);
  }

  private static Report bus(String place, boolean simulated) {
    return Status.online("open")
        .report(
            Report.Kind.BUS,
            "main",
            simulated,
            Report.Facts.configuredBy(place),
            Map.of(),
            Map.of());
  }
}
