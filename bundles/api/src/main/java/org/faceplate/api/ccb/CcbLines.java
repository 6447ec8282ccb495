package org.faceplate.api.ccb;

import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.locks.Lock;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Lines to one or more chips. A back end implements {@link Pins} or {@link Spi} and registers it
 * under this interface; the transport then publishes a {@link CcbBus} for it.
 *
 * <p>Lines know nothing of CCB and add no delays. They are registered at rest: CE, INH and RES low,
 * CL at its resting level, and a shared DI released. The transport makes one call at a time. After
 * the service has gone, calls throw {@link IOException} and move no pin.
 */
@ConsumerType
public interface CcbLines {
  /**
   * Service property (Boolean), set just before lines go away for good and not for a swap. The bus
   * carries it too, so that drivers can blank the glass while they still reach it.
   */
  String RETIRED = "faceplate.retired";

  /** Returns the wiring, which stays the same while the service is registered. */
  Wiring wiring();

  /** Drives CE. */
  void setChipEnable(boolean high) throws IOException;

  /** Drives one of the wiring's {@link Wiring#controls}. */
  void setControl(Wiring.Control line, boolean high) throws IOException;

  /** Returns whether DO is high now. It is called only if the wiring has DO. */
  boolean readDataOut() throws IOException;

  /**
   * Sets what to run when DO falls, or with null removes it. Edges may be lost or spurious, since a
   * poll stands behind them.
   *
   * @return whether these lines report edges at all
   */
  boolean watchDataOut(@Nullable Runnable onFall) throws IOException;

  /**
   * Returns the lock that these lines have in common with all others on the same CL and DI, if they
   * share those. The transport holds it through each transfer, and assumes no level at its start.
   */
  default Optional<Lock> sharedClock() {
    return Optional.empty();
  }

  /** Lines whose CL and DI are moved one edge at a time. */
  @ConsumerType
  interface Pins extends CcbLines {
    /** Drives CL and DI. The order is free, since DI changes only while CL falls or rests. */
    void setClockAndData(boolean clock, boolean data) throws IOException;
  }

  /** Lines whose CL, DI and DO belong to an SPI controller. */
  @ConsumerType
  interface Spi extends CcbLines {
    /**
     * Shifts bytes out on DI, bit 0 of each first, and returns once CL rests again. DI and DO are
     * valid at the rising edge.
     *
     * @param khz the clock, which may be undercut but not exceeded
     * @return what DO carried, in the same order
     */
    byte[] shift(byte[] bytes, int khz) throws IOException;
  }
}
