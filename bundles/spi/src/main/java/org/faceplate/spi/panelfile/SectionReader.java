package org.faceplate.spi.panelfile;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A service that reads and runs some sections of every panel file. A file is taken whole or not at
 * all: if any reader notes a fault, each goes on with the last good file.
 *
 * @param <P> what it makes of one file
 */
@ConsumerType
public interface SectionReader<P> {
  /** Returns its keys at the top of a file, such as {@code alarms}. */
  Set<String> sections();

  /**
   * Reads a file, also one that has none of its sections, and notes each fault on its node. It
   * changes nothing, and is also called by {@code check}, outside a gateway.
   */
  P read(PanelFile file);

  /** Returns what {@code check} says of a good file. */
  default List<String> describe(P plan) {
    return List.of();
  }

  /**
   * Runs these files, and no others. It is called once the folder has been read, and after each
   * change. While the bundle that reads the files is away, nothing is called: keep running.
   *
   * @param plans by the NAME of {@code NAME.hmi.yaml}
   * @param refused the files that are in the folder but do not run; keep what is stored for them
   */
  void run(Map<String, P> plans, Set<String> refused);
}
