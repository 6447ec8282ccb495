package org.faceplate.tags;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Queue;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import org.faceplate.api.runtime.ReasonCode;
import org.faceplate.api.runtime.State;
import org.faceplate.spi.source.Address;
import org.faceplate.spi.source.Connection;
import org.faceplate.spi.source.SourcePlan;
import org.faceplate.spi.source.WriteAnswer;
import org.faceplate.spi.status.Problem;
import org.faceplate.spi.status.Status;
import org.faceplate.support.internal.threads.ForeignQuestion;
import org.faceplate.support.internal.threads.Guard;
import org.faceplate.support.internal.threads.Mailbox;
import org.faceplate.support.internal.time.Worker;
import org.faceplate.tags.file.SourceSpec;
import org.jspecify.annotations.Nullable;

/**
 * One plan with its addresses, from the first try to open it until its close. An edit or an update
 * of the driver makes a new one. The driver is called on a pool, one call at a time.
 */
final class OpenSource {
  private static final Duration RETRY = Duration.ofSeconds(1);
  private static final Duration PATIENCE = Duration.ofSeconds(10);

  /** A write that has not reached the driver in this time is not sent. */
  private static final Duration LONGEST_WAIT = Duration.ofSeconds(1);

  private static final int MOST_WAITING = 1000;

  private record Write(
      int address,
      Object raw,
      boolean readBack,
      long asked,
      CompletableFuture<Boolean> handedOver,
      CompletableFuture<WriteAnswer> answer) {}

  private final String name;
  private final SourceSpec.Served served;
  private final Scheduling scheduling;
  private final SourceValues values;
  private final Mailbox mailbox;
  private final Worker.Task retry;
  private final Worker.Task overdue;
  private final ForeignQuestion counting;
  private final Queue<Write> waiting = new LinkedBlockingQueue<>(MOST_WAITING);
  private final CompletableFuture<Boolean> ended = new CompletableFuture<>();
  private volatile @Nullable Connection<Address> connection;
  private volatile OptionalLong writingSince = OptionalLong.empty();
  private volatile boolean due;
  private volatile boolean closed;

  OpenSource(String name, SourceSpec.Served served, Scheduling scheduling) {
    this.name = name;
    this.served = served;
    this.scheduling = scheduling;
    values = new SourceValues(name, served.addresses(), scheduling.time());
    mailbox = new Mailbox(scheduling.pool(), this::step);
    retry = scheduling.worker().task(false, this::start);
    overdue =
        scheduling.worker().task(false, () -> fail("does not return from opening the source"));
    counting = new ForeignQuestion(scheduling.time(), scheduling.pool());
  }

  SourceSpec.Served served() {
    return served;
  }

  SourceValues values() {
    return values;
  }

  void start() {
    due = true;
    mailbox.ring();
  }

  /** Returns what completes once the driver has given everything back. */
  CompletableFuture<Boolean> close() {
    closed = true;
    values.close();
    retry.cancel();
    overdue.cancel();
    mailbox.ring();
    return ended;
  }

  boolean isClosed() {
    return closed;
  }

  @SuppressWarnings("FutureReturnValueIgnored") // Refusing does not fail.
  Destination destination(int address) {
    return (raw, readBack) -> {
      Write write =
          new Write(
              address,
              raw,
              readBack,
              scheduling.time().nanos(),
              new CompletableFuture<>(),
              new CompletableFuture<>());
      Optional<String> refusal =
          whyNotNow()
              .or(
                  () ->
                      waiting.offer(write)
                          ? Optional.empty()
                          : Optional.of("too many writes wait for " + name));
      if (refusal.isPresent()) {
        return CompletableFuture.completedFuture(new WriteAnswer.Refused(refusal.get()));
      }
      // The driver may hang in an earlier call. Then this write is known not to have been sent.
      scheduling
          .deadlines()
          .within(LONGEST_WAIT, write.handedOver, false)
          .thenAccept(
              handedOver -> {
                if (!handedOver) {
                  write.answer.complete(busy());
                }
              });
      mailbox.ring();
      return scheduling
          .deadlines()
          .within(
              served.writeTime().plus(LONGEST_WAIT.multipliedBy(2)),
              write.answer,
              new WriteAnswer.Unknown("no answer came from " + name));
    };
  }

