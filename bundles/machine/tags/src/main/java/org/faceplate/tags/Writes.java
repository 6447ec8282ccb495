package org.faceplate.tags;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import org.faceplate.api.tag.Reading;
import org.faceplate.api.tag.TagInfo;
import org.faceplate.api.tag.WriteResult;
import org.faceplate.spi.source.WriteAnswer;
import org.faceplate.support.internal.threads.BoundedExecutor;
import org.faceplate.support.internal.threads.Guard;
import org.faceplate.tags.file.TagSpec;
import org.faceplate.tags.value.Conversion;
import org.faceplate.tags.value.UnusableValue;
import org.osgi.util.promise.Deferred;
import org.osgi.util.promise.Promise;
import org.osgi.util.promise.PromiseFactory;

/** Checks a write, sends it, judges the answer, and tells the journal before the caller. */
final class Writes {
  private static final int LONGEST_QUOTE = 100;

  private final WriteJournal journal;
  private final PromiseFactory promises;

  Writes(WriteJournal journal, Executor pool) {
    this.journal = journal;
    promises = new PromiseFactory(new BoundedExecutor(pool));
  }

  @SuppressWarnings("FutureReturnValueIgnored") // None of these stages fails.
  Promise<WriteResult> write(LiveTag.Binding binding, Reading before, Object wanted) {
    TagInfo info = binding.spec().info();
    String from = before.value().map(info::format).orElse("?");
    String to =
        info.valueOf(wanted)
            .map(value -> info.format(padded(info, value)))
            .orElseGet(wanted::toString);
    Deferred<WriteResult> done = promises.deferred();
    send(binding, wanted)
        .thenAccept(
            result ->
                journal
                    .record(info.name(), result, shortened(from), shortened(to))
                    .thenRun(() -> done.resolve(result)));
    return done.getPromise();
  }

  private static CompletableFuture<WriteResult> send(LiveTag.Binding binding, Object wanted) {
    TagSpec spec = binding.spec();
    Optional<String> refusal = spec.info().whyNotWritable(wanted);
    if (refusal.isPresent()) {
      return CompletableFuture.completedFuture(WriteResult.refused(refusal.get()));
    }
    try {
      Object raw =
          spec.conversion()
              .encode(
                  spec.info().valueOf(wanted).orElseThrow(),
                  spec.info().range(),
                  spec.info().decimals().orElse(0));
      return binding
          .destination()
          .send(raw, spec.info().access() == TagInfo.Access.WRITE)
          .thenApply(answer -> judge(spec, raw, answer))
          .exceptionally(
              thrown ->
                  WriteResult.unknown(
                      "its source's answer cannot be read: " + Guard.describe(thrown)));
    } catch (UnusableValue e) {
      return CompletableFuture.completedFuture(WriteResult.refused(e.reason()));
    }
  }

  private static WriteResult judge(TagSpec spec, Object raw, WriteAnswer answer) {
    if (answer instanceof WriteAnswer.Refused refused) {
      return WriteResult.refused(requireNonNull(refused.reason()));
    }
    if (answer instanceof WriteAnswer.Unknown unknown) {
      return WriteResult.unknown(requireNonNull(unknown.reason()));
    }
    if (spec.info().access() == TagInfo.Access.COMMAND) {
      return WriteResult.SAVED;
    }
    if (!(answer instanceof WriteAnswer.ReadBack back)) {
      return WriteResult.unknown("its source did not read it back");
    }
    if (spec.conversion().confirms(raw, back.raw())) {
      return WriteResult.SAVED;
    }
    try {
      return WriteResult.refused(
          "the machine took the write, but holds "
              + shortened(spec.info().format(spec.conversion().decode(back.raw()))));
    } catch (UnusableValue e) {
      return WriteResult.unknown("it cannot be read back: " + e.reason());
    }
  }

  /** So that the journal has 60.0 and 62.0, however the latter was typed. */
  private static Object padded(TagInfo info, Object value) {
    return value instanceof BigDecimal number
        ? number.setScale(
            Math.max(Conversion.tidy(number).scale(), info.decimals().orElse(0)),
            RoundingMode.UNNECESSARY)
        : value;
  }

  private static String shortened(String text) {
    return text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
  }
}
