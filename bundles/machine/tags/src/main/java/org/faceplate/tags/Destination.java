package org.faceplate.tags;

import java.util.concurrent.CompletableFuture;
import org.faceplate.spi.source.WriteAnswer;

/** Where a tag's writes go. */
@FunctionalInterface
interface Destination {
  /** Sends a raw value at most once, without waiting. The result always comes. */
  CompletableFuture<WriteAnswer> send(Object raw, boolean readBack);

  static Destination refusing(String reason) {
    return (raw, readBack) -> CompletableFuture.completedFuture(new WriteAnswer.Refused(reason));
  }
}
