package org.faceplate.alarms;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Executor;
import org.faceplate.api.tag.Reading;
import org.faceplate.api.tag.Tag;
import org.faceplate.api.tag.Watch;
import org.faceplate.support.internal.threads.Guard;
import org.faceplate.support.internal.threads.Mailbox;
import org.jspecify.annotations.Nullable;

/**
 * The good values of the tags that alarms read. A tag whose service is away has none. Callers hold
 * the lock; tags are called without it.
 */
final class TagValues {
  /** Is told of each reading, under the lock. */
  interface Listener {
    void changed(String tag, boolean cameOrWent);
  }

  private final class Subscription {
    final String name;
    final Tag tag;

    /** Only the rounds of the mailbox touch it. */
    @Nullable Watch watch;

    Subscription(String name, Tag tag) {
      this.name = name;
      this.tag = tag;
    }

    void accept(Reading reading) {
      synchronized (lock) {
        if (subscriptions.get(name) == this) {
          set(name, reading.value());
        }
      }
    }
  }

  private final Object lock;
  private final Listener listener;
  private final Mailbox subscriber;
  private final Map<String, List<Tag>> services = new HashMap<>();
  private final Map<String, Subscription> subscriptions = new HashMap<>();
  private final List<Subscription> toOpen = new ArrayList<>();
  private final List<Subscription> toClose = new ArrayList<>();
  private final Map<String, Object> values = new HashMap<>();
  private final Set<String> started = new HashSet<>();
  private Set<String> wanted = Set.of();

  TagValues(Object lock, Executor pool, Listener listener) {
    this.lock = lock;
    this.listener = listener;
    subscriber = new Mailbox(pool, this::subscribe);
  }

  Optional<Object> value(String name) {
    return Optional.ofNullable(values.get(name));
  }

  /** Returns whether a tag has not been good since its service came. Every tag starts BAD. */
  boolean isStarting(String name) {
    return !started.contains(name);
  }

  Optional<Tag> tag(String name) {
    return services.getOrDefault(name, List.of()).stream().findFirst();
  }

  void add(String name, Tag tag) {
    services.computeIfAbsent(name, any -> new ArrayList<>(1)).add(tag);
    reconcile(name);
  }

  void remove(String name, Tag tag) {
    services.computeIfPresent(
        name,
        (any, tags) -> {
          tags.remove(tag);
          return tags.isEmpty() ? null : tags;
        });
    reconcile(name);
  }

  /** Watches these tags, and no others. */
  void want(Set<String> names) {
    Set<String> before = wanted;
    wanted = Set.copyOf(names);
    before.forEach(this::reconcile);
    wanted.forEach(this::reconcile);
  }

  @SuppressWarnings("ReferenceEquality") // The very same service, and no call into it.
  private void reconcile(String name) {
    Tag tag = wanted.contains(name) ? tag(name).orElse(null) : null;
    Subscription old = subscriptions.get(name);
    if (tag == (old == null ? null : old.tag)) {
      return;
    }
    if (old != null) {
      subscriptions.remove(name);
      toClose.add(old);
      started.remove(name);
      set(name, Optional.empty());
    }
    if (tag != null) {
      Subscription next = new Subscription(name, tag);
      subscriptions.put(name, next);
      toOpen.add(next);
    }
    subscriber.ring();
  }

  private void set(String name, Optional<Object> value) {
    Object before = value.isPresent() ? values.put(name, value.get()) : values.remove(name);
    if (value.isPresent()) {
      started.add(name);
    }
    listener.changed(name, value.isPresent() != (before != null));
  }

  private void subscribe() {
    List<Subscription> opening;
    List<Subscription> closing;
    synchronized (lock) {
      opening = List.copyOf(toOpen);
      closing = List.copyOf(toClose);
      toOpen.clear();
      toClose.clear();
    }
    for (Subscription one : opening) {
      Guard.logged("Watching tag " + one.name, () -> one.watch = one.tag.watch(one::accept));
    }
    for (Subscription one : closing) {
      Watch watch = one.watch;
      if (watch != null) {
        Guard.logged("Ending the watch of tag " + one.name, watch::close);
      }
    }
  }
}
