package org.faceplate.screens;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.faceplate.api.keys.KeyEvent;
import org.faceplate.api.screen.Dismissal;
import org.faceplate.api.screen.Screen;
import org.faceplate.api.screen.ScreenHandle;
import org.faceplate.panel.internal.scene.DrawingContext;
import org.faceplate.panel.internal.scene.PictureEdits;
import org.faceplate.support.internal.threads.KeyQueue;
import org.faceplate.support.internal.threads.Mailbox;
import org.osgi.util.promise.Deferred;

/** Makes every call to one app's screen, in order and away from all other screens. */
final class ScreenCaller {
  private static final int MOST_DISMISSALS = 64;

  /** The manager's side of a round of calls. */
  interface Owner extends ScreenHandle {
    /** Returns what to ask the screen now. */
    Request request();

    /** Takes the answer, and settles the request's promise once it knows whether that is seen. */
    void answered(Request request, Answer answer);
  }

  /**
   * The app's calls so far, the panels to draw for, and the promise that those calls were given.
   */
  record Request(
      Answer.Calls calls, List<DrawingContext> panels, Optional<Deferred<Boolean>> waiting) {}

  /** The app's code to run before a key, and whether the operator could read the drawing. */
  record Sight(List<Consumer<Boolean>> actions, boolean legible) {
    static final Sight NONE = new Sight(List.of(), false);
  }

  private final Owner owner;
  private final Supplier<Screen> screen;
  private final String label;
  private final Mailbox mailbox;
  private final KeyQueue keys = new KeyQueue();
  private final Queue<Sight> sights = new ConcurrentLinkedQueue<>();
  private final Queue<Dismissal> dismissals = new ArrayBlockingQueue<>(MOST_DISMISSALS);
  private final AtomicBoolean attached = new AtomicBoolean();
  private final AtomicLong presses = new AtomicLong();
  private volatile boolean retired;
  private volatile boolean gone;

  /** Takes a supplier, since finding a panel's own screen runs the app's code. */
  ScreenCaller(Supplier<Screen> screen, String id, Owner owner, Executor pool) {
    this.screen = screen;
    this.label = "Screen " + id;
    this.owner = owner;
    mailbox = new Mailbox(pool, this::round);
  }

  void ask() {
    mailbox.ring();
  }

  /** Queues an event, and returns whether there was room. */
  boolean key(KeyEvent event, Sight sight) {
    boolean queued;
    synchronized (this) {
      queued = keys.offer(event, true, true);
      if (queued && Keystrokes.begins(event)) {
        sights.add(sight);
      }
    }
    mailbox.ring();
    return queued;
  }

  void dismissed(Dismissal why) {
    dismissals.offer(why);
    mailbox.ring();
  }

  /**
   * Ends the asking. Keys that are queued are still delivered unless the screen itself has gone.
   */
  void retire(boolean screenGone) {
    retired = true;
    gone |= screenGone;
  }

  private void round() {
    if (!retired && attached.compareAndSet(false, true)) {
      call(own -> own.onAttached(owner));
    }
    // Counted first, so that the key which dismissed it is always delivered before the dismissal.
    int dismissed = dismissals.size();
    for (KeyEvent event = keys.poll(); event != null; event = keys.poll()) {
      deliver(event);
    }
    for (int i = 0; i < dismissed; i++) {
      Dismissal why = dismissals.remove();
      call(own -> own.onDismissed(why));
    }
    if (!retired) {
      answer(dismissed > 0);
    }
  }

  private void deliver(KeyEvent event) {
    if (Keystrokes.begins(event)) {
      Sight sight = nextSight();
      sight.actions.forEach(action -> call(unused -> action.accept(sight.legible)));
      presses.incrementAndGet();
    }
    call(own -> own.onKey(event));
  }

  private synchronized Sight nextSight() {
    return sights.remove();
  }

  private void answer(boolean heardDismissal) {
    Request request = owner.request();
    AtomicBoolean active = new AtomicBoolean();
    Optional<String> activeFault = call(own -> active.set(own.isActive()));
    Map<String, Answer.Drawing> drawings = new HashMap<>();
    for (DrawingContext context : request.panels) {
      PictureEdits edits = new PictureEdits(context);
      Optional<String> fault = call(own -> own.draw(edits.clear()));
      PictureEdits kept = edits;
      if (fault.isPresent()) {
        kept = edits.dashes();
        edits.outputs().forEach(kept::output);
      }
      drawings.put(context.device(), new Answer.Drawing(kept, context, fault));
    }
    owner.answered(
        request,
        new Answer(
            request.calls, presses.get(), active.get(), activeFault, heardDismissal, drawings));
  }

  /** Returns what the call threw. */
  private Optional<String> call(Consumer<Screen> call) {
    return gone
        ? Optional.empty()
        : Optional.of(mailbox.callApp(label, () -> call.accept(screen.get())))
            .filter(thrown -> !thrown.isEmpty());
  }
}
