package org.faceplate.tags;

import java.time.Duration;
import java.util.Collection;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.faceplate.api.runtime.ReasonCode;
import org.faceplate.spi.panelfile.SectionReader;
import org.faceplate.spi.status.Problem;
import org.faceplate.support.internal.threads.Guard;
import org.faceplate.support.internal.threads.Mailbox;
import org.faceplate.support.internal.time.Worker;
import org.faceplate.tags.file.FileReading;
import org.faceplate.tags.file.Plugin;
import org.jspecify.annotations.Nullable;

/** Gives one section reader its plans, on a thread of its own so that it can hold up no other. */
final class RunningReader {
  private static final Duration PATIENCE = Duration.ofSeconds(10);

  private record Work(Map<String, Object> plans, Set<String> refused) {}

  private final Plugin<SectionReader<?>> reader;
  private final Mailbox mailbox;
  private final Worker.Task overdue;
  private volatile @Nullable Work wanted;
  private volatile @Nullable String failure;

  RunningReader(Plugin<SectionReader<?>> reader, Scheduling scheduling) {
    this.reader = reader;
    mailbox = new Mailbox(scheduling.pool(), this::run);
    overdue = scheduling.worker().task(false, () -> failure = reader.failure("does not return"));
  }

  @SuppressWarnings("ReferenceEquality") // A plan's equals is foreign code.
  void give(Collection<WatchedFile> files) {
    Map<String, Object> plans = new TreeMap<>();
    Set<String> refused = new TreeSet<>();
    for (WatchedFile file : files) {
      String name = FileReading.nameOf(file.path());
      file.running()
          .flatMap(reading -> reading.planOf(reader))
          .ifPresentOrElse(plan -> plans.put(name, plan), () -> refused.add(name));
    }
    Work before = wanted;
    if (before == null
        || !before.refused.equals(refused)
        || before.plans.size() != plans.size()
        || plans.entrySet().stream()
            .anyMatch(plan -> before.plans.get(plan.getKey()) != plan.getValue())) {
      wanted = new Work(Collections.unmodifiableMap(plans), Collections.unmodifiableSet(refused));
      mailbox.ring();
    }
  }

  Optional<Problem> problem() {
    return Optional.ofNullable(failure).map(why -> new Problem(ReasonCode.PLUGIN_FAILED, why));
  }

  void stop() {
    wanted = null;
    overdue.cancel();
  }

  @SuppressWarnings("unchecked") // The plans are those that this reader has made.
  private void run() {
    Work work = wanted;
    if (work == null) {
      return;
    }
    overdue.runIn(PATIENCE.toNanos());
    try {
      ((SectionReader<Object>) reader.service()).run(work.plans, work.refused);
      failure = null;
      if (!work.plans.isEmpty()) {
        reader.prove();
      }
    } catch (Throwable thrown) {
      if (wanted != null) {
        Guard.log("A reader of panel files", thrown);
        failure = reader.failure("throws " + Guard.describe(thrown));
      }
    } finally {
      overdue.cancel();
    }
  }
}
