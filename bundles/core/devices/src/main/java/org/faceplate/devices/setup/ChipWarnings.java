package org.faceplate.devices.setup;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.NANOSECONDS;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.faceplate.spi.chip.ChipPort;
import org.faceplate.spi.chip.KeyScan;

/** What may go wrong with a device that works. Each text starts with {@code warning:}. */
public final class ChipWarnings {
  /** The datasheets want the transfers of one picture within this time, or the glass flickers. */
  private static final long PICTURE_NANOS = MILLISECONDS.toNanos(30);

  private ChipWarnings() {}

  /** Returns the warning for keys of which none can wake the chip. */
  public static Optional<String> of(DeviceSetup setup) {
    Set<Integer> keys = setup.panel().keys().keySet();
    return setup
        .keyScan()
        .filter(scan -> scan.wakeRows() > 0 && !keys.isEmpty())
        .filter(
            scan ->
                keys.stream()
                    .allMatch(
                        key -> setup.panel().key(key).row() <= KeyScan.ROWS - scan.wakeRows()))
        .map(
            scan ->
                "warning: with wake.rows = "
                    + scan.wakeRows()
                    + " no key can wake it, since the table has none on "
                    + (scan.wakeRows() == 1
                        ? "KS6"
                        : "KS" + (KeyScan.ROWS + 1 - scan.wakeRows()) + " to KS6")
                    + "; raise wake.rows");
  }

  /** Returns the warning for a clock at which a whole picture must take too long. */
  public static Optional<String> of(BusFit fit) {
    long bits = sends(fit.stop()).mapToLong(send -> 8 + 8L * send.bytes().length).sum();
    return tookTooLong(fit, fit.stop(), bits * 1_000_000 / fit.wiring().clockKhz())
        .map(
            text ->
                text
                    + "; set the bus's clock.khz to "
                    + (bits * 1_000_000 / PICTURE_NANOS + 1)
                    + " or more");
  }

  /** Returns the warning for a picture that has taken too long on the wire. */
  public static Optional<String> ofSent(BusFit fit, List<ChipPort.Step> steps, long nanos) {
    return tookTooLong(fit, steps, nanos).map(text -> text + "; use faster lines, or hardware SPI");
  }

  private static Optional<String> tookTooLong(BusFit fit, List<ChipPort.Step> steps, long nanos) {
    // A single transfer latches at once, and a dot matrix takes its instructions one by one.
    return nanos > PICTURE_NANOS
            && fit.setup().pins().matrix().isEmpty()
            && sends(steps).count() > 1
        ? Optional.of(
            "warning: a picture takes "
                + NANOSECONDS.toMillis(nanos)
                + " ms, and the datasheets allow 30")
        : Optional.empty();
  }

  private static Stream<ChipPort.Send> sends(List<ChipPort.Step> steps) {
    return steps.stream().filter(ChipPort.Send.class::isInstance).map(ChipPort.Send.class::cast);
  }
}
