package org.faceplate.launcher.folder;

import static java.util.concurrent.TimeUnit.MINUTES;
import static java.util.stream.Collectors.toSet;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.BundleRevision;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Runs the newest jar of each bundle. One that cannot resolve or start gives way to the one that
 * ran before, and is tried again when the folder changes. One thread at a time changes it.
 */
final class DroppedJars {
  private static final Logger LOG = LoggerFactory.getLogger(DroppedJars.class);

  /** For how long a component that fails counts against its new jar. It may start late. */
  private static final long TRIAL_NANOS = MINUTES.toNanos(1);

  /**
   * A jar in the framework.
   *
   * @param fallback the jar to go back to
   * @param failedBefore the components that failed with that one too
   */
  private record Loaded(
      BundleJar jar,
      Bundle bundle,
      Optional<BundleJar> fallback,
      Set<String> failedBefore,
      long at) {}

  private static final int MOST_FALLBACKS = 8;

  private record Complaint(BundleRevision revision, String why) {}

  private final BundleContext context;
  private final FolderFaults faults;
  private final JarShelf shelf;
  private final KeptJars kept;
  private final BundleOperations operations;
  private final Map<String, Loaded> loaded = new LinkedHashMap<>();

  /** The jar that each was put in place of, since a fallback may turn out to be bad too. */
  private final Map<BundleJar, BundleJar> predecessors = new HashMap<>();

  private final Queue<Complaint> complaints = new ConcurrentLinkedQueue<>();

  /** The jars that are the newest because they came, and not because a newer one went. */
  private final Set<BundleJar> dropped = new HashSet<>();

  /** Bundles that should run and do not, with the reason once they have been tried. */
  private final Map<Bundle, Optional<String>> unstarted = new TreeMap<>();

  DroppedJars(
      BundleContext context,
      Map<Path, Bundle> shipped,
      Path store,
      KeptJars kept,
      FolderFaults faults,
      Runnable onComplaint) {
    this.kept = kept;
    this.context = context;
    this.faults = faults;
    shelf = new JarShelf(store, faults);
    operations = new BundleOperations(context);
    shipped.forEach(
        (file, bundle) -> {
          if (bundle.getSymbolicName().startsWith("org.faceplate.")) {
            BundleJar jar =
                new BundleJar(
                    file,
                    file,
                    bundle.getSymbolicName(),
                    FrameworkUtil.asMap(bundle.getHeaders("")));
            shelf.addShipped(jar);
            loaded.put(jar.identity(), new Loaded(jar, bundle, Optional.empty(), Set.of(), 0));
          }
        });
    BiConsumer<BundleRevision, String> rollback =
        (revision, why) -> {
          faults.underWay(1);
          complaints.add(new Complaint(revision, why));
          onComplaint.run();
        };
    context.registerService(
        BiConsumer.class.getName(),
        rollback,
        FrameworkUtil.asDictionary(Map.of("faceplate.rollback", true)));
  }

  /** Takes a change of the folder, in which these jars, if any, have come, changed or gone. */
  void changed(List<Path> files, Predicate<Path> isPresent) {
    faults.underWay(1);
    try {
      files.stream().filter(isPresent.negate()).forEach(shelf::remove);
      files.stream().filter(isPresent).forEach(file -> shelf.put(file).ifPresent(dropped::add));
      // Anyone at the shell can uninstall a bundle too.
      loaded
          .values()
          .removeIf(one -> !files.isEmpty() && one.bundle.getState() == Bundle.UNINSTALLED);
      Map<String, BundleJar> newest = shelf.newest();
      dropped.retainAll(newest.values());
      removeAllBut(newest.keySet());
      install(resolvable(newest.values().stream().filter(jar -> !isLoaded(jar)).toList()));
      keepRunning();
      predecessors
          .keySet()
          .retainAll(loaded.values().stream().flatMap(this::history).collect(toSet()));
      predecessors
          .values()
          .removeIf(
              before -> loaded.values().stream().flatMap(this::history).noneMatch(before::equals));
      shelf.tidy(loaded.values().stream().flatMap(this::history));
    } finally {
      faults.underWay(-1);
    }
  }

  /** Rolls back the jars whose components or plug-ins have failed since they were started. */
  void watchTrials() {
    for (Complaint next = complaints.poll(); next != null; next = complaints.poll()) {
      Complaint complaint = next;
      try {
        rollBack(
            failing(
                one ->
                    Optional.of(complaint.why)
                        .filter(
                            unused ->
                                complaint.revision.equals(
                                    one.bundle.adapt(BundleRevision.class)))));
      } finally {
        faults.underWay(-1);
      }
    }
    rollBack(
        failing(
            one ->
                System.nanoTime() - one.at < TRIAL_NANOS
                    ? failedComponent(one)
                    : Optional.empty()));
  }

