package org.faceplate.support.internal.osgi;

import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.faceplate.spi.settings.TextFile;

/** Notices that files have changed, once they have stopped changing. */
public final class FileWatch {
  private final Set<Path> files;
  private final Map<Path, String> loaded;
  private Map<Path, String> seen;

  /** Takes the files as they were before they were read, so that no edit in between is missed. */
  public FileWatch(Map<Path, String> stamps) {
    files = stamps.keySet();
    loaded = stamps;
    seen = stamps;
  }

  /**
   * Returns true when the files differ from those loaded, and are as they were at the last call.
   */
  public boolean hasSettledChange() {
    Map<Path, String> before = seen;
    seen = files.stream().collect(Collectors.toMap(file -> file, TextFile::stamp));
    return seen.equals(before) && !seen.equals(loaded);
  }
}
