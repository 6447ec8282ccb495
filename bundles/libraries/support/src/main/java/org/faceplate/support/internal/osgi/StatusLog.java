package org.faceplate.support.internal.osgi;

import java.util.concurrent.atomic.AtomicReference;
import org.faceplate.api.runtime.State;
import org.faceplate.spi.status.Status;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Logs a status when it changes, so that a lasting fault is said once. */
public final class StatusLog {
  private final Logger log;
  private final AtomicReference<@Nullable Status> last = new AtomicReference<>();

  /** Creates one for a single bus or device. */
  public StatusLog(Class<?> owner) {
    log = LoggerFactory.getLogger(owner);
  }

  /** Notes the present status. */
  public void note(String subject, Status status) {
    Status before = last.getAndSet(status);
    // Failing lines may word their error differently at each retry.
    boolean stillOffline =
        before != null
            && before.state() == State.OFFLINE
            && status.state() == State.OFFLINE
            && before.code().equals(status.code());
    if (status.equals(before) || stillOffline) {
      return;
    }
    switch (status.state()) {
      case STARTING -> log.debug("{} is starting: {}", subject, status.reason());
      case ONLINE, WAITING -> log.info("{} is {}: {}", subject, status.state(), status.reason());
      case DEGRADED, OFFLINE, REFUSED ->
          log.warn("{} is {}: {}", subject, status.state(), status.reason());
    }
  }
}
