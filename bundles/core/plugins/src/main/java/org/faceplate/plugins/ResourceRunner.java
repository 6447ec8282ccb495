package org.faceplate.plugins;

import static java.util.Objects.requireNonNull;
import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;

import java.io.IOException;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import org.faceplate.api.runtime.ReasonCode;
import org.faceplate.api.runtime.State;
import org.faceplate.spi.settings.Configurable;
import org.faceplate.spi.settings.Refusal;
import org.faceplate.spi.settings.Settings;
import org.faceplate.spi.status.Problem;
import org.faceplate.spi.status.Status;
import org.faceplate.support.internal.osgi.FileWatch;
import org.faceplate.support.internal.osgi.InstalledPlugin;
import org.faceplate.support.internal.osgi.PluginHost;
import org.faceplate.support.internal.osgi.PluginRecord;
import org.faceplate.support.internal.threads.ForeignQuestion;
import org.faceplate.support.internal.threads.Guard;
import org.faceplate.support.internal.threads.Mailbox;
import org.faceplate.support.internal.time.Time;
import org.jspecify.annotations.Nullable;

/**
 * Keeps one configuration open with one plug-in: it plans, opens, retries and closes. Its rounds
 * call the plug-in under no lock. If one never returns, the next plug-in gets a runner of its own.
 */
final class ResourceRunner<T extends Configurable> {
  private static final long SHORTEST_LIFE_NANOS = MILLISECONDS.toNanos(500);
  private static final long PATIENCE_NANOS = SECONDS.toNanos(10);

  private record Worked(Resource resource, Settings settings) {}

  private final ResourceKind<T> kind;
  private final Time time;
  private final AtomicReference<@Nullable Settings> lastGood;
  private final Runnable onStatus;
  private final Mailbox rounds;
  private final ForeignQuestion question;
  private final AtomicBoolean broken = new AtomicBoolean();

  private final InstalledPlugin<T> plugin;
  private final PluginRecord<T> record;
  private volatile PluginHost.Wanted<T> wanted;
  private volatile boolean stopped;
  private volatile Status status = Status.starting("opening it");
  private volatile Optional<Status> refusal = Optional.empty();
  private volatile @Nullable Resource planned;
  private volatile Resource.@Nullable Open open;
  private volatile OptionalLong roundSince = OptionalLong.empty();

  private volatile FileWatch files = new FileWatch(Map.of());
  private volatile PluginHost.@Nullable Wanted<T> read;

  private @Nullable Resource opened;
  private long openedAt;
  private @Nullable Worked worked;

  ResourceRunner(
      ResourceKind<T> kind,
      PluginHost.Wanted<T> first,
      AtomicReference<@Nullable Settings> lastGood,
      Time time,
      Executor pool,
      Runnable onStatus) {
    this.kind = kind;
    this.lastGood = lastGood;
    this.time = time;
    this.onStatus = onStatus;
    plugin = first.plugin().orElseThrow();
    record = new PluginRecord<>(plugin, time);
    wanted = first;
    rounds = new Mailbox(pool, this::round);
    question = new ForeignQuestion(time, pool);
  }

  /** Returns whether a plug-in is its own, whose properties may have changed. */
  @SuppressWarnings("ReferenceEquality") // A plug-in's equals is foreign code.
  boolean runs(InstalledPlugin<T> other) {
    return other.service() == plugin.service();
  }

  void want(PluginHost.Wanted<T> next) {
    wanted = next;
    rounds.ring();
  }

  void stop(PluginHost.Wanted<T> last) {
    wanted = last;
    stopped = true;
    rounds.ring();
  }

  void awaitRound() {
    rounds.ringAndWait(time, PluginHost.PATIENCE);
  }

  /** Looks for what time alone brings: a retry, an edited file, a call that does not return. */
  void tick() {
    if (isHung()) {
      record.giveUp("does not return from a call");
    }
    if (files.hasSettledChange()) {
      read = null;
    }
    if (read == null || record.isRetryDue()) {
      rounds.ring();
    }
  }

  boolean isSimulated() {
    Resource resource = planned;
    return resource != null && resource.isSimulated();
  }

  Status status() {
    if (isHung()) {
      return plugin.failure("does not return from a call");
    }
    if (planned == null) {
      return refusal.orElse(status);
    }
    return status.with(problem()).with(refusal.map(faults -> Problem.refusedEdit(faults.reason())));
  }

