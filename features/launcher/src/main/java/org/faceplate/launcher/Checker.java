package org.faceplate.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.faceplate.panel.internal.table.PanelTable;
import org.faceplate.spi.settings.CfgFile;
import org.faceplate.spi.settings.ConfigurationCheck;
import org.faceplate.spi.settings.Refusal;
import org.faceplate.spi.settings.Settings;

/** Reads files with the same code as a gateway, which is on the class path for this. */
final class Checker {
  private final Map<String, ConfigurationCheck> checks = new TreeMap<>();
  private final Consumer<String> out;
  private final Set<String> faults = new LinkedHashSet<>();

  Checker(Consumer<String> out) {
    this.out = out;
    ServiceLoader.load(ConfigurationCheck.class).forEach(check -> checks.put(check.pid(), check));
  }

  /** Prints what each file holds and then every fault, and returns whether there was none. */
  boolean check(List<Path> paths) throws IOException {
    for (Path path : paths) {
      if (Files.isDirectory(path)) {
        folder(path);
      } else if (path.toString().endsWith(".cfg")) {
        configuration(path, ConfigurationCheck::check);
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
    List<Path> files = Main.list(folder);
    FolderCheck together = new FolderCheck(faults);
    Set<Path> named = new HashSet<>();
    for (Path file : files) {
      String name = String.valueOf(file.getFileName());
      Path unnamed = file.resolveSibling(CfgFile.factoryPid(file) + ".cfg");
      if (name.endsWith(".cfg") && !unnamed.equals(file) && files.contains(unnamed)) {
        faults.add(
            unnamed
                + ": a gateway cannot read this beside "
                + name
                + "; give it a name too, as in PID-NAME.cfg");
      }
      if (name.endsWith(".cfg")) {
        configuration(file, together::read)
            .ifPresent(settings -> named.addAll(settings.files().keySet()));
      } else if (BundleJar.isJar(file)) {
        jar(file);
      } else if (name.matches("(?i)faceplate\\..*\\.(cfg|cfg\\.txt|conf|config|ini|properties)")) {
        faults.add(file + ": a gateway reads only files that end in .cfg; rename it");
      }
    }
    together.finish();
    List<Path> tables =
        files.stream().filter(file -> file.toString().matches("(?i).*\\.[ct]sv")).toList();
    tables.stream()
        .filter(file -> !named.contains(file.toAbsolutePath().normalize()))
        .forEach(this::table);
    if (tables.isEmpty() && files.stream().noneMatch(file -> file.toString().endsWith(".cfg"))) {
      faults.add(folder + ": no .cfg file and no panel table; name the folder that holds them");
    }
  }

  private Optional<Settings> configuration(
      Path file, BiFunction<ConfigurationCheck, Settings, List<String>> reader) {
    String pid = CfgFile.factoryPid(file);
    ConfigurationCheck check = checks.get(pid);
    if (check == null) {
      if (pid.toLowerCase(Locale.ROOT).startsWith("faceplate")) {
        faults.add(
            file
                + ": nothing reads "
                + pid
                + "; call the file PID-NAME.cfg, with "
                + Settings.alternatives(checks.keySet()));
      } else {
        out.accept(file + ": skipped, since " + pid + " belongs to an app or to another bundle");
      }
      return Optional.empty();
    }
    Settings settings = null;
    try {
      settings = new Settings(CfgFile.read(file));
      List<String> remarks = reader.apply(check, settings);
      settings.finish();
      out.accept(file + ": ok, " + String.join("\n    ", remarks));
    } catch (Refusal e) {
      faults.addAll(e.faults());
    }
    return Optional.ofNullable(settings);
  }

  private void jar(Path file) {
    try {
      out.accept(file + ": ok, the bundle " + BundleJar.read(file).name());
    } catch (Failure e) {
      faults.add(String.valueOf(e.getMessage()));
    }
  }

  private void table(Path file) {
    PanelTable table = PanelTable.read(file);
    faults.addAll(table.faults());
    if (table.faults().isEmpty()) {
      out.accept(file + ": ok, " + table.panel().summary());
      table.remarks().forEach(remark -> out.accept("    " + remark));
    }
  }
}
