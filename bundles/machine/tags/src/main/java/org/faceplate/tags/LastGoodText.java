package org.faceplate.tags;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Optional;
import org.faceplate.spi.settings.TextFile;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The running text of each file, so that it runs on after an update of this bundle even if the file
 * has a fault by then. It is not used after a restart, just as a configuration's last good keys are
 * not.
 *
 * @param run what is different at each start of the framework
 */
record LastGoodText(Path folder, String run) {
  private static final Logger LOG = LoggerFactory.getLogger(LastGoodText.class);

  Optional<TextFile> read(Path file) {
    try {
      String kept = Files.readString(copyOf(file));
      return kept.startsWith(run + "\n")
          ? Optional.of(new TextFile(kept.substring(run.length() + 1), false))
          : Optional.empty();
    } catch (IOException none) {
      return Optional.empty();
    }
  }

  void keep(Path file, Optional<TextFile> text) {
    try {
      if (text.isPresent()) {
        // Only its owner can read a temporary file, and the text may hold a password.
        Path part = Files.createTempFile(Files.createDirectories(folder), "", ".part");
        try {
          Files.move(
              Files.writeString(part, run + "\n" + text.get().text()),
              copyOf(file),
              StandardCopyOption.ATOMIC_MOVE);
        } finally {
          Files.deleteIfExists(part);
        }
      } else if (Files.exists(copyOf(file))) {
        Files.delete(copyOf(file));
      }
    } catch (IOException e) {
      LOG.warn(
          "The last good {} will not survive an update of this bundle: {}", file, e.toString());
    }
  }

  private Path copyOf(Path file) {
    return folder.resolve(String.valueOf(file.getFileName()));
  }
}
