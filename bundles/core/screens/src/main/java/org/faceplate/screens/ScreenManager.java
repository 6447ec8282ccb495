package org.faceplate.screens;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.NANOSECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;
import static java.util.stream.Collectors.toSet;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListMap;
import org.faceplate.api.display.Display;
import org.faceplate.api.keys.KeyEvent;
import org.faceplate.api.runtime.Report;
import org.faceplate.api.screen.Dismissal;
import org.faceplate.api.screen.Screen;
import org.faceplate.panel.internal.scene.AlarmRelay;
import org.faceplate.panel.internal.scene.DrawingContext;
import org.faceplate.support.internal.threads.BoundedExecutor;
import org.faceplate.support.internal.threads.SecretKeyListener;
import org.faceplate.support.internal.time.Pool;
import org.faceplate.support.internal.time.Time;
import org.faceplate.support.internal.time.Worker;
import org.osgi.util.promise.Promise;
import org.osgi.util.promise.PromiseFactory;

/** Keeps the screens and the displays, and decides anew whenever anything happens to either. */
public final class ScreenManager implements SecretKeyListener, AutoCloseable {
  /**
   * How long the picture of a screen stays after its bundle has stopped, as it does for an update.
   */
  static final long SWAP_NANOS = SECONDS.toNanos(3);

  /** The same for a screen that is unregistered by a running bundle, as when it is reconfigured. */
  private static final long RESTART_NANOS = MILLISECONDS.toNanos(250);

  private static final int CLOCK_READINGS = 3;

  private final Time time;
  private final Worker worker;
  private final Worker.Task timer;
  private final Pool pool;
  private final PromiseFactory promises;
  private final ScreenRegistry screens;

  /** Concurrent, since the key-event admin reads it without this object's lock. */
  private final Map<String, PanelScreens> panels = new ConcurrentSkipListMap<>();

  private long turnNanos;
  private long decidedAt;
  private boolean running;
  private boolean closed;

  /** Creates a manager that shows nothing until it is started. */
  public ScreenManager(Time time) {
    this.time = time;
    worker = time.worker("screens");
    timer = worker.task(false, this::decide);
    pool = time.pool("screen");
    promises =
        new PromiseFactory(
            new BoundedExecutor(pool), null, PromiseFactory.Option.CALLBACKS_EXECUTOR_THREAD);
    // A screen has at most one thread, and gets it however many callbacks of promises block.
    screens = new ScreenRegistry(entry -> new ManagedHandle(this, entry, time, promises), pool);
  }

  /** Starts, or changes how long each turn among equals lasts; zero for no turns. */
  public synchronized void start(Duration turn) {
    turnNanos = turn.toNanos();
    running = !closed;
    decide();
  }

  /**
   * Adds a screen or changes its options, and throws {@link IllegalArgumentException} for bad ones.
   */
  public synchronized void put(Object key, Screen screen, Map<String, ?> properties) {
    if (!closed) {
      screens.put(key, screen, Options.of(properties), panels.values(), time.nanos());
      decide();
    }
  }

  /** Removes a screen. Its picture stays for a moment, and longer if its bundle is stopping. */
  public synchronized void remove(Object key, boolean bundleStopping) {
    long now = time.nanos();
    long hold = bundleStopping ? SWAP_NANOS : RESTART_NANOS;
    for (RegisteredScreen entry : screens.remove(key, bundleStopping, now)) {
      panels.values().forEach(panel -> panel.leave(entry, hold, now));
    }
    decide();
  }

  /** Adds a display, or learns that its face may have changed. */
  public synchronized void put(Display display) {
    if (!closed) {
      long now = time.nanos();
      PanelScreens panel =
          panels.computeIfAbsent(
              display.name(), unused -> new PanelScreens(display, () -> timer.runIn(0)));
      panel.setDisplay(display, now);
      screens.complete(panels.values(), panel.exchange(List.of()), now);
      screens.all().forEach(entry -> entry.tell(ScreenCaller::ask, now));
      decide();
    }
  }

  /** Removes a display. Its screens and its held keys wait for the next one of that name. */
  public synchronized void remove(Display display) {
    panels.values().stream()
        .filter(panel -> panel.has(display))
        .forEach(panel -> panel.setDisplay(null, time.nanos()));
    decide();
  }

  @Override
  public synchronized void onKey(KeyEvent event) {
    PanelScreens panel = panels.get(event.device());
    if (panel != null && running) {
      long pressedAt = nanosOf(event.time());
      countSeenTime();
      panel.key(event, pressedAt, panels.values(), decidedAt);
      decide();
    }
  }

