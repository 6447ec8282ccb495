package org.faceplate.devices.wire;

import static java.util.concurrent.TimeUnit.MICROSECONDS;
import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.faceplate.api.ccb.CcbBus;
import org.faceplate.api.ccb.CcbChannel;
import org.faceplate.api.ccb.CcbWire;
import org.faceplate.api.runtime.ReasonCode;
import org.faceplate.api.runtime.State;
import org.faceplate.devices.picture.Composer;
import org.faceplate.devices.setup.BusFit;
import org.faceplate.spi.status.Problem;
import org.faceplate.spi.status.Status;
import org.faceplate.support.internal.threads.Guard;
import org.faceplate.support.internal.time.Time;
import org.jspecify.annotations.Nullable;

/**
 * A device's claim on its bus, with the tasks that send its pictures and read its keys. It holds
 * nothing of a driver's, so it stays, and a held key with it, while one painter replaces another.
 */
final class DeviceConnection {
  /** How long the first write waits for content, while the chip shows what it showed before. */
  private static final long GRACE_NANOS = MILLISECONDS.toNanos(500);

  private static final long RETRY_NANOS = MILLISECONDS.toNanos(250);
  private static final long STALL_NANOS = SECONDS.toNanos(10);

  /** The longest that a run of writes keeps a key request waiting, apart from one transfer. */
  private static final long KEY_LOOK_NANOS = MICROSECONDS.toNanos(200);

  final Composer composer;
  private final BusFit fit;
  private final DeviceParts parts;
  private final Time time;
  private final @Nullable KeyReader keys;
  private final CcbChannel channel;
  private final CcbChannel.Task send;
  private final CcbChannel.Task poll;
  private final boolean hasEdges;
  private final long graceEnd;

  private volatile @Nullable ChipPainter painter;
  private volatile @Nullable Transmission pending;
  private @Nullable ChipPainter pendingFrom;
  private boolean painterWaits;
  private volatile long progressAt;

  /** What the chip holds; null before the first frame, and after a failure. */
  private volatile Composer.@Nullable Composed sent;

  private volatile List<Long> memory;
  private volatile Optional<Status> failure = Optional.empty();
  private boolean edgeWasLost;
  private long lastKeyLook;

  /** Claims the chip's addresses, and throws {@link IllegalStateException} if they are taken. */
  DeviceConnection(BusFit fit, CcbBus bus, List<Long> memory, DeviceParts parts) {
    this.fit = fit;
    composer = new Composer(fit.setup());
    this.memory = memory;
    this.parts = parts;
    time = parts.time();
    keys =
        fit.keyScan()
            .map(scan -> new KeyReader(fit.setup(), scan, fit.wiring(), parts))
            .orElse(null);
    boolean holds = fit.setup().keepOnStop() || parts.mayHaveApps().getAsBoolean();
    graceEnd = time.nanos() + (holds ? GRACE_NANOS : 0);
    channel = bus.claim(fit.setup().name(), fit.addresses());
    send = channel.task(CcbChannel.Urgency.WRITE, wire -> send(parts.ready(fit, wire, pending)));
    poll =
        channel.task(
            CcbChannel.Urgency.KEY_READ, wire -> poll(parts.ready(fit, wire, pending), false));
    hasEdges =
        keys != null
            && channel.runOnDataOutFall(
                channel.task(
                    CcbChannel.Urgency.KEY_READ,
                    wire -> poll(parts.ready(fit, wire, pending), true)));
  }

  synchronized void attach(ChipPainter next) {
    painter = next;
  }

  /** Lets go of the painter. A picture that it has handed over is still sent, whole. */
  void detach() {
    synchronized (this) {
      painter = null;
      parts.picture().glass().lost(time.nanos());
    }
    poll.runIn(0);
  }

  /** Returns whether a painter may start on a picture. If not, it is woken when it may. */
  synchronized boolean isReadyFor(ChipPainter asker) {
    painterWaits |= pending != null;
    return asker.equals(painter) && pending == null;
  }

  /** Takes a picture, unless its painter has been stopped or the chip's state lost meanwhile. */
  boolean submit(ChipPainter from, Transmission transmission) {
    synchronized (this) {
      if (!from.equals(painter) || (sent == null && !transmission.everything())) {
        return false;
      }
      progressAt = time.nanos();
      pending = transmission;
      pendingFrom = from;
    }
    send.runIn(0);
    return true;
  }

  /** Lets go of the bus between two pictures. */
  void close() {
    channel.close();
    Optional.ofNullable(pending).ifPresent(unsent -> unsent.batch().putBack());
    parts.keypad().interrupt();
  }

  BusFit fit() {
    return fit;
  }

  Optional<Composer.Composed> sent() {
    return Optional.ofNullable(sent);
  }

  /** Returns what the last writer knew of the chip; nothing after a failure. */
  List<Long> memory() {
    return memory;
  }

  long untilGraceEnds(long now) {
    return graceEnd - now;
  }

  /** Returns, once, whether the chip has said that it slept when it was not told to. */
  boolean takeSurprise() {
    return keys != null && keys.takeSurprise();
  }

