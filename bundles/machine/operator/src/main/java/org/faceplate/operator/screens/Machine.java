package org.faceplate.operator.screens;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.faceplate.api.alarm.Alarm;
import org.faceplate.api.alarm.AlarmState;
import org.faceplate.api.alarm.Alarms;
import org.faceplate.api.alarm.Journal;
import org.faceplate.api.tag.Tag;
import org.faceplate.api.tag.Watch;
import org.jspecify.annotations.Nullable;

/** The Tag, Alarms and Journal services that are there now. Any thread may call it. */
public final class Machine {
  /** A service with its watch, and with the alarms that were not NORMAL when it last spoke. */
  private static final class WatchedAlarms {
    final Alarms service;
    volatile List<Alarm> standing = List.of();
    volatile Watch watch = () -> {};

    WatchedAlarms(Alarms service) {
      this.service = service;
    }

    synchronized void look() {
      standing =
          service.all().stream().filter(alarm -> alarm.state() != AlarmState.NORMAL).toList();
    }
  }

  private record WatchedJournal(Journal service, Watch watch) {}

  private final Consumer<String> onTag;
  private final Runnable onAlarms;
  private final Map<String, Tag> tags = new ConcurrentHashMap<>();
  private final Map<String, Watch> watches = new HashMap<>();
  private Set<String> wanted = Set.of();
  private volatile @Nullable WatchedAlarms alarms;
  private volatile @Nullable WatchedJournal journal;

  /** Creates one that tells of a change of a watched tag, and of the alarms or the journal. */
  public Machine(Consumer<String> onTag, Runnable onAlarms) {
    this.onTag = onTag;
    this.onAlarms = onAlarms;
  }

  /** Takes a tag's service. */
  public void add(String name, Tag tag) {
    synchronized (this) {
      tags.put(name, tag);
      watchAnew(name);
    }
    onTag.accept(name);
  }

  /** Forgets a tag's service, whose value then counts as not good. */
  public void remove(String name, Tag tag) {
    synchronized (this) {
      if (tags.remove(name, tag)) {
        watchAnew(name);
      }
    }
    onTag.accept(name);
  }

  /** Watches these tags and no others. A file may have thousands that no glass shows. */
  public synchronized void watch(Set<String> names) {
    Set<String> before = wanted;
    wanted = Set.copyOf(names);
    Stream.concat(before.stream(), wanted.stream())
        .filter(name -> before.contains(name) != wanted.contains(name))
        .forEach(this::watchAnew);
  }

  /** Takes the Alarms service, or null when it has gone. */
  public void setAlarms(@Nullable Alarms service) {
    WatchedAlarms before = alarms;
    WatchedAlarms next = service == null ? null : new WatchedAlarms(service);
    if (next != null) {
      next.look();
    }
    alarms = next;
    if (before != null) {
      before.watch.close();
    }
    if (next != null) {
      next.watch =
          next.service.watch(
              () -> {
                next.look();
                onAlarms.run();
              });
    }
    onAlarms.run();
  }

  /** Takes the Journal service, or null when it has gone. */
  public void setJournal(@Nullable Journal service) {
    WatchedJournal before = journal;
    journal = service == null ? null : new WatchedJournal(service, service.watch(onAlarms));
    if (before != null) {
      before.watch.close();
    }
    onAlarms.run();
  }

  /** Returns the Alarms service, if it is there. */
  public Optional<Alarms> alarms() {
    return Optional.ofNullable(alarms).map(watched -> watched.service);
  }

  /** Returns whether the service of a tag is there. */
  public boolean has(String tag) {
    return tags.containsKey(tag);
  }

  Optional<Journal> journal() {
    return Optional.ofNullable(journal).map(WatchedJournal::service);
  }

  Optional<Tag> tag(String name) {
    return Optional.ofNullable(tags.get(name));
  }

  /** Returns a tag's value, if its service is there and the value is good. */
  Optional<Object> value(String name) {
    return tag(name).flatMap(tag -> tag.read().value());
  }

  /**
   * Returns the alarms of some files and of apps that are not NORMAL, the most urgent first. It is
   * empty while nothing is known of them.
   */
  Optional<List<Alarm>> standing(Collection<String> files) {
    return Optional.ofNullable(alarms)
        .map(
            watched ->
                watched.standing.stream()
                    .filter(alarm -> alarm.file().map(files::contains).orElse(true))
                    .toList());
  }

  private void watchAnew(String name) {
    Optional.ofNullable(watches.remove(name)).ifPresent(Watch::close);
    Tag tag = tags.get(name);
    if (tag != null && wanted.contains(name)) {
      watches.put(name, tag.watch(reading -> onTag.accept(name)));
    }
  }
}
