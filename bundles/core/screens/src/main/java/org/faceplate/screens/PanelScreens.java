package org.faceplate.screens;

import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.LongStream;
import org.faceplate.api.display.Display;
import org.faceplate.api.display.Face;
import org.faceplate.api.keys.KeyEvent;
import org.faceplate.api.screen.Dismissal;
import org.faceplate.panel.internal.scene.PictureEdits;
import org.jspecify.annotations.Nullable;
import org.osgi.util.promise.Promise;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * One device's glass and keys, which outlive its Display. It is used only under the manager's lock.
 */
final class PanelScreens {
  private static final Logger LOG = LoggerFactory.getLogger(PanelScreens.class);

  /** A screen that has left while it was seen, and whose picture is kept for a successor. */
  private record Vacancy(Options options, long since, long until) {}

  final String device;
  private final Turns turns = new Turns();
  private final ScreenOutputs outputs = new ScreenOutputs();
  private final Painter painter = new Painter(outputs);
  private final Keystrokes keystrokes = new Keystrokes();
  private @Nullable Display display;
  private Face face;
  private long faceSince;
  private @Nullable RegisteredScreen visible;
  private long visibleSince;
  private @Nullable Vacancy vacancy;
  private boolean undecided;
  private String fault = "";

  PanelScreens(Display display) {
    device = display.name();
    face = display.face();
  }

  void setDisplay(@Nullable Display next, long now) {
    display = next;
    painter.startAfresh();
    if (next != null) {
      face = next.face();
      faceSince = now;
    }
  }

  boolean has(Display some) {
    return some.equals(display);
  }

  Face face() {
    return face;
  }

  Optional<RegisteredScreen> visible() {
    return Optional.ofNullable(visible).filter(unused -> display != null);
  }

  /** Returns whether a screen is meant for this panel. */
  boolean carries(RegisteredScreen entry) {
    return entry.options.covers(device, face);
  }

  boolean shows(RegisteredScreen entry) {
    return display != null && entry.equals(visible);
  }

  /** Returns the promise of the last drawing, if that was of this screen. */
  Optional<Promise<Void>> onWire(RegisteredScreen entry) {
    return painter.onWire().filter(unused -> entry.equals(visible));
  }

  boolean isUndecided() {
    return undecided;
  }

  void leave(RegisteredScreen entry, long holdNanos, long now) {
    turns.forget(entry);
    outputs.forget(entry, outputsOf(entry), now + holdNanos);
    keystrokes.forget(entry);
    if (entry.equals(visible)) {
      visible = null;
      vacancy = new Vacancy(entry.options, now, now + holdNanos);
    }
  }

  /** Shows what should be seen now, and returns the time until that may change by itself. */
  long decide(Collection<RegisteredScreen> all, long turnNanos, long now) {
    Display glass = display;
    undecided = false;
    if (glass == null) {
      return Long.MAX_VALUE;
    }
    List<RegisteredScreen> own = all.stream().filter(this::carries).toList();
    List<RegisteredScreen> wanted =
        own.stream()
            .filter(entry -> entry.isWanted() && entry.sketch(device, face).isPresent())
            .toList();
    long hold =
        LongStream.of(
                awaitAnswers(own, wanted, now),
                holdVacancy(own, wanted, now),
                holdDismissed(wanted, now))
            .max()
            .orElseThrow();
    if (hold > 0) {
      undecided = true;
      return hold;
    }
    Vacancy left = vacancy;
    vacancy = null;
    wanted.stream()
        .filter(entry -> left != null && entry.options.id().equals(left.options.id()))
        .forEach(turns::resume);
    RegisteredScreen chosen = turns.choose(wanted, turnNanos, now);
    if (!Objects.equals(chosen, visible)) {
      visibleSince = now;
    }
    visible = chosen;
    noteFault(now);
    outputs.follow(chosen, this::outputsOf);
    long until = Math.min(switchOffUnwanted(own, now), turns.untilNextTurn(turnNanos, now));
    if (chosen == null) {
      painter.showNothing(glass);
      return until;
    }
    return Math.min(
        until, painter.show(chosen, chosen.sketch(device, face).orElseThrow(), glass, now));
  }

