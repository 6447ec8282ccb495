package org.faceplate.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The entry point. Results go to stdout, and everything else to stderr. */
@Command(
    name = "faceplate",
    description = "LCD-and-keypad panels on CCB chips, as OSGi services.",
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT,
    versionProvider = Main.Version.class,
    subcommands = {
      DemoCommand.class,
      NewCommand.class,
      RunCommand.class,
      CheckCommand.class,
      ChipsCommand.class,
      DecodeCommand.class
    })
public final class Main {
  /**
   * The real stdin. Gogo replaces {@code System.in} with a stream that leads back to its session.
   */
  static final InputStream IN = System.in;

  /** The real stdout. Libraries that log to {@code System.out} are sent to stderr instead. */
  static final PrintStream OUT =
      new PrintStream(new java.io.FileOutputStream(java.io.FileDescriptor.out), true, UTF_8);

  static final ErrorOutput ERRORS = new ErrorOutput();
  static final PrintStream ERR = new PrintStream(ERRORS, true, UTF_8);

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"Faceplate " + Main.class.getPackage().getImplementationVersion()};
    }
  }

  private Main() {}

  /** Runs a command, and exits with 0, with 1 after a failure, or with 2 after a wrong call. */
  public static void main(String[] arguments) {
    System.setOut(ERR);
    System.setErr(ERR);
    // Building the parser takes a sixth of the start, and a service's command line needs none.
    boolean plainRun =
        arguments.length == 3
            && arguments[0].equals("run")
            && arguments[1].equals("--config")
            && !arguments[2].startsWith("-");
    System.exit(plainRun ? run(arguments[2]) : parseAndRun(arguments));
  }

  private static int run(String configuration) {
    try {
      return RunCommand.watching(Path.of(configuration)).call();
    } catch (Exception e) {
      return report(e);
    }
  }

  private static int parseAndRun(String[] arguments) {
    return new CommandLine(new Main())
        .setOut(new PrintWriter(OUT, true, UTF_8))
        .setExpandAtFiles(false)
        .setExecutionExceptionHandler((failure, command, parsed) -> report(failure))
        .execute(arguments);
  }

  private static int report(Exception failure) {
    ERR.println(failure instanceof Failure ? failure.getMessage() : "faceplate: " + failure);
    return 1;
  }

  /** Returns the folder that holds {@code bundles} and {@code examples}. */
  static Path home() {
    return Path.of(
        requireNonNull(System.getProperty("faceplate.home"), "start this through bin/faceplate"));
  }

  /** Returns the entries of a folder in the order of their names. */
  static List<Path> list(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.sorted().toList();
    }
  }
}
