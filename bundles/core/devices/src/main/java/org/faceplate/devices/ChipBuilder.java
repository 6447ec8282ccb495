package org.faceplate.devices;

import static java.util.concurrent.TimeUnit.SECONDS;

import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Predicate;
import org.faceplate.devices.setup.TableCache;
import org.faceplate.spi.chip.ChipDriver;
import org.faceplate.spi.settings.Settings;
import org.faceplate.spi.status.Status;
import org.faceplate.support.internal.osgi.FileWatch;
import org.faceplate.support.internal.osgi.InstalledPlugin;
import org.faceplate.support.internal.osgi.PluginRecord;
import org.faceplate.support.internal.threads.Guard;
import org.jspecify.annotations.Nullable;

/**
 * Has a driver read a device's configuration, or else its last good one. The driver runs on a pool,
 * so one that never returns holds nothing up. Only the life cycle's thread changes this.
 */
final class ChipBuilder {
  private static final long PATIENCE_NANOS = SECONDS.toNanos(5);

  private enum Source {
    PRESENT,
    LAST_GOOD
  }

  private static final class Job {
    final Source source;
    final Settings settings;
    final long startedAt;
    volatile @Nullable Build result;
    volatile boolean overdue;

    Job(Source source, Settings settings, long startedAt) {
      this.source = source;
      this.settings = settings;
      this.startedAt = startedAt;
    }
  }

  /** The last configuration with which a picture has reached the chip. */
  private record Drawn(Settings settings, Map<String, ?> properties) {}

  private final DeviceManager manager;
  private final Runnable onResult;
  private final TableCache tables = new TableCache();
  private Map<String, ?> properties = Map.of();
  private @Nullable Settings lastGood;
  private Map<String, ?> lastGoodProperties = Map.of();
  private @Nullable Drawn drawn;
  private volatile @Nullable PluginRecord<ChipDriver> record;
  private volatile @Nullable Job job;
  private volatile FileWatch files = new FileWatch(Map.of());
  private volatile boolean filesChanged;
  private volatile Optional<Status> refusal = Optional.empty();

  ChipBuilder(DeviceManager manager, Runnable onResult) {
    this.manager = manager;
    this.onResult = onResult;
  }

  /** Takes the driver and the properties, and returns whether that has set off a new reading. */
  @SuppressWarnings("ReferenceEquality")
  boolean want(Optional<InstalledPlugin<ChipDriver>> driver, Map<String, ?> wanted) {
    boolean sameDriver = driver.equals(record().map(PluginRecord::plugin));
    if (!sameDriver) {
      record = driver.map(plugin -> new PluginRecord<>(plugin, manager.time)).orElse(null);
    }
    if (sameDriver && wanted == properties && !filesChanged && !isRetryDue()) {
      return false;
    }
    properties = wanted;
    rebuild();
    return true;
  }

  /** Reads the present configuration again. The result of an earlier reading is dropped. */
  void rebuild() {
    filesChanged = false;
    job = null;
    record()
        .ifPresent(
            driver -> {
              driver.cancelRetry();
              start(driver, Source.PRESENT, new Settings(properties));
            });
  }

  /**
   * Returns a chip, if one is ready and accepted.
   *
   * @param needsChip false if the device has a chip on which it can go on
   * @param spoils whether a chip would lose a bus that the device works on
   * @param veto why the present configuration cannot be used although it has no fault of its own
   */
  Optional<Build.Built> poll(
      BooleanSupplier needsChip,
      Predicate<Build.Built> spoils,
      Function<Build.Built, Optional<Status>> veto) {
    Job ended = job;
    PluginRecord<ChipDriver> driver = record;
    if (ended == null || driver == null) {
      return Optional.empty();
    }
    Build result = ended.result;
    if (result instanceof Build.Built built && spoils.test(built)) {
      result = new Build.Refused(Status.refused(built.misfit().orElseThrow()));
    }
    if (result == null) {
      if (isOverdue(ended)) {
        ended.overdue = true;
        refusal =
            Optional.of(
                driver.plugin().failure("does not return as it reads " + ended.settings.place()));
        if (needsChip.getAsBoolean()) {
          driver.hung("builds the device");
        }
      }
      return Optional.empty();
    }
    try {
      return ended.source == Source.PRESENT
          ? present(ended, result, driver, needsChip, veto)
          : lastGood(result, driver);
    } finally {
      // Only now, so that the status does not settle on a refusal while another reading follows.
      job = ended.equals(job) ? null : job;
    }
  }

