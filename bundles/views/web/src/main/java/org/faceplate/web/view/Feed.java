package org.faceplate.web.view;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.MILLISECONDS;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.faceplate.api.runtime.Glass;
import org.faceplate.api.runtime.Report;
import org.faceplate.api.runtime.Snapshot;
import org.faceplate.support.internal.time.Time;

/**
 * Server-sent events. All viewers share one look at the gateway, and each is sent what differs from
 * what it has. So a slow viewer skips pictures, and nothing queues up.
 */
public final class Feed implements AutoCloseable {
  private static final long GLASS_NANOS = MILLISECONDS.toNanos(40);
  private static final long SNAPSHOT_NANOS = MILLISECONDS.toNanos(250);
  private static final long HEARTBEAT_NANOS = MILLISECONDS.toNanos(2000);

  private record Drawn(Optional<Glass> glass, String event) {}

  /** The events that describe one moment. A new snapshot goes first, since it names the devices. */
  private record Moment(long at, long snapshotAt, String snapshot, Map<String, Drawn> glasses) {}

  private final Services services;
  private final Views views;
  private final Time time;
  private Moment latest;
  private volatile boolean closed;

  /** Creates a feed, which does nothing while nobody watches. */
  public Feed(Services services, Time time) {
    this.services = services;
    this.time = time;
    views = new Views(services);
    latest = nothing();
  }

  /** Writes events until the viewer leaves or the feed is closed. */
  public void stream(OutputStream out) throws IOException {
    Moment sent = nothing();
    long wroteAt = time.nanos();
    while (!closed && !Thread.currentThread().isInterrupted()) {
      Moment now = look();
      String events = changes(sent, now);
      if (!events.isEmpty() || time.nanos() - wroteAt >= HEARTBEAT_NANOS) {
        out.write((events.isEmpty() ? ": alive\n\n" : events).getBytes(UTF_8));
        out.flush();
        wroteAt = time.nanos();
      }
      sent = now;
      time.waitUntil(now.at + GLASS_NANOS);
    }
  }

  @Override
  public void close() {
    closed = true;
  }

  private Moment nothing() {
    long longAgo = time.nanos() - SNAPSHOT_NANOS;
    return new Moment(longAgo, longAgo, "", Map.of());
  }

  private synchronized Moment look() {
    long now = time.nanos();
    if (now - latest.snapshotAt >= SNAPSHOT_NANOS) {
      Snapshot snapshot = services.snapshot();
      List<String> devices = snapshot.all(Report.Kind.DEVICE).stream().map(Report::name).toList();
      latest = new Moment(now, now, event("snapshot", views.withoutGlass(snapshot)), draw(devices));
    } else if (now - latest.at >= GLASS_NANOS) {
      latest = new Moment(now, latest.snapshotAt, latest.snapshot, draw(latest.glasses.keySet()));
    }
    return latest;
  }

  private Map<String, Drawn> draw(Iterable<String> devices) {
    Map<String, Drawn> glasses = new LinkedHashMap<>();
    for (String device : devices) {
      Optional<Glass> glass = views.glass(device);
      Drawn drawn = latest.glasses.get(device);
      if (drawn == null || !drawn.glass.equals(glass)) {
        JsonObject json = new JsonObject();
        json.addProperty("device", device);
        json.add("glass", Views.json(glass));
        drawn = new Drawn(glass, event("glass", json));
      }
      glasses.put(device, drawn);
    }
    return glasses;
  }

  private static String changes(Moment sent, Moment now) {
    StringBuilder events =
        new StringBuilder(now.snapshot.equals(sent.snapshot) ? "" : now.snapshot);
    now.glasses.forEach(
        (device, drawn) ->
            events.append(drawn.equals(sent.glasses.get(device)) ? "" : drawn.event));
    return events.toString();
  }

  private static String event(String name, JsonObject data) {
    return "event: " + name + "\ndata: " + data + "\n\n";
  }
}
