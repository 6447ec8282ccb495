package org.faceplate.devices;

import static java.util.stream.Collectors.joining;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.faceplate.api.runtime.ReasonCode;
import org.faceplate.api.runtime.Report;
import org.faceplate.api.runtime.State;
import org.faceplate.devices.setup.BusFit;
import org.faceplate.devices.setup.ChipWarnings;
import org.faceplate.devices.setup.DeviceSetup;
import org.faceplate.spi.chip.DeviceSettings;
import org.faceplate.spi.settings.Settings;
import org.faceplate.spi.status.Status;
import org.jspecify.annotations.Nullable;

/** Words a device's report. */
final class DeviceReports {
  static final Status APPLYING = Status.starting("applying a change");

  /** What can be said of a configuration without its driver. */
  record Origin(String place, String name, Optional<String> bus) {
    static Origin of(Map<String, ?> properties) {
      Settings settings = new Settings(properties);
      return new Origin(settings.place(), settings.name(), settings.text(DeviceSettings.BUS));
    }
  }

  private DeviceReports() {}

  /** Returns the status of a device that has a chip from its present driver. */
  static Status onBus(
      DeviceManager manager,
      Device device,
      Optional<Status> busRefusal,
      Optional<Status> driverFailure) {
    return manager.bus(device.bus()).isEmpty()
        ? manager.busMissing(device.bus())
        : busRefusal.orElseGet(() -> device.status(driverFailure));
  }

  static Status nameTaken(String place, String name) {
    return new Status(
        State.REFUSED,
        ReasonCode.NAME_TAKEN,
        place + ": another device is called " + name + "; give each its own name");
  }

  static String name(Status status, Origin origin, @Nullable Device device) {
    if (device != null) {
      return device.device();
    }
    // Under the name itself, its refusal would pass for the state of the device that has it.
    return status.code().equals(ReasonCode.NAME_TAKEN) ? origin.place : origin.name;
  }

  /** Returns the report of a configuration, which has a device once a driver has accepted it. */
  static Report of(Status status, Origin origin, @Nullable Device device) {
    String place = origin.place;
    if (device == null) {

      return status.report(
          Report.Kind.DEVICE,
          name(status, origin, null),
          false,
          new Report.Facts(Optional.of(place), origin.bus, Optional.empty()),
          Map.of(),
          Map.of());
    }
    DeviceSetup setup = device.setup();
    Optional<BusFit> fit = device.attachment.fit();
    Map<String, String> details = new LinkedHashMap<>();
    details.put("chip", setup.chip());
    details.put("bus", setup.bus());
    details.put("configuration", place);
    details.put("panel", setup.panel().summary());
    fit.ifPresent(present -> details.put("layout", present.evidence().toString()));
    details.put("power", device.picture.isAsleep() ? "asleep" : "awake");
    if (device.picture.isCovered()) {
      details.put("picture", "covered by a test or by hmi:map");
    }
    String replaced = device.counters.replacedGlyphs();
    if (!replaced.isEmpty()) {
      details.put(
          "glyphs",
          "warning: the text needs more glyphs than CGRAM has, so stand-ins are shown for "
              + replaced);
    }
    String warnings =
        Stream.of(
                ChipWarnings.of(setup),
                fit.flatMap(ChipWarnings::of).or(device.counters::slowPicture),
                device.counters.driversWarning())
            .flatMap(Optional::stream)
            .collect(joining("\n"));
    if (!warnings.isEmpty()) {
      details.put("warnings", warnings);
    }
    if (!setup.tableRemarks().isEmpty()) {
      details.put("remarks", String.join("\n", setup.tableRemarks()));
    }
    return status.report(
        Report.Kind.DEVICE,
        setup.name(),
        fit.filter(present -> present.wiring().simulated()).isPresent(),
        new Report.Facts(Optional.of(place), Optional.of(setup.bus()), Optional.of(setup.chip())),
        details,
        device.counters.read(device.picture.changes()));
  }
}
