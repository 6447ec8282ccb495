package org.faceplate.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Writes a folder to start from. */
@Command(
    name = "new",
    description =
        "Writes a working folder to start from: a simulated panel, a panel file, and a PLC to"
            + " practise on. It overwrites nothing.")
final class NewCommand implements Callable<Integer> {
  @Parameters(paramLabel = "DIR", description = "The folder, which is made if it is missing.")
  private Path folder = Path.of("");

  @Override
  public Integer call() throws Failure {
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new Failure(folder + " is a file; name a folder");
    }
    try {
      ExampleFolder.copy("starter", folder).forEach(file -> Main.OUT.println("wrote " + file));
    } catch (IOException e) {
      throw new Failure(
          folder + " cannot be written (" + e + "); name a place where you may write");
    }
    String name = folder.toString();
    Main.OUT.printf(
        "%nRun it with this, then edit machine.hmi.yaml while it runs:%n"
            + "  faceplate run --config %s --http 8080%n",
        name.matches("[\\w./-]+") ? name : "'" + name.replace("'", "'\\''") + "'");
    return 0;
  }
}
