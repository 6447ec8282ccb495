package org.faceplate.launcher;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Decodes a capture. */
@Command(
    name = "decode",
    sortOptions = false,
    description =
        "Prints each change of the glass and each key read in a logic analyser's capture.")
final class DecodeCommand implements Callable<Integer> {
  @Option(
      names = "--chip",
      paramLabel = "CHIP",
      description = "The chip, such as lc75854; by default the one that fits best.")
  @Nullable String chip;

  @Option(names = "--panel", paramLabel = "FILE", description = "The panel table.")
  @Nullable Path panel;

  @Option(
      names = "--layout",
      paramLabel = "FILE",
      description = "A frame layout in place of the chip's own.")
  @Nullable Path layout;

  @Option(
      names = "--config",
      paramLabel = "DIR",
      description = "A gateway's folder, whose chip files and plug-ins bring other chips.")
  @Nullable Path configuration;

  @Option(names = "--raw", description = "Prints the transfers instead.")
  boolean raw;

  @Option(
      names = "--ce",
      paramLabel = "SIGNAL",
      description = "The name of CE, if it is not a usual one.")
  @Nullable String ce;

  @Option(names = "--cl", paramLabel = "SIGNAL", description = "The name of CL.")
  @Nullable String cl;

  @Option(names = "--di", paramLabel = "SIGNAL", description = "The name of DI, the chip's input.")
  @Nullable String di;

  @Option(names = "--do", paramLabel = "SIGNAL", description = "The name of DO, the chip's output.")
  @Nullable String dataOut;

  @Parameters(
      paramLabel = "CAPTURE",
      description = "A Value Change Dump, a sigrok session or Saleae Logic 2's CSV.")
  Path capture = Path.of("");

  @Override
  public Integer call() throws Failure {
    Decoding.run(this);
    return 0;
  }
}