  /** Returns why no write gets through, although values may still come. */
  Optional<Problem> problem() {
    long now = scheduling.time().nanos();
    return now - writingSince.orElse(now) > PATIENCE.toNanos()
        ? Optional.of(
            new Problem(
                ReasonCode.PLUGIN_FAILED, served.driver().failure("does not return from a write")))
        : Optional.empty();
  }

  Map<String, Long> counters() {
    Connection<Address> open = connection;
    return open == null
        ? Map.of()
        : counting.ask(
            open, () -> new TreeMap<>(Map.copyOf(open.counters())), how -> Map.<String, Long>of());
  }

  private Optional<String> whyNotNow() {
    Status status = values.status();
    if (closed) {
      return Optional.of("it was not sent, since " + name + " is being replaced");
    }
    return status.state().isUp()
        ? Optional.empty()
        : Optional.of("it was not sent, since " + SourceValues.reasonOfTags(name, status));
  }

  private void step() {
    if (due && !closed && connection == null) {
      due = false;
      open();
    }
    for (Write write = waiting.poll(); write != null; write = waiting.poll()) {
      send(write);
    }
    if (closed) {
      Connection<Address> open = connection;
      connection = null;
      if (open != null) {
        Guard.logged("Closing the source " + name, open::close);
      }
      ended.complete(true);
    }
  }

  @SuppressWarnings("unchecked") // The addresses are those that an equal plan has made.
  private void open() {
    overdue.runIn(PATIENCE.toNanos());
    try {
      connection =
          requireNonNull(
              ((SourcePlan<Address>) served.plan()).open(served.addresses(), values.newSink()),
              "its connection is null");
      served.driver().prove();
    } catch (IOException e) {
      values.detach();
      values.set(
          new Status(
              State.OFFLINE,
              ReasonCode.IO_FAILED,
              Objects.requireNonNullElseGet(e.getMessage(), () -> Guard.describe(e))));
    } catch (Throwable thrown) {
      values.detach();
      fail("throws " + Guard.describe(thrown));
    }
    overdue.cancel();
    if (connection == null && !closed) {
      retry.runIn(RETRY.toNanos());
    }
  }

  private void fail(String how) {
    if (!closed) {
      values.set(new Status(State.OFFLINE, ReasonCode.PLUGIN_FAILED, served.driver().failure(how)));
    }
  }

  @SuppressWarnings("FutureReturnValueIgnored") // The write's deadline covers a stage that is lost.
  private void send(Write write) {
    Connection<Address> open = connection;
    Optional<String> refusal = whyNotNow();
    CompletableFuture<WriteAnswer> answer = write.answer;
    if (refusal.isPresent()
        || open == null
        || answer.isDone()
        || scheduling.time().nanos() - write.asked > LONGEST_WAIT.toNanos()
        || !write.handedOver.complete(true)) {
      answer.complete(refusal.map(WriteAnswer.Refused::new).orElseGet(this::busy));
      return;
    }
    writingSince = OptionalLong.of(scheduling.time().nanos());
    try {
      open.write(served.addresses().get(write.address), write.raw, write.readBack)
          .whenComplete((given, thrown) -> answer.complete(given != null ? given : failed(thrown)));
    } catch (Throwable thrown) {
      answer.complete(failed(thrown));
    } finally {
      writingSince = OptionalLong.empty();
    }
  }

  private WriteAnswer.Refused busy() {
    return new WriteAnswer.Refused("it was not sent, since " + name + " was busy");
  }

  private static WriteAnswer failed(@Nullable Throwable thrown) {
    return new WriteAnswer.Unknown(
        "its source's plug-in "
            + (thrown == null ? "gives no answer" : "throws " + Guard.describe(thrown)));
  }
}
