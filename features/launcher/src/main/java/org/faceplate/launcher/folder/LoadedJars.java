package org.faceplate.launcher.folder;

import static java.util.stream.Collectors.toSet;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Which jar each bundle has, which it had before, and whether it runs. It decides nothing. */
final class LoadedJars {
  private static final Logger LOG = LoggerFactory.getLogger(LoadedJars.class);
  private static final int MOST_FALLBACKS = 8;

  /**
   * A jar in the framework.
   *
   * @param fallback the jar to go back to
   * @param failedBefore the components that failed with that one too
   */
  record Loaded(
      BundleJar jar,
      Bundle bundle,
      Optional<BundleJar> fallback,
      Set<String> failedBefore,
      long at) {}

  private final BundleOperations operations;
  private final FolderFaults faults;
  private final JarShelf shelf;
  private final Map<String, Loaded> loaded = new LinkedHashMap<>();

  /** The same jars, for other threads. */
  private final Map<String, BundleJar> published = new ConcurrentHashMap<>();

  /** The jar that each was put in place of, since a fallback may turn out to be bad too. */
  private final Map<BundleJar, BundleJar> predecessors = new HashMap<>();

  /** Bundles that should run and do not, with the reason once they have been tried. */
  private final Map<Bundle, Optional<String>> unstarted = new TreeMap<>();

  LoadedJars(BundleContext context, FolderFaults faults, JarShelf shelf) {
    operations = new BundleOperations(context);
    this.faults = faults;
    this.shelf = shelf;
    DroppedUrls.register(context, identity -> Optional.ofNullable(published.get(identity)));
  }

  /** Notes that a bundle has a jar, with nothing to go back to. */
  void settle(BundleJar jar, Bundle bundle) {
    put(new Loaded(jar, bundle, Optional.empty(), Set.of(), 0));
  }

  List<Loaded> all() {
    return List.copyOf(loaded.values());
  }

  /** Returns what is loaded in a jar's place, which may be the jar itself. */
  Optional<Loaded> inPlaceOf(BundleJar jar) {
    return Optional.ofNullable(loaded.get(jar.identity()));
  }

  boolean isLoaded(BundleJar jar) {
    return inPlaceOf(jar).filter(one -> one.jar.equals(jar)).isPresent();
  }

  /** Returns the bundles that should run and do not, with the reason once they have been tried. */
  Map<Bundle, Optional<String>> unstarted() {
    return Collections.unmodifiableMap(unstarted);
  }

  /** Forgets the bundles that someone has uninstalled at the shell. */
  void forgetUninstalled() {
    loaded.values().removeIf(one -> one.bundle.getState() == Bundle.UNINSTALLED);
  }

  void removeAllBut(Set<String> identities) {
    List<Loaded> gone =
        loaded.values().stream().filter(one -> !identities.contains(one.jar.identity())).toList();
    for (Loaded one : gone) {
      loaded.remove(one.jar.identity());
      try {
        operations.uninstall(one.bundle);
        LOG.info("Bundle {} is removed, since {} has gone", one.jar.name(), one.jar.file());
      } catch (BundleException e) {
        LOG.error("Bundle {} cannot be removed", one.jar.name(), e);
      }
    }
    if (!gone.isEmpty()) {
      refreshAndStart();
    }
  }

  /** Loads a jar that ran before, and returns whether that worked. */
  boolean reload(BundleJar jar) {
    return load(jar, Optional.ofNullable(predecessors.get(jar)), Set.of());
  }

  /** Loads a jar without starting it, and returns whether that worked. */
  boolean load(BundleJar jar, Optional<BundleJar> fallback, Set<String> failedBefore) {
    Optional<Bundle> old = inPlaceOf(jar).map(Loaded::bundle);
    old.ifPresent(bundle -> unstarted.put(bundle, Optional.empty()));
    try {
      Bundle bundle = operations.load(jar, old.orElse(null));
      fallback.ifPresentOrElse(
          before -> predecessors.put(jar, before), () -> predecessors.remove(jar));
      put(new Loaded(jar, bundle, fallback, failedBefore, System.nanoTime()));
      unstarted.put(bundle, Optional.empty());
      LOG.info("Bundle {} is now {}", jar.name(), jar.file());
      return true;
    } catch (BundleException e) {
      faults.refuseJar(
          jar.file(),
          jar.file() + " cannot be installed: " + e.getMessage() + ". Mend it or delete it");
      return false;
    }
  }

  void refreshAndStart() {
    // A refresh stops for good what has lost a package, and a later jar may bring that back.
    operations.refresh().forEach(bundle -> unstarted.put(bundle, Optional.empty()));
    unstarted.keySet().removeIf(this::isLeftBehind);
    unstarted.replaceAll((bundle, before) -> operations.start(bundle));
    for (Loaded one : loaded.values()) {
      Optional<String> why = unstarted.get(one.bundle);
      if (why != null && why.isPresent() && one.fallback.isEmpty()) {
        faults.refuseJar(
            one.jar.file(),
            "The bundle "
                + one.jar.name()
                + " of "
                + one.jar.file()
                + " does not run, as "
                + why.get());
      } else if (why != null
          && why.isEmpty()
          && one.jar.equals(shelf.newest().get(one.jar.identity()))
          && !shelf.isUnreadable(one.jar.file())) {
        faults.clear(one.jar.file());
      }
    }
    unstarted.values().removeIf(Optional::isEmpty);
  }

  /** Has the dropped jars that run kept for the next start, each with the one to go back to. */
  void keepRunning(KeptJars kept) {
    Map<String, List<BundleJar>> running = new HashMap<>();
    loaded.forEach(
        (identity, one) -> {
          if (!unstarted.containsKey(one.bundle)) {
            running.put(
                identity,
                Stream.concat(Stream.of(one.jar), one.fallback.stream())
                    .takeWhile(jar -> !jar.file().equals(jar.content()))
                    .toList());
          }
        });
    kept.keep(running, loaded.keySet());
  }

  /** Lets go of the jars that no bundle has or can go back to. */
  void tidy() {
    Set<BundleJar> needed =
        loaded.values().stream()
            .flatMap(
                one ->
                    Stream.iterate(one.jar, Objects::nonNull, predecessors::get)
                        .limit(MOST_FALLBACKS))
            .collect(toSet());
    published.keySet().retainAll(loaded.keySet());
    predecessors.keySet().retainAll(needed);
    predecessors.values().retainAll(needed);
    shelf.tidy(needed.stream());
  }

  private void put(Loaded one) {
    loaded.put(one.jar.identity(), one);
    published.put(one.jar.identity(), one.jar);
  }

  private boolean isLeftBehind(Bundle bundle) {
    return bundle.getState() == Bundle.UNINSTALLED
        || (operations.isWedged(bundle)
            && loaded.values().stream().noneMatch(one -> one.bundle.equals(bundle)));
  }
}