  @Override
  public boolean isTakingSecret(String device) {
    PanelScreens panel = panels.get(device);
    return panel != null && panel.isSecret();
  }

  /** Returns, for each device, which screen it shows and what is wrong with its screens. */
  public synchronized List<Report> reports() {
    return ScreenReports.ofDevices(screens.all(), panels.values(), time.nanos());
  }

  /** Returns each screen by its id, with its priority and where it is seen or why it is not. */
  public synchronized Map<String, String> describe() {
    return ScreenReports.ofScreens(screens, panels.values(), time.nanos());
  }

  /** Leaves every glass as it is for the next manager, and releases the keys that screens hold. */
  @Override
  public void close() {
    synchronized (this) {
      running = false;
      closed = true;
      long now = time.nanos();
      panels.values().forEach(panel -> panel.cancelKeys(time.wall(), now));
      List<AlarmRelay> relays = screens.close(now);
      panels.values().forEach(panel -> panel.handOver(relays, now));
      panels.clear();
    }
    worker.close();
    pool.close();
  }

  /** Returns a fresh context for each panel on which a screen draws. */
  synchronized List<DrawingContext> panelsOf(RegisteredScreen entry) {
    return panels.values().stream()
        .filter(panel -> panel.carries(entry))
        .map(panel -> panel.context(time.nanos()))
        .toList();
  }

  synchronized void take(RegisteredScreen entry, Answer answer) {
    countSeenTime();
    entry.take(answer, decidedAt);
    decide();
  }

  synchronized void decide() {
    if (running) {
      countSeenTime();
      long now = decidedAt;
      Set<RegisteredScreen> before = inFront();
      screens.all().stream()
          .filter(entry -> entry.untilExpiry(before.contains(entry), now) <= 0)
          .forEach(entry -> entry.dismiss(Dismissal.TIMED_OUT, now));
      long next = Long.MAX_VALUE;
      for (PanelScreens panel : panels.values()) {
        next = Math.min(next, panel.decide(screens.all(), turnNanos, now));
      }
      Set<RegisteredScreen> after = inFront();
      for (RegisteredScreen entry : screens.all()) {
        next = Math.min(next, entry.untilExpiry(after.contains(entry), now));
        next = Math.min(next, entry.redraw(now));
      }
      if (next != Long.MAX_VALUE) {
        timer.runIn(next);
      }
    }
    screens.all().forEach(this::settle);
  }

  /**
   * Returns a past moment on the monotonic clock. A thread that is held up between reading the two
   * clocks would misdate it by that pause, so the quickest of a few readings counts. If the wall
   * clock was stepped meanwhile, the worst is that this one key is dropped.
   */
  private long nanosOf(Instant moment) {
    long nanos = 0;
    long quickest = Long.MAX_VALUE;
    for (int i = 0; i < CLOCK_READINGS; i++) {
      long before = time.nanos();
      Instant wall = time.wall();
      long took = time.nanos() - before;
      if (took < quickest) {
        quickest = took;
        long age = Math.max(0, NANOSECONDS.convert(Duration.between(moment, wall)));
        nanos = before - Math.min(age, Long.MAX_VALUE / 2);
      }
    }
    return nanos;
  }

  private void countSeenTime() {
    long now = time.nanos();
    inFront().forEach(entry -> entry.seenFor += now - decidedAt);
    decidedAt = now;
  }

  private Set<RegisteredScreen> inFront() {
    return panels.values().stream().flatMap(panel -> panel.chosen().stream()).collect(toSet());
  }

  /**
   * Tells those who wait for an update whether it was seen, once each of its panels has decided.
   */
  private void settle(RegisteredScreen entry) {
    if (entry.waiting.isEmpty()
        || (running
            && panels.values().stream()
                .anyMatch(panel -> panel.isUndecided() && panel.carries(entry)))) {
      return;
    }
    List<Promise<Void>> drawings =
        panels.values().stream()
            .filter(unused -> running)
            .flatMap(panel -> panel.onWire(entry).stream())
            .toList();
    Promise<Boolean> seen =
        drawings.isEmpty()
            ? promises.resolved(false)
            : promises.<Void, Void>all(drawings).map(unused -> true).recover(failed -> false);
    entry.waiting.forEach(waiting -> waiting.resolveWith(seen));
    entry.waiting.clear();
  }
}
