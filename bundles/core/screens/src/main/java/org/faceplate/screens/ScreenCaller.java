package org.faceplate.screens;

import java.util.HashMap;
import java.util.Map;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import org.faceplate.api.display.Face;
import org.faceplate.api.keys.KeyEvent;
import org.faceplate.api.screen.Dismissal;
import org.faceplate.api.screen.Screen;
import org.faceplate.api.screen.ScreenHandle;
import org.faceplate.panel.internal.scene.PictureEdits;
import org.faceplate.support.internal.threads.KeyQueue;
import org.faceplate.support.internal.threads.Mailbox;
import org.faceplate.support.internal.time.Time;
import org.jspecify.annotations.Nullable;
import org.osgi.util.promise.Deferred;
import org.osgi.util.promise.Promise;
import org.osgi.util.promise.PromiseFactory;

/** Makes every call to one app's screen, in order and away from all other screens. */
final class ScreenCaller implements ScreenHandle {
  /** The manager's side of a round of calls. */
  interface Owner {
    /** Returns the displays to draw for, by device. */
    Map<String, Face> faces();

    /** Dismisses the screen, at its app's wish. */
    void dismiss();

    /** Takes the answer, and settles {@code waiting} once it knows whether that is seen. */
    void answered(Answer answer, @Nullable Deferred<Boolean> waiting);
  }

  private final Screen screen;
  private final String label;
  private final Owner owner;
  private final Time time;
  private final PromiseFactory promises;
  private final Mailbox mailbox;
  private final KeyQueue keys = new KeyQueue();
  private final AtomicBoolean attached = new AtomicBoolean();
  private final AtomicReference<@Nullable Dismissal> dismissed = new AtomicReference<>();
  private final AtomicBoolean insists = new AtomicBoolean();
  private OptionalLong updatedAt = OptionalLong.empty();
  private @Nullable Deferred<Boolean> waiting;
  private volatile boolean retired;
  private volatile boolean gone;

  ScreenCaller(Screen screen, String id, Owner owner, Time time, PromiseFactory promises) {
    this.screen = screen;
    this.label = "Screen " + id;
    this.owner = owner;
    this.time = time;
    this.promises = promises;
    mailbox = new Mailbox(promises.executor(), this::round);
  }

  @Override
  public Promise<Boolean> update() {
    Promise<Boolean> promise;
    synchronized (this) {
      if (retired) {
        return promises.resolved(false);
      }
      updatedAt = OptionalLong.of(time.nanos());
      if (waiting == null) {
        waiting = promises.deferred();
      }
      promise = waiting.getPromise();
    }
    mailbox.ring();
    return promise;
  }

  @Override
  public Promise<Boolean> show() {
    insists.set(true);
    return update();
  }

  @Override
  public void dismiss() {
    if (!retired) {
      owner.dismiss();
    }
  }

  void ask() {
    mailbox.ring();
  }

  void key(KeyEvent event) {
    if (keys.offer(event, true, true)) {
      mailbox.ring();
    }
  }

  void dismissed(Dismissal why) {
    dismissed.set(why);
    mailbox.ring();
  }

  /**
   * Ends the handle. Keys that are queued are still delivered unless the screen itself has gone.
   */
  void retire(boolean screenGone) {
    Deferred<Boolean> dropped;
    synchronized (this) {
      retired = true;
      gone |= screenGone;
      dropped = takeWaiting();
    }
    if (dropped != null) {
      dropped.resolve(false);
    }
  }

  private synchronized @Nullable Deferred<Boolean> takeWaiting() {
    Deferred<Boolean> taken = waiting;
    waiting = null;
    return taken;
  }

  private void round() {
    if (!retired && attached.compareAndSet(false, true)) {
      call(() -> screen.onAttached(this));
    }
    for (KeyEvent event = keys.poll(); event != null; event = keys.poll()) {
      KeyEvent next = event;
      call(() -> screen.onKey(next));
    }
    Dismissal why = dismissed.getAndSet(null);
    if (why != null) {
      call(() -> screen.onDismissed(why));
    }
    if (!retired) {
      answer(why != null);
    }
  }

  private void answer(boolean heardDismissal) {
    OptionalLong vouched;
    Deferred<Boolean> asked;
    synchronized (this) {
      vouched = updatedAt;
      asked = takeWaiting();
    }
    boolean insisted = insists.getAndSet(false);
    AtomicBoolean active = new AtomicBoolean();
    call(() -> active.set(screen.isActive()));
    Map<String, PictureEdits> sketches = new HashMap<>();
    Map<String, String> faults = new HashMap<>();
    owner
        .faces()
        .forEach(
            (device, face) -> {
              PictureEdits sketch = new PictureEdits(face);
              String fault = call(() -> screen.draw(sketch.clear()));
              sketches.put(device, fault.isEmpty() ? sketch : sketch.dashes());
              if (!fault.isEmpty()) {
                faults.put(device, fault);
              }
            });
    owner.answered(
        new Answer(active.get(), insisted, heardDismissal, sketches, faults, vouched), asked);
  }

  private String call(Runnable call) {
    return gone ? "" : mailbox.callApp(label, call);
  }
}
