package org.faceplate.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import org.faceplate.launcher.folder.BundleJar;
import org.faceplate.launcher.folder.DroppedUrls;
import org.faceplate.launcher.folder.WatchedFolder;
import org.faceplate.spi.settings.Refusal;
import org.faceplate.spi.settings.TextFile;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleEvent;
import org.osgi.framework.BundleException;
import org.osgi.framework.BundleListener;
import org.osgi.service.cm.ConfigurationEvent;
import org.osgi.service.cm.ConfigurationListener;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Starts the bundles that cost time and memory, each once {@link BundleNeeds something needs it}.
 */
final class OptionalBundles implements ConfigurationListener, BundleListener {
  private static final Logger LOG = LoggerFactory.getLogger(OptionalBundles.class);

  private final BundleContext context;
  private final String extrasUri;
  private final Map<String, Bundle> waiting =
      new ConcurrentSkipListMap<>(
          Comparator.comparingInt(BundleNeeds::rank).thenComparing(Comparator.naturalOrder()));

  /** The PID {@code faceplate.NAME} also loads the jars of {@code extras/NAME}. */
  private final Map<String, Path> extras = new ConcurrentHashMap<>();

  OptionalBundles(BundleContext context, Path extrasFolder) throws IOException {
    this.context = context;
    extrasUri = extrasFolder.toUri().toString();
    for (Path folder :
        Files.isDirectory(extrasFolder) ? Main.list(extrasFolder) : List.<Path>of()) {
      extras.put("faceplate." + folder.getFileName(), folder);
    }
  }

  /** Keeps one of the gateway's bundles for later if it is optional, and returns whether it is. */
  boolean defer(Bundle bundle) {
    boolean optional = !BundleNeeds.of(bundle.getSymbolicName()).isEmpty();
    if (optional) {
      waiting.put(bundle.getSymbolicName(), bundle);
    }
    return optional;
  }

  /** Starts what a folder's panel files and apps need, if that has not been done. */
  void needFor(Set<Path> files) {
    // Without its driver, a source that only lacks its broker would have the whole file refused.
    if (!waitingFor(BundleNeeds.MQTT).isEmpty()
        && files.stream()
            .filter(WatchedFolder::isPanelFile)
            .anyMatch(OptionalBundles::mentionsMqtt)) {
      need(BundleNeeds.MQTT);
    }
    if (files.stream().anyMatch(WatchedFolder::isPanelFile)) {
      need(BundleNeeds.PANEL_FILE);
    }
    if (files.stream().anyMatch(BundleJar::isJar)) {
      need(BundleNeeds.APP);
    }
  }

  /** An app that is installed at the shell needs the same as one in the folder. */
  @Override
  public void bundleChanged(BundleEvent event) {
    String location = event.getBundle().getLocation();
    if (event.getType() == BundleEvent.INSTALLED
        && !location.startsWith(extrasUri)
        && !location.startsWith(DroppedUrls.of(""))) {
      need(BundleNeeds.APP);
    }
  }

  /** Starts what serves a PID or another need, if that has not been done. */
  void need(String need) {
    List<Bundle> extra = installExtras(need);
    for (String name : waitingFor(need)) {
      Optional.ofNullable(waiting.remove(name)).ifPresent(OptionalBundles::start);
    }
    extra.forEach(OptionalBundles::start);
  }

  private List<String> waitingFor(String need) {
    return waiting.keySet().stream().filter(name -> BundleNeeds.of(name).contains(need)).toList();
  }

  private List<Bundle> installExtras(String pid) {
    List<Bundle> bundles = new ArrayList<>();
    Path folder = extras.remove(pid);
    try {
      for (Path jar : folder == null ? List.<Path>of() : Main.list(folder)) {
        bundles.add(context.installBundle(jar.toUri().toString()));
      }
    } catch (BundleException | IOException | IllegalStateException e) {
      LOG.error("The bundles in {} cannot be installed", folder, e);
    }
    return bundles;
  }

  private static void start(Bundle bundle) {
    try {
      // A dropped jar may have started it already, and may hang with its lock.
      if (bundle.getState() == Bundle.INSTALLED || bundle.getState() == Bundle.RESOLVED) {
        bundle.start();
      }
    } catch (BundleException | IllegalStateException e) {
      LOG.error("The bundle {} cannot start", bundle.getSymbolicName(), e);
    }
  }

  private static boolean mentionsMqtt(Path panelFile) {
    try {
      return TextFile.read(panelFile).text().toLowerCase(Locale.ROOT).contains("mqtt");
    } catch (Refusal toldByItsReader) {
      return false;
    }
  }

  @Override
  public void configurationEvent(ConfigurationEvent event) {
    if (event.getType() == ConfigurationEvent.CM_UPDATED) {
      need(Objects.requireNonNullElse(event.getFactoryPid(), event.getPid()));
    }
  }
}
