package org.faceplate.launcher;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The folder that one demo watches. It holds links to what is in {@code examples/demo}, and a copy
 * of the pump station with a port of its own, so that two demos do not share a PLC.
 */
final class DemoFolder implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(DemoFolder.class);
  private static final List<String> BOILER_SCREENS =
      List.of("ReadingScreen", "SettingsScreen", "OverheatAlarm");
  private static final long LOOK_MILLIS = 500;

  private final Path boiler = Main.home().resolve("examples/demo").toAbsolutePath();
  private final Path path = Files.createTempDirectory(Gateway.placeForCache(), "faceplate-demo-");
  private final ScheduledExecutorService looks = Executors.newSingleThreadScheduledExecutor();

  /** Makes one in which the boiler keeps to its panels. */
  DemoFolder(List<String> boilerPanels) throws IOException, Failure {
    ExampleFolder.copy("station", path);
    for (String screen : BOILER_SCREENS) {
      Files.writeString(
          path.resolve("org.faceplate.demo." + screen + ".cfg"),
          boilerPanels.stream()
              .collect(joining("\", \"", "faceplate.screen.device = [\"", "\"]\n")));
    }
    link();
    Future<?> unused =
        looks.scheduleWithFixedDelay(this::link, LOOK_MILLIS, LOOK_MILLIS, MILLISECONDS);
  }

  Path path() {
    return path;
  }

  /** A file that is dropped into {@code examples/demo}, or taken out, reaches the running demo. */
  private synchronized void link() {
    try {
      for (Path original : looks.isShutdown() ? List.<Path>of() : Main.list(boiler)) {
        Path link = path.resolve(original.getFileName());
        if (Files.notExists(link, LinkOption.NOFOLLOW_LINKS)) {
          Files.createSymbolicLink(link, original);
        }
      }
      for (Path link : Main.list(path)) {
        if (Files.isSymbolicLink(link) && Files.notExists(link)) {
          Files.delete(link);
        }
      }
    } catch (IOException e) {
      LOG.debug("The demo's folder is not up to date", e);
    }
  }

  @Override
  public synchronized void close() {
    looks.shutdown();
    if (Files.exists(path)) {
      try (Stream<Path> files = Files.walk(path)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      } catch (IOException e) {
        LOG.warn("{} was not deleted", path, e);
      }
    }
  }
}
