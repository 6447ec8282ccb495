package org.faceplate.lines.linux;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Optional;
import org.faceplate.api.ccb.Wiring;
import org.faceplate.spi.gpio.PinBank;
import org.faceplate.spi.gpio.PinMap;
import org.faceplate.spi.gpio.PinRequest;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One line request, on which any pins move together in one call. */
final class LinuxBank implements PinBank {
  private static final Logger LOG = LoggerFactory.getLogger(LinuxBank.class);

  private final Kernel kernel;
  private final String chip;
  private final int descriptor;
  private final @Nullable LineEdges edges;
  private final int[] pinBits;
  private final int dataOut;
  private final ByteBuffer values = Struct.allocate(Uapi.VALUES_SIZE);

  private LinuxBank(GpioChip chip, PinMap pins, boolean withEdges) throws Kernel.Failure {
    this.chip = chip.toString();
    kernel = chip.kernel();
    pinBits = pins.requests().stream().mapToInt(request -> request.pin().bit()).toArray();
    dataOut = pins.dataOutPin().bit();
    descriptor = LineRequest.take(chip, pins, withEdges);
    try {
      edges = withEdges ? new LineEdges(kernel, descriptor) : null;
    } catch (Kernel.Failure e) {
      kernel.close(descriptor);
      throw e;
    }
  }

  /** Takes the lines. The bank then owns the chip's kernel, and closes it with them. */
  static PinBank take(GpioChip chip, PinMap pins) throws IOException {
    for (PinRequest request : pins.requests()) {
      chip.requireFree(request);
    }
    if (pins.wiring().dataOut() == Wiring.DataOut.OWN_LINE) {
      try {
        return new LinuxBank(chip, pins, true);
      } catch (Kernel.Failure e) {
        // Many port expanders have no interrupt, and drivers differ in how they say it.
        LOG.debug("{} gives no edges of DO: {}", chip, e.getMessage());
      }
    }
    try {
      return new LinuxBank(chip, pins, false);
    } catch (Kernel.Failure e) {
      throw chip.refused(e);
    }
  }

  @Override
  public void write(int pins, int high) throws IOException {
    values.putLong(Uapi.VALUES_BITS, lineBits(high));
    call(Uapi.SET_VALUES, pins);
  }

  @Override
  public boolean readDataOut() throws IOException {
    call(Uapi.GET_VALUES, dataOut);
    return (values.getLong(Uapi.VALUES_BITS) & lineBits(dataOut)) != 0;
  }

  @Override
  public Optional<Edges> edges() {
    return Optional.ofNullable(edges);
  }

  @Override
  public void close() {
    if (edges != null) {
      edges.close();
    }
    kernel.close(descriptor);
    kernel.close();
  }

  private void call(int request, int pins) throws IOException {
    values.putLong(Uapi.VALUES_MASK, lineBits(pins));
    try {
      kernel.ioctl(descriptor, request, values);
    } catch (Kernel.Failure e) {
      throw new IOException(
          chip + " does not answer (" + e.getMessage() + "); check its connection, and dmesg", e);
    }
  }

  private long lineBits(int pins) {
    long lines = 0;
    for (int i = 0; i < pinBits.length; i++) {
      lines |= (pins & pinBits[i]) != 0 ? 1L << i : 0;
    }
    return lines;
  }
}
