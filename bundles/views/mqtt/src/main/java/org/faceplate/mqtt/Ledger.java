package org.faceplate.mqtt;

import static java.util.concurrent.TimeUnit.SECONDS;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.faceplate.api.runtime.Report;
import org.faceplate.api.runtime.State;
import org.faceplate.support.internal.status.Status;
import org.faceplate.support.internal.status.StatusLog;
import org.faceplate.support.internal.time.Time;

/** A bridge's status and totals. Any thread may use it. */
final class Ledger {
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
  private Status link = new Status(State.STARTING, "connecting");
  private String broker = "";
  private String fault = "";
  private long faultAt;

  Ledger(Time time) {
    this.time = time;
  }

  synchronized void connecting(Setup setup) {
    broker = setup.access().toString();
    details.put("broker", broker);
    details.put("topics", setup.topics().root() + "/#");
    set(State.STARTING, "connecting to " + broker);
  }

  synchronized void connected() {
    count(Counter.CONNECTS);
    set(State.ONLINE, "connected to " + broker);
  }

  synchronized void lost(String why) {
    set(State.OFFLINE, broker + ": " + why);
  }

  synchronized void dropped(String why) {
    count(Counter.DROPPED);
    fault(why);
  }

  synchronized void fault(String why) {
    boolean isFirst = recentFault().isEmpty();
    fault = why;
    faultAt = time.nanos();
    if (isFirst) {
      log.note("The MQTT bridge", link.withFault(why));
    }
  }

  synchronized void count(Counter counter) {
    totals.merge(counter, 1L, Long::sum);
  }

  synchronized Report report(String name, String otherFault) {
    Status status = link.withFault(recentFault()).withFault(otherFault);
    Map<String, Long> counters = new LinkedHashMap<>();
    for (Counter counter : Counter.values()) {
      counters.put(
          counter.name().toLowerCase(Locale.ROOT).replace('_', ' '),
          totals.getOrDefault(counter, 0L));
    }
    return status.report(Report.Kind.SERVICE, name, details, counters);
  }

  private String recentFault() {
    return time.nanos() - faultAt < FAULT_NANOS ? fault : "";
  }

  private void set(State state, String reason) {
    link = new Status(state, reason);
    fault = "";
    log.note("The MQTT bridge", link);
  }
}
