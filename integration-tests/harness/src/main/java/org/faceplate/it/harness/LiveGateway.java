package org.faceplate.it.harness;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.SECONDS;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.awaitility.Awaitility;

/** A gateway process whose shell a test types into. */
public final class LiveGateway implements AutoCloseable {
  private static final String DONE = "--done--";
  private static final Duration PATIENCE = Duration.ofSeconds(90);

  private final Process process;
  private final Path log;
  private final BlockingQueue<String> lines = new LinkedBlockingQueue<>();

  /**
   * Starts any command line that opens the shell, and waits until its devices are up or have
   * failed.
   */
  public LiveGateway(ProcessBuilder builder) throws IOException {
    log = Files.createTempFile("faceplate-", ".log");
    process = builder.redirectError(log.toFile()).start();
    ProcessOutput.follow(process, lines::add);
    type("hmi:await");
  }

  /** Starts the built {@code bin/faceplate} with some arguments. */
  public static LiveGateway start(Object... arguments) throws IOException {
    return new LiveGateway(new ProcessBuilder(Run.command(arguments)));
  }

  /** Runs a shell command, and returns what it printed to stdout. Errors are in {@link #log}. */
  public List<String> type(String command) {
    try {
      process.getOutputStream().write((command + "\necho " + DONE + "\n").getBytes(UTF_8));
      process.getOutputStream().flush();
      List<String> printed = new ArrayList<>();
      for (String line = next(command); !line.equals(DONE); line = next(command)) {
        printed.add(line);
      }
      return printed;
    } catch (IOException | InterruptedException e) {
      throw new AssertionError(command + " cannot be typed:\n" + log(), e);
    }
  }

  /** Repeats a command until a line of its output holds some text. */
  public void until(String command, String text) {
    Awaitility.await(command + " shows " + text)
        .atMost(PATIENCE)
        .pollInSameThread()
        .until(
            () -> type(command), printed -> printed.stream().anyMatch(line -> line.contains(text)));
  }

  /** Returns a bundle's number from what {@code lb -s} has printed. */
  public static String bundleId(List<String> listing, String symbolicName) {
    return listing.stream()
        .filter(line -> line.contains(symbolicName))
        .map(line -> line.split("\\|")[0].strip())
        .findFirst()
        .orElseThrow();
  }

  /** Returns the number of its process. */
  public long pid() {
    return process.pid();
  }

  /** Returns its stderr so far. */
  public String log() {
    try {
      return new String(Files.readAllBytes(log), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Stops it as systemd would. */
  @Override
  public void close() throws IOException {
    process.toHandle().destroy();
    try {
      Awaitility.await("the gateway's end").atMost(PATIENCE).until(() -> !process.isAlive());
    } finally {
      process.destroyForcibly();
      Files.delete(log);
    }
  }

  private String next(String command) throws InterruptedException {
    String line = lines.poll(PATIENCE.toSeconds(), SECONDS);
    if (line == null) {
      throw new AssertionError(command + " did not return:\n" + log());
    }
    return line;
  }
}