  private Optional<Problem> problem() {
    return Optional.ofNullable(open)
        .flatMap(
            resource ->
                question.ask(
                    plugin.service(),
                    resource::problem,
                    how ->
                        Optional.of(
                            new Problem(
                                ReasonCode.PLUGIN_FAILED,
                                plugin.failure(how + ", asked for its status").reason()))));
  }

  private boolean isHung() {
    return roundSince.stream().anyMatch(since -> time.nanos() - since > PATIENCE_NANOS);
  }

  @SuppressWarnings("ReferenceEquality") // A wish is a new object only if something has changed.
  private void round() {
    roundSince = OptionalLong.of(time.nanos());
    try {
      PluginHost.Wanted<T> now = wanted;
      if (stopped) {
        close(wanted.end() == PluginHost.End.FOR_GOOD);
        return;
      }
      boolean retry = record.isRetryDue();
      if (now != read || (retry && planned == null)) {
        record.cancelRetry();
        plan(now.properties());
        read = now;
      } else if (retry) {
        record.cancelRetry();
      }
      keepOpen();
    } finally {
      roundSince = OptionalLong.empty();
    }
    onStatus.run();
  }

  private void plan(Map<String, ?> properties) {
    Settings settings = new Settings(properties);
    Optional<Status> fault = tryToPlan(settings, lastGood.get() == null);
    files = new FileWatch(settings.files());
    Settings earlier = lastGood.get();
    if (fault.isEmpty()) {
      lastGood.set(settings);
    } else if (planned == null) {

      if (earlier != null) {
        tryToPlan(earlier.again(), true)
            .ifPresent(
                refused ->
                    record.giveUp(
                        "refuses a configuration that worked before: " + refused.reason()));
      }
    }
    refusal = fault;
  }

  private Optional<Status> tryToPlan(Settings settings, boolean isLastResort) {
    try {
      Resource resource = kind.plan(plugin.service(), settings);
      settings.finish(plugin.declaration());
      planned = resource;
      return Optional.empty();
    } catch (Refusal e) {
      return Optional.of(Status.refused(e.getMessage()));
    } catch (Throwable thrown) {
      if (isLastResort) {
        record.threw("reads a configuration", thrown);
        return record.failure();
      }
      return Optional.of(plugin.failure(record.retryAfter("reads a configuration", thrown)));
    }
  }

  private void keepOpen() {
    Resource resource = planned;
    try {
      if (broken.getAndSet(false)) {
        close(false);
        // What breaks as soon as it is opened must not be reopened without a pause.
        if (time.nanos() - openedAt < SHORTEST_LIFE_NANOS) {
          throw new IOException("it has failed just after it was opened");
        }
      }
      if (!Objects.equals(resource, opened)) {
        close(false);
      }
      if (resource != null && open == null) {
        Resource.Open fresh = resource.open(this::reopen);
        open = fresh;
        opened = resource;
        openedAt = time.nanos();
        worked = new Worked(resource, requireNonNull(lastGood.get()));
        record.served();
        if (!stopped) {
          fresh.publish();
        }
        status = Status.online(resource.description());
      }
    } catch (IOException e) {
      status =
          new Status(
              State.OFFLINE,
              ReasonCode.IO_FAILED,
              Objects.requireNonNullElse(e.getMessage(), e.toString()));
      record.retryLater();
    } catch (Throwable thrown) {
      close(false);
      record.threw("opens " + (resource == null ? "" : resource.description()), thrown);
      status = record.failure().orElseThrow();
      if (!(thrown instanceof OutOfMemoryError)) {
        refuseEdit(resource);
      }
    }
  }

  /** Goes back to what has been open before, if the plug-in throws as it opens an edit of that. */
  @SuppressWarnings("ReferenceEquality") // A plan's equals is foreign code.
  private void refuseEdit(@Nullable Resource failed) {
    Worked before = worked;
    if (before != null && before.resource != failed) {
      refusal = Optional.of(status);
      planned = before.resource;
      lastGood.set(before.settings);
      record.cancelRetry();
      rounds.ring();
    }
  }

  private void reopen() {
    broken.set(true);
    rounds.ring();
  }

  private void close(boolean forGood) {
    Resource.Open old = open;
    open = null;
    opened = null;
    if (old != null) {
      status = Status.starting("closing it");
      // Its users let go first, so that no transfer is cut in half.
      Guard.logged("Withdrawing a service", () -> old.withdraw(forGood));
      try {
        old.close();
      } catch (Throwable thrown) {
        Guard.log("A plug-in's close", thrown);
      }
      broken.set(false);
    }
  }
}
