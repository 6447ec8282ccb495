package org.faceplate.launcher.check;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.faceplate.launcher.folder.BundleJar;
import org.faceplate.launcher.folder.CfgFile;
import org.faceplate.panel.internal.table.PanelTable;
import org.faceplate.panel.internal.table.TableDrawing;
import org.faceplate.spi.chip.ChipDriver;
import org.faceplate.spi.chip.DeviceSettings;
import org.faceplate.spi.chipfile.ChipFile;
import org.faceplate.spi.settings.Configurable;
import org.faceplate.spi.settings.ConfigurationCheck;
import org.faceplate.spi.settings.Refusal;
import org.faceplate.spi.settings.Settings;
import org.faceplate.support.internal.threads.Guard;

/** Reads files with the same code as a gateway, which is on the class path for this. */
public final class Checker {

  private final Consumer<String> out;
  private final boolean draws;
  private final Set<String> faults = new LinkedHashSet<>();

  /** Creates one that prints lines, and with {@code draws} a character of each table. */
  public Checker(Consumer<String> out, boolean draws) {
    this.draws = draws;
    this.out = out;
  }

  /** Prints what each file holds and then every fault, and returns whether there was none. */
  public boolean check(List<Path> paths) throws IOException {
    for (Path path : paths) {
      if (Files.isDirectory(path)) {
        folder(path);
      } else if (CfgFile.isCfg(path)) {
        configuration(
            path,
            plugins(requireNonNull(path.toAbsolutePath().getParent())),
            new FolderCheck(new HashSet<>()));
      } else if (PanelFileCheck.isYaml(path)) {
        new PanelFileCheck(plugins(requireNonNull(path.toAbsolutePath().getParent())), out, faults)
            .check(List.of(path), List.of());
      } else if (Plugins.isChipFile(path)) {
        chipFile(path);
      } else if (BundleJar.isJar(path)) {
        jar(path);
      } else {
        table(path);
      }
    }
    faults.forEach(out);
    return faults.isEmpty();
  }

  private void folder(Path folder) throws IOException {
    List<Path> files;
    try (Stream<Path> all = Files.list(folder)) {
      files = all.sorted().toList();
    }
    Plugins plugins = plugins(folder);
    FolderCheck together = new FolderCheck(faults);
    Set<Path> named = new HashSet<>();
    for (Path file : files) {
      String name = String.valueOf(file.getFileName());
      String pid = new CfgFile(file).pid();
      Path unnamed = file.resolveSibling(pid + ".cfg");
      // Declarative Services gives a component either one configuration or a factory's, never both.
      boolean takenByComponent =
          !plugins.byPid().containsKey(pid)
              || plugins.byPid().get(pid) instanceof ConfigurationCheck;
      if (takenByComponent
          && name.endsWith(".cfg")
          && !unnamed.equals(file)
          && files.contains(unnamed)) {
        faults.add(
            unnamed
                + ": a gateway cannot read this beside "
                + name
                + "; give it a name too, as in PID-NAME.cfg");
      }
      if (name.endsWith(".cfg")) {
        configuration(file, plugins, together)
            .ifPresent(settings -> named.addAll(settings.files().keySet()));
      } else if (Plugins.isChipFile(file)) {
        chipFile(file);
      } else if (BundleJar.isJar(file)) {
        jar(file);
      } else if (name.matches("(?i)faceplate\\..*\\.(cfg|cfg\\.txt|conf|config|ini|properties)")) {
        faults.add(file + ": a gateway reads only files that end in .cfg; rename it");
      }
    }
    together.finish().forEach(out);
    new PanelFileCheck(plugins, out, faults).checkFolder(files, together.panelDevices());
    List<Path> tables =
        files.stream().filter(file -> file.toString().matches("(?i).*\\.[ct]sv")).toList();
    tables.stream()
        .filter(file -> !named.contains(file.toAbsolutePath().normalize()))
        .forEach(this::table);
    if (tables.isEmpty()
        && files.stream()
            .noneMatch(
                file ->
                    file.toString().endsWith(".cfg")
                        || Plugins.isChipFile(file)
                        || PanelFileCheck.isYaml(file))) {
      faults.add(folder + ": no .cfg file and no panel table; name the folder that holds them");
    }
  }

