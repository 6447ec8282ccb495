package org.faceplate.screens;

import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.LongStream;
import org.faceplate.api.display.Display;
import org.faceplate.api.display.Face;
import org.faceplate.api.keys.KeyEvent;
import org.faceplate.api.screen.Dismissal;
import org.faceplate.panel.internal.Panel;
import org.faceplate.panel.internal.scene.AlarmRelay;
import org.faceplate.panel.internal.scene.DrawingContext;
import org.faceplate.panel.internal.scene.GlassHistory;
import org.faceplate.panel.internal.scene.PictureContent;
import org.faceplate.panel.internal.scene.ScreenGlass;
import org.faceplate.panel.internal.scene.Visibility;
import org.faceplate.spi.status.Problem;
import org.jspecify.annotations.Nullable;
import org.osgi.util.promise.Promise;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * One device's glass and keys, which outlive its Display. It is used only under the manager's lock.
 */
final class PanelScreens {
  private static final Logger LOG = LoggerFactory.getLogger(PanelScreens.class);

  /** A display, and its word on what its glass shows. */
  private record Bound(Display display, ScreenGlass glass) {}

  final String device;
  private final Runnable onGlassChange;
  private final Turns turns = new Turns();
  private final ScreenOutputs outputs = new ScreenOutputs();
  private final Painter painter = new Painter(outputs);
  private final Keystrokes keystrokes = new Keystrokes();
  private final Secrecy secrecy = new Secrecy();
  private final PictureHolds holds = new PictureHolds(entry -> drawing(entry).isPresent());
  private @Nullable Bound bound;
  private Face face;
  private Panel panel = Panel.EMPTY;
  private @Nullable RegisteredScreen chosen;
  private boolean undecided;
  private boolean faulty;

  PanelScreens(Display display, Runnable onGlassChange) {
    this.onGlassChange = onGlassChange;
    device = display.name();
    face = display.face();
  }

  void setDisplay(@Nullable Display next, long now) {
    if (bound != null && !bound.display.equals(next)) {
      bound.glass.watch(null);
      secrecy.end(bound.glass, now);
    }
    bound = null;
    painter.startAfresh();
    if (next != null) {
      // A Display that is not a device's cannot say what it shows, and so gives no screen a key.
      ScreenGlass glass =
          next.capability(ScreenGlass.class)
              .orElseGet(() -> new GlassHistory(() -> PictureContent.BLANK));
      glass.watch(onGlassChange);
      bound = new Bound(next, glass);
      face = next.face();
      panel = glass.panel();
      holds.faceChanged(now);
    }
  }

  boolean has(Display some) {
    return bound != null && some.equals(bound.display);
  }

  boolean hasDisplay() {
    return bound != null;
  }

  Face face() {
    return face;
  }

  DrawingContext context(long now) {
    return new DrawingContext(device, face, panel, now, true);
  }

  /** Returns the screen in front. Whether it can be read is a matter of {@link #visibility}. */
  Optional<RegisteredScreen> chosen() {
    return Optional.ofNullable(chosen).filter(unused -> bound != null);
  }

  Visibility visibility(long now) {
    return bound == null ? Visibility.UNKNOWN : bound.glass.at(now).visibility();
  }

  /** Returns whether a screen is meant for this panel. */
  boolean carries(RegisteredScreen entry) {
    return entry.options.covers(device, face)
        && (entry.panel.isEmpty() || entry.panel.equals(device));
  }

  Optional<Answer.Drawing> drawing(RegisteredScreen entry) {
    return entry.drawing(device, face);
  }

  /** Returns the promise of the last drawing, if that was of this screen. */
  Optional<Promise<Void>> onWire(RegisteredScreen entry) {
    return painter.onWire().filter(unused -> entry.equals(chosen));
  }

  boolean isUndecided() {
    return undecided;
  }

  /** May be called without the lock. */
  boolean isSecret() {
    return secrecy.isOn();
  }

  void leave(RegisteredScreen entry, long holdNanos, long now) {
    turns.forget(entry);
    outputs.forget(entry, outputsOf(entry), now + holdNanos);
    keystrokes.forget(entry);
    painter.forget(entry);
    secrecy.forget(entry);
    if (entry.equals(chosen)) {
      chosen = null;
      holds.vacate(entry.options, now, now + holdNanos);
    }
  }

