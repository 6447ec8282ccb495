package org.faceplate.simulator;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import org.faceplate.api.ccb.Wiring;
import org.faceplate.api.simulator.Fault;
import org.faceplate.spi.model.ChipModel;
import org.faceplate.spi.model.ModelOutputs;
import org.faceplate.spi.settings.Refusal;
import org.faceplate.support.internal.time.Time;
import org.faceplate.support.internal.time.Worker;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Chips on shared wires. Like hardware, it keeps its state while its lines are closed. */
public final class SimulatedBoard {
  private static final Logger LOG = LoggerFactory.getLogger(SimulatedBoard.class);
  private static final int VIOLATIONS_KEPT = 100;

  private final String name;
  private final List<SimulatedChip> specs;
  private final ChipModel[] chips;
  private final boolean sharedData;
  private final Time time;
  private final Worker.Task scanTimer;
  private final Random noise = new Random(0);
  private final Set<Fault> faults = EnumSet.noneOf(Fault.class);
  private final Deque<String> violations = new ArrayDeque<>();
  private final List<Runnable> onLatch = new ArrayList<>();

  private long violationCount;
  private boolean ce;
  private boolean cl;
  private boolean di;
  private boolean dataOutWasLow;
  private @Nullable Runnable onFall;
  private @Nullable Runnable onUnplug;

  /** Powers some chips on. */
  public SimulatedBoard(String name, List<SimulatedChip> specs, Time time, Worker worker)
      throws Refusal {
    this.name = name;
    this.specs = specs;
    this.time = time;
    sharedData = specs.stream().anyMatch(chip -> !chip.spec().threeLine().isEmpty());
    scanTimer = worker.task(true, this::watchDataOut);
    chips = new ChipModel[specs.size()];
    for (int i = 0; i < chips.length; i++) {
      chips[i] = specs.get(i).powerOn();
      chips[i].listen(this::violated, () -> onLatch.forEach(Runnable::run));
    }
  }

  /** Opens its lines at rest. */
  public SimulatedLines open(Wiring wiring, Runnable onBroken) throws IOException {
    synchronized (this) {
      if (faults.contains(Fault.UNPLUG)) {
        throw new IOException(
            "the simulated bus is unplugged; end that with sim:fault " + name + " none");
      }
      onUnplug = onBroken;
      wiring.controls().forEach(line -> setControl(line, false));
      cl = wiring.clockRestsHigh();
      di = sharedData;
      Arrays.stream(chips).forEach(chip -> chip.rest(cl, di));
    }
    return new SimulatedLines(this, wiring, time);
  }

  /** Returns what the chip at an address drives. */
  public synchronized ModelOutputs shown(int address) {
    return chip(address).shown();
  }

  /** Closes or opens a key's contact on the chip at an address: 1 for KD1. */
  public synchronized void setContact(int address, int key, boolean closed) {
    chip(address)
        .keys()
        .orElseThrow(() -> new IllegalArgumentException("that chip has no keys"))
        .setContact(key, closed, time.nanos());
    watchDataOut();
  }

  /** Injects a fault. */
  public synchronized void inject(Fault fault) {
    switch (fault) {
      case NONE -> faults.clear();
      case BROWN_OUT -> Arrays.stream(chips).forEach(chip -> chip.powerOn(time.nanos()));
      case CORRUPT -> Arrays.stream(chips).forEach(chip -> chip.corrupt(noise));
      default -> faults.add(fault);
    }
    if (fault == Fault.UNPLUG && onUnplug != null) {
      onUnplug.run();
    }
    onLatch.forEach(Runnable::run);
    watchDataOut();
  }

  /** Returns the last violations, oldest first. */
  public synchronized List<String> violations() {
    return List.copyOf(violations);
  }

  /** Tells an observer what a chip drives after every latch, until the returned action is run. */
  public synchronized Runnable observe(int address, Consumer<ModelOutputs> observer) {
    ChipModel chip = chip(address);
    Runnable tell = () -> observer.accept(chip.shown());
    onLatch.add(tell);
    tell.run();
    return () -> {
      synchronized (this) {
        onLatch.remove(tell);
      }
    };
  }

  List<SimulatedChip> specs() {
    return specs;
  }

  synchronized boolean isOpen() {
    return onUnplug != null;
  }

  synchronized void closeLines() {
    onFall = null;
    onUnplug = null;
  }

  synchronized long violationCount() {
    return violationCount;
  }

  synchronized Set<Fault> faults() {
    return EnumSet.copyOf(faults);
  }

  synchronized boolean has(Fault fault) {
    return faults.contains(fault);
  }

  synchronized void setChipEnable(boolean high) {
    ce = high;
    tellChips();
    watchDataOut();
  }

  synchronized void setClockAndData(boolean clock, boolean data) {
    cl = clock;
    di = data;
    tellChips();
  }

  synchronized void setControl(Wiring.Control line, boolean high) {
    for (ChipModel chip : chips) {
      chip.control(line, high, time.nanos());
    }
    watchDataOut();
  }

  synchronized boolean readDataOut() {
    long now = time.nanos();
    for (ChipModel chip : chips) {
      chip.sampled(now);
    }
    if (faults.contains(Fault.DO_FLOATING)) {
      return ce || noise.nextInt(4) == 0;
    }
    return !isDataOutLow(now) && (di || !sharedData);
  }

  synchronized void watch(@Nullable Runnable fall) {
    onFall = fall;
  }

  private void tellChips() {
    long now = time.nanos();
    boolean heard = di && !(sharedData && isDataOutLow(now));
    for (ChipModel chip : chips) {
      chip.pins(now, ce, cl, di, heard);
    }
  }

  private boolean isDataOutLow(long now) {
    boolean low = faults.contains(Fault.DO_STUCK_LOW);
    for (ChipModel chip : chips) {
      low |= chip.pullsDataOut(now);
    }
    return low;
  }

  /** Reports a fall of DO, and comes back when the scan under way ends. */
  private synchronized void watchDataOut() {
    long now = time.nanos();
    boolean low = !ce && isDataOutLow(now);
    if (low && !dataOutWasLow && onFall != null && !faults.contains(Fault.EDGES_LOST)) {
      onFall.run();
    }
    dataOutWasLow = low;
    for (ChipModel chip : chips) {
      chip.keys().ifPresent(keys -> keys.untilScanEnds(now).ifPresent(scanTimer::runIn));
    }
  }

  private void violated(String rule) {
    if (violationCount++ == 0) {
      LOG.warn("Simulated bus {} saw a violation; sim:violations lists any more. {}", name, rule);
    }
    if (violations.size() == VIOLATIONS_KEPT) {
      violations.removeFirst();
    }
    violations.addLast(rule);
  }

  private ChipModel chip(int address) {
    return Arrays.stream(chips)
        .filter(chip -> chip.address() == address)
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    String.format(
                        "no chip on the simulated bus %s listens at %02XH; add one to its chips",
                        name, address)));
  }
}
