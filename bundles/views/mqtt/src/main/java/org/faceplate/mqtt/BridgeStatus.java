package org.faceplate.mqtt;

import static java.util.concurrent.TimeUnit.SECONDS;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.faceplate.api.runtime.ReasonCode;
import org.faceplate.api.runtime.Report;
import org.faceplate.api.runtime.State;
import org.faceplate.spi.status.Problem;
import org.faceplate.spi.status.Status;
import org.faceplate.support.internal.osgi.StatusLog;
import org.faceplate.support.internal.time.Time;

/** A bridge's status and totals. Any thread may use it. */
final class BridgeStatus {
  /** For how long a dropped message degrades the bridge. */
  private static final long FAULT_NANOS = SECONDS.toNanos(60);

  enum Counter {
    CONNECTS,
    COMMANDS,
    REFUSED,
    KEY_EVENTS,
    DROPPED
  }

  private final Time time;
  private final StatusLog log = new StatusLog(Bridge.class);
  private final Map<Counter, Long> totals = new EnumMap<>(Counter.class);
  private final Map<String, String> details = new LinkedHashMap<>();
  private Status link = Status.starting("connecting");
  private String broker = "";
  private Optional<Problem> fault = Optional.empty();
  private long faultAt;

  BridgeStatus(Time time) {
    this.time = time;
  }

  synchronized void connecting(Setup setup) {
    broker = setup.access().toString();
    details.put("broker", broker);
    details.put("topics", setup.topics().root() + "/#");
    set(Status.starting("connecting to " + broker));
  }

  synchronized void connected() {
    count(Counter.CONNECTS);
    set(Status.online("connected to " + broker));
  }

  synchronized void lost(String why) {
    set(new Status(State.OFFLINE, ReasonCode.IO_FAILED, broker + ": " + why));
  }

  synchronized void dropped(String why) {
    count(Counter.DROPPED);
    fault(why);
  }

  synchronized void fault(String why) {
    boolean isFirst = recentFault().isEmpty();
    fault = Optional.of(new Problem(ReasonCode.MESSAGES_LOST, why));
    faultAt = time.nanos();
    if (isFirst) {
      log.note("The MQTT bridge", link.with(fault));
    }
  }

  synchronized void count(Counter counter) {
    totals.merge(counter, 1L, Long::sum);
  }

  synchronized Report report(String name, Optional<Problem> other) {
    Status status = link.with(recentFault()).with(other);
    Map<String, Long> counters = new LinkedHashMap<>();
    for (Counter counter : Counter.values()) {
      counters.put(
          counter.name().toLowerCase(Locale.ROOT).replace('_', ' '),
          totals.getOrDefault(counter, 0L));
    }
    return status.report(Report.Kind.SERVICE, name, details, counters);
  }

  private Optional<Problem> recentFault() {
    return fault.filter(unused -> time.nanos() - faultAt < FAULT_NANOS);
  }

  private void set(Status status) {
    link = status;
    fault = Optional.empty();
    log.note("The MQTT bridge", link);
  }
}
