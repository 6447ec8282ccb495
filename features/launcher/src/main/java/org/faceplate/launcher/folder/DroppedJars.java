package org.faceplate.launcher.folder;

import static java.util.concurrent.TimeUnit.MINUTES;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.faceplate.launcher.folder.LoadedJars.Loaded;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.BundleRevision;

/**
 * Runs the newest jar of each bundle. One that cannot resolve or start gives way to the one that
 * ran before, and is tried again when the folder changes. One thread at a time changes it.
 */
final class DroppedJars {

  /** For how long a component that fails counts against its new jar. It may start late. */
  private static final long TRIAL_NANOS = MINUTES.toNanos(1);

  private record Complaint(BundleRevision revision, String why) {}

  private final BundleContext context;
  private final FolderFaults faults;
  private final JarShelf shelf;
  private final KeptJars kept;
  private final LoadedJars loaded;
  private final Queue<Complaint> complaints = new ConcurrentLinkedQueue<>();

  /** The jars that are the newest because they came, and not because a newer one went. */
  private final Set<BundleJar> dropped = new HashSet<>();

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
    loaded = new LoadedJars(context, faults, shelf);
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
            loaded.settle(jar, bundle);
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
      files.stream().filter(isPresent).forEach(file -> shelve(file).ifPresent(dropped::add));
      if (!files.isEmpty()) {
        loaded.forgetUninstalled();
      }
      Map<String, BundleJar> newest = shelf.newest();
      dropped.retainAll(newest.values());
      loaded.removeAllBut(newest.keySet());
      install(resolvable(newest.values().stream().filter(jar -> !loaded.isLoaded(jar)).toList()));
      loaded.keepRunning(kept);
      loaded.tidy();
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
                                    one.bundle().adapt(BundleRevision.class)))));
      } finally {
        faults.underWay(-1);
      }
    }
    rollBack(
        failing(
            one ->
                System.nanoTime() - one.at() < TRIAL_NANOS
                    ? failedComponent(one)
                    : Optional.empty()));
  }

  /** A power cut may leave half a jar, and the start after it must run what ran before. */
  private Optional<BundleJar> shelve(Path file) {
    return shelf.put(file).or(() -> kept.ranFrom(file).flatMap(copy -> shelf.putBack(file, copy)));
  }

  /** Leaves out each jar that would replace a running one and certainly cannot resolve. */
  private List<BundleJar> resolvable(List<BundleJar> jars) {
    Map<BundleJar, Bundle> outgoing = new HashMap<>();
    jars.forEach(jar -> loaded.inPlaceOf(jar).ifPresent(old -> outgoing.put(jar, old.bundle())));
    for (BundleJar jar : jars) {
      Optional<BundleJar> running = fallbackFor(jar).filter(loaded::isLoaded);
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
    Set<Bundle> idleBefore = Set.copyOf(loaded.unstarted().keySet());
    for (BundleJar jar : jars) {
      Set<String> failedBefore =
          loaded
              .inPlaceOf(jar)
              .map(old -> ComponentFailures.of(old.bundle(), context).keySet())
              .orElse(Set.of());
      loaded.load(
          jar,
          kept.before(jar)
              .filter(unused -> dropped.contains(jar))
              .flatMap(copy -> shelf.recall(jar, copy))
              .or(() -> fallbackFor(jar)),
          failedBefore);
    }
    if (!jars.isEmpty() || !loaded.unstarted().isEmpty()) {
      loaded.refreshAndStart();
    }
    Map<Loaded, String> failed =
        failing(
            one ->
                jars.contains(one.jar())
                    ? loaded
                        .unstarted()
                        .getOrDefault(one.bundle(), Optional.empty())
                        .or(() -> failedComponent(one))
                    : Optional.empty());
    rollBack(failed);
    // What ran before and has been left without a package is the fault of whatever replaced its
    // giver.
    Optional<String> stranded =
        loaded.unstarted().entrySet().stream()
            .filter(idle -> !idleBefore.contains(idle.getKey()))
            .filter(
                idle ->
                    loaded.all().stream()
                        .noneMatch(
                            one -> one.bundle().equals(idle.getKey()) && jars.contains(one.jar())))
            .findFirst()
            .map(
                idle ->
                    "the bundle "
                        + idle.getKey().getSymbolicName()
                        + " does not run with it, as "
                        + idle.getValue().orElse(""));
    rollBack(failing(one -> stranded.filter(unused -> jars.contains(one.jar()))));
  }

  /** A jar that is the newest only because the user has deleted a newer one has no fallback. */
  private Optional<BundleJar> fallbackFor(BundleJar jar) {
    Loaded old = loaded.inPlaceOf(jar).orElse(null);
    if (!dropped.contains(jar)) {
      return Optional.empty();
    }
    return old == null
        ? shelf.before(jar)
        : Optional.of(old.jar())
            .filter(unused -> !loaded.unstarted().containsKey(old.bundle()))
            .or(() -> old.fallback());
  }

  private Map<Loaded, String> failing(Function<Loaded, Optional<String>> why) {
    Map<Loaded, String> failing = new LinkedHashMap<>();
    loaded.all().stream()
        .filter(one -> one.fallback().isPresent())
        .forEach(one -> why.apply(one).ifPresent(cause -> failing.put(one, cause)));
    return failing;
  }

  private Optional<String> failedComponent(Loaded one) {
    return ComponentFailures.of(one.bundle(), context).entrySet().stream()
        .filter(failure -> !one.failedBefore().contains(failure.getKey()))
        .findFirst()
        .map(
            failure ->
                "its component " + failure.getKey() + " cannot start: " + failure.getValue());
  }

  private void rollBack(Map<Loaded, String> failed) {
    failed.forEach(
        (one, why) -> {
          BundleJar fallback = one.fallback().orElseThrow();
          if (loaded.reload(fallback)) {
            report(one.jar(), why, fallback);
          } else {
            loaded.settle(one.jar(), one.bundle());
          }
        });
    if (!failed.isEmpty()) {
      loaded.refreshAndStart();
      loaded.keepRunning(kept);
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
}
