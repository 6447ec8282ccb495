package org.faceplate.launcher;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.faceplate.launcher.check.Checker;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Validates files. */
@Command(
    name = "check",
    description =
        "Validates configuration folders, .cfg files and panel tables without touching hardware.")
final class CheckCommand implements Callable<Integer> {
  @Parameters(
      arity = "1..*",
      paramLabel = "PATH",
      description = "A folder, a .cfg file or a panel table.")
  private List<Path> paths = new ArrayList<>();

  @Option(
      names = "--draw",
      description = "Draws a character of each field, with the table's own name on each stroke.")
  private boolean draw;

  @Override
  public Integer call() throws IOException {
    return new Checker(Main.OUT::println, draw).check(paths) ? 0 : 1;
  }
}
