package org.faceplate.driver.support.device;

import static java.util.stream.Collectors.joining;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.Executor;
import java.util.stream.IntStream;
import org.faceplate.api.ccb.CcbBus;
import org.faceplate.api.ccb.Transfer;
import org.faceplate.api.display.Display;
import org.faceplate.api.keys.Keypad;
import org.faceplate.api.runtime.Glass;
import org.faceplate.api.runtime.ReasonCode;
import org.faceplate.api.runtime.Report;
import org.faceplate.api.runtime.State;
import org.faceplate.driver.support.internal.DeviceSetup;
import org.faceplate.driver.support.internal.Evidence;
import org.faceplate.panel.internal.InstalledPanel;
import org.faceplate.panel.internal.Panel;
import org.faceplate.spi.settings.Refusal;
import org.faceplate.spi.status.Status;
import org.faceplate.support.internal.time.Time;
import org.jspecify.annotations.Nullable;
import org.osgi.util.promise.PromiseFactory;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * One named panel. It keeps its picture while buses and configurations come and go. One thread at a
 * time may change it; any thread may read it.
 */
public final class Device implements InstalledPanel {
  private static final Logger LOG = LoggerFactory.getLogger(Device.class);

  private final WishBox box;
  private final DeviceDisplay display;
  private final DeviceKeypad keypad;
  private final Counters counters = new Counters();
  private final Link.Shared shared;

  private volatile DeviceSetup setup;
  private volatile @Nullable Link link;
  private volatile Status unlinked;
  private @Nullable CcbBus bus;
  private List<Long> memory;
  private boolean warned;

  /**
   * Creates a device that is on no bus yet.
   *
   * @param callbacks runs what apps attach to promises
   * @param onStatus is told, in any thread, that {@link #status} may have changed
   */
  public Device(
      DeviceSetup setup,
      Optional<Handover> handover,
      Time time,
      Executor callbacks,
      Runnable onStatus) {
    this.setup = setup;
    Optional<Handover> own = handover.filter(left -> left.chipAndBus.equals(chipAndBus(setup)));
    memory = own.map(left -> left.memory).orElse(List.of());
    unlinked = busMissing(setup);
    box =
        new WishBox(
            own.map(left -> left.wish).orElseGet(Wish::new),
            setup.name() + ": " + unlinked.reason(),
            new PromiseFactory(callbacks, null, PromiseFactory.Option.CALLBACKS_EXECUTOR_THREAD),
            time);
    display = new DeviceDisplay(setup, box, time);
    keypad = new DeviceKeypad(setup);
    shared = new Link.Shared(box, keypad, counters, time, onStatus);
  }

  /** Returns its Display service. */
  public Display display() {
    return display;
  }

  /** Returns its Keypad service. */
  public Keypad keypad() {
    return keypad;
  }

  /** Returns its configuration. */
  public DeviceSetup setup() {
    return setup;
  }

  /** Returns the bus that it is on, if any. */
  public Optional<CcbBus> linkedBus() {
    return Optional.ofNullable(bus);
  }

  /** Applies a configuration with the same name, unless the present bus cannot serve it. */
  public void configure(DeviceSetup next) throws Refusal {
    CcbBus same = next.bus().equals(setup.bus()) ? bus : null;
    Fit fit = same == null ? null : Fit.of(next, same.wiring());
    // The old chip's outputs must not stay high when nothing drives it any more.
    unlink(same == null && !setup.keepOnStop());
    if (!chipAndBus(next).equals(chipAndBus(setup))) {
      memory = List.of();
    }
    setup = next;
    display.configure(next);
    keypad.configure(next);
    if (same != null && fit != null) {
      link(fit, same);
    } else {
      unavailable(busMissing(next));
    }
  }

  /** Drops a contrast that an app has set, so that an edit of the configured one shows. */
  public void useConfiguredContrast() {
    box.amend(wish -> wish.contrast = OptionalInt.empty());
  }

  /** Goes onto a bus, or says in its status why not. */
  public void attach(CcbBus newBus) {
    try {
      link(Fit.of(setup, newBus.wiring()), newBus);
    } catch (Refusal e) {
      unavailable(Status.refused(e.getMessage()));
    }
  }

