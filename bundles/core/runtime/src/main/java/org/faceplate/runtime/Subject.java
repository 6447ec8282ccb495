package org.faceplate.runtime;

import java.util.Comparator;
import org.faceplate.api.runtime.Report;
import org.faceplate.spi.chip.DeviceSettings;
import org.faceplate.spi.settings.Settings;
import org.faceplate.spi.status.Status;

/** What a report is about. */
record Subject(Report.Kind kind, String name) {
  static final Comparator<Subject> ORDER =
      Comparator.comparing(Subject::kind).thenComparing(Subject::name);

  static Subject of(Report report) {
    return new Subject(report.kind(), report.name());
  }

  /**
   * Returns what a configuration describes while no bundle says so. The SPI gives back ends their
   * prefix, and only a device has a bus.
   */
  static Subject of(String pid, Settings settings) {
    if (pid.startsWith("faceplate.bus.")) {
      return new Subject(Report.Kind.BUS, settings.name());
    }
    return settings.text(DeviceSettings.BUS).isPresent()
        ? new Subject(Report.Kind.DEVICE, settings.name())
        : new Subject(Report.Kind.SERVICE, settings.serviceName(pid));
  }

  Report report(Status status) {
    return status.report(kind, name);
  }
}
