package org.faceplate.it.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.UncheckedIOException;
import java.util.function.Consumer;

/** What a process prints while a test goes on. */
public final class ProcessOutput {
  private ProcessOutput() {}

  /** Hands over each line of its stdout, on a thread that ends with the process. */
  public static void follow(Process process, Consumer<String> onLine) {
    Thread reader =
        new Thread(
            () -> {
              try {
                process.inputReader(UTF_8).lines().forEach(onLine);
              } catch (UncheckedIOException stopped) {
                // Left uncaught, it would fail whichever of Awaitility's waits is under way.
              }
            });
    reader.setDaemon(true);
    reader.start();
  }
}