  /** Returns whether a reading is under way that may yet end. */
  boolean isBuilding() {
    Job running = job;
    return running != null && !running.overdue;
  }

  /**
   * Returns whether time alone has brought something to do. Only the manager's timer calls this.
   */
  boolean needsAttention() {
    if (job == null && files.hasSettledChange()) {
      filesChanged = true;
    }
    Job running = job;
    return filesChanged
        || (running != null && (running.result != null || isOverdue(running)))
        || isRetryDue();
  }

  Optional<PluginRecord<ChipDriver>> record() {
    return Optional.ofNullable(record);
  }

  /** Returns why the present configuration is not in use. */
  Optional<Status> refusal() {
    return refusal;
  }

  /** Forgets the last good configuration, whose name has gone to another device. */
  void forgetLastGood() {
    lastGood = null;
  }

  /**
   * Notes whether the device has been drawn, which it last was with the last good configuration.
   */
  void noteDrawn(boolean hasDrawn) {
    drawn = hasDrawn && lastGood != null ? new Drawn(lastGood, lastGoodProperties) : null;
  }

  /**
   * Notes what the driver has thrown as it drew. If it drew until an edit came, that is refused.
   */
  void threwAsItDrew(PluginRecord<ChipDriver> driver, Throwable thrown) {
    Drawn before = drawn;
    if (before == null
        || before.properties.equals(lastGoodProperties)
        || !driver.hasServed()
        || thrown instanceof OutOfMemoryError) {
      driver.threw("draws the device", thrown);
      return;
    }
    Guard.log("A driver that draws an edited device", thrown);
    refusal =
        Optional.of(
            driver
                .plugin()
                .failure("throws as it draws the edited device: " + Guard.describe(thrown)));
    lastGood = before.settings;
    lastGoodProperties = before.properties;
    start(driver, Source.LAST_GOOD, before.settings.again());
  }

  private Optional<Build.Built> present(
      Job ended,
      Build result,
      PluginRecord<ChipDriver> driver,
      BooleanSupplier needsChip,
      Function<Build.Built, Optional<Status>> veto) {
    files = new FileWatch(ended.settings.files());
    if (result instanceof Build.Built built) {
      refusal = veto.apply(built);
      if (refusal.isEmpty()) {
        lastGood = ended.settings;
        lastGoodProperties = properties;
        return Optional.of(built);
      }
    } else if (result instanceof Build.Refused refused) {
      refusal = Optional.of(refused.status());
      driver.forgetFailure();
    } else if (lastGood == null) {
      refusal = Optional.empty();
      driver.threw("builds the device", ((Build.Threw) result).thrown());
    } else {
      refusal =
          Optional.of(
              driver
                  .plugin()
                  .failure(
                      driver.retryAfter("builds the device", ((Build.Threw) result).thrown())));
    }
    if (lastGood != null && needsChip.getAsBoolean()) {
      start(driver, Source.LAST_GOOD, lastGood.again());
    }
    return Optional.empty();
  }

  private Optional<Build.Built> lastGood(Build result, PluginRecord<ChipDriver> driver) {
    if (result instanceof Build.Threw threw) {
      driver.threw("builds the device", threw.thrown());
    } else if (result instanceof Build.Refused refused) {
      driver.giveUp("refuses a configuration that worked before: " + refused.status().reason());
    }
    return result instanceof Build.Built built ? Optional.of(built) : Optional.empty();
  }

  private boolean isRetryDue() {
    return job == null && record().filter(PluginRecord::isRetryDue).isPresent();
  }

  private boolean isOverdue(Job running) {
    return !running.overdue && manager.time.nanos() - running.startedAt > PATIENCE_NANOS;
  }

  private void start(PluginRecord<ChipDriver> driver, Source source, Settings settings) {
    Job started = new Job(source, settings, manager.time.nanos());
    job = started;
    try {
      manager.pool.execute(
          () -> {
            started.result = Build.run(driver.plugin(), settings, tables, manager::wiring);
            onResult.run();
          });
    } catch (OutOfMemoryError noThread) {
      started.result = new Build.Threw(noThread);
    }
  }
}
