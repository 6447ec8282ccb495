package org.faceplate.launcher.check;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.faceplate.driver.family.FamilyDriver;
import org.faceplate.launcher.folder.BundleJar;
import org.faceplate.simulator.ChipModels;
import org.faceplate.simulator.SimulatedBackEnd;
import org.faceplate.spi.chip.ChipDriver;
import org.faceplate.spi.chipfile.ChipFile;
import org.faceplate.spi.keypad.KeypadDriver;
import org.faceplate.spi.lines.LinesBackEnd;
import org.faceplate.spi.model.ChipModelFactory;
import org.faceplate.spi.panelfile.SectionReader;
import org.faceplate.spi.settings.Configurable;
import org.faceplate.spi.settings.ConfigurationCheck;
import org.faceplate.spi.settings.Refusal;
import org.faceplate.spi.source.SourceDriver;
import org.faceplate.support.internal.osgi.InstalledPlugin;
import org.faceplate.support.internal.threads.Guard;

/** The plug-ins that {@code check} and {@code decode} know: the gateway's own, and a folder's. */
public final class Plugins {
  private static final List<Class<? extends Configurable>> KINDS =
      List.of(ChipDriver.class, LinesBackEnd.class, KeypadDriver.class, ConfigurationCheck.class);

  private final Map<String, Configurable> byPid = new TreeMap<>();
  private final ChipModels models = new ChipModels();
  private final Map<String, ChipFile> chipFiles = new TreeMap<>();
  private final List<SourceDriver> sources = new ArrayList<>();
  private final List<SectionReader<?>> sectionReaders = new ArrayList<>();
  private final List<String> faults = new ArrayList<>();

  /** Finds the gateway's own. */
  public Plugins() {
    KINDS.forEach(kind -> ServiceLoader.load(kind).forEach(this::add));
    ServiceLoader.load(ChipModelFactory.class).forEach(models::add);
    add(new SimulatedBackEnd(models, null));
  }

  /** Adds those in a folder's jars, in place of any with the same PID. */
  public Plugins withFolder(Path folder) throws IOException {
    List<Path> files;
    try (Stream<Path> all = Files.list(folder)) {
      files =
          all.filter(BundleJar::isJar)
              .sorted(Comparator.comparing(file -> file.toFile().lastModified()))
              .toList();
    }
    Map<Path, ClassLoader> loaders = PluginClassLoader.of(files);
    Map<String, BundleJar> servedBy = new HashMap<>();
    Set<String> services =
        Stream.concat(
                KINDS.stream(),
                Stream.of(ChipModelFactory.class, SourceDriver.class, SectionReader.class))
            .map(Class::getName)
            .collect(toSet());
    for (Path file : files) {
      for (String component : ComponentDescriptions.providing(services, file)) {
        try {
          Object plugin =
              Deadline.call(
                  () ->
                      requireNonNull(loaders.get(file))
                          .loadClass(component)
                          .getConstructor()
                          .newInstance());
          BundleJar jar = BundleJar.read(file, file);
          Optional<String> pid = Deadline.call(() -> add(plugin));
          BundleJar other = pid.map(served -> servedBy.put(served, jar)).orElse(null);
          if (other != null && !other.name().equals(jar.name())) {
            faults.add(
                file
                    + ": serves "
                    + pid.orElseThrow()
                    + " as "
                    + other.file()
                    + " does; delete one of them");
          }
        } catch (NoSuchMethodException e) {
          faults.add(
              file
                  + ": "
                  + component
                  + " cannot be made outside a gateway; give it a public constructor without"
                  + " parameters");
        } catch (Throwable thrown) {
          Throwable cause =
              thrown instanceof InvocationTargetException
                  ? Objects.requireNonNullElse(thrown.getCause(), thrown)
                  : thrown;
          faults.add(
              file
                  + ": "
                  + component
                  + " cannot start: "
                  + Guard.describe(cause)
                  + "; mend the jar");
        }
      }
    }
    add(new FamilyDriver(drivers()));
    try (Stream<Path> all = Files.list(folder)) {
      all.filter(Plugins::isChipFile).sorted().forEach(this::addChipFile);
    }
    return this;
  }

  /** Returns the chip models. */
  public ChipModels models() {
    return models;
  }

  /** Returns what is wrong with the folder's plug-ins. */
  public List<String> faults() {
    return List.copyOf(faults);
  }

  /** Returns whether a file's name is that of a chip file. */
  public static boolean isChipFile(Path file) {
    return file.toString().endsWith(ChipFile.ENDING);
  }

  /** Returns the source drivers, the folder's first. */
  List<SourceDriver> sources() {
    List<SourceDriver> all = new ArrayList<>(sources);
    ServiceLoader.load(SourceDriver.class).forEach(all::add);
    return all;
  }

  /** Returns the readers of a panel file's sections, the folder's first. */
  List<SectionReader<?>> sectionReaders() {
    List<SectionReader<?>> all = new ArrayList<>(sectionReaders);
    ServiceLoader.load(SectionReader.class).forEach(all::add);
    return all;
  }

  Map<String, ChipFile> chipFiles() {
    return chipFiles;
  }

  List<ChipDriver> drivers() {
    return byPid.values().stream()
        .filter(ChipDriver.class::isInstance)
        .map(ChipDriver.class::cast)
        .toList();
  }

  private void addChipFile(Path file) {
    try {
      ChipFile chip = ChipFile.read(file.toAbsolutePath().normalize());
      chipFiles.put(chip.chips().get(0), chip);
      models.add(chip);
    } catch (Refusal e) {
      faults.addAll(e.faults());
    }
  }

  Map<String, Configurable> byPid() {
    return byPid;
  }

  /** Returns the plug-in's PID, if it has one. */
  private Optional<String> add(Object plugin) {
    if (plugin instanceof ChipModelFactory factory) {
      models.add(factory);
    }
    if (plugin instanceof SourceDriver driver) {
      sources.add(0, driver);
    }
    if (plugin instanceof SectionReader<?> reader) {
      sectionReaders.add(0, reader);
    }
    if (plugin instanceof Configurable configurable) {
      // A gateway asks the same of a declaration.
      String pid = new InstalledPlugin<>(configurable, "", why -> {}).declaration().pid();
      byPid.put(pid, configurable);
      return Optional.of(pid);
    }
    return Optional.empty();
  }
}
