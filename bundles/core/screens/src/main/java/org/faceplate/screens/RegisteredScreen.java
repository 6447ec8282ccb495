package org.faceplate.screens;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.faceplate.api.display.Face;
import org.faceplate.api.screen.Dismissal;
import org.faceplate.api.screen.Screen;
import org.jspecify.annotations.Nullable;
import org.osgi.util.promise.Deferred;

/** What the manager knows of one screen. It is used only under the manager's lock. */
final class RegisteredScreen {
  /** How long a panel waits for a screen's drawing before it goes on without it. */
  static final long ANSWER_NANOS = MILLISECONDS.toNanos(500);

  /** After this long without an answer, its app counts as hung. */
  static final long HUNG_NANOS = SECONDS.toNanos(5);

  /** The service, and the one panel for which this stands if that has a screen for each. */
  final Screen service;

  final String panel;
  final long registeredAt;
  final List<Deferred<Boolean>> waiting = new ArrayList<>();
  Options options;
  @Nullable ScreenCaller caller;
  @Nullable Answer answer;
  Answer.Calls calls = Answer.Calls.NONE;

  /** How many key presses it has been sent. */
  long presses;

  /** When it last began to want the glass, which gives it the next turn among its equals. */
  long activatedAt;

  /** How often it has begun to. */
  long activations;

  /** For how long it has had the glass since then, or since its last key. */
  long seenFor;

  /**
   * Its predecessor's place among equals, so that an update of its app does not bring it forward.
   */
  OptionalLong inherited = OptionalLong.empty();

  private ScreenPhase phase = ScreenPhase.ANNOUNCED;

  /** Whether it has drawn since it began to want the glass. */
  private boolean ready;

  private long showsNeeded;
  private long wantedAt;
  private long touchedAt;
  private long askedAt;
  private OptionalLong redrawAt = OptionalLong.empty();
  private OptionalLong unansweredSince = OptionalLong.empty();
  private OptionalLong replyDue = OptionalLong.empty();

  RegisteredScreen(Screen service, String panel, Options options, long now) {
    this.service = service;
    this.panel = panel;
    this.options = options;
    registeredAt = now;
    askedAt = now;
  }

  void setOptions(Options next) {
    if (options.isLatchingAlarm() && !next.isLatchingAlarm()) {
      move(ScreenPhase.Event.DEMOTE);
    }
    options = next;
  }

  /** Takes a call of update(), show() or raise(). */
  void called(ScreenPhase.Event event, long now) {
    calls = calls.and(event != ScreenPhase.Event.UPDATE, now);
    if (!phase.wantsGlass()) {
      showsNeeded = calls.shows();
      wantedAt = now;
    }
    move(
        event == ScreenPhase.Event.SHOW && options.isLatchingAlarm()
            ? ScreenPhase.Event.RAISE
            : event);
    tell(ScreenCaller::ask, now);
  }

  void take(Answer next, long now) {
    boolean shownAnew = next.asked().shows() > (answer == null ? 0 : answer.asked().shows());
    answer = next;
    askedAt = now;
    redrawAt =
        next.drawings().values().stream()
            .map(Answer.Drawing::context)
            .filter(context -> context.redrawNanos() != Long.MAX_VALUE)
            .mapToLong(context -> context.nanoTime() + context.redrawNanos())
            .min();
    boolean complete = next.asked().equals(calls) && next.presses() == presses;
    unansweredSince = complete ? OptionalLong.empty() : OptionalLong.of(now);
    replyDue = next.heardDismissal() ? OptionalLong.empty() : replyDue;
    believe(next, now);
    boolean wasReady = ready;
    ready =
        phase.wantsGlass()
            && next.asked().shows() >= showsNeeded
            && (next.active() || phase.isLatched());
    if (ready && (!wasReady || shownAnew)) {
      activatedAt = inherited.orElse(now);
      activations++;
      touch(now);
    }
    inherited = OptionalLong.empty();
  }

  void dismiss(Dismissal why, long now) {
    boolean wanted = phase.wantsGlass();
    move(ScreenPhase.Event.DISMISS);
    if (wanted) {
      replyDue = OptionalLong.of(now + ANSWER_NANOS);
      tell(own -> own.dismissed(why), now);
    }
  }

