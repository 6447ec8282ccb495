package org.faceplate.screens;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;
import static java.util.stream.Collectors.toSet;

import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.faceplate.api.display.Display;
import org.faceplate.api.display.Face;
import org.faceplate.api.keys.KeyEvent;
import org.faceplate.api.keys.KeyListener;
import org.faceplate.api.runtime.Report;
import org.faceplate.api.screen.Dismissal;
import org.faceplate.api.screen.Screen;
import org.faceplate.support.internal.threads.BoundedExecutor;
import org.faceplate.support.internal.time.Pool;
import org.faceplate.support.internal.time.Time;
import org.faceplate.support.internal.time.Worker;
import org.jspecify.annotations.Nullable;
import org.osgi.util.promise.Deferred;
import org.osgi.util.promise.Promise;
import org.osgi.util.promise.PromiseFactory;

/** Keeps the screens and the displays, and decides anew whenever anything happens to either. */
public final class ScreenManager implements KeyListener, AutoCloseable {
  /**
   * How long the picture of a screen stays after its bundle has stopped, as it does for an update.
   */
  private static final long SWAP_NANOS = SECONDS.toNanos(3);

  /** The same for a screen that is unregistered by a running bundle, as when it is reconfigured. */
  private static final long RESTART_NANOS = MILLISECONDS.toNanos(250);

  private record Departed(long activatedAt, long at) {}

  private final Map<String, Departed> departed = new HashMap<>();
  private final Time time;
  private final Worker worker;
  private final Worker.Task timer;
  private final Pool pool;
  private final PromiseFactory promises;
  private final Map<Object, RegisteredScreen> entries = new LinkedHashMap<>();
  private final Map<String, PanelScreens> stages = new TreeMap<>();
  private long turnNanos;
  private long decidedAt;
  private boolean running;

  /** Creates a manager that shows nothing until it is started. */
  public ScreenManager(Time time) {
    this.time = time;
    worker = time.worker("screens");
    timer = worker.task(false, this::decide);
    pool = time.pool("screen");
    promises =
        new PromiseFactory(
            new BoundedExecutor(pool), null, PromiseFactory.Option.CALLBACKS_EXECUTOR_THREAD);
  }

  /** Starts, or changes how long each turn among equals lasts; zero for no turns. */
  public synchronized void start(Duration turn) {
    turnNanos = turn.toNanos();
    running = true;
    decide();
  }

  /**
   * Adds a screen or changes its options, and throws {@link IllegalArgumentException} for bad ones.
   */
  public synchronized void put(Object key, Screen screen, Map<String, ?> properties) {
    Options options = Options.of(properties);
    departed.values().removeIf(gone -> time.nanos() - gone.at > SWAP_NANOS);
    RegisteredScreen entry =
        entries.computeIfAbsent(key, unused -> new RegisteredScreen(options, time.nanos()));
    entry.options = options;
    if (entry.caller == null) {
      entry.inherited =
          departed.containsKey(options.id())
              ? OptionalLong.of(departed.remove(options.id()).activatedAt)
              : OptionalLong.empty();
      entry.caller = new ScreenCaller(screen, options.id(), new ScreenOwner(entry), time, promises);
    }
    entry.tell(ScreenCaller::ask);
    decide();
  }

  /** Removes a screen. Its picture stays for a moment, and longer if its bundle is stopping. */
  public synchronized void remove(Object key, boolean bundleStopping) {
    RegisteredScreen entry = entries.remove(key);
    if (entry != null) {
      entry.tell(caller -> caller.retire(true));
      entry.caller = null;
      if (bundleStopping && entry.isWanted()) {
        departed.put(entry.options.id(), new Departed(entry.activatedAt, time.nanos()));
      }
      entry.waiting.forEach(waiting -> waiting.resolve(false));
      stages
          .values()
          .forEach(
              stage ->
                  stage.leave(entry, bundleStopping ? SWAP_NANOS : RESTART_NANOS, time.nanos()));
      decide();
    }
  }

  /** Adds a display, or learns that its face may have changed. */
  public synchronized void put(Display display) {
    stages
        .computeIfAbsent(display.name(), unused -> new PanelScreens(display))
        .setDisplay(display, time.nanos());
    entries.values().forEach(entry -> entry.tell(ScreenCaller::ask));
    decide();
  }

