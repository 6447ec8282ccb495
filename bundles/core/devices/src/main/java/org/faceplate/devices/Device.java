package org.faceplate.devices;

import java.util.List;
import java.util.Optional;
import org.faceplate.api.ccb.CcbBus;
import org.faceplate.api.ccb.Transfer;
import org.faceplate.api.display.Display;
import org.faceplate.api.keys.Keypad;
import org.faceplate.api.runtime.Glass;
import org.faceplate.api.runtime.ReasonCode;
import org.faceplate.api.runtime.State;
import org.faceplate.devices.picture.DeviceDisplay;
import org.faceplate.devices.picture.PendingPicture;
import org.faceplate.devices.setup.BusFit;
import org.faceplate.devices.setup.DeviceSetup;
import org.faceplate.devices.wire.ChipAttachment;
import org.faceplate.devices.wire.Counters;
import org.faceplate.devices.wire.DeviceKeypad;
import org.faceplate.devices.wire.DeviceParts;
import org.faceplate.panel.internal.InstalledPanel;
import org.faceplate.panel.internal.Panel;
import org.faceplate.spi.chip.Chip;
import org.faceplate.spi.chip.Evidence;
import org.faceplate.spi.status.Problem;
import org.faceplate.spi.status.Status;
import org.faceplate.support.internal.threads.BoundedExecutor;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * One named panel. It keeps its picture and its services while drivers, buses and configurations
 * come and go. Its life cycle changes it; any thread may read it.
 */
public final class Device implements InstalledPanel {
  private static final Logger LOG = LoggerFactory.getLogger(Device.class);

  final PendingPicture picture;
  final Counters counters = new Counters();
  final ChipAttachment attachment;

  private final BoundedExecutor callbacks;
  private final DeviceDisplay display;
  private final DeviceKeypad keypad;
  private final DeviceServices services;
  private final JoinedKeypads keypads;
  private volatile List<Keypad.Key> joinedKeys;
  private volatile DeviceSetup setup;
  private volatile boolean loggedOrphaned;
  private boolean warned;

  Device(DeviceSetup setup, DeviceManager manager, Runnable onStatus) {
    this.setup = setup;
    callbacks = new BoundedExecutor(manager.pool);
    picture = new PendingPicture(setup.name() + " is starting", callbacks, manager.time);
    keypads = manager.keypads();
    joinedKeys = keypads.keysOf(setup.name());
    display = new DeviceDisplay(setup, picture, manager.time);
    display.configure(setup, joinedKeys);
    keypad = new DeviceKeypad(setup);
    services = new DeviceServices(this, manager, onStatus);
    attachment =
        new ChipAttachment(
            new DeviceParts(
                picture, keypad, counters, manager.time, manager.registry::mayHaveApps, onStatus));
    keypads.attach(this);
  }

  /** Returns its Display service. */
  public Display display() {
    return display;
  }

  /** Returns its Keypad service. */
  public Keypad keypad() {
    return keypad;
  }

  @Override
  public String device() {
    return setup.name();
  }

  @Override
  public String bus() {
    return setup.bus();
  }

  @Override
  public int address() {
    return setup.address();
  }

  @Override
  public Panel panel() {
    return setup.panel();
  }

  @Override
  public Optional<Glass> sent() {
    return attachment.sent();
  }

  @Override
  public String explain(Transfer transfer) {
    return attachment.explain(transfer);
  }

  DeviceSetup setup() {
    return setup;
  }

  /** Takes a configuration with the same name. */
  void configure(DeviceSetup next) {
    if (next.equals(setup)) {
      return;
    }
    if (!next.contrast().equals(setup.contrast())) {
      picture.useConfiguredContrast();
    }
    setup = next;
    display.configure(next, joinedKeys);
    keypad.configure(next);
    services.update(next);
  }

  /** Starts to draw with a driver's chip, or returns why the bus will not have it. */
  Optional<Status> start(Chip chip, BusFit fit, CcbBus bus) {
    try {
      attachment.start(chip, fit, bus);
    } catch (IllegalStateException taken) {
      return Optional.of(
          new Status(State.REFUSED, ReasonCode.ADDRESS_TAKEN, String.valueOf(taken.getMessage())));
    }
    if (fit.evidence().grade() == Evidence.Grade.C && !warned) {
      warned = true;
      LOG.warn(
          "Device {} uses a layout of {}. If segments light in the wrong places, set layout = FILE;"
              + " see docs/chips.md",
          setup.name(),
          fit.evidence());
    }
    services.publish(setup, fit.wiring().simulated());
    return Optional.empty();
  }

  /** Fails the promises of updates, which are kept all the same, until it is started again. */
  void refuseUpdates(Status why) {
    picture.disconnect(setup.name() + ": " + why.reason());
  }

  /** Returns its status on its bus. A driver's failure stands until the driver has drawn again. */
  Status status(Optional<Status> driverFailure) {
    Status status = attachment.status().orElse(DeviceReports.APPLYING);
    if (status.state() == State.STARTING && !attachment.hasDrawn()) {
      return driverFailure.orElse(status);
    }
    if (status.state().isUp() && services.isRegistering()) {
      return Status.starting("registering its services");
    }
    return status.with(orphaned()).with(blockedCallbacks());
  }

  boolean needsAttention() {
    return attachment.isStuck()
        || !joinedKeys.equals(keypads.keysOf(setup.name()))
        || services.isBehind()
        || orphaned().isPresent() != loggedOrphaned;
  }

  /** Learns of a press on a keypad that has joined it. Any thread may call this. */
  void notePress() {
    picture.touch();
    if (picture.isAsleep()) {
      picture.wake();
    }
  }

  void keepDeadlines() {
    List<Keypad.Key> joined = keypads.keysOf(setup.name());
    if (!joined.equals(joinedKeys)) {
      joinedKeys = joined;
      display.configure(setup, joined);
      services.update(setup);
    }
    loggedOrphaned = orphaned().isPresent();
    attachment.failIfStalled();
    services.catchUp();
  }

  /** Takes no more updates, and leaves its bus. */
  void close() {
    keypads.detach(this);
    picture.close(setup.name() + " has gone; get the display from the registry again");
    attachment.disconnect();
  }

  void withdraw() {
    services.withdraw();
  }

  private Optional<Problem> orphaned() {
    return picture.isOrphanedFor(setup.swap())
        ? Optional.of(
            new Problem(
                ReasonCode.SCREENS_MISSING,
                "its screen manager has gone, so it shows dashes; start the bundle"
                    + " org.faceplate.screens"))
        : Optional.empty();
  }

  private Optional<Problem> blockedCallbacks() {
    return callbacks.isSaturated()
        ? Optional.of(
            new Problem(
                ReasonCode.APP_FAILED,
                "an app blocks in the callbacks of this display's promises, so later ones wait and "
                    + callbacks.dropped()
                    + " were dropped; mend that app"))
        : Optional.empty();
  }
}
