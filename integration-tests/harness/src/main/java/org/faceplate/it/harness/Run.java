package org.faceplate.it.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * A process that has ended.
 *
 * @param exit its exit code
 * @param out the lines of its stdout
 * @param err its stderr
 */
public record Run(int exit, List<String> out, String err) {
  /** Runs the built {@code bin/faceplate} with stdin closed. */
  public static Run faceplate(Object... arguments) {
    return of(new ProcessBuilder(command(arguments)), "");
  }

  /** Runs shell commands on a gateway that watches a folder, and leaves the script there. */
  public static Run script(Path configuration, String lines) throws IOException {
    return faceplate(
        "run",
        "--config",
        configuration,
        "--script",
        Files.writeString(configuration.resolve("script.txt"), lines));
  }

  /** Runs any process with some input, for at most ten minutes. */
  public static Run of(ProcessBuilder builder, String input) {
    try {
      Path out = Files.createTempFile("faceplate-", ".out");
      Path err = Files.createTempFile("faceplate-", ".err");
      Process process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
      try {
        try (OutputStream in = process.getOutputStream()) {
          in.write(input.getBytes(UTF_8));
        }
        if (!process.waitFor(10, TimeUnit.MINUTES)) {
          throw new AssertionError(builder.command() + " did not end:\n" + Files.readString(err));
        }
        return new Run(process.exitValue(), Files.readAllLines(out), Files.readString(err));
      } finally {
        process.destroyForcibly();
        Files.delete(out);
        Files.delete(err);
      }
    } catch (IOException | InterruptedException e) {
      throw new AssertionError(builder.command() + " cannot be run", e);
    }
  }

  /** Returns stdout, and fails with all output unless the process succeeded. */
  public List<String> ok() {
    if (exit != 0) {
      throw new AssertionError("exit code " + exit + "\n" + String.join("\n", out) + "\n" + err);
    }
    return out;
  }

  /** Returns the command line of the built {@code bin/faceplate}. */
  public static List<String> command(Object... arguments) {
    return Stream.concat(Stream.of(Checkout.gateway("bin/faceplate")), Stream.of(arguments))
        .map(Object::toString)
        .toList();
  }
}
