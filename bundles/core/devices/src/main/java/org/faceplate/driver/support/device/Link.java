package org.faceplate.driver.support.device;

import static java.util.concurrent.TimeUnit.MICROSECONDS;
import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.faceplate.api.ccb.CcbBus;
import org.faceplate.api.ccb.CcbChannel;
import org.faceplate.api.ccb.CcbWire;
import org.faceplate.api.ccb.Wiring;
import org.faceplate.api.runtime.ReasonCode;
import org.faceplate.api.runtime.State;
import org.faceplate.driver.support.internal.ChipPort;
import org.faceplate.driver.support.internal.ChipWriter;
import org.faceplate.driver.support.internal.DeviceSetup;
import org.faceplate.driver.support.internal.Target;
import org.faceplate.spi.status.Problem;
import org.faceplate.spi.status.Status;
import org.faceplate.support.internal.time.Time;
import org.jspecify.annotations.Nullable;

/** A device on a bus: the two tasks that paint its picture and read its keys. */
final class Link {
  /** How long the first write waits for content, while the chip shows what it showed before. */
  private static final long GRACE_NANOS = MILLISECONDS.toNanos(500);

  private static final long RETRY_NANOS = MILLISECONDS.toNanos(250);

  /** The longest that a run of writes keeps a key request waiting, apart from one transfer. */
  private static final long KEY_LOOK_NANOS = MICROSECONDS.toNanos(200);

  private final Fit fit;
  private final DeviceSetup setup;
  private final WishBox box;
  private final DeviceKeypad keypad;
  private final Counters counters;
  private final Time time;
  private final Runnable onStatus;
  private final Composer composer;
  private final @Nullable KeyReader keys;
  private final CcbChannel channel;
  private final CcbChannel.Task paint;
  private final CcbChannel.Task poll;
  private final CcbChannel.Task edge;
  private final long graceEnd;

  private volatile ChipWriter writer;
  private volatile boolean hasEdges;

  /** What the chip holds; null before the first frame, and after a failure. */
  private volatile @Nullable Target sent;

  private volatile String failure = "";
  private boolean edgeWasLost;
  private long nextRefresh;
  private long lastKeyLook;

  /** What a link shares with the links before and after it. */
  record Shared(
      WishBox box, DeviceKeypad keypad, Counters counters, Time time, Runnable onStatus) {}

  /** Claims the chip's addresses, and throws {@link IllegalStateException} if they are taken. */
  Link(Fit fit, CcbBus bus, List<Long> memory, Shared shared) {
    this.fit = fit;
    setup = fit.setup();
    box = shared.box;
    keypad = shared.keypad;
    counters = shared.counters;
    time = shared.time;
    onStatus = shared.onStatus;
    composer = new Composer(setup);
    writer = setup.chip().writer(memory);
    keys =
        fit.keyScan()
            .map(scan -> new KeyReader(setup, scan, fit.wiring(), keypad, box, counters, time))
            .orElse(null);
    graceEnd = time.nanos() + GRACE_NANOS;
    channel = bus.claim(setup.name(), fit.addresses());
    paint = channel.task(CcbChannel.Urgency.WRITE, wire -> paint(fit.adapt(wire)));
    poll = channel.task(CcbChannel.Urgency.KEY_READ, wire -> poll(fit.adapt(wire), false));
    edge = channel.task(CcbChannel.Urgency.KEY_READ, wire -> poll(fit.adapt(wire), true));
  }

  void start() {
    hasEdges = keys != null && channel.runOnDataOutFall(edge);
    box.connect(() -> paint.runIn(0));
    paint.runIn(0);
  }

  /** Lets go of the bus between two pictures, and returns what the next writer should know. */
  List<Long> close(boolean blank) {
    channel.closeAfter(
        wire -> {
          if (blank) {
            try {
              boolean known = sent != null;
              sent = null;
              writer.write(new Port(fit.adapt(wire)), Target.STOPPED, !known);
            } catch (IOException e) {
              failed(e);
            }
          }
        });
    keypad.interrupt();
    return writer.memory();
  }

  Fit fit() {
    return fit;
  }

  Optional<Target> sent() {
    return Optional.ofNullable(sent);
  }

  String explain(byte[] payload) {
    return writer.explain(payload);
  }

  Status status() {
    if (!failure.isEmpty()) {
      return new Status(State.OFFLINE, ReasonCode.IO_FAILED, failure);
    }
    if (sent == null) {
      return Status.starting("waiting for its first picture");
    }
    if (keys != null && keys.isSettling()) {
      return Status.starting("looking for keys that are already down");
    }
    return Status.online("its picture is sent; the chip's display cannot be read back")
        .with(
            Optional.of(fit.fault())
                .filter(text -> !text.isEmpty())
                .map(text -> new Problem(ReasonCode.KEYS_UNREADABLE, text)))
        .with(
            Optional.of(keys == null ? "" : keys.fault())
                .filter(text -> !text.isEmpty())
                .map(text -> new Problem(ReasonCode.KEYS_UNREADABLE, text)));
  }

