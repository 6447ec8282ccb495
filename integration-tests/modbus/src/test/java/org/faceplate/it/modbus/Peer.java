package org.faceplate.it.modbus;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.faceplate.it.harness.Checkout;
import org.faceplate.it.harness.ProcessOutput;
import org.faceplate.it.harness.Run;

/**
 * A Modbus program that we did not write. Its arguments are {@code tcp PORT} or {@code rtu DEVICE},
 * and for libmodbus also {@code client PORT}. It answers each line on its input with one line:
 *
 * <ul>
 *   <li>{@code encode TYPE ORDER VALUE} gives that value's words;
 *   <li>{@code load TABLE ADDRESS WORD...} sets unit 1's registers or bits;
 *   <li>{@code dump TABLE ADDRESS COUNT} gives them.
 * </ul>
 */
final class Peer implements AutoCloseable {
  enum Program {
    PYMODBUS,
    LIBMODBUS
  }

  static final Duration PATIENCE = Duration.ofSeconds(60);

  private final Process process;
  private final Path log;
  private final BlockingQueue<String> lines = new LinkedBlockingQueue<>();

  Peer(Program program, Path folder, String mode, Object place) throws IOException {
    List<String> command =
        new ArrayList<>(
            program == Program.PYMODBUS
                // Debian's packages are for its own Python, which need not be first on the PATH.
                ? List.of("/usr/bin/python3", source("pymodbus_peer.py"))
                : List.of(compile(folder).toString()));
    command.addAll(List.of(mode, place.toString()));
    log = Files.createTempFile(folder, "peer-", ".log");
    process = new ProcessBuilder(command).redirectError(log.toFile()).start();
    ProcessOutput.follow(process, lines::add);
    assertThat(next()).isEqualTo("ready");
  }

  private static String source(String name) {
    return Checkout.path("integration-tests/modbus/src/test/resources/" + name).toString();
  }

  private static Path compile(Path folder) {
    Path program = folder.resolve("libmodbus_peer");
    if (Files.notExists(program)) {
      Run.of(
              new ProcessBuilder(
                  "gcc", "-O2", "-o", program.toString(), source("libmodbus_peer.c"), "-lmodbus"),
              "")
          .ok();
    }
    return program;
  }

  String ask(Object... words) throws IOException {
    process
        .getOutputStream()
        .write(
            Stream.of(words).map(String::valueOf).collect(joining(" ", "", "\n")).getBytes(UTF_8));
    process.getOutputStream().flush();
    return next();
  }

  private String next() throws IOException {
    try {
      String line = lines.poll(PATIENCE.toSeconds(), TimeUnit.SECONDS);
      assertThat(line).as("the peer's answer; its log: %s", Files.readString(log)).isNotNull();
      return line.strip();
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    }
  }

  @Override
  public void close() {
    process.destroyForcibly().onExit().orTimeout(PATIENCE.toSeconds(), TimeUnit.SECONDS).join();
  }
}
