package org.faceplate.testkit;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.faceplate.api.screen.SaveResult;
import org.faceplate.api.tag.Quality;
import org.faceplate.api.tag.Reading;
import org.faceplate.api.tag.Tag;
import org.faceplate.api.tag.TagInfo;
import org.faceplate.api.tag.Watch;
import org.faceplate.api.tag.WriteResult;
import org.osgi.util.promise.Deferred;
import org.osgi.util.promise.Promise;
import org.osgi.util.promise.PromiseFactory;

/**
 * A tag that a test sets. It begins BAD, as a real one does, and calls its watchers in the test's
 * thread.
 *
 * <pre>{@code
 * TestTag setpoint = TestTag.number("setpoint").writable(30, 80).set(60);
 * }</pre>
 */
public final class TestTag implements Tag {
  private final List<Consumer<Reading>> watchers = new CopyOnWriteArrayList<>();
  private final List<Object> writes = new CopyOnWriteArrayList<>();
  private final PromiseFactory promises = new PromiseFactory(PromiseFactory.inlineExecutor());
  private volatile TagInfo info;
  private volatile Reading reading = Reading.bad("no value has come yet", Instant.EPOCH);
  private volatile Supplier<Promise<WriteResult>> answers =
      () -> promises.resolved(WriteResult.SAVED);

  /** Creates one with every property given. */
  public TestTag(TagInfo info) {
    this.info = info;
  }

  /** Returns a number that cannot be written. */
  public static TestTag number(String name) {
    return of(name, TagInfo.Kind.NUMBER);
  }

  /** Returns a flag that cannot be written. */
  public static TestTag flag(String name) {
    return of(name, TagInfo.Kind.FLAG);
  }

  /** Returns a text that cannot be written. */
  public static TestTag text(String name) {
    return of(name, TagInfo.Kind.TEXT);
  }

  private static TestTag of(String name, TagInfo.Kind kind) {
    return new TestTag(
        new TagInfo(
            name,
            Optional.of("test"),
            kind,
            "",
            OptionalInt.empty(),
            Map.of(),
            TagInfo.Access.READ,
            Optional.empty(),
            Optional.empty(),
            false));
  }

  /** Lets any value be written. */
  public TestTag writable() {
    return writable(Optional.empty());
  }

  /** Lets the numbers of a range be written. */
  public TestTag writable(Number min, Number max) {
    return writable(
        Optional.of(
            new TagInfo.Range(new BigDecimal(min.toString()), new BigDecimal(max.toString()))));
  }

  private TestTag writable(Optional<TagInfo.Range> range) {
    TagInfo old = info;
    info =
        new TagInfo(
            old.name(),
            old.source(),
            old.kind(),
            old.unit(),
            old.decimals(),
            old.states(),
            TagInfo.Access.WRITE,
            range,
            old.step(),
            old.published());
    return this;
  }

  /** Makes it GOOD with a Number, a Boolean or a String. */
  public TestTag set(Object value) {
    return report(
        Reading.good(
            info.valueOf(value)
                .orElseThrow(
                    () -> new IllegalArgumentException(value + " is no value of " + info.name())),
            Instant.EPOCH));
  }

  /** Makes its value STALE. */
  public TestTag stale() {
    return report(new Reading(Quality.STALE, reading.lastKnown(), "it is too old", reading.time()));
  }

  /** Makes it BAD. */
  public TestTag bad(String reason) {
    return report(Reading.bad(reason, Instant.EPOCH));
  }

  /** Lets the machine answer every later write so. At first it saves them. */
  public TestTag answering(WriteResult result) {
    return answering(promises.resolved(result));
  }

  /** Lets every later write wait for a promise that the test resolves. */
  public TestTag answering(Promise<WriteResult> result) {
    answers = () -> result;
    return this;
  }

  /** Returns the values that were sent to the machine, oldest first. */
  public List<Object> writes() {
    return List.copyOf(writes);
  }

  @Override
  public TagInfo info() {
    return info;
  }

  @Override
  public Reading read() {
    return reading;
  }

  @Override
  public Watch watch(Consumer<Reading> watcher) {
    watchers.add(watcher);
    watcher.accept(reading);
    return () -> watchers.remove(watcher);
  }

  @Override
  public Promise<WriteResult> write(Object value) {
    Optional<String> refusal = info.whyNotWritable(value);
    if (refusal.isPresent()) {
      return promises.resolved(WriteResult.refused(refusal.get()));
    }
    Object sent = info.valueOf(value).orElseThrow();
    writes.add(sent);
    Deferred<WriteResult> done = promises.deferred();
    answers
        .get()
        .onSuccess(
            result -> {
              if (result.outcome() == SaveResult.SAVED && info.access() == TagInfo.Access.WRITE) {
                set(sent);
              }
              done.resolve(result);
            });
    return done.getPromise();
  }

  @Override
  public Map<String, String> details() {
    return Map.of();
  }

  private TestTag report(Reading next) {
    Reading before = reading;
    reading = next;
    if (!next.equals(before)) {
      watchers.forEach(watcher -> watcher.accept(next));
    }
    return this;
  }
}
