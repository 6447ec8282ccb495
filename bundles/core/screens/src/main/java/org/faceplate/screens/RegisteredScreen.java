package org.faceplate.screens;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.faceplate.api.display.Face;
import org.faceplate.api.screen.Dismissal;
import org.faceplate.panel.internal.scene.PictureEdits;
import org.faceplate.spi.settings.Settings;
import org.jspecify.annotations.Nullable;
import org.osgi.util.promise.Deferred;

/** What the manager knows of one screen. It is used only under the manager's lock. */
final class RegisteredScreen {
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

  /**
   * Its predecessor's place among equals, so that an update of its app does not bring it forward.
   */
  OptionalLong inherited = OptionalLong.empty();

  private long askedAt;
  private boolean wanted;
  private boolean dismissed;
  private OptionalLong replyDue = OptionalLong.empty();

  RegisteredScreen(Options options, long now) {
    this.options = options;
    registeredAt = now;
    askedAt = now;
  }

  void take(Answer next, long now) {
    answer = next;
    askedAt = now;
    replyDue = next.heardDismissal() ? OptionalLong.empty() : replyDue;
    dismissed &= next.active() && !next.insists();
    // An alarm that ends by itself still has to be seen and acknowledged.
    boolean wants = !dismissed && (next.active() || (wanted && options.isAlarm()));
    if (wants && (!wanted || next.insists())) {
      activatedAt = inherited.orElse(now);
      seenFor = 0;
    }
    inherited = OptionalLong.empty();
    wanted = wants;
  }

  boolean isWanted() {
    return wanted;
  }

  void dismiss(Dismissal why, long now) {
    wanted = false;
    dismissed = true;
    replyDue = OptionalLong.of(now + ANSWER_NANOS);
    tell(caller -> caller.dismissed(why));
  }

  /** Returns how long it may yet take to reply to a dismissal; not positive if none is awaited. */
  long untilReplyIsOverdue(long now) {
    return replyDue.orElse(now) - now;
  }

  boolean couldDraw(String device) {
    return answer != null && !answer.faults().containsKey(device);
  }

  /** Asks it again if that is due, and returns the time until the next redraw. */
  long redraw(long now) {
    if (options.redraw() == 0) {
      return Long.MAX_VALUE;
    }
    if (now - askedAt >= options.redraw()) {
      askedAt = now;
      tell(ScreenCaller::ask);
    }
    return askedAt + options.redraw() - now;
  }

  /** Returns why it is not seen, on displays that it has. */
  String whyHidden() {
    if (answer == null) {
      return "has not drawn yet";
    }
    if (dismissed) {
      return "dismissed";
    }
    return wanted ? "waits for its turn" : "inactive";
  }

  void tell(Consumer<ScreenCaller> message) {
    if (caller != null) {
      message.accept(caller);
    }
  }

  /** Returns its drawing for a display, unless that has changed since. */
  Optional<PictureEdits> sketch(String device, Face face) {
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

  /** Returns what is wrong with it while it is seen, or the empty string. */
  String fault(String device, Face face, long now) {
    String fault = mistake(device, face);
    if (fault.isEmpty() && untilStale(now) <= 0) {
      fault = "shows dashes, since its app has not called update() within stale.ms";
    }
    return fault.isEmpty() ? "" : "screen " + options.id() + " " + fault;
  }

  /** Returns what does not suit a panel, whether it is seen there or not. */
  String mistake(String device, Face face) {
    String thrown = answer == null ? "" : answer.faults().getOrDefault(device, "");
    if (!thrown.isEmpty()) {
      return "shows dashes, since it cannot draw: " + thrown;
    }
    boolean noSuchKey =
        !options.acknowledge().isEmpty()
            && !face.keys().isEmpty()
            && Collections.disjoint(options.acknowledge(), face.keys());
    return noSuchKey
        ? "is acknowledged by "
            + String.join(" ", options.acknowledge())
            + ", which the panel lacks, so any key will do; use "
            + Settings.alternatives(face.keys())
        : "";
  }
}