  private void removeAllBut(Set<String> identities) {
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

  /** Leaves out each jar that would replace a running one and certainly cannot resolve. */
  private List<BundleJar> resolvable(List<BundleJar> jars) {
    Map<BundleJar, Bundle> outgoing = new HashMap<>();
    jars.forEach(
        jar ->
            Optional.ofNullable(loaded.get(jar.identity()))
                .ifPresent(old -> outgoing.put(jar, old.bundle)));
    for (BundleJar jar : jars) {
      Optional<BundleJar> running = fallbackFor(jar).filter(this::isLoaded);
      Optional<String> unmet =
          running.flatMap(unused -> Requirements.unmet(jar, jars, outgoing, context));
      if (unmet.isPresent()) {
        report(jar, unmet.get(), running.orElseThrow());
        return resolvable(jars.stream().filter(other -> !other.equals(jar)).toList());
      }
    }
    return jars;
  }

  private void install(List<BundleJar> jars) {
    Set<Bundle> idleBefore = Set.copyOf(unstarted.keySet());
    for (BundleJar jar : jars) {
      Set<String> failedBefore =
          Optional.ofNullable(loaded.get(jar.identity()))
              .map(old -> ComponentFailures.of(old.bundle, context).keySet())
              .orElse(Set.of());
      load(
          jar,
          kept.before(jar)
              .filter(unused -> dropped.contains(jar))
              .flatMap(copy -> shelf.recall(jar, copy))
              .or(() -> fallbackFor(jar)),
          failedBefore);
    }
    if (!jars.isEmpty() || !unstarted.isEmpty()) {
      refreshAndStart();
    }
    Map<Loaded, String> failed =
        failing(
            one ->
                jars.contains(one.jar)
                    ? unstarted
                        .getOrDefault(one.bundle, Optional.empty())
                        .or(() -> failedComponent(one))
                    : Optional.empty());
    rollBack(failed);
    // What ran before and has been left without a package is the fault of whatever replaced its
    // giver.
    Optional<String> stranded =
        unstarted.entrySet().stream()
            .filter(idle -> !idleBefore.contains(idle.getKey()))
            .filter(
                idle ->
                    loaded.values().stream()
                        .noneMatch(
                            one -> one.bundle.equals(idle.getKey()) && jars.contains(one.jar)))
            .findFirst()
            .map(
                idle ->
                    "the bundle "
                        + idle.getKey().getSymbolicName()
                        + " does not run with it, as "
                        + idle.getValue().orElse(""));
    rollBack(failing(one -> stranded.filter(unused -> jars.contains(one.jar))));
  }

  /** A jar that is the newest only because the user has deleted a newer one has no fallback. */
  private Optional<BundleJar> fallbackFor(BundleJar jar) {
    Loaded old = loaded.get(jar.identity());
    if (!dropped.contains(jar)) {
      return Optional.empty();
    }
    return old == null
        ? shelf.before(jar)
        : Optional.of(old.jar)
            .filter(unused -> !unstarted.containsKey(old.bundle))
            .or(() -> old.fallback);
  }

  private Map<Loaded, String> failing(Function<Loaded, Optional<String>> why) {
    Map<Loaded, String> failing = new LinkedHashMap<>();
    loaded.values().stream()
        .filter(one -> one.fallback.isPresent())
        .forEach(one -> why.apply(one).ifPresent(cause -> failing.put(one, cause)));
    return failing;
  }

  private Optional<String> failedComponent(Loaded one) {
    return ComponentFailures.of(one.bundle, context).entrySet().stream()
        .filter(failure -> !one.failedBefore.contains(failure.getKey()))
        .findFirst()
        .map(
            failure ->
                "its component " + failure.getKey() + " cannot start: " + failure.getValue());
  }

  private void rollBack(Map<Loaded, String> failed) {
    failed.forEach(
        (one, why) -> {
          BundleJar fallback = one.fallback.orElseThrow();
          if (load(fallback, Optional.ofNullable(predecessors.get(fallback)), Set.of())) {
            report(one.jar, why, fallback);
          } else {
            loaded.put(
                one.jar.identity(),
                new Loaded(one.jar, one.bundle, Optional.empty(), Set.of(), one.at));
          }
        });
    if (!failed.isEmpty()) {
      refreshAndStart();
      keepRunning();
    }
  }

  private void report(BundleJar jar, String why, BundleJar running) {
    faults.rolledBack(
        jar.file(),
        jar.file()
            + " is not used: "
            + why
            + ". The bundle "
            + jar.name()
            + " runs from "
            + (running.file().equals(jar.file())
                ? "the jar that this one has overwritten"
                : running.file())
            + (running.file().equals(jar.file())
                ? "; copy a jar that works over it"
                : "; mend or delete this one")
            + ". It is tried again when the folder changes");
  }

  private boolean load(BundleJar jar, Optional<BundleJar> fallback, Set<String> failedBefore) {
    Loaded old = loaded.get(jar.identity());
    if (old != null) {
      unstarted.put(old.bundle, Optional.empty());
    }
    try {
      Bundle bundle = operations.load(jar, old == null ? null : old.bundle);
      fallback.ifPresentOrElse(
          before -> predecessors.put(jar, before), () -> predecessors.remove(jar));
      loaded.put(
          jar.identity(), new Loaded(jar, bundle, fallback, failedBefore, System.nanoTime()));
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

  private void refreshAndStart() {
    // A refresh stops for good what has lost a package, and a later jar may bring that back.
    operations.refresh().forEach(bundle -> unstarted.put(bundle, Optional.empty()));
    unstarted
        .keySet()
        .removeIf(
            bundle ->
                bundle.getState() == Bundle.UNINSTALLED
                    || (operations.isWedged(bundle)
                        && loaded.values().stream().noneMatch(one -> one.bundle.equals(bundle))));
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
          && one.jar.equals(shelf.newest().get(one.jar.identity()))) {
        faults.clear(one.jar.file());
      }
    }
    unstarted.values().removeIf(Optional::isEmpty);
  }

  private void keepRunning() {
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

  /** Returns the jar that runs, and those that it can go back to. */
  private Stream<BundleJar> history(Loaded one) {
    return Stream.iterate(one.jar, Objects::nonNull, predecessors::get).limit(MOST_FALLBACKS);
  }

  private boolean isLoaded(BundleJar jar) {
    Loaded one = loaded.get(jar.identity());
    return one != null && one.jar.equals(jar);
  }
}
