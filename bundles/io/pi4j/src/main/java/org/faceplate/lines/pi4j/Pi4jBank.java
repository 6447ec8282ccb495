package org.faceplate.lines.pi4j;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.io.IOException;
import java.util.Optional;
import org.faceplate.api.ccb.Wiring;
import org.faceplate.spi.gpio.Pin;
import org.faceplate.spi.gpio.PinBank;
import org.faceplate.spi.gpio.PinMap;
import org.faceplate.spi.gpio.PinRequest;

/** Lines that move one a call, CL before DI. */
final class Pi4jBank implements PinBank, PinBank.Edges {
  /** gpiod's wait cannot be interrupted, so this is how long closing may take. */
  private static final long WAIT_NANOS = MILLISECONDS.toNanos(100);

  private final Header header;
  private final PinMap pins;
  private final Header.Line[] lines = new Header.Line[Pin.values().length];

  private Pi4jBank(Header header, PinMap pins) {
    this.header = header;
    this.pins = pins;
  }

  /** Takes all lines or none. The header is closed with the bank, or at a failure. */
  static PinBank take(Header header, PinMap pins) throws IOException {
    try {
      // Looking first keeps each retry from moving the pins ahead of a busy one.
      for (PinRequest request : pins.requests()) {
        header.requireFree(request);
      }
      Pi4jBank bank = new Pi4jBank(header, pins);
      for (PinRequest request : pins.requests()) {
        bank.lines[request.pin().ordinal()] = header.take(request, pins.consumer());
      }
      return bank;
    } catch (IOException e) {
      header.close();
      throw e;
    }
  }

  @Override
  public void write(int moving, int high) throws IOException {
    for (int left = moving; left != 0; left &= left - 1) {
      lines[Integer.numberOfTrailingZeros(left)].set((high & Integer.lowestOneBit(left)) != 0);
    }
  }

  @Override
  public boolean readDataOut() throws IOException {
    return lines[pins.dataOutPin().ordinal()].isHigh();
  }

  @Override
  public Optional<Edges> edges() {
    return pins.wiring().dataOut() == Wiring.DataOut.OWN_LINE
        ? Optional.of(this)
        : Optional.empty();
  }

  @Override
  public boolean awaitFall() throws IOException {
    return lines[Pin.DO.ordinal()].awaitFall(WAIT_NANOS);
  }

  /** Needs to do nothing, since each wait ends by itself. */
  @Override
  public void wake() {}

  @Override
  public void close() {
    header.close();
  }
}
