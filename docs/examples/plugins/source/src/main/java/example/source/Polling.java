package example.source;

import example.source.NumberFileDriver.NumberFile;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.faceplate.spi.source.Connection;
import org.faceplate.spi.source.SourceSink;
import org.faceplate.spi.source.WriteAnswer;
import org.faceplate.spi.status.Status;

/** Reads the files again and again, on a thread that ends with the close. */
final class Polling implements Connection<NumberFile> {
  private final ScheduledExecutorService thread = Executors.newSingleThreadScheduledExecutor();

  @SuppressWarnings("FutureReturnValueIgnored") // If the polling dies, its tags go stale.
  Polling(List<NumberFile> files, Duration poll, SourceSink sink) {
    sink.status(Status.online("reading " + files.size() + " files"));
    thread.scheduleWithFixedDelay(
        () -> files.forEach(file -> read(file, sink)), 0, poll.toMillis(), TimeUnit.MILLISECONDS);
  }

  private static void read(NumberFile file, SourceSink sink) {
    try {
      sink.value(file, new BigDecimal(Files.readString(file.path()).strip()));
    } catch (IOException | NumberFormatException e) {
      sink.bad(file, file.path() + " holds no number; check the sensor and the path");
    }
  }

  @Override
  public CompletionStage<WriteAnswer> write(NumberFile file, Object raw, boolean readBack) {
    return CompletableFuture.completedFuture(new WriteAnswer.Refused("it can only be read"));
  }

  @Override
  public void close() {
    thread.shutdownNow();
  }
}