  /** Returns the picture that the bus has not got on with for too long, as when its lines hang. */
  Optional<Transmission> stalled() {
    return Optional.ofNullable(pending).filter(unused -> time.nanos() - progressAt > STALL_NANOS);
  }

  Status status() {
    if (stalled().isPresent()) {
      return new Status(
          State.OFFLINE,
          ReasonCode.IO_FAILED,
          "the lines of bus "
              + fit.wiring().bus()
              + " do not return from a call; restart their back end's bundle");
    }
    Optional<Status> failed = failure;
    if (failed.isPresent()) {
      return failed.get();
    }
    if (sent == null || !isPainted()) {
      return Status.starting("waiting for its first picture");
    }
    if (keys != null && keys.isSettling()) {
      return Status.starting("looking for keys that are already down");
    }
    return Status.online("its picture is sent; the chip's display cannot be read back")
        .with(fit.problem())
        .with(keys == null ? Optional.empty() : keys.problem());
  }

  private boolean isPainted() {
    ChipPainter present = painter;
    return present != null && present.hasDrawn() && present.failure().isEmpty();
  }

  /** Notes what the chip holds. A picture that no driver can change takes no key. */
  private synchronized void witness(Composer.Composed picture) {
    sent = picture;
    if (painter != null) {
      parts.picture().glass().sent(picture.ticket(), picture.visibility(), time.nanos());
    }
  }

  private void send(CcbWire wire) {
    Transmission next = pending;
    if (next == null) {
      return;
    }
    Composer.Composed before = sent;
    boolean asleep = next.picture().state().asleep();
    long start = time.nanos();
    lastKeyLook = start;
    try {
      StepPlayer.play(
          next.steps(), fit.setup().address(), wire, unbroken -> beforeTransfer(wire, unbroken));
    } catch (IOException | RuntimeException e) {
      failed(e);
      return;
    }
    parts.counters().noteSent(fit, next, time.nanos() - start);
    if (keys != null && before == null) {
      keys.start(asleep);
    } else if (keys != null && before != null && before.state().asleep() != asleep) {
      keys.powerChanged(asleep);
    }
    witness(next.picture());
    memory = next.memory();
    if (finish(0).filter(ChipPainter::noteDrawn).isPresent() || before == null) {
      failure = Optional.empty();
      poll.runIn(0);
      parts.onStatus().run();
    }
    next.batch().resolve();
  }

  /** Makes room for the next picture, and returns the painter of the last. */
  private synchronized Optional<ChipPainter> finish(long wakeInNanos) {
    Optional<ChipPainter> from = Optional.ofNullable(pendingFrom);
    pending = null;
    pendingFrom = null;
    ChipPainter present = painter;
    if (present != null && (painterWaits || wakeInNanos > 0)) {
      present.wakeIn(painterWaits ? 0 : wakeInNanos);
    }
    painterWaits = false;
    return from;
  }

  private void beforeTransfer(CcbWire wire, boolean unbroken) throws IOException {
    long now = time.nanos();
    progressAt = now;
    if (!unbroken
        && keys != null
        && sent != null
        && isPainted()
        && now - lastKeyLook > KEY_LOOK_NANOS) {
      lookAtKeys(keys, wire);
    }
    parts.counters().transfers.incrementAndGet();
  }

  /**
   * Once a poll has found a press that no edge announced, edges are not relied on until one comes.
   */
  private void poll(CcbWire wire, boolean byEdge) {
    if (keys == null || sent == null) {
      return;
    }
    if (!isPainted()) {
      // Keys would act on a picture that cannot change, so none is read without a driver.
      keys.pause().ifPresent(poll::runIn);
      return;
    }
    try {
      boolean idle = !keys.isAnyKeyDown();
      lookAtKeys(keys, wire);
      edgeWasLost = !byEdge && (edgeWasLost || (idle && keys.isAnyKeyDown()));
      poll.runIn(keys.pollIn(hasEdges && !edgeWasLost));
    } catch (IOException e) {
      failed(e);
    }
  }

  private void lookAtKeys(KeyReader reader, CcbWire wire) throws IOException {
    boolean settling = reader.isSettling();
    Optional<Problem> problem = reader.problem();
    reader.poll(wire);
    lastKeyLook = time.nanos();
    if (settling != reader.isSettling() || !problem.equals(reader.problem())) {
      parts.onStatus().run();
    }
  }

  /**
   * A transfer that broke off may have been latched as anything, so the next start is a cold one.
   */
  private void failed(Exception cause) {
    String why =
        cause instanceof IOException ? String.valueOf(cause.getMessage()) : Guard.describe(cause);
    failure = Optional.of(new Status(State.OFFLINE, ReasonCode.IO_FAILED, why));
    sent = null;
    parts.picture().glass().lost(time.nanos());
    memory = List.of();
    parts.counters().failures.incrementAndGet();
    parts.keypad().interrupt();
    Transmission lost = pending;
    finish(RETRY_NANOS);
    if (lost != null) {
      lost.batch().fail(fit.setup().name() + " is offline: " + why);
    }
    parts.onStatus().run();
  }
}