  private void paint(CcbWire wire) {
    long now = time.nanos();
    if (!box.current().made && graceEnd - now > 0) {
      paint.runIn(graceEnd - now);
      return;
    }
    long untilSleep = sleepIfIdle(now);
    WishBox.Order order = box.take();
    boolean first = sent == null;
    boolean periodic = !setup.refresh().isZero();
    boolean everything = first || order.everything() || (periodic && now - nextRefresh >= 0);
    try {
      Composer.Composed composed = composer.compose(order.wish(), now);
      lastKeyLook = now;
      send(wire, composed.target(), everything);
      if (everything) {
        counters.refreshes.incrementAndGet();
        nextRefresh = now + setup.refresh().toNanos();
      }
      long next =
          Math.min(
              Math.min(composed.holdsNanos(), untilSleep),
              periodic ? nextRefresh - now : Long.MAX_VALUE);
      if (next != Long.MAX_VALUE) {
        paint.runIn(now + next - time.nanos());
      }
    } catch (IOException | RuntimeException e) {
      failed(e);
      order.fail(setup.name() + " is offline: " + failure);
      return;
    }
    if (first) {
      startKeys();
    }
    order.resolve();
  }

  private void send(CcbWire wire, Target target, boolean everything) throws IOException {
    if (everything && keys != null && keys.takeSurprise()) {
      writer = setup.chip().writer(List.of());
    }
    Target before = sent;
    writer.write(new Port(wire), target, everything);
    sent = target;
    if (keys != null && before != null && before.asleep() != target.asleep()) {
      keys.powerChanged(target.asleep());
    }
  }

  /** Returns the time until the device will have been idle for too long. */
  private long sleepIfIdle(long now) {
    if (setup.sleepAfter().isZero() || box.current().asleep) {
      return Long.MAX_VALUE;
    }
    box.amend(wish -> wish.asleep |= now - box.lastActivity() >= setup.sleepAfter().toNanos());
    return box.current().asleep
        ? Long.MAX_VALUE
        : box.lastActivity() + setup.sleepAfter().toNanos() - now;
  }

  private void startKeys() {
    if (keys != null) {
      keys.start();
      poll.runIn(0);
    }
    failure = "";
    onStatus.run();
  }

  /**
   * Once a poll has found a press that no edge announced, edges are not relied on until one comes.
   */
  private void poll(CcbWire wire, boolean byEdge) {
    if (keys != null && sent != null) {
      try {
        boolean idle = !keys.isAnyKeyDown();
        lookAtKeys(keys, wire);
        edgeWasLost = !byEdge && (edgeWasLost || (idle && keys.isAnyKeyDown()));
        poll.runIn(keys.pollIn(hasEdges && !edgeWasLost));
      } catch (IOException e) {
        failed(e);
      }
    }
  }

  private void lookAtKeys(KeyReader reader, CcbWire wire) throws IOException {
    boolean settling = reader.isSettling();
    String fault = reader.fault();
    reader.poll(wire);
    lastKeyLook = time.nanos();
    if (settling != reader.isSettling() || !fault.equals(reader.fault())) {
      onStatus.run();
    }
  }

  /**
   * A transfer that broke off may have been latched as anything, so the next start is a cold one.
   */
  private void failed(Exception cause) {
    failure = cause instanceof IOException ? String.valueOf(cause.getMessage()) : cause.toString();
    sent = null;
    writer = setup.chip().writer(List.of());
    counters.failures.incrementAndGet();
    keypad.interrupt();
    paint.runIn(RETRY_NANOS);
    onStatus.run();
  }

  private final class Port implements ChipPort {
    private final CcbWire wire;

    Port(CcbWire wire) {
      this.wire = wire;
    }

    @Override
    public void send(byte[] payload) throws IOException {
      if (keys != null && sent != null && time.nanos() - lastKeyLook > KEY_LOOK_NANOS) {
        lookAtKeys(keys, wire);
      }
      sendUnbroken(payload);
    }

    @Override
    public void sendUnbroken(byte[] payload) throws IOException {
      wire.write(setup.chip().address(), payload);
      counters.transfers.incrementAndGet();
    }

    @Override
    public void rest(long nanos) {
      wire.rest(nanos);
    }

    @Override
    public void release(Wiring.Control line) throws IOException {
      wire.setControl(line, true);
    }
  }
}
