package org.faceplate.plugins;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicReference;
import org.faceplate.api.runtime.Report;
import org.faceplate.spi.settings.Configurable;
import org.faceplate.spi.settings.Settings;
import org.faceplate.spi.status.Status;
import org.faceplate.support.internal.osgi.PluginHost;
import org.faceplate.support.internal.osgi.StatusLog;
import org.faceplate.support.internal.time.Time;
import org.jspecify.annotations.Nullable;

/**
 * One configuration of a bus or a keypad. It keeps its last good form while plug-ins come and go.
 */
final class HostedResource<T extends Configurable> implements PluginHost.Hosted<T> {
  private final ResourceKind<T> kind;
  private final String pid;
  private final Time time;
  private final Executor pool;
  private final StatusLog log = new StatusLog(HostedResource.class);
  private final AtomicReference<@Nullable Settings> lastGood = new AtomicReference<>();
  private volatile @Nullable ResourceRunner<T> runner;
  private volatile @Nullable ResourceRunner<T> stopping;
  private volatile String wantedName = "";
  private volatile String place = "";
  private volatile boolean ended;

  HostedResource(ResourceKind<T> kind, String pid, Time time, Executor pool) {
    this.kind = kind;
    this.pid = pid;
    this.time = time;
    this.pool = pool;
  }

  @Override
  public void want(PluginHost.Wanted<T> wanted) {
    Settings settings = new Settings(wanted.properties());
    wantedName = kind.name(pid, settings);
    place = settings.place();
    ended = wanted.end() != PluginHost.End.NOT_YET;
    ResourceRunner<T> old = runner;
    if (old != null && (ended || wanted.plugin().filter(old::runs).isEmpty())) {
      old.stop(wanted);
      stopping = old;
      runner = null;
    }
    if (!ended && wanted.plugin().isPresent()) {
      ResourceRunner<T> next =
          Objects.requireNonNullElseGet(
              runner, () -> new ResourceRunner<>(kind, wanted, lastGood, time, pool, this::log));
      runner = next;
      next.want(wanted);
    }
  }

  @Override
  public void awaitApplied() {
    ResourceRunner<T> old = stopping;
    stopping = null;
    if (old != null) {
      old.awaitRound();
    }
  }

  void tick() {
    Optional.ofNullable(runner).ifPresent(ResourceRunner::tick);
  }

  Report report() {
    ResourceRunner<T> running = runner;
    return status()
        .report(
            kind.reportKind(),
            name(),
            running != null && running.isSimulated(),
            Report.Facts.configuredBy(place),
            kind.details(pid, place),
            Map.of());
  }

  /** What has refused an edit of its name goes on under the old one. */
  private String name() {
    Settings running = lastGood.get();
    return running == null ? wantedName : kind.name(pid, running.again());
  }

  private Status status() {
    ResourceRunner<T> running = runner;
    return running == null ? PluginHost.unserved(pid) : running.status();
  }

  /** Logs its status, if that has changed. */
  void log() {
    if (!ended) {
      log.note((kind.reportKind() == Report.Kind.BUS ? "Bus " : "Keypad ") + name(), status());
    }
  }
}