  private Plugins plugins(Path folder) throws IOException {
    Plugins plugins = Files.isDirectory(folder) ? new Plugins().withFolder(folder) : new Plugins();
    faults.addAll(plugins.faults());
    return plugins;
  }

  private Optional<Settings> configuration(Path file, Plugins plugins, FolderCheck together) {
    String pid = new CfgFile(file).pid();
    Configurable plugin = plugins.byPid().get(pid);
    if (plugin == null) {
      if (pid.toLowerCase(Locale.ROOT).startsWith("faceplate")) {
        faults.add(
            file
                + ": nothing reads "
                + pid
                + "; call the file PID-NAME.cfg, with "
                + Settings.alternatives(plugins.byPid().keySet())
                + ", or put the jar of its plug-in into this folder");
      } else {
        foreign(file, pid);
      }
      return Optional.empty();
    }
    Settings settings = null;
    try {
      settings = new Settings(new CfgFile(file).read(null));
      Settings read = settings;
      List<String> remarks =
          Deadline.call(
              () -> {
                List<String> said = together.read(plugin, read);
                read.finish(plugin);
                return said;
              });
      Optional<PanelTable> table =
          plugin instanceof ChipDriver
              ? settings
                  .textFile(DeviceSettings.PANEL)
                  .map(text -> PanelTable.parse(text.source(), text.file()))
              : Optional.empty();
      report(file, remarks, table.orElse(PanelTable.NONE));
    } catch (Refusal e) {
      // The rows to paste stay with their fault, though another file's may be the same.
      Pattern.compile("\n(?! )").splitAsStream(e.getMessage()).forEach(faults::add);
    } catch (Throwable thrown) {
      faults.add(
          file
              + ": the plug-in "
              + plugin.getClass().getName()
              + " throws "
              + Guard.describe(thrown)
              + "; mend its jar");
    }
    return Optional.ofNullable(settings);
  }

  private void foreign(Path file, String pid) {
    try {
      new CfgFile(file).read(null);
      out.accept(file + ": skipped, since " + pid + " belongs to an app or to another bundle");
    } catch (Refusal e) {
      faults.addAll(e.faults());
    }
  }

  private void chipFile(Path file) {
    try {
      ChipFile chip = ChipFile.read(file.toAbsolutePath().normalize());
      out.accept(
          file + ": ok, the chip " + chip.chips().get(0) + "; vectors replayed: " + chip.vectors());
    } catch (Refusal e) {
      faults.addAll(e.faults());
    }
  }

  private void jar(Path file) {
    try {
      BundleJar jar = BundleJar.read(file, file);
      if (jar.leastJava() > Runtime.version().feature()) {
        throw new Refusal(
            file
                + ": needs Java "
                + jar.leastJava()
                + ", and this is "
                + Runtime.version().feature()
                + "; build it for this one");
      }
      out.accept(file + ": ok, the bundle " + jar.name());
    } catch (Refusal e) {
      faults.addAll(e.faults());
    }
  }

  private void table(Path file) {
    PanelTable table = PanelTable.read(file);
    faults.addAll(table.faults());
    if (table.faults().isEmpty()) {
      report(
          file,
          Stream.concat(Stream.of(table.panel().summary()), table.remarks().stream()).toList(),
          table);
    }
  }

  /** Prints what a good file holds. A warning starts its line, so that a script can find it. */
  private void report(Path file, List<String> remarks, PanelTable table) {
    Predicate<String> isWarning = remark -> remark.startsWith("warning:");
    out.accept(
        file + ": ok, " + remarks.stream().filter(isWarning.negate()).collect(joining("\n    ")));
    List<String> icons = table.panel().iconNames();
    if (!icons.isEmpty()) {
      out.accept("    icons: " + String.join(" ", icons));
    }
    if (draws) {
      TableDrawing.lines(table).forEach(out);
    }
    remarks.stream().filter(isWarning).forEach(out);
  }
}
