package org.faceplate.devices;

import java.util.Optional;
import java.util.OptionalLong;
import org.faceplate.api.ccb.CcbBus;
import org.faceplate.api.ccb.Wiring;
import org.faceplate.api.runtime.ReasonCode;
import org.faceplate.api.runtime.Report;
import org.faceplate.devices.DevicePhase.Event;
import org.faceplate.spi.chip.ChipDriver;
import org.faceplate.spi.status.Problem;
import org.faceplate.spi.status.Status;
import org.faceplate.support.internal.osgi.InstalledPlugin;
import org.faceplate.support.internal.osgi.PluginHost;
import org.faceplate.support.internal.osgi.PluginRecord;
import org.faceplate.support.internal.osgi.StatusLog;
import org.faceplate.support.internal.threads.Mailbox;
import org.faceplate.support.internal.time.Worker;
import org.jspecify.annotations.Nullable;

/**
 * Moves one configuration's device through its {@link DevicePhase}s. Its rounds run one at a time,
 * under no lock, and call neither a driver nor an app: those have threads of their own.
 */
final class DeviceLifecycle implements PluginHost.Hosted<ChipDriver> {
  private final DeviceManager manager;
  private final String pid;
  private final Mailbox rounds;
  private final Worker.Task timer;
  private final ChipBuilder builder;
  private final StatusLog log = new StatusLog(Device.class);

  private volatile PluginHost.Wanted<ChipDriver> wanted;
  private volatile DeviceReports.Origin origin;
  private volatile DevicePhase phase = DevicePhase.UNBUILT;
  private volatile @Nullable Device device;
  private volatile @Nullable PluginRecord<ChipDriver> driver;
  private volatile Optional<Status> busRefusal = Optional.empty();
  private volatile boolean roundUnfinished;
  private Build.@Nullable Built chip;
  private @Nullable KnownBus bus;
  private @Nullable KnownBus rebuiltFor;

  /**
   * When a driver was lost, unless one has drawn since. One that keeps failing does not move it.
   */
  private OptionalLong lostAt = OptionalLong.empty();

  DeviceLifecycle(DeviceManager manager, String pid, PluginHost.Wanted<ChipDriver> first) {
    this.manager = manager;
    this.pid = pid;
    wanted = first;
    origin = DeviceReports.Origin.of(first.properties());
    rounds = new Mailbox(manager.pool, this::round);
    timer = manager.timers.task(false, this::poke);
    builder = new ChipBuilder(manager, this::poke);
  }

  @Override
  public void want(PluginHost.Wanted<ChipDriver> next) {
    if (!next.properties().equals(wanted.properties())) {
      origin = DeviceReports.Origin.of(next.properties());
    }
    wanted = next;
    poke();
  }

  @Override
  public void awaitApplied() {
    rounds.ringAndWait(manager.time, PluginHost.PATIENCE);
  }

  void poke() {
    rounds.ring();
  }

  boolean needsAttention() {
    Device present = device;
    return builder.needsAttention()
        || roundUnfinished
        || manager.names.isAwaitedNameFree(this)
        || busRefusal.filter(refusal -> refusal.code().equals(ReasonCode.ADDRESS_TAKEN)).isPresent()
        || (present != null
            && (present.needsAttention()
                || (phase == DevicePhase.DRIVERLESS && present.attachment.owesBlank())));
  }

  Report report() {
    return DeviceReports.of(status(), origin, device);
  }

  private void round() {
    roundUnfinished = true;
    PluginHost.Wanted<ChipDriver> now = wanted;
    if (now.end() == PluginHost.End.NOT_YET) {
      if (builder.want(now.plugin(), now.properties())) {
        manager.names.stopWaiting(this);
      } else if (manager.names.isAwaitedNameFree(this)) {
        manager.names.stopWaiting(this);
        builder.rebuild();
      }
      followDriver();
      followBus();
      builder
          .poll(() -> chip == null || !fitsItsBus(chip), built -> built.spoils(device), this::veto)
          .ifPresent(this::adopt);
      connect();
      keepDeadline();
      Status status = status();
      log.note("Device " + DeviceReports.name(status, origin, device), status);
    } else if (phase.awaits(Event.CLOSE)) {
      builder.want(Optional.empty(), now.properties());
      retire(Event.CLOSE, now.end() == PluginHost.End.FOR_GOOD);
      manager.names.release(this);
      timer.cancel();
    }
    roundUnfinished = false;
  }

  private void followDriver() {
    Device present = device;
    PluginRecord<ChipDriver> inUse = driver;
    if (present == null || inUse == null) {
      return;
    }
    if (present.attachment.hasDrawn()) {
      inUse.served();
      builder.noteDrawn(true);
      lostAt = OptionalLong.empty();
    }
    boolean replaced = !builder.record().equals(Optional.of(inUse));
    if (replaced
        || present.attachment.hasPainterFailed(
            thrown -> builder.threwAsItDrew(inUse, thrown), () -> inUse.hung("draws the device"))) {
      present.attachment.stopPainter();
      if (!replaced || !present.attachment.isConnected()) {
        present.refuseUpdates(inUse.failure().orElse(PluginHost.unserved(pid)));
      }
      chip = null;
      driver = null;
      lostAt = OptionalLong.of(lostAt.orElse(manager.time.nanos()));
      fire(Event.DRIVER_LOST);
    }
  }

