package org.faceplate.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.faceplate.launcher.check.ChipList;
import org.faceplate.spi.settings.Refusal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Lists the chips, or prints one as a file. */
@Command(
    name = "chips",
    description =
        "Lists every chip with its size and its evidence, or prints a chip file to start from.")
final class ChipsCommand implements Callable<Integer> {
  @Option(
      names = "--config",
      paramLabel = "DIR",
      description = "A gateway's folder, whose chip files and plug-ins are listed too.")
  @Nullable Path configuration;

  @Parameters(arity = "0..1", paramLabel = "NAME", description = "The chip whose file to print.")
  @Nullable String name;

  @Override
  public Integer call() throws Failure, IOException {
    if (configuration != null && !Files.isDirectory(configuration)) {
      throw new Failure(configuration + ": no such folder; name a gateway's folder");
    }
    ChipList chips = new ChipList(Optional.ofNullable(configuration));
    chips.faults().forEach(Main.ERR::println);
    if (name == null) {
      chips.lines().forEach(Main.OUT::println);
      return 0;
    }
    Optional<String> file = chips.file(name.toLowerCase(Locale.ROOT));
    if (file.isEmpty()) {
      throw new Failure(
          "there is no chip file for "
              + Refusal.quote(name)
              + "; faceplate chips lists the chips, and all that have fixed transfers have one");
    }
    Main.OUT.print(file.get());
    return 0;
  }
}
