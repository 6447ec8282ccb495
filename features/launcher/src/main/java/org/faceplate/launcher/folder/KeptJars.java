package org.faceplate.launcher.folder;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faceplate.launcher.state.StateFolder;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Copies of each dropped jar that runs and of the one before it, so that a jar can be rolled back
 * after a restart too.
 */
final class KeptJars {
  private static final Logger LOG = LoggerFactory.getLogger(KeptJars.class);
  private static final String FOLDER = "jars/";

  /** The ending of a note beside the copies, which names the file that the newer came from. */
  private static final String ORIGIN = ".origin";

  private final StateFolder state;

  /** The jars that were last written for each identity. */
  private final Map<String, List<BundleJar>> written = new HashMap<>();

  KeptJars(StateFolder state) {
    this.state = state;
  }

  /** Returns the newest jar that ran in this one's place before the start, and is another. */
  Optional<Path> before(BundleJar jar) {
    return IntStream.range(0, 2)
        .mapToObj(age -> state.path(name(jar.identity(), age)))
        .flatMap(Optional::stream)
        .filter(kept -> !written.containsKey(jar.identity()) && differs(kept, jar.content()))
        .findFirst();
  }

  /** Returns the copy of the jar that last ran from a file of the folder. */
  Optional<Path> ranFrom(Path file) {
    return state.list(FOLDER).stream()
        .filter(note -> note.endsWith(ORIGIN) && names(FOLDER + note, file))
        .findFirst()
        .flatMap(note -> state.path(FOLDER + note.substring(0, note.length() - ORIGIN.length())));
  }

  /**
   * Brings the copies up to date.
   *
   * @param running for each bundle that runs, its dropped jar and then the one to go back to
   * @param present the identities of all jars in the folder
   */
  void keep(Map<String, List<BundleJar>> running, Set<String> present) {
    running.forEach(
        (identity, jars) -> {
          if (!jars.equals(written.put(identity, jars))) {
            // The older goes first, so that a kill in between loses neither.
            for (int age = 1; age >= 0; age--) {
              write(name(identity, age), jars.stream().skip(age).findFirst());
            }
            String note = name(identity, 0) + ORIGIN;
            if (jars.isEmpty()) {
              state.delete(note);
            } else if (!names(note, jars.get(0).file())) {
              state.write(note, nameOf(jars.get(0).file()));
            }
          }
        });
    written.keySet().retainAll(present);
    Set<String> wanted =
        present.stream()
            .flatMap(
                identity ->
                    Stream.of(name(identity, 0), name(identity, 1), name(identity, 0) + ORIGIN))
            .collect(Collectors.toSet());
    state.list(FOLDER).stream()
        .map(FOLDER::concat)
        .filter(file -> !wanted.contains(file))
        .forEach(state::delete);
  }

  private void write(String name, Optional<BundleJar> jar) {
    Optional<Path> kept = state.path(name);
    try {
      if (jar.isEmpty()) {
        state.delete(name);
      } else if (kept.isPresent()
          && (!Files.exists(kept.get()) || differs(kept.get(), jar.get().content()))) {
        state.write(name, Files.readAllBytes(jar.get().content()));
      }
    } catch (IOException e) {
      LOG.warn("No copy of {} is kept for the next start", name, e);
    }
  }

  private boolean names(String note, Path file) {
    Optional<Path> path = state.path(note);
    try {
      return path.isPresent() && Arrays.equals(Files.readAllBytes(path.get()), nameOf(file));
    } catch (IOException notKept) {
      return false;
    }
  }

  private static byte[] nameOf(Path file) {
    return String.valueOf(file.getFileName()).getBytes(UTF_8);
  }

  private static boolean differs(Path kept, Path other) {
    try {
      return Files.mismatch(kept, other) >= 0;
    } catch (IOException notKept) {
      return false;
    }
  }

  private static String name(String identity, int age) {
    return FOLDER + StateFolder.fileName(identity) + "." + age + ".jar";
  }
}
