package org.faceplate.screens;

import java.util.Optional;
import org.faceplate.api.screen.Dismissal;
import org.faceplate.panel.internal.scene.AlarmRelay;
import org.faceplate.support.internal.time.Time;
import org.jspecify.annotations.Nullable;
import org.osgi.util.promise.Deferred;
import org.osgi.util.promise.Promise;
import org.osgi.util.promise.PromiseFactory;

/** One screen's handle. Each call moves the screen's phase at once, so calls keep their order. */
final class ManagedHandle implements ScreenCaller.Owner {
  private final ScreenManager manager;
  private final RegisteredScreen entry;
  private final Time time;
  private final PromiseFactory promises;
  private @Nullable Deferred<Boolean> waiting;
  private boolean retired;
  private @Nullable AlarmRelay relay;

  /** Creates one that shares the manager's lock. */
  ManagedHandle(ScreenManager manager, RegisteredScreen entry, Time time, PromiseFactory promises) {
    this.manager = manager;
    this.entry = entry;
    this.time = time;
    this.promises = promises;
  }

  @Override
  public Promise<Boolean> update() {
    return call(ScreenPhase.Event.UPDATE);
  }

  @Override
  public Promise<Boolean> show() {
    return call(ScreenPhase.Event.SHOW);
  }

  @Override
  public Promise<Boolean> raise() {
    return call(ScreenPhase.Event.RAISE);
  }

  @Override
  public void dismiss() {
    AlarmRelay onwards;
    synchronized (manager) {
      if (!retired) {
        entry.dismiss(Dismissal.REQUESTED, time.nanos());
        manager.decide();
      }
      onwards = relay;
    }
    if (onwards != null) {
      onwards.set(false);
    }
  }

  @Override
  public ScreenCaller.Request request() {
    synchronized (manager) {
      return new ScreenCaller.Request(entry.calls, manager.panelsOf(entry), takeWaiting());
    }
  }

  @Override
  public void answered(ScreenCaller.Request request, Answer answer) {
    synchronized (manager) {
      if (retired) {
        request.waiting().ifPresent(promise -> promise.resolve(false));
      } else {
        request.waiting().ifPresent(entry.waiting::add);
        manager.take(entry, answer);
      }
    }
  }

  /** Ends the handle. With a relay, alarms that are raised on it reach the next manager. */
  void retire(@Nullable AlarmRelay onwards) {
    retired = true;
    relay = onwards;
    takeWaiting().ifPresent(entry.waiting::add);
    entry.waiting.forEach(promise -> promise.resolve(false));
    entry.waiting.clear();
  }

  private Promise<Boolean> call(ScreenPhase.Event event) {
    AlarmRelay onwards;
    synchronized (manager) {
      if (!retired) {
        Deferred<Boolean> promise = waiting == null ? promises.deferred() : waiting;
        waiting = promise;
        entry.called(event, time.nanos());
        return promise.getPromise();
      }
      boolean raises =
          event == ScreenPhase.Event.RAISE
              || (event == ScreenPhase.Event.SHOW && entry.options.isLatchingAlarm());
      onwards = raises ? relay : null;
    }
    if (onwards != null) {
      onwards.set(true);
    }
    return promises.resolved(false);
  }

  private Optional<Deferred<Boolean>> takeWaiting() {
    Optional<Deferred<Boolean>> taken = Optional.ofNullable(waiting);
    waiting = null;
    return taken;
  }
}
