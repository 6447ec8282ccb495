package org.faceplate.spi.gpio;

import java.io.IOException;
import java.util.Optional;
import org.faceplate.api.ccb.CcbLines;
import org.faceplate.api.ccb.Wiring;
import org.faceplate.spi.lines.Breaker;
import org.faceplate.spi.lines.OpenLines;
import org.faceplate.spi.status.Problem;
import org.jspecify.annotations.Nullable;

/** Lines on real GPIO. A pin that does not change costs no call, and no call allocates. */
public final class GpioLines implements CcbLines.Pins, OpenLines {
  private final Wiring wiring;
  private final PinBank bank;
  private final Breaker breaker;
  private final @Nullable EdgeWatch watch;
  private int high;
  private int unknown;
  private boolean closed;

  /** Takes over a bank that was opened with the map's requests. */
  public GpioLines(PinMap pins, PinBank bank, Runnable onBroken) {
    this.bank = bank;
    wiring = pins.wiring();
    breaker = new Breaker(onBroken);
    high =
        pins.requests().stream()
            .filter(PinRequest::restsHigh)
            .mapToInt(request -> request.pin().bit())
            .sum();
    watch = bank.edges().map(edges -> new EdgeWatch(wiring.bus(), edges)).orElse(null);
  }

  @Override
  public Wiring wiring() {
    return wiring;
  }

  @Override
  public void setChipEnable(boolean level) throws IOException {
    drive(Pin.CE.bit(), mask(Pin.CE, level));
  }

  @Override
  public void setClockAndData(boolean clock, boolean data) throws IOException {
    drive(Pin.CL.bit() | Pin.DI.bit(), mask(Pin.CL, clock) | mask(Pin.DI, data));
  }

  @Override
  public void setControl(Wiring.Control line, boolean level) throws IOException {
    Pin pin = Pin.of(line);
    drive(pin.bit(), mask(pin, level));
  }

  @Override
  public synchronized boolean readDataOut() throws IOException {
    requireOpen();
    try {
      boolean level = bank.readDataOut();
      breaker.worked();
      return level;
    } catch (IOException e) {
      throw breaker.failed(e);
    }
  }

  @Override
  public boolean watchDataOut(@Nullable Runnable onFall) {
    return watch != null && watch.tell(onFall);
  }

  @Override
  public Optional<Problem> problem() {
    return watch == null ? Optional.empty() : watch.problem();
  }

  /** Throws if the lines have been given back. */
  synchronized void requireOpen() throws IOException {
    if (closed) {
      throw new IOException("the lines of bus " + wiring.bus() + " are closed");
    }
  }

  @Override
  public void close() {
    synchronized (this) {
      if (closed) {
        return;
      }
      closed = true;
    }
    if (watch != null) {
      watch.close();
    }
    bank.close();
  }

  private synchronized void drive(int pins, int levels) throws IOException {
    requireOpen();
    int moving = pins & ((levels ^ high) | unknown);
    if (moving == 0) {
      return;
    }
    try {
      bank.write(moving, levels);
    } catch (IOException e) {
      unknown |= moving;
      throw breaker.failed(e);
    }
    high = (high & ~pins) | levels;
    unknown &= ~pins;
    breaker.worked();
  }

  private static int mask(Pin pin, boolean level) {
    return level ? pin.bit() : 0;
  }
}
