package org.faceplate.alarms;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.Executor;
import org.faceplate.alarms.rules.Rule;
import org.faceplate.alarms.store.Owner;
import org.faceplate.api.alarm.AlarmState;
import org.faceplate.support.internal.time.Time;
import org.faceplate.support.internal.time.Worker;

/** Runs the alarms that panel files declare. Callers hold the table's lock. */
final class FileAlarms {
  private record Declaration(String file, String name) {}

  private final Time time;
  private final AlarmTable table;
  private final TagValues values;
  private final Worker.Task timer;
  private final Map<String, List<Monitor>> readers = new HashMap<>();
  private final List<Monitor> losses = new ArrayList<>();
  private Map<Declaration, Monitor> monitors = Map.of();
  private Map<String, List<Rule>> running = Map.of();
  private boolean closed;

  FileAlarms(Time time, Worker worker, Executor pool, AlarmTable table) {
    this.time = time;
    this.table = table;
    values = new TagValues(table, pool, this::changed);
    timer =
        worker.task(
            false,
            () -> {
              synchronized (table) {
                judgeAll();
              }
            });
  }

  TagValues values() {
    return values;
  }

  boolean runsAny() {
    return !monitors.isEmpty();
  }

  /** Runs these files. One that is refused goes on as it ran, or else keeps its stored states. */
  void run(Map<String, List<Rule>> plans, Set<String> refused) {
    if (closed) {
      return;
    }
    Map<String, List<Rule>> next = new TreeMap<>(running);
    next.keySet().retainAll(refused);
    next.putAll(plans);
    running = next;
    retireUndeclared(refused);

    Map<Declaration, Monitor> before = monitors;
    monitors = new LinkedHashMap<>();
    readers.clear();
    losses.clear();
    next.forEach((file, rules) -> rules.forEach(rule -> monitor(file, rule, before)));
    values.want(readers.keySet());
    judgeAll();
  }

  /** Returns what acknowledging an alarm writes. */
  Optional<Rule.Write> onAcknowledge(AlarmRow row) {
    return row.owner
        .asFile()
        .map(file -> monitors.get(new Declaration(file, row.key)))
        .flatMap(monitor -> monitor.rule().onAcknowledge());
  }

  /** Stops judging, and leaves every state as it is. */
  void close() {
    closed = true;
    monitors = Map.of();
    readers.clear();
    losses.clear();
    values.want(Set.of());
  }

  private void retireUndeclared(Set<String> refused) {
    Set<Declaration> declared = new HashSet<>();
    running.forEach(
        (file, rules) -> {
          for (Rule rule : rules) {
            declared.add(new Declaration(file, rule.name()));
            declared.add(new Declaration(file, rule.name() + Monitor.UNKNOWN));
          }
        });
    for (AlarmRow row : table.rows()) {
      row.owner
          .asFile()
          .filter(file -> running.containsKey(file) || !refused.contains(file))
          .filter(file -> !declared.contains(new Declaration(file, row.key)))
          .ifPresent(file -> table.retire(row));
    }
    // An alarm that runs under a longer name gets its own back once that is free.
    for (AlarmRow row : table.rows()) {
      if (row.declared && row.state == AlarmState.NORMAL && table.named(row.key).isEmpty()) {
        table.retire(row);
      }
    }
  }

  private void monitor(String file, Rule rule, Map<Declaration, Monitor> before) {
    AlarmRow row = table.open(Owner.ofFile(file), rule.name(), rule.text(), rule.priority(), true);
    Monitor monitor = new Monitor(table, values, rule, row);
    Declaration declaration = new Declaration(file, rule.name());
    Optional.ofNullable(before.get(declaration)).ifPresent(monitor::continueFrom);
    monitors.put(declaration, monitor);
    if (monitor.watchesLoss()) {
      losses.add(monitor);
    }
    for (String tag : monitor.tags()) {
      readers.computeIfAbsent(tag, any -> new ArrayList<>(1)).add(monitor);
    }
  }

  /** Each reading is judged at once, so that no short pulse is missed. */
  private void changed(String tag, boolean cameOrWent) {
    for (Monitor monitor : readers.getOrDefault(tag, List.of())) {
      // A source's tags go bad together, so its loss is left to the timer and judged once.
      if (!monitor.watchesLoss() || monitor.tags().size() == 1) {
        judge(monitor);
      }
    }
    if (cameOrWent) {
      timer.runIn(0);
    }
  }

  private void judgeAll() {
    // Losses first, since they decide which unknown causes are covered.
    losses.forEach(this::judge);
    monitors.values().stream().filter(monitor -> !monitor.watchesLoss()).forEach(this::judge);
  }

  private void judge(Monitor monitor) {
    monitor.judge(time.nanos(), this::isCovered).ifPresent(timer::runIn);
  }

  /** A source that still answers covers none of its tags, so one broken sensor is told of too. */
  private boolean isCovered(String tag) {
    return readers.getOrDefault(tag, List.of()).stream()
        .filter(Monitor::watchesLoss)
        .anyMatch(Monitor::isPresent);
  }
}
