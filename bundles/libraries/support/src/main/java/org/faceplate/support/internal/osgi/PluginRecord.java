package org.faceplate.support.internal.osgi;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicBoolean;
import org.faceplate.spi.settings.Configurable;
import org.faceplate.spi.status.Status;
import org.faceplate.support.internal.threads.Guard;
import org.faceplate.support.internal.time.Time;

/** How one plug-in has treated one configuration. One thread changes it, and any may read it. */
public final class PluginRecord<T extends Configurable> {
  private static final long RETRY_NANOS = MILLISECONDS.toNanos(500);

  private final InstalledPlugin<T> plugin;
  private final Time time;
  private final AtomicBoolean gaveUp = new AtomicBoolean();
  private volatile Optional<Status> failure = Optional.empty();
  private volatile OptionalLong retryAt = OptionalLong.empty();
  private volatile boolean hasServed;
  private String logged = "";

  /** Creates a clean record. */
  public PluginRecord(InstalledPlugin<T> plugin, Time time) {
    this.plugin = plugin;
    this.time = time;
  }

  /** Returns the plug-in. */
  public InstalledPlugin<T> plugin() {
    return plugin;
  }

  /** Returns why the plug-in cannot serve the configuration now. */
  public Optional<Status> failure() {
    return failure;
  }

  /** Returns whether it has ever drawn the device, or opened the bus or the keypad. */
  public boolean hasServed() {
    return hasServed;
  }

  /** Notes that it has. */
  public void served() {
    hasServed = true;
    failure = Optional.empty();
  }

  /** Notes that it threw while {@code doing} something, and has it tried again. */
  public void threw(String doing, Throwable thrown) {
    String how = retryAfter(doing, thrown);
    failure = Optional.of(plugin.failure(how));
    // A full heap is no fault of the jar's.
    if (!(thrown instanceof OutOfMemoryError)) {
      giveUp(how);
    }
  }

  /** Logs what it threw, has it tried again, and returns the words for it. */
  public String retryAfter(String doing, Throwable thrown) {
    retryLater();
    if (!doing.equals(logged)) {
      logged = doing;
      Guard.log("A plug-in that " + doing, thrown);
    }
    return "throws as it " + doing + ": " + Guard.describe(thrown);
  }

  /**
   * Notes a call that does not return. It is not tried again, since each try would cost a thread.
   */
  public void hung(String doing) {
    String how = "does not return as it " + doing;
    failure = Optional.of(plugin.failure(how));
    giveUp(how);
  }

  /** Asks once for the jar before this one, unless this one has shown that it can serve. */
  public void giveUp(String how) {
    if (!hasServed && gaveUp.compareAndSet(false, true)) {
      plugin.failedAtFirstUse(how);
    }
  }

  /** Forgets the failure, since a refusal has taken its place. */
  public void forgetFailure() {
    failure = Optional.empty();
  }

  /** Has it tried again in a moment. */
  public void retryLater() {
    retryAt = OptionalLong.of(time.nanos() + RETRY_NANOS);
  }

  /** Returns whether that moment has come. */
  public boolean isRetryDue() {
    return retryAt.stream().anyMatch(at -> time.nanos() - at >= 0);
  }

  /** Notes that no retry is owed. */
  public void cancelRetry() {
    retryAt = OptionalLong.empty();
  }
}
