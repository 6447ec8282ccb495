package org.faceplate.launcher;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.faceplate.launcher.state.StateFolder;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Starts a gateway. */
@Command(
    name = "run",
    description = "Starts a gateway that watches a folder for .cfg files, panel tables and jars.")
final class RunCommand implements Callable<Integer> {
  @Option(
      names = "--config",
      required = true,
      paramLabel = "DIR",
      description = "The folder to watch.")
  private Path configuration = Path.of("");

  @Option(
      names = "--http",
      paramLabel = "PORT",
      description = "Serves the web page on this port of the loopback address; 0 for any.")
  private @Nullable Integer port;

  @Option(
      names = "--script",
      paramLabel = "FILE",
      description =
          "Waits for the devices, runs a shell command a line, and exits; non-zero at the first"
              + " failure.")
  private @Nullable Path script;

  @Mixin private StateOption state = new StateOption();

  /** Returns the command with no option but its folder. */
  static RunCommand watching(Path configuration) {
    RunCommand command = new RunCommand();
    command.configuration = configuration;
    return command;
  }

  @Override
  public Integer call() throws Exception {
    List<String> lines = script == null ? List.of() : read(script);
    List<Integer> ports = port == null ? List.of() : List.of(port);
    Map<String, String> properties = WebPage.on(ports);
    if (!Files.isDirectory(configuration)) {
      throw new Failure(
          configuration + ": no such folder; name the folder that holds the .cfg files");
    }
    StateFolder kept = script == null ? state.openOrDefault(configuration) : state.open();
    try (Gateway gateway = new Gateway(configuration, kept, properties)) {
      if (port != null) {
        // A script's stdout holds only what its commands print.
        (script == null ? Main.OUT : Main.ERR)
            .println("The page is at " + WebPage.address(gateway));
      }
      if (script != null) {
        runScript(new Console(gateway, InputStream.nullInputStream()), script, lines);
      } else {
        serve(gateway);
      }
    }
    return 0;
  }

  private static void serve(Gateway gateway) throws InterruptedException {
    Thread shell =
        new Thread(
            () -> {
              try {
                if (Console.interact(gateway, (console, line) -> {})) {
                  gateway.close();
                }
              } catch (IOException stdinClosed) {
                // A service has no stdin, and runs on until it gets a signal.
              }
            },
            "faceplate-console");
    shell.setDaemon(true);
    shell.start();
    gateway.awaitStop();
  }

  private static void runScript(Console console, Path script, List<String> lines) throws Failure {
    console.execute("hmi:await");
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i).replace("\uFEFF", "").strip();
      try {
        if (!line.isEmpty() && !line.startsWith("#")) {
          console.execute(line);
        }
      } catch (Failure e) {
        throw new Failure(script + ":" + (i + 1) + ": " + line + ": " + e.getMessage());
      }
    }
    if (lines.stream().anyMatch(line -> line.contains("hmi:trace"))) {
      console.execute("hmi:await");
    }
  }

  private static List<String> read(Path script) throws Failure {
    try {
      return Files.readAllLines(script);
    } catch (IOException e) {
      throw new Failure(
          script
              + ": "
              + (e instanceof NoSuchFileException
                  ? "no such file; check its name"
                  : "cannot be read; save it as UTF-8, and let this user read it"));
    }
  }
}
