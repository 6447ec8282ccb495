package org.faceplate.launcher;

import java.nio.file.Path;
import org.faceplate.launcher.state.StateFolder;
import org.faceplate.spi.settings.Refusal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option {@code --state}. */
final class StateOption {
  @Option(
      names = "--state",
      paramLabel = "DIR",
      description =
          "Where apps' data files and configurations made through Config Admin are kept. Without"
              + " it, demo and --script keep nothing, and run uses $STATE_DIRECTORY or a folder in"
              + " ~/.local/state/faceplate.")
  private @Nullable Path folder;

  /** Opens the folder that was named, or else one that keeps nothing. */
  StateFolder open() throws Failure {
    try {
      return folder == null ? StateFolder.none() : StateFolder.open(folder);
    } catch (Refusal e) {
      throw new Failure(e.getMessage());
    }
  }

  StateFolder openOrDefault(Path configuration) throws Failure {
    try {
      return folder == null ? StateFolder.openDefault(configuration, System.getenv()) : open();
    } catch (Refusal e) {
      throw new Failure(e.getMessage());
    }
  }
}
