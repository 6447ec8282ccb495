package org.faceplate.launcher.check;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.faceplate.spi.panelfile.PanelDevice;
import org.faceplate.support.internal.threads.Guard;
import org.faceplate.tags.file.FileReading;

/** Reads panel files as a gateway does, and holds them against each other and the devices. */
final class PanelFileCheck {
  private final Plugins plugins;
  private final Consumer<String> out;
  private final Set<String> faults;

  PanelFileCheck(Plugins plugins, Consumer<String> out, Set<String> faults) {
    this.plugins = plugins;
    this.out = out;
    this.faults = faults;
  }

  static boolean isYaml(Path file) {
    return file.toString().matches("(?is).*\\.ya?ml");
  }

  /** Checks the panel files among all the files of a folder. */
  void checkFolder(List<Path> files, List<PanelDevice> devices) {
    for (Path file : files) {
      String name = String.valueOf(file.getFileName());
      if (!name.endsWith(FileReading.ENDING)
          && name.matches("(?is)[^.].*\\.hmi(\\.ya?ml)?(\\.txt)?")) {
        faults.add(file + ": a gateway reads only panel files that end in .hmi.yaml; rename it");
      } else if (isYaml(file) && !name.startsWith(".") && !FileReading.isPanelFile(file)) {
        out.accept(
            "warning: "
                + file
                + ": a gateway does not read this; if it is a panel file, call it NAME.hmi.yaml");
      }
    }
    check(files.stream().filter(FileReading::isPanelFile).toList(), devices);
  }

  void check(List<Path> files, List<PanelDevice> devices) {
    List<FileReading> good = new ArrayList<>();
    for (Path file : files) {
      try {
        FileReading reading =
            Deadline.call(
                () -> FileReading.read(file, plugins.sources(), plugins.sectionReaders(), devices));
        List<String> found = new ArrayList<>(reading.faults());
        good.forEach(earlier -> found.addAll(reading.conflictsWith(earlier)));
        faults.addAll(found);
        if (found.isEmpty()) {
          good.add(reading);
          out.accept(file + ": ok, " + String.join("\n    ", reading.describe()));
        }
        reading.warnings().forEach(out);
      } catch (Throwable thrown) {
        faults.add(
            file + ": a plug-in cannot read it: " + Guard.describe(thrown) + "; mend its jar");
      }
    }
  }
}
