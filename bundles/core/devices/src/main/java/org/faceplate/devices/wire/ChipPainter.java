package org.faceplate.devices.wire;

import static java.util.concurrent.TimeUnit.SECONDS;

import java.util.List;
import java.util.Optional;
import org.faceplate.devices.picture.Composer;
import org.faceplate.devices.picture.PendingPicture;
import org.faceplate.devices.setup.DeviceSetup;
import org.faceplate.panel.internal.font.GlyphBudget;
import org.faceplate.spi.chip.Chip;
import org.faceplate.spi.chip.ChipPort;
import org.faceplate.spi.chip.ChipState;
import org.faceplate.spi.chip.ChipWriter;
import org.faceplate.spi.chip.Frame;
import org.faceplate.support.internal.threads.ForeignQuestion;
import org.faceplate.support.internal.time.Worker;
import org.jspecify.annotations.Nullable;

/**
 * Has a driver turn each picture into transfers. It is the only thing here that holds a driver, and
 * has a thread of its own, so that a driver that hangs never holds the bus.
 */
final class ChipPainter {
  private static final long PATIENCE_NANOS = SECONDS.toNanos(5);

  private final Chip chip;
  private final DeviceConnection connection;
  private final DeviceParts parts;
  private final DeviceSetup setup;

  private final ForeignQuestion explaining;
  private final Worker worker;
  private final Worker.Task paint;
  private volatile PendingPicture.@Nullable Batch inHand;
  private volatile long tookAt;
  private volatile @Nullable Throwable failure;
  private volatile boolean hasDrawn;
  private @Nullable ChipWriter writer;
  private long nextRefresh;

  ChipPainter(Chip chip, DeviceConnection connection, DeviceParts parts) {
    this.chip = chip;
    this.connection = connection;
    this.parts = parts;
    setup = connection.fit().setup();

    explaining = new ForeignQuestion(parts.time(), parts.time().pool("plugin"));
    worker = parts.time().worker("painter-" + setup.name());
    paint = worker.task(false, this::paint);
  }

  void start() {
    connection.attach(this);
    parts.picture().connect(() -> wakeIn(0));
    wakeIn(0);
  }

  void stop() {
    parts.picture().awaitNextPainter();
    connection.detach();
    worker.close();
    Optional.ofNullable(inHand).ifPresent(PendingPicture.Batch::putBack);
  }

  void wakeIn(long nanos) {
    paint.runIn(nanos);
  }

  /** Learns that a picture of its own is on the wire, and returns whether that was its first. */
  boolean noteDrawn() {
    boolean first = !hasDrawn;
    hasDrawn = true;
    return first;
  }

  boolean hasDrawn() {
    return hasDrawn;
  }

  Optional<Throwable> failure() {
    return Optional.ofNullable(failure);
  }

  boolean isHung() {
    return inHand != null && failure == null && parts.time().nanos() - tookAt > PATIENCE_NANOS;
  }

  String explain(byte[] payload) {
    return explaining.ask(chip, () -> chip.explain(payload), how -> "");
  }

  private void paint() {
    if (failure != null || !connection.isReadyFor(this)) {
      return;
    }
    long now = parts.time().nanos();
    long grace = parts.picture().isMade() ? 0 : connection.untilGraceEnds(now);
    if (grace > 0) {
      wakeIn(grace);
      return;
    }
    try {
      send(now);
      inHand = null;
    } catch (Throwable thrown) {
      failure = thrown;
      parts.counters().failures.incrementAndGet();
      parts.onStatus().run();
    }
  }

  private ChipState withinCgram(ChipState state) {
    Optional<GlyphBudget.Fitted> fitted =
        setup.panel().matrix().map(matrix -> GlyphBudget.fit(state.frame().characters(), matrix));
    String replaced = fitted.map(GlyphBudget.Fitted::replaced).orElse("");
    if (!parts.counters().replacedGlyphs.getAndSet(replaced).equals(replaced)) {
      parts.onStatus().run();
    }
    return replaced.isEmpty()
        ? state
        : new ChipState(
            new Frame(state.frame().lit(), fitted.orElseThrow().row(), state.frame().highPorts()),
            state.asleep(),
            state.blank(),
            state.contrast(),
            state.hiddenDigits());
  }

  private void send(long now) {
    long untilSleep = parts.picture().sleepIfIdleFor(setup.sleepAfter(), now);
    PendingPicture.Batch batch = parts.picture().take();
    tookAt = now;
    inHand = batch;
    boolean periodic = !setup.refresh().isZero();
    boolean everything = batch.wantsEverything() || (periodic && now - nextRefresh >= 0);
    if (connection.takeSurprise()) {
      writer = chip.writer(List.of());
      everything = true;
    } else if (writer == null || connection.sent().isEmpty()) {
      writer = chip.writer(connection.memory());
      everything = true;
    }
    Composer.Composed composed = connection.composer.compose(batch, now);
    ChipPort port = new ChipPort();
    ChipState state = withinCgram(composed.state());
    writer.write(port, state, everything);
    parts.counters().driversWarning = writer.warning().map(text -> "warning: " + text);
    if (!connection.submit(
        this,
        new Transmission(
            port.steps(), composed.as(state), everything, List.copyOf(writer.memory()), batch))) {
      batch.putBack();
    }
    if (everything) {
      nextRefresh = now + setup.refresh().toNanos();
    }
    long next =
        Math.min(
            Math.min(composed.holdsNanos(), untilSleep),
            periodic ? nextRefresh - now : Long.MAX_VALUE);
    if (next != Long.MAX_VALUE) {
      wakeIn(now + next - parts.time().nanos());
    }
  }
}
