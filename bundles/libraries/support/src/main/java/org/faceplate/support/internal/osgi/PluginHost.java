package org.faceplate.support.internal.osgi;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.faceplate.api.runtime.ReasonCode;
import org.faceplate.api.runtime.Report;
import org.faceplate.api.runtime.State;
import org.faceplate.spi.settings.Configurable;
import org.faceplate.spi.status.Status;

/**
 * Pairs configurations with the plug-ins that serve them. A configuration is hosted from the moment
 * when its plug-in is first seen, and stays hosted while the plug-in comes and goes.
 *
 * @param <T> the kind of plug-in
 * @param <H> what runs one configuration
 */
public final class PluginHost<T extends Configurable, H extends PluginHost.Hosted<T>> {
  /** How long a removal waits for what it has set off. */
  public static final Duration PATIENCE = Duration.ofSeconds(5);

  /** Whether a configuration's life goes on. */
  public enum End {
    /** It does. */
    NOT_YET,
    /** Its host is stopping, perhaps to be updated, so nothing should show. */
    FOR_A_SWAP,
    /** It is deleted, or the framework is stopping. */
    FOR_GOOD
  }

  /** What should be running. The properties are a new object after each edit, and only then. */
  public record Wanted<T extends Configurable>(
      Optional<InstalledPlugin<T>> plugin, Map<String, ?> properties, End end) {}

  /** What runs one configuration. */
  public interface Hosted<T extends Configurable> {
    /** Takes note of what is wanted, and returns at once. It is called under the host's lock. */
    void want(Wanted<T> wanted);

    /** Waits until that has been acted on, for {@link #PATIENCE} at most. */
    void awaitApplied();
  }

  private record Stored(String pid, Map<String, ?> properties) {}

  private final BiFunction<String, Wanted<T>, H> create;
  private final Map<String, Stored> configurations = new LinkedHashMap<>();
  private final List<InstalledPlugin<T>> plugins = new ArrayList<>();
  private final Map<String, H> hosted = new LinkedHashMap<>();
  private final Map<String, String> firstBundles = new HashMap<>();
  private boolean closed;

  /** Creates a host, given what makes a {@link Hosted} from a PID and its first wish. */
  public PluginHost(BiFunction<String, Wanted<T>, H> create) {
    this.create = create;
  }

  /** Adds or edits a configuration, given its own id and its PID or factory PID. */
  public synchronized void configure(String id, String pid, Map<String, ?> properties) {
    configurations.put(id, new Stored(pid, new HashMap<>(properties)));
    tell(id, End.NOT_YET);
  }

  /** Ends a configuration for good. */
  public void delete(String id) {
    Optional<H> ended;
    synchronized (this) {
      ended = configurations.containsKey(id) ? tell(id, End.FOR_GOOD) : Optional.empty();
      configurations.remove(id);
    }
    ended.ifPresent(Hosted::awaitApplied);
  }

  /** Adds a plug-in. Of several bundles with one PID, the one that had it first keeps it. */
  public synchronized void add(InstalledPlugin<T> plugin) {
    plugins.add(plugin);
    firstBundles.putIfAbsent(plugin.declaration().pid(), plugin.bundle());
    tellAll(plugin.declaration().pid()::equals, End.NOT_YET);
  }

  /** Removes a plug-in, and waits until it is out of use. */
  public void remove(InstalledPlugin<T> plugin, boolean forGood) {
    List<H> told;
    synchronized (this) {
      told =
          plugins.remove(plugin)
              ? tellAll(plugin.declaration().pid()::equals, forGood ? End.FOR_GOOD : End.NOT_YET)
              : List.of();
    }
    told.forEach(Hosted::awaitApplied);
  }

  /** Ends every configuration, and waits for that. */
  public void close(boolean forGood) {
    List<H> told;
    synchronized (this) {
      told = tellAll(pid -> true, forGood ? End.FOR_GOOD : End.FOR_A_SWAP);
      closed = true;
    }
    told.forEach(Hosted::awaitApplied);
  }

  /** Returns what is hosted now. */
  public synchronized List<H> all() {
    return List.copyOf(hosted.values());
  }

  /** Returns whether a plug-in for a PID is there. */
  public synchronized boolean serves(String pid) {
    return plugin(pid).isPresent();
  }

  /** Returns whether a PID has a configuration that is hosted, and no plug-in. */
  synchronized boolean lacks(String pid) {
    return !serves(pid)
        && hosted.keySet().stream()
            .anyMatch(id -> requireNonNull(configurations.get(id)).pid.equals(pid));
  }

  /** Returns a report on each plug-in that is idle since another bundle has its PID. */
  synchronized List<Report> clashes() {
    List<Report> clashes = new ArrayList<>();
    for (InstalledPlugin<T> idle : plugins) {
      String pid = idle.declaration().pid();
      String owner = plugin(pid).orElseThrow().bundle();
      if (!owner.equals(idle.bundle())) {
        clashes.add(
            new Status(
                    State.REFUSED,
                    ReasonCode.NAME_TAKEN,
                    "the bundle " + owner + " serves " + pid + " already; remove one of the two")
                .report(Report.Kind.SERVICE, idle.bundle()));
      }
    }
    return clashes;
  }

  /** Ends every configuration for good. */
  void frameworkIsStopping() {
    close(true);
  }

  /** Returns the status of a configuration whose plug-in is not there. */
  public static Status unserved(String pid) {
    String[] parts = pid.split("~", 2);
    if (parts.length == 2) {
      return Status.refused(
          pid
              + " was made as a single configuration, and not as one of a factory; delete it, and"
              + " in Karaf use config:edit --factory --alias "
              + parts[1]
              + " "
              + parts[0]);
    }
    return new Status(
        State.WAITING,
        ReasonCode.PLUGIN_MISSING,
        "no running bundle serves "
            + pid
            + "; check the spelling, or install and start its bundle and those that it needs");
  }

  private List<H> tellAll(Predicate<String> pids, End end) {
    List<H> told = new ArrayList<>();
    configurations.forEach(
        (id, stored) -> {
          if (pids.test(stored.pid)) {
            tell(id, end).ifPresent(told::add);
          }
        });
    return told;
  }

  private Optional<H> tell(String id, End end) {
    Stored stored = requireNonNull(configurations.get(id));
    Wanted<T> wanted = new Wanted<>(plugin(stored.pid), stored.properties, end);
    if (!closed && end == End.NOT_YET && wanted.plugin.isPresent()) {
      hosted.computeIfAbsent(id, unused -> create.apply(stored.pid, wanted));
    }
    Optional<H> one = Optional.ofNullable(end == End.NOT_YET ? hosted.get(id) : hosted.remove(id));
    one.ifPresent(running -> running.want(wanted));
    return one;
  }

  private Optional<InstalledPlugin<T>> plugin(String pid) {
    String first = firstBundles.get(pid);
    return plugins.stream()
        .filter(plugin -> plugin.declaration().pid().equals(pid))
        .reduce(
            (older, newer) ->
                newer.bundle().equals(older.bundle()) || newer.bundle().equals(first)
                    ? newer
                    : older);
  }
}
