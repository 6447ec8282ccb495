package org.faceplate.tags;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.faceplate.api.tag.Quality;
import org.faceplate.api.tag.Reading;
import org.faceplate.api.tag.Tag;
import org.faceplate.api.tag.TagInfo;
import org.faceplate.api.tag.Watch;
import org.faceplate.api.tag.WriteResult;
import org.faceplate.spi.settings.Refusal;
import org.faceplate.support.internal.threads.Watchers;
import org.faceplate.support.internal.time.Time;
import org.faceplate.tags.file.TagSpec;
import org.faceplate.tags.value.UnusableValue;
import org.jspecify.annotations.Nullable;
import org.osgi.util.promise.Promise;

/** The service of one tag. It outlives edits and sources, which only bind it anew. */
final class LiveTag implements Tag {
  static final String NO_VALUE_YET = "no value has come yet";

  /** A declaration and where its writes go. They change together, so no write mixes two. */
  record Binding(TagSpec spec, Destination destination) {}

  private final Time time;
  private final Watchers watchers;
  private final Writes writes;
  private List<Watchers.Subscription<Reading>> subscriptions = List.of();
  private volatile Binding binding;
  private long freshNanos;

  private @Nullable Object raw;
  private @Nullable Object value;
  private boolean ageUnknown;
  private boolean stale;
  private String whyBad = NO_VALUE_YET;
  private long arrived;

  LiveTag(Binding binding, Time time, Watchers watchers, Writes writes) {
    this.binding = binding;
    this.time = time;
    this.watchers = watchers;
    this.writes = writes;
    arrived = time.nanos();
  }

  Binding binding() {
    return binding;
  }

  /** Takes a new declaration. A raw value that still comes from the same place is read by it. */
  synchronized void bind(Binding next, boolean samePlace) {
    TagSpec before = binding.spec;
    binding = next;
    freshNanos = next.spec.stale().map(Duration::toNanos).orElse(Long.MAX_VALUE);
    if (!samePlace) {
      bad(NO_VALUE_YET);
    } else if (raw != null && !before.conversion().equals(next.spec.conversion())) {
      decode(raw);
      changed();
    }
  }

  /** Takes a new declaration together with its value, or with the reason that it has none. */
  synchronized void bind(Binding next, Optional<Object> known, String otherwise) {
    binding = next;
    freshNanos = Long.MAX_VALUE;
    if (known.isPresent()) {
      Object before = value;
      raw = known.get();
      decode(known.get());
      ageUnknown = false;
      stale = false;
      if (!Objects.equals(before, value) || value == null) {
        arrived = time.nanos();
        changed();
      }
    } else {
      bad(otherwise);
    }
  }

  /** Takes over what another tag of the same address knows. */
  void copyFrom(LiveTag sibling) {
    Object known;
    long when;
    boolean old;
    synchronized (sibling) {
      known = sibling.raw;
      when = sibling.arrived;
      old = sibling.ageUnknown;
    }
    if (known != null) {
      take(known, when, old);
    }
  }

  synchronized void take(Object next, long when, boolean old) {
    boolean sameRaw = Objects.equals(next, raw);
    if (old && sameRaw && !ageUnknown) {
      return;
    }
    Object before = value;
    String wasBad = whyBad;
    boolean wasStale = stale;
    if (!sameRaw) {
      raw = next;
      decode(next);
    }
    arrived = when;
    ageUnknown = old;
    stale = old;
    if (stale != wasStale
        || (!sameRaw && (!Objects.equals(before, value) || !wasBad.equals(whyBad)))) {
      changed();
    }
  }

  /** Takes a value that has been stored, unless an edit has made the tag another meanwhile. */
  synchronized void takeKept(Object stored, TagInfo.Kind kind) {
    if (binding.spec.keep().isPresent() && binding.spec.info().kind() == kind) {
      take(stored, time.nanos(), false);
    }
  }

  synchronized boolean hasNoRawValue() {
    return raw == null;
  }

  /** Notes that the value still holds. */
  synchronized void confirm(long when) {
    if (raw != null && !ageUnknown) {
      take(raw, when, false);
    }
  }

  synchronized void bad(String reason) {
    boolean news = value != null || !reason.equals(whyBad);
    raw = null;
    value = null;
    whyBad = reason;
    if (news) {
      arrived = time.nanos();
      changed();
    }
  }

  synchronized void expire(long now) {
    if (value != null && !stale && now - arrived > freshNanos) {
      stale = true;
      changed();
    }
  }

  @Override
  public TagInfo info() {
    return binding.spec.info();
  }

  /** The age is judged here too, so that a late timer cannot let an old value pass. */
  @Override
  public synchronized Reading read() {
    long now = time.nanos();
    expire(now);
    return reading(now);
  }

  @Override
  public synchronized Watch watch(Consumer<Reading> watcher) {
    Reading present = read();
    Watchers.Subscription<Reading> subscription = watchers.subscribe(watcher);
    subscriptions =
        Stream.concat(
                subscriptions.stream().filter(one -> !one.isClosed()), Stream.of(subscription))
            .toList();
    subscription.offer(present);
    return subscription::close;
  }

  @Override
  public Promise<WriteResult> write(Object wanted) {
    return writes.write(binding, read(), wanted);
  }

  @Override
  public synchronized Map<String, String> details() {
    TagSpec spec = binding.spec;
    Map<String, String> details = new LinkedHashMap<>();
    spec.info().source().ifPresent(source -> details.put("source", source));
    if (!spec.address().isEmpty()) {
      details.put("address", spec.address());
    }
    details.put("type", spec.conversion().type().toString());
    if (raw != null && spec.keep().isEmpty()) {
      details.put("raw", Refusal.quote(raw.toString()).replaceAll("^\"|\"$", ""));
      details.put(
          "age",
          ageUnknown ? "unknown" : Duration.ofNanos(time.nanos() - arrived).toMillis() + " ms");
    }
    return details;
  }

  private void decode(Object next) {
    try {
      value = binding.spec.conversion().decode(next);
      whyBad = "";
    } catch (UnusableValue e) {
      value = null;
      whyBad = e.reason();
    }
  }

  private Reading reading(long now) {
    Instant when = time.wall().minusNanos(now - arrived);
    if (value == null) {
      return Reading.bad(whyBad, when);
    }
    if (!stale && now - arrived <= freshNanos) {
      return Reading.good(value, when);
    }
    return new Reading(
        Quality.STALE,
        Optional.of(value),
        ageUnknown
            ? "its age is unknown"
            : "no value has come for "
                + BigDecimal.valueOf(freshNanos, 9).stripTrailingZeros().toPlainString()
                + " s",
        when);
  }

  private void changed() {
    if (!subscriptions.isEmpty()) {
      Reading reading = reading(time.nanos());
      subscriptions.forEach(subscription -> subscription.offer(reading));
    }
  }
}