  /** Removes a display. Its screens and its held keys wait for the next one of that name. */
  public synchronized void remove(Display display) {
    stages.values().stream()
        .filter(stage -> stage.has(display))
        .forEach(stage -> stage.setDisplay(null, time.nanos()));
    decide();
  }

  @Override
  public synchronized void onKey(KeyEvent event) {
    PanelScreens stage = stages.get(event.device());
    if (stage != null && running) {
      countSeenTime();
      stage.key(event, stages.values(), time.nanos());
      decide();
    }
  }

  /** Returns, for each device that shows a screen, which one and what is wrong with it. */
  public synchronized List<Report> reports() {
    return ScreenReports.ofDevices(stages.values());
  }

  /** Returns each screen by its id, with its priority and where it is seen or why it is not. */
  public synchronized Map<String, String> describe() {
    return ScreenReports.ofScreens(entries.values(), stages.values());
  }

  /** Leaves every glass as it is for the next manager, and releases the keys that screens hold. */
  @Override
  public void close() {
    synchronized (this) {
      running = false;
      stages.values().forEach(stage -> stage.cancelKeys(time.wall()));
      stages.values().forEach(PanelScreens::handOver);
      entries.values().forEach(entry -> entry.tell(caller -> caller.retire(false)));
      decide();
    }
    worker.close();
    pool.close();
  }

  private synchronized void decide() {
    if (running) {
      countSeenTime();
      seen().stream()
          .filter(entry -> entry.isWanted() && entry.untilExpiry() <= 0)
          .forEach(entry -> entry.dismiss(Dismissal.TIMED_OUT, decidedAt));
      long next =
          stages.values().stream()
              .mapToLong(stage -> stage.decide(entries.values(), turnNanos, decidedAt))
              .min()
              .orElse(Long.MAX_VALUE);
      next =
          seen().stream()
              .filter(RegisteredScreen::isWanted)
              .mapToLong(RegisteredScreen::untilExpiry)
              .reduce(next, Math::min);
      next =
          entries.values().stream()
              .mapToLong(entry -> entry.redraw(decidedAt))
              .reduce(next, Math::min);
      if (next != Long.MAX_VALUE) {
        timer.runIn(next);
      }
    }
    entries.values().forEach(this::settle);
  }

  private void countSeenTime() {
    long now = time.nanos();
    seen().forEach(entry -> entry.seenFor += now - decidedAt);
    decidedAt = now;
  }

  private Set<RegisteredScreen> seen() {
    return stages.values().stream().flatMap(stage -> stage.visible().stream()).collect(toSet());
  }

  /**
   * Tells those who wait for an update whether it was seen, once each of its panels has decided.
   */
  private void settle(RegisteredScreen entry) {
    if (entry.waiting.isEmpty()
        || (running
            && stages.values().stream()
                .anyMatch(stage -> stage.isUndecided() && stage.carries(entry)))) {
      return;
    }
    List<Promise<Void>> drawings =
        stages.values().stream()
            .filter(unused -> running)
            .flatMap(stage -> stage.onWire(entry).stream())
            .toList();
    Promise<Boolean> seen =
        drawings.isEmpty()
            ? promises.resolved(false)
            : promises.<Void, Void>all(drawings).map(unused -> true).recover(failed -> false);
    entry.waiting.forEach(waiting -> waiting.resolveWith(seen));
    entry.waiting.clear();
  }

  private final class ScreenOwner implements ScreenCaller.Owner {
    private final RegisteredScreen entry;

    ScreenOwner(RegisteredScreen entry) {
      this.entry = entry;
    }

    @Override
    public Map<String, Face> faces() {
      synchronized (ScreenManager.this) {
        return stages.values().stream()
            .filter(stage -> stage.carries(entry))
            .collect(Collectors.toMap(stage -> stage.device, PanelScreens::face));
      }
    }

    @Override
    public void dismiss() {
      synchronized (ScreenManager.this) {
        if (entry.isWanted()) {
          entry.dismiss(Dismissal.REQUESTED, time.nanos());
          decide();
        }
      }
    }

    @Override
    public void answered(Answer answer, @Nullable Deferred<Boolean> waiting) {
      synchronized (ScreenManager.this) {
        countSeenTime();
        entry.take(answer, decidedAt);
        if (waiting != null && entry.caller == null) {
          waiting.resolve(false);
        } else if (waiting != null) {
          entry.waiting.add(waiting);
        }
        decide();
      }
    }
  }
}