  /**
   * Leaves its bus. If that is going for good, the glass is blanked unless configured otherwise.
   */
  public void detach(boolean forGood) {
    unlink(forGood && !setup.keepOnStop());
    unavailable(busMissing(setup));
  }

  /** Ends the device, and returns what a successor needs to show the same picture. */
  public Handover close(boolean forGood) {
    box.close(setup.name() + " has gone; get the display from the registry again");
    unlink(forGood && !setup.keepOnStop());
    box.amend(wish -> wish.cover = null);
    return new Handover(box.current(), chipAndBus(setup), memory);
  }

  /** Returns its state and the reason. */
  public Status status() {
    Link now = link;
    return now == null ? unlinked : now.status();
  }

  /** Returns its report, given its status and where its configuration lives. */
  public Report report(Status status, String place) {
    Link now = link;
    Map<String, String> details = new LinkedHashMap<>();
    details.put("chip", setup.chip().pins().pinout().chip());
    details.put("bus", setup.bus());
    details.put("configuration", place);
    details.put("panel", panel().summary());
    if (now != null) {
      details.put("layout", now.fit().evidence().toString());
    }
    details.put("power", box.current().asleep ? "asleep" : "awake");
    if (box.current().coverAt(shared.time().nanos()) != null) {
      details.put("picture", "covered by a test or by hmi:map");
    }
    if (!setup.tableRemarks().isEmpty()) {
      details.put("remarks", String.join("\n", setup.tableRemarks()));
    }
    return new Report(
        Report.Kind.DEVICE,
        setup.name(),
        status.state(),
        status.reason(),
        now != null && now.fit().wiring().simulated(),
        details,
        counters.read(box.changes()));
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
    return setup.chip().address();
  }

  @Override
  public Panel panel() {
    return setup.panel();
  }

  @Override
  public Optional<Glass> sent() {
    return Optional.ofNullable(link)
        .flatMap(
            now -> now.sent().map(target -> SentGlass.of(now.fit().setup().chip().pins(), target)));
  }

  @Override
  public String explain(Transfer transfer) {
    Link now = link;
    if (now == null || !now.fit().addresses().contains(transfer.address())) {
      return "";
    }
    if (transfer.read()) {
      long bits = KeyReader.keyData(transfer.bytes(), now.fit().wiring().clockRestsHigh());
      return IntStream.rangeClosed(1, 31)
          .filter(bit -> ((bits >> (bit - 1)) & 1) != 0)
          .mapToObj(bit -> bit == 31 ? "SA" : panel().key(bit).name())
          .collect(joining(" ", "keys: ", ""));
    }
    if (transfer.address() == address()) {
      return now.explain(transfer.bytes());
    }
    return now.fit()
        .threeLine()
        .map(
            commands ->
                commands.start().payload().equals(transfer.payload())
                    ? "start command"
                    : "stop command")
        .orElse("");
  }

  private void link(Fit fit, CcbBus newBus) {
    Link fresh;
    try {
      fresh = new Link(fit, newBus, memory, shared);
    } catch (IllegalStateException e) {
      unavailable(Status.refused(String.valueOf(e.getMessage())));
      return;
    }
    if (fit.evidence().grade() == Evidence.Grade.C && !warned) {
      warned = true;
      LOG.warn(
          "Device {} uses a layout of {}. If segments light in the wrong places, set layout = FILE;"
              + " see docs/chips.md",
          setup.name(),
          fit.evidence());
    }
    link = fresh;
    bus = newBus;
    fresh.start();
  }

  private void unlink(boolean blank) {
    Link old = link;
    if (old != null) {
      memory = old.close(blank);
      unlinked = Status.starting("applying a change");
    }
    link = null;
    bus = null;
  }

  private void unavailable(Status why) {
    unlinked = why;
    box.disconnect(setup.name() + ": " + why.reason());
  }

  private static Status busMissing(DeviceSetup setup) {
    return new Status(
        State.WAITING,
        ReasonCode.BUNDLE_MISSING,
        "bus "
            + setup.bus()
            + " is not there or not up; look at that bus's status, or configure it");
  }

  private static String chipAndBus(DeviceSetup setup) {
    return setup.chip().pins().pinout().chip() + " " + setup.bus();
  }
}