  /** Starts its time limits afresh. */
  void touch(long now) {
    seenFor = 0;
    touchedAt = now;
  }

  ScreenPhase phase() {
    return phase;
  }

  /** Returns whether it wants the glass, and has a drawing that was made for that. */
  boolean isWanted() {
    return ready;
  }

  /** Returns how long to wait for a drawing that it is about to make; not positive if for none. */
  long untilDrawingIsOverdue(long now) {
    return phase.wantsGlass() && !ready ? wantedAt + ANSWER_NANOS - now : 0;
  }

  /** Returns how long it may yet take to reply to a dismissal; not positive if none is awaited. */
  long untilReplyIsOverdue(long now) {
    return replyDue.orElse(now) - now;
  }

  boolean isHung(long now) {
    return now - unansweredSince.orElse(now) >= HUNG_NANOS;
  }

  /** Asks it again if that is due, and returns the time until the next redraw. */
  long redraw(long now) {
    long until = options.redraw() == 0 ? Long.MAX_VALUE : askedAt + options.redraw() - now;
    until = redrawAt.isPresent() ? Math.min(until, redrawAt.getAsLong() - now) : until;
    if (until > 0) {
      return until;
    }
    askedAt = now;
    redrawAt = OptionalLong.empty();
    tell(ScreenCaller::ask, now);
    return options.redraw() == 0 ? Long.MAX_VALUE : options.redraw();
  }

  void tell(Consumer<ScreenCaller> message, long now) {
    if (caller != null) {
      unansweredSince = OptionalLong.of(unansweredSince.orElse(now));
      message.accept(caller);
    }
  }

  /** Returns its drawing for a display, unless that has changed since. */
  Optional<Answer.Drawing> drawing(String device, Face face) {
    return Optional.ofNullable(answer)
        .map(said -> said.drawings().get(device))
        .filter(drawing -> drawing.edits().face().equals(face));
  }

  /** Returns whether its values can be believed at all yet. After a swap they may be old. */
  boolean isVouchedFor() {
    return options.stale() == 0 || options.isAlarm() || updatedAt().isPresent();
  }

  /** Returns the time until it is stale. An alarm is shown when it comes, and again at a key. */
  long untilStale(long now) {
    long age = now - updatedAt().orElse(registeredAt);
    age = options.isAlarm() ? Math.min(age, now - touchedAt) : age;
    return options.stale() == 0 ? Long.MAX_VALUE : options.stale() - age;
  }

  /** Returns the time until a limit dismisses it, given whether it has a glass. */
  long untilExpiry(boolean hasGlass, long now) {
    if (!ready || options.isAlarm()) {
      return Long.MAX_VALUE;
    }
    return Math.min(
        options.duration() == 0 || !hasGlass ? Long.MAX_VALUE : options.duration() - seenFor,
        options.timeout() == 0 ? Long.MAX_VALUE : touchedAt + options.timeout() - now);
  }

  private OptionalLong updatedAt() {
    return answer == null ? OptionalLong.empty() : answer.asked().updatedAt();
  }

  /** An answer of inactive counts only if it is newer than the call that said otherwise. */
  private void believe(Answer next, long now) {
    boolean outdated =
        next.asked().shows() < calls.shows()
            || (next.asked().updates() < calls.updates()
                && (phase == ScreenPhase.ANNOUNCED || phase == ScreenPhase.WITHDRAWN));
    if (next.active()) {
      if (phase == ScreenPhase.WITHDRAWN) {
        tell(own -> own.dismissed(Dismissal.REQUESTED), now);
      }
      move(options.isLatchingAlarm() ? ScreenPhase.Event.IS_ALARMING : ScreenPhase.Event.IS_ACTIVE);
    } else if (!outdated && !(options.isAlarm() && next.activeFault().isPresent())) {
      move(ScreenPhase.Event.IS_INACTIVE);
    }
  }

  private void move(ScreenPhase.Event event) {
    phase = phase.after(event);
    ready &= phase.wantsGlass();
  }
}
