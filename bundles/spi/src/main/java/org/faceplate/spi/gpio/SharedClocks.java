package org.faceplate.spi.gpio;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import org.faceplate.api.ccb.CcbLines;
import org.faceplate.api.ccb.Wiring;
import org.faceplate.spi.lines.OpenLines;
import org.faceplate.spi.settings.Setting;
import org.faceplate.spi.settings.Settings;
import org.faceplate.spi.status.Problem;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Opens a back end's buses. Those with {@link #SHARED} have CL and DI in common: the first takes
 * them from the kernel, and the last gives them back. A back end keeps one of these.
 */
public final class SharedClocks {
  /** Whether a bus shares CL and DI. */
  public static final Setting<Boolean> SHARED =
      Setting.flag(
              "shared", "Whether other buses use the same CL and DI, each with its own CE and DO.")
          .orElse(false);

  /** Takes GPIO lines from the kernel. */
  @ConsumerType
  public interface GpioOpener {
    PinBank open(PinMap pins) throws IOException;
  }

  /** Opens an SPI device. */
  @ConsumerType
  public interface SpiOpener {
    SpiPort open() throws IOException;
  }

  private final Map<String, Clock> clocks = new HashMap<>();

  /** Reads {@link #SHARED}. */
  public static boolean isShared(Settings settings, PinMap pins) {
    boolean shared = settings.get(SHARED);
    if (shared && pins.wiring().dataOut() == Wiring.DataOut.SHARED_WITH_DI) {
      settings.refuse(
          SHARED,
          "is not for a three-line bus, whose DI is also one chip's DO; give DO a line of its own");
    }
    return shared;
  }

  /**
   * Opens one bus. CE comes first, so that it is low while CL finds its resting level.
   *
   * @param device the GPIO chip or the SPI device that has CL and DI
   */
  public OpenLines open(
      String device,
      PinMap pins,
      boolean shared,
      GpioOpener gpio,
      Optional<SpiOpener> spi,
      Runnable onBroken)
      throws IOException {
    PinMap ownPins = shared ? pins.only(false) : pins;
    GpioLines own = new GpioLines(ownPins, gpio.open(ownPins), onBroken);
    try {
      if (!shared) {
        return spi.isEmpty() ? own : new SpiLines(own, spi.get().open(), onBroken);
      }
      Share share = join(device, pins, gpio, spi, onBroken);
      return spi.isEmpty()
          ? new SharedPins(own, share)
          : new SpiLines(own, share, share.clock::broken);
    } catch (IOException | RuntimeException e) {
      own.close();
      throw e;
    }
  }

  private synchronized Share join(
      String device, PinMap all, GpioOpener gpio, Optional<SpiOpener> spi, Runnable onBroken)
      throws IOException {
    PinMap pins = all.only(true);
    boolean usesMiso = spi.isPresent() && all.lines().containsKey(Pin.DO);
    String key = device + " " + pins.describe();
    Clock clock = clocks.get(key);
    if (clock == null || clock.isBroken) {
      clock = new Clock(key, pins.wiring().clockRestsHigh());
      if (spi.isPresent()) {
        clock.port = spi.get().open();
      } else {
        clock.pins = new GpioLines(pins, gpio.open(pins), clock::broken);
      }
      clocks.put(key, clock);
    } else if (clock.restsHigh != pins.wiring().clockRestsHigh()) {
      throw new IOException("another bus on this CL has the other clock.idle; give both the same");
    } else if (usesMiso && clock.shares.stream().anyMatch(other -> other.usesMiso)) {
      throw new IOException(
          "only one chip on an SPI controller can have keys, and another bus on "
              + device
              + " has do too; use cl and di on both buses");
    }
    Share share = new Share(clock, usesMiso, onBroken);
    clock.shares.add(share);
    return share;
  }

  private synchronized void leave(Share share) {
    Clock clock = share.clock;
    if (clock.shares.remove(share) && clock.shares.isEmpty()) {
      clocks.remove(clock.key, clock);
      Optional.ofNullable(clock.pins).ifPresent(GpioLines::close);
      Optional.ofNullable(clock.port).ifPresent(SpiPort::close);
    }
  }

  /** CL and DI, as GPIO lines or as a port. */
  private static final class Clock {
    final String key;
    final boolean restsHigh;
    final Optional<Lock> turn = Optional.of(new ReentrantLock(true));
    final List<Share> shares = new CopyOnWriteArrayList<>();
    @Nullable GpioLines pins;
    @Nullable SpiPort port;
    volatile boolean isBroken;

    Clock(String key, boolean restsHigh) {
      this.key = key;
      this.restsHigh = restsHigh;
    }

    /** All its buses must let go, or the kernel would never give the lines out again. */
    void broken() {
      isBroken = true;
      shares.forEach(share -> share.onBroken.run());
    }
  }

  /** One bus's hold on a clock. */
  private final class Share implements SpiPort {
    final Clock clock;
    final boolean usesMiso;
    final Runnable onBroken;

    Share(Clock clock, boolean usesMiso, Runnable onBroken) {
      this.clock = clock;
      this.usesMiso = usesMiso;
      this.onBroken = onBroken;
    }

    @Override
    public void exchange(byte[] bytes, int khz) throws IOException {
      requireNonNull(clock.port).exchange(bytes, khz);
    }

    @Override
    public Optional<Lock> sharedClock() {
      return clock.turn;
    }

    @Override
    public void close() {
      leave(this);
    }
  }

  private record SharedPins(GpioLines own, Share share) implements CcbLines.Pins, OpenLines {
    @Override
    public Wiring wiring() {
      return own.wiring();
    }

    @Override
    public void setChipEnable(boolean high) throws IOException {
      own.setChipEnable(high);
    }

    @Override
    public void setClockAndData(boolean clock, boolean data) throws IOException {
      own.requireOpen();
      requireNonNull(share.clock.pins).setClockAndData(clock, data);
    }

    @Override
    public void setControl(Wiring.Control line, boolean high) throws IOException {
      own.setControl(line, high);
    }

    @Override
    public boolean readDataOut() throws IOException {
      return own.readDataOut();
    }

    @Override
    public boolean watchDataOut(@Nullable Runnable onFall) {
      return own.watchDataOut(onFall);
    }

    @Override
    public Optional<Lock> sharedClock() {
      return share.sharedClock();
    }

    @Override
    public Optional<Problem> problem() {
      return own.problem();
    }

    @Override
    public void close() {
      share.close();
      own.close();
    }
  }
}