  /** Dashes acknowledge an alarm only if none of the other stages lets the operator read it. */
  void key(KeyEvent event, Collection<PanelScreens> all, long now) {
    RegisteredScreen seen = visible;
    boolean guarded =
        seen != null
            && Keystrokes.begins(event)
            && (!seen.isWanted()
                || Math.min(now - visibleSince, now - seen.activatedAt) < seen.options.guard());
    keystrokes
        .deliver(event, guarded ? null : seen)
        .ifPresent(
            owner -> {
              turns.extend(now);
              owner.seenFor = 0;
              if (Keystrokes.begins(event)
                  && owner.options.isAcknowledgedBy(event.key(), face)
                  && (owner.couldDraw(device)
                      || all.stream().noneMatch(stage -> stage.offers(owner)))) {
                owner.dismiss(Dismissal.ACKNOWLEDGED, now);
              }
            });
  }

  private boolean offers(RegisteredScreen entry) {
    return shows(entry) && entry.couldDraw(device) && !face.keys().isEmpty();
  }

  /** Leaves the glass to the next manager. */
  void handOver() {
    if (display != null) {
      painter.handOver(display);
    }
  }

  void cancelKeys(Instant wall) {
    keystrokes.cancel(wall);
  }

  /** Returns what is wrong with the screen that is seen, or the empty string. */
  String fault() {
    return fault;
  }

  private void noteFault(long now) {
    String before = fault;
    fault = visible == null ? "" : visible.fault(device, face, now);
    if (before.isEmpty() && !fault.isEmpty()) {
      LOG.warn("Device {}: {}", device, fault);
    }
  }

  /** Returns how long to wait for screens that have not drawn yet and could win. */
  private long awaitAnswers(List<RegisteredScreen> own, List<RegisteredScreen> wanted, long now) {
    return own.stream()
        .filter(
            entry -> entry.sketch(device, face).isEmpty() && !isOutranked(entry.options, wanted))
        .mapToLong(
            entry ->
                RegisteredScreen.ANSWER_NANOS - Math.min(now - entry.registeredAt, now - faceSince))
        .max()
        .orElse(0);
  }

  /**
   * Returns how long to keep the picture of a screen whose app may be in the middle of an update.
   */
  private long holdVacancy(List<RegisteredScreen> own, List<RegisteredScreen> wanted, long now) {
    Vacancy left = vacancy;
    if (left == null || isOutranked(left.options, wanted)) {
      return 0;
    }
    boolean filled =
        own.stream()
            .filter(entry -> entry.registeredAt - left.since >= 0 && entry.answer != null)
            .anyMatch(
                entry ->
                    entry.options.id().equals(left.options.id())
                        || (entry.isWanted()
                            && entry.options.priority() == left.options.priority()));
    return filled ? 0 : left.until - now;
  }

  /**
   * Returns how long to keep a dismissed screen's picture, since it may ask for the glass again.
   */
  private long holdDismissed(List<RegisteredScreen> wanted, long now) {
    RegisteredScreen seen = visible;
    return seen == null || isOutranked(seen.options, wanted) ? 0 : seen.untilReplyIsOverdue(now);
  }

  private static boolean isOutranked(Options options, List<RegisteredScreen> wanted) {
    return wanted.stream().anyMatch(entry -> entry.options.outranks(options));
  }

  /** Waits until every screen has drawn, since the last one may want an output on. */
  private long switchOffUnwanted(List<RegisteredScreen> own, long now) {
    long patience = awaitAnswers(own, List.of(), now);
    return patience > 0
        ? patience
        : outputs.switchOffUnwanted(own.stream().map(this::outputsOf).toList(), now);
  }

  private Map<String, Boolean> outputsOf(RegisteredScreen entry) {
    return entry.sketch(device, face).map(PictureEdits::outputs).orElse(Map.of());
  }
}
