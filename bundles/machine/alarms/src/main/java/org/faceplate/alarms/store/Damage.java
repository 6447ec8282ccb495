package org.faceplate.alarms.store;

import java.io.IOException;
import java.util.Optional;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Says what was dropped from a file. */
final class Damage {
  private static final Logger LOG = LoggerFactory.getLogger(Damage.class);

  private Damage() {}

  /** Logs and returns a remark, if lines were dropped. Worse than a torn end, it keeps a copy. */
  static Optional<String> remark(JournalFile file, JournalFile.Found found) {
    if (found.damaged() == 0) {
      return Optional.empty();
    }
    String remark =
        found.torn()
            ? "a torn last record was dropped"
            : (found.damaged() == 1
                    ? "a damaged line was"
                    : found.damaged() + " damaged lines were")
                + " dropped; "
                + copy(file);
    LOG.warn("{}: {}", file.path(), remark);
    return Optional.of(remark);
  }

  private static String copy(JournalFile file) {
    try {
      return "the old file is kept as " + file.keepCopy().getFileName();
    } catch (IOException e) {
      return "the old file could not be kept (" + e + ")";
    }
  }
}
