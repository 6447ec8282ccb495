package org.faceplate.devices;

import static org.faceplate.devices.DevicePhase.Event.BUILT;
import static org.faceplate.devices.DevicePhase.Event.BUS_LOST;
import static org.faceplate.devices.DevicePhase.Event.CLOSE;
import static org.faceplate.devices.DevicePhase.Event.CONNECTED;
import static org.faceplate.devices.DevicePhase.Event.DEADLINE;
import static org.faceplate.devices.DevicePhase.Event.DRIVER_LOST;
import static org.faceplate.devices.DevicePhase.Event.RENAMED;

import java.util.Map;

/** The life of one configured device, as a table of what each event leads to. */
enum DevicePhase {
  /** No driver has accepted a configuration yet, so there is no name, no picture and no service. */
  UNBUILT,
  /** It has a chip, but its bus is missing or will not have it. */
  OFF_BUS,
  /** Pictures flow to its chip, and keys back. */
  RUNNING,
  /** Its driver has gone or failed. The glass keeps the picture until the deadline. */
  HANDOVER,
  /** The deadline has passed, and the glass is blanked. Its services and its picture are kept. */
  DRIVERLESS,
  /** It has ended. */
  CLOSED;

  /** What can happen to a device. */
  enum Event {
    /** A driver has made a chip of its configuration. */
    BUILT,
    /** It has its addresses on its bus. */
    CONNECTED,
    /** Its bus has gone. */
    BUS_LOST,
    /** Its driver has gone, has thrown, or does not return. */
    DRIVER_LOST,
    /** No driver has drawn it for {@code swap.ms}. */
    DEADLINE,
    /** It has given its name up, for another one. */
    RENAMED,
    /** Its configuration is deleted, or the bundle is stopping. */
    CLOSE
  }

  /** Returns the next phase, and throws for an event that cannot happen in this one. */
  DevicePhase after(Event event) {
    DevicePhase next = row().get(event);
    if (next == null) {
      throw new IllegalStateException(event + " cannot happen to a device that is " + this);
    }
    return next;
  }

  /** Returns whether an event can happen in this phase. */
  boolean awaits(Event event) {
    return row().containsKey(event);
  }

  private Map<Event, DevicePhase> row() {
    return switch (this) {
      case UNBUILT -> Map.of(BUILT, OFF_BUS, RENAMED, UNBUILT, CLOSE, CLOSED);
      case OFF_BUS ->
          Map.of(
              BUILT,
              OFF_BUS,
              CONNECTED,
              RUNNING,
              DRIVER_LOST,
              HANDOVER,
              BUS_LOST,
              OFF_BUS,
              RENAMED,
              UNBUILT,
              CLOSE,
              CLOSED);
      case RUNNING ->
          Map.of(
              BUILT,
              OFF_BUS,
              BUS_LOST,
              OFF_BUS,
              DRIVER_LOST,
              HANDOVER,
              RENAMED,
              UNBUILT,
              CLOSE,
              CLOSED);
      case HANDOVER ->
          Map.of(
              BUILT,
              OFF_BUS,
              BUS_LOST,
              HANDOVER,
              DEADLINE,
              DRIVERLESS,
              RENAMED,
              UNBUILT,
              CLOSE,
              CLOSED);
      case DRIVERLESS -> Map.of(BUILT, OFF_BUS, RENAMED, UNBUILT, CLOSE, CLOSED);
      case CLOSED -> Map.of();
    };
  }
}