  /** Shows what should be seen now, and returns the time until that may change by itself. */
  long decide(Collection<RegisteredScreen> all, long turnNanos, long now) {
    Bound here = bound;
    undecided = false;
    if (here == null) {
      return Long.MAX_VALUE;
    }
    List<RegisteredScreen> own = all.stream().filter(this::carries).toList();
    List<RegisteredScreen> wanted =
        own.stream().filter(entry -> entry.isWanted() && drawing(entry).isPresent()).toList();
    long hold = holds.remaining(own, wanted, chosen, now);
    if (hold > 0) {
      undecided = true;
      return hold;
    }
    holds.fillVacancy(wanted).forEach(turns::resume);
    boolean read = painter.isRead() || visibility(now) != Visibility.LEGIBLE;
    RegisteredScreen next = turns.choose(wanted, turnNanos, read, now);
    chosen = next;
    logFault(own, now);
    outputs.follow(next, this::outputsOf);
    long until =
        LongStream.of(
                switchOffUnwanted(own, now),
                turns.untilNextTurn(turnNanos, now),
                secrecy.follow(next, this::asksForSecret, here.glass, now))
            .min()
            .orElseThrow();
    if (next == null) {
      painter.showNothing(here.display);
      return until;
    }
    return Math.min(
        until, painter.show(next, drawing(next).orElseThrow(), here.display, here.glass, now));
  }

  /** Gives a key to the screen that had the glass when it was pressed. */
  void key(KeyEvent event, long pressedAt, Collection<PanelScreens> all, long now) {
    Bound here = bound;
    Optional<KeyTarget> target =
        Optional.ofNullable(here)
            .flatMap(own -> KeyTarget.of(event, pressedAt, own.glass, painter, chosen()))
            .filter(found -> !secrecy.bars(found.screen()));
    boolean acknowledges =
        Keystrokes.begins(event)
            && target.filter(found -> acknowledges(event, found, all, now)).isPresent();
    if (here != null && Keystrokes.begins(event)) {
      painter.reclaim(here.glass);
    }
    keystrokes
        .deliver(event, target, now)
        .ifPresent(
            owner -> {
              turns.extend(now);
              owner.touch(now);
              if (acknowledges) {
                owner.dismiss(Dismissal.ACKNOWLEDGED, now);
              }
            });
  }

  /** Swaps the alarms that the device keeps for the next manager. */
  List<AlarmRelay> exchange(List<AlarmRelay> relays) {
    return bound == null ? List.of() : bound.glass.exchange(relays);
  }

  /** Leaves the glass and the alarms to the next manager. */
  void handOver(List<AlarmRelay> relays, long now) {
    if (bound != null) {
      painter.handOver(bound.display);
    }
    exchange(relays);
    setDisplay(null, now);
  }

  void cancelKeys(Instant wall, long now) {
    keystrokes.cancel(wall, now);
  }

  /** A panel that cannot draw an alarm may acknowledge it only if no other panel shows it. */
  private boolean acknowledges(
      KeyEvent event, KeyTarget target, Collection<PanelScreens> all, long now) {
    RegisteredScreen alarm = target.screen();
    return alarm.options.isAcknowledgedBy(event.key(), face)
        && target.isCurrent(now)
        && (target.couldDraw() || all.stream().noneMatch(other -> other.offers(alarm, now)));
  }

  private boolean offers(RegisteredScreen entry, long now) {
    return entry.equals(chosen)
        && visibility(now) == Visibility.LEGIBLE
        && drawing(entry).filter(drawn -> drawn.fault().isEmpty()).isPresent()
        && !face.keys().isEmpty();
  }

  private boolean asksForSecret(RegisteredScreen entry) {
    return drawing(entry).filter(drawn -> drawn.context().isSecret()).isPresent();
  }

  private void logFault(List<RegisteredScreen> own, long now) {
    Optional<Problem> problem = ScreenReports.problem(own, this, now);
    problem
        .filter(unused -> !faulty)
        .ifPresent(fresh -> LOG.warn("Device {}: {}", device, fresh.text()));
    faulty = problem.isPresent();
  }

  /** Waits until every screen has drawn, since the last one may want an output on. */
  private long switchOffUnwanted(List<RegisteredScreen> own, long now) {
    long patience = holds.untilAllHaveDrawn(own, now);
    return patience > 0
        ? patience
        : outputs.switchOffUnwanted(own.stream().map(this::outputsOf).toList(), now);
  }

  private Map<String, Boolean> outputsOf(RegisteredScreen entry) {
    return drawing(entry).map(drawn -> drawn.edits().outputs()).orElse(Map.of());
  }
}
