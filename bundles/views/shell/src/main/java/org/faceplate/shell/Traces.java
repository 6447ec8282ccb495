package org.faceplate.shell;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.faceplate.api.ccb.CcbBus;
import org.faceplate.support.internal.time.Worker;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The traces that are being recorded. */
final class Traces {
  private static final Logger LOG = LoggerFactory.getLogger(Traces.class);

  private record Running(CcbBus.Trace trace, Path file) {}

  private final Worker worker;
  private final List<Running> running = new ArrayList<>();

  Traces(Worker worker) {
    this.worker = worker;
  }

  synchronized void start(CcbBus bus, Path file, double seconds) throws IOException {
    Path folder = Objects.requireNonNullElse(file.toAbsolutePath().getParent(), file);
    if (!Files.isWritable(Files.exists(file) ? file : folder) || Files.isDirectory(file)) {
      throw new IllegalArgumentException(
          file.toAbsolutePath()
              + " cannot be written; name a file in a folder that the gateway may write to");
    }
    if (Files.exists(file) && Files.size(file) > 0 && !file.toString().endsWith(".vcd")) {
      throw new IllegalArgumentException(
          file.toAbsolutePath() + " exists and is no trace; name a .vcd file");
    }
    Running trace = new Running(bus.startTrace(), file);
    running.add(trace);
    worker.task(false, () -> finish(trace)).runIn(Math.round(seconds * 1e9));
  }

  synchronized void awaitAll() throws InterruptedException {
    while (!running.isEmpty()) {
      wait();
    }
  }

  synchronized void finishAll() {
    List.copyOf(running).forEach(this::finish);
  }

  private synchronized void finish(Running trace) {
    if (!running.remove(trace)) {
      return;
    }
    try (Writer out = open(trace)) {
      LOG.info(
          "Wrote {}{}",
          trace.file.toAbsolutePath(),
          trace.trace.finish(out) ? "" : ", which ends early because it has a million edges");
    } catch (IOException e) {
      LOG.error("The trace {} cannot be written: {}", trace.file.toAbsolutePath(), e.toString());
    }
    notifyAll();
  }

  /** The bus is freed for the next trace even if the file cannot be opened. */
  private static Writer open(Running trace) throws IOException {
    try {
      return Files.newBufferedWriter(trace.file);
    } catch (IOException e) {
      trace.trace.finish(Writer.nullWriter());
      throw e;
    }
  }
}
