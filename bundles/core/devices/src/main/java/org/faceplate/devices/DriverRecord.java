package org.faceplate.devices;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.util.Optional;
import java.util.OptionalLong;
import org.faceplate.spi.chip.ChipDriver;
import org.faceplate.spi.status.Status;
import org.faceplate.support.internal.osgi.InstalledPlugin;
import org.faceplate.support.internal.threads.Guard;
import org.faceplate.support.internal.time.Time;

/** How the present driver has treated one device. Any thread may read it. */
final class DriverRecord {
  private static final long RETRY_NANOS = MILLISECONDS.toNanos(500);

  private final InstalledPlugin<ChipDriver> driver;
  private final Time time;
  private volatile Optional<Status> failure = Optional.empty();
  private volatile OptionalLong retryAt = OptionalLong.empty();
  private boolean hasDrawn;
  private boolean gaveUp;
  private String logged = "";

  DriverRecord(InstalledPlugin<ChipDriver> driver, Time time) {
    this.driver = driver;
    this.time = time;
  }

  InstalledPlugin<ChipDriver> driver() {
    return driver;
  }

  /** Returns why the driver cannot serve the device now. */
  Optional<Status> failure() {
    return failure;
  }

  boolean hasDrawn() {
    return hasDrawn;
  }

  void drew() {
    hasDrawn = true;
    failure = Optional.empty();
  }

  /** Notes that the driver threw while {@code doing} something, and has it tried again. */
  void threw(String doing, Throwable thrown) {
    String how = retryAfter(doing, thrown);
    failure = Optional.of(driver.failure(how));
    // A full heap is no fault of the jar's.
    if (!(thrown instanceof OutOfMemoryError)) {
      giveUp(how);
    }
  }

  /** Logs what the driver threw, has it tried again, and returns the words for it. */
  String retryAfter(String doing, Throwable thrown) {
    retryAt = OptionalLong.of(time.nanos() + RETRY_NANOS);
    if (!doing.equals(logged)) {
      logged = doing;
      Guard.log("A driver that " + doing, thrown);
    }
    return "throws as it " + doing + ": " + Guard.describe(thrown);
  }

  /**
   * Notes a call that does not return. It is not tried again, since each try would cost a thread.
   */
  void hung(String doing) {
    String how = "does not return as it " + doing;
    failure = Optional.of(driver.failure(how));
    giveUp(how);
  }

  /** Asks for the jar before this one, unless this one has shown that it can serve the device. */
  void giveUp(String how) {
    if (!hasDrawn && !gaveUp) {
      gaveUp = true;
      driver.failedAtFirstUse(how);
    }
  }

  void forgetFailure() {
    failure = Optional.empty();
  }

  boolean isRetryDue() {
    return retryAt.stream().anyMatch(at -> time.nanos() - at >= 0);
  }

  void retrying() {
    retryAt = OptionalLong.empty();
  }
}