  private void followBus() {
    Device present = device;
    KnownBus old = bus;
    if (present != null && old != null && !manager.bus(old.wiring.bus()).equals(Optional.of(old))) {
      present.attachment.disconnect();
      if (old.retiring) {
        present.attachment.blank(old.service);
      }
      bus = null;
      present.refuseUpdates(manager.busMissing(old.wiring.bus()));
      if (phase.awaits(Event.BUS_LOST)) {
        fire(Event.BUS_LOST);
      }
    }
  }

  private Optional<Status> veto(Build.Built built) {
    DeviceNames.Answer answer = manager.names.request(this, built.setup().name());
    if (answer == DeviceNames.Answer.CIRCULAR) {
      // Devices that exchange their names would each wait for the other, so this one lets go.
      retire(Event.RENAMED, true);
      builder.forgetLastGood();
      manager.names.giveUpName(this);
    }
    return answer == DeviceNames.Answer.GRANTED
        ? Optional.empty()
        : Optional.of(DeviceReports.nameTaken(origin.place(), built.setup().name()));
  }

  private void adopt(Build.Built built) {
    Device present = device;
    if (present == null || !present.device().equals(built.setup().name())) {
      retire(Event.RENAMED, true);
      present = new Device(built.setup(), manager, this::poke);
    }
    present.attachment.stopPainter();
    busRefusal = Optional.empty();
    fire(Event.BUILT);
    if (built.misfit().isPresent() || !built.setup().isWiredLike(present.setup())) {
      // The old chip's outputs must not stay high when nothing drives it any more.
      blank(present);
      bus = null;
    }
    present.configure(built.setup());
    device = present;
    chip = built;
    rebuiltFor = null;
    driver = builder.record().orElseThrow();
  }

  private void connect() {
    Device present = device;
    Build.Built built = chip;
    if (!phase.awaits(Event.CONNECTED) || present == null || built == null) {
      return;
    }
    bus = manager.bus(present.bus()).orElse(null);
    busRefusal = Optional.empty();
    if (bus == null) {
      present.refuseUpdates(manager.busMissing(present.bus()));
    } else if (!fitsItsBus(built)) {
      if (!bus.equals(rebuiltFor)) {
        rebuiltFor = bus;
        builder.rebuild();
      }
    } else {
      CcbBus service = bus.service;
      busRefusal =
          built
              .misfit()
              .map(Status::refused)
              .or(() -> present.start(built.chip().chip(), built.fit().orElseThrow(), service));
      busRefusal.ifPresentOrElse(present::refuseUpdates, () -> fire(Event.CONNECTED));
    }
  }

  private boolean fitsItsBus(Build.Built built) {
    Optional<Wiring> wiring = manager.wiring(built.setup().bus());
    return wiring.isEmpty() || wiring.equals(built.wiring());
  }

  private void keepDeadline() {
    Device present = device;
    if (present == null) {
      return;
    }
    present.keepDeadlines();
    if (phase.awaits(Event.DEADLINE)) {
      long left = lostAt.orElseThrow() + present.setup().swap().toNanos() - manager.time.nanos();
      if (left > 0) {
        timer.runIn(left);
      } else {
        fire(Event.DEADLINE);
      }
    }
    if (phase == DevicePhase.DRIVERLESS) {
      blank(present);
      present.refuseUpdates(status());
    }
  }

  private void retire(Event why, boolean forGood) {
    Device old = device;
    fire(why);
    builder.noteDrawn(false);
    if (old != null) {
      // The picture is closed first, so that what an app draws on losing it cannot reach the glass.
      old.close();
      if (forGood) {
        blank(old);
      }
      old.withdraw();
    }
    device = null;
    chip = null;
    driver = null;
    bus = null;
    busRefusal = Optional.empty();
    lostAt = OptionalLong.empty();
  }

  private void blank(Device present) {
    present.attachment.disconnect();
    manager
        .bus(present.bus())
        .or(() -> Optional.ofNullable(bus))
        .ifPresent(known -> present.attachment.blank(known.service));
  }

  private void fire(Event event) {
    phase = phase.after(event);
  }

  private Status status() {
    Optional<InstalledPlugin<ChipDriver>> plugin = wanted.plugin();
    if (plugin.isEmpty()) {
      return PluginHost.unserved(pid);
    }
    Optional<PluginRecord<ChipDriver>> record =
        builder.record().filter(known -> known.plugin().equals(plugin.get()));
    Optional<Status> failure = record.flatMap(PluginRecord::failure);
    Device present = device;
    if (present == null || record.isEmpty() || !record.get().equals(driver)) {
      return failure
          .or(() -> builder.refusal().filter(unused -> record.isPresent() && !builder.isBuilding()))
          .orElse(DeviceReports.APPLYING);
    }
    return DeviceReports.onBus(manager, present, busRefusal, failure)
        .with(builder.refusal().map(refusal -> Problem.refusedEdit(refusal.reason())));
  }
}
