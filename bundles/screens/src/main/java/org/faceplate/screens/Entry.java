package org.faceplate.screens;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.faceplate.api.display.Face;
import org.faceplate.panel.internal.scene.Sketch;
import org.jspecify.annotations.Nullable;
import org.osgi.util.promise.Deferred;

/** What the manager knows of one screen. It is used only under the manager's lock. */
final class Entry {
  /** How long a panel waits for a screen's first drawing before it goes on without it. */
  static final long ANSWER_NANOS = MILLISECONDS.toNanos(500);

  final long registeredAt;
  final List<Deferred<Boolean>> waiting = new ArrayList<>();
  Options options;
  @Nullable ScreenCaller caller;
  @Nullable Answer answer;

  /** When it last began to want the glass, which gives it the next turn among its equals. */
  long activatedAt;

  /** For how long it has been seen since then, or since its last key. */
  long seenFor;

  private boolean wanted;
  private boolean dismissed;

  Entry(Options options, long now) {
    this.options = options;
    registeredAt = now;
  }

  void take(Answer next, long now) {
    answer = next;
    dismissed &= next.active();
    // An alarm that ends by itself still has to be seen and acknowledged.
    boolean wants = !dismissed && (next.active() || (wanted && options.isAlarm()));
    if (wants && !wanted) {
      activatedAt = now;
      seenFor = 0;
    }
    wanted = wants;
  }

  boolean isWanted() {
    return wanted;
  }

  void dismiss() {
    wanted = false;
    dismissed = true;
    tell(ScreenCaller::dismiss);
  }

  void tell(Consumer<ScreenCaller> message) {
    if (caller != null) {
      message.accept(caller);
    }
  }

  /** Returns its drawing for a display, unless that has changed since. */
  Optional<Sketch> sketch(String device, Face face) {
    return Optional.ofNullable(answer)
        .map(said -> said.sketches().get(device))
        .filter(sketch -> sketch.face().equals(face));
  }

  /** Returns whether its values can be believed at all yet. After a swap they may be old. */
  boolean isVouchedFor() {
    return options.stale() == 0 || (answer != null && answer.updatedAt().isPresent());
  }

  /** Returns the time until it is stale, which is not positive if it is. */
  long untilStale(long now) {
    long since = answer == null ? registeredAt : answer.updatedAt().orElse(registeredAt);
    return options.stale() == 0 ? Long.MAX_VALUE : since + options.stale() - now;
  }

  /** Returns the time for which it may yet be seen. */
  long untilExpiry() {
    return options.duration() == 0 || options.isAlarm()
        ? Long.MAX_VALUE
        : options.duration() - seenFor;
  }

  String fault(String device, long now) {
    String thrown = answer == null ? "" : answer.faults().getOrDefault(device, "");
    if (!thrown.isEmpty()) {
      return "screen " + options.id() + " shows dashes, since it cannot draw: " + thrown;
    }
    return untilStale(now) > 0
        ? ""
        : "screen " + options.id() + " shows dashes, since its app has stopped updating it";
  }
}
