package org.faceplate.keys;

import static java.util.Objects.requireNonNull;
import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.stream.Collectors.toSet;

import java.io.File;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.faceplate.api.keys.KeyEvent;
import org.faceplate.api.keys.KeyEventAdmin;
import org.faceplate.api.keys.KeyListener;
import org.faceplate.api.keys.Keypad;
import org.faceplate.api.runtime.ReasonCode;
import org.faceplate.api.runtime.Report;
import org.faceplate.spi.status.Problem;
import org.faceplate.spi.status.Reporter;
import org.faceplate.spi.status.Status;
import org.faceplate.support.internal.threads.BoundedExecutor;
import org.faceplate.support.internal.time.Pool;
import org.faceplate.support.internal.time.Time;
import org.faceplate.support.internal.time.Worker;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import org.osgi.util.promise.Deferred;
import org.osgi.util.promise.Promise;
import org.osgi.util.promise.PromiseFactory;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The key-event admin. Scans arrive on the buses' threads and become events under this object's
 * lock, which puts them in one order; listeners are called elsewhere.
 */
@Component(
    service = {KeyAdmin.class, KeyEventAdmin.class, Reporter.class},
    immediate = true)
public final class KeyAdmin implements KeyEventAdmin, Reporter, AutoCloseable {
  private static final long RESCAN_NANOS = MILLISECONDS.toNanos(10);
  private static final Logger LOG = LoggerFactory.getLogger(KeyAdmin.class);

  private final Time time;
  private final Pool pool;
  private final Worker timer;
  private final Worker.Task rescan;
  private final PromiseFactory promises;
  private final Locks locks;
  private final List<WatchedKeypad> keypads = new CopyOnWriteArrayList<>();
  private final Map<Object, Subscriber> subscribers = new ConcurrentHashMap<>();
  private final List<KeyRule> rules = new ArrayList<>();
  private final EventDispatch events;
  private boolean closed;

  /** Called by Declarative Services. */
  @Activate
  public KeyAdmin(BundleContext context) {
    this(
        Time.system(),
        new Locks(
            Optional.ofNullable(context.getDataFile("locks")).map(File::toPath).orElse(null),
            context.getProperty(Constants.FRAMEWORK_UUID)));
  }

  /** Creates an admin with no keypad and no listener. */
  public KeyAdmin(Time time, Locks locks) {
    this.time = time;
    this.locks = locks;
    events = new EventDispatch(time, subscribers.values());
    pool = time.pool("keys");
    timer = time.worker("keys-timer");
    rescan = timer.task(false, this::rescan);
    promises = new PromiseFactory(new BoundedExecutor(pool));
  }

  /** Starts to watch a keypad. Its keys that are down now are ignored until they are let go. */
  @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
  public void addKeypad(Keypad keypad) {
    String device = requireNonNull(keypad.device(), "a keypad's device() is null");
    Gestures gestures =
        new Gestures(
            device,
            () -> rules,
            (key, type, held, cancelled) -> events.emit(device, key, type, held, cancelled));
    WatchedKeypad watched = new WatchedKeypad(keypad, device, gestures, this::scan);
    gestures.joinWith(() -> gestures(device).toList());
    keypads.add(watched);
    watched.observe();
  }

  /** Stops watching a keypad. Its keys that are down get a cancelled release. */
  @SuppressWarnings("ReferenceEquality") // A keypad's equals is foreign code.
  public void removeKeypad(Keypad keypad) {
    for (WatchedKeypad watched : List.copyOf(keypads)) {
      if (watched.keypad == keypad) {
        synchronized (this) {
          keypads.remove(watched);
          watched.gestures.cancelAll();
        }
        watched.forget();
      }
    }
  }

  /** Adds a listener, given its service properties. */
  @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
  public void addListener(KeyListener listener, Map<String, Object> properties) {
    subscribers.put(identity(listener, properties), new Subscriber(listener, properties, pool));
  }

  /** Changes a listener's filter. */
  public void updatedListener(KeyListener listener, Map<String, Object> properties) {
    Optional.ofNullable(subscribers.get(identity(listener, properties)))
        .ifPresent(subscriber -> subscriber.update(properties));
  }

  /** Removes a listener. */
  public synchronized void removeListener(KeyListener listener, Map<String, Object> properties) {
    Optional.ofNullable(subscribers.remove(identity(listener, properties)))
        .ifPresent(gone -> events.retire(gone, keypads.stream().map(watched -> watched.device)));
  }

  /** Swaps one rule for another in one step; either may be null. It holds from the next press. */
  public synchronized void replaceRule(@Nullable KeyRule old, @Nullable KeyRule next) {
    rules.remove(old);
    if (next != null) {
      rules.add(next);
    }
  }

  @Override
  public synchronized Set<String> down(String device) {
    return gestures(device)
        .flatMap(gestures -> gestures.down().stream())
        .filter(key -> !events.isSecret(device, key))
        .collect(Collectors.toUnmodifiableSet());
  }

  @Override
  public synchronized List<KeyEvent> recent() {
    return events.recent();
  }

  @Override
  public void setLocked(String device, boolean locked) {
    locks.set(device, locked);
    synchronized (this) {
      if (locked) {
        gestures(device).forEach(Gestures::cancelAll);
      }
    }
  }

  @Override
  public boolean isLocked(String device) {
    return locks.contains(device);
  }

  @Override
  public Promise<Void> delivered() {
    List<Promise<Void>> drained;
    synchronized (this) {
      drained =
          subscribers.values().stream().map(subscriber -> subscriber.drained(promises)).toList();
    }
    Deferred<Void> all = promises.deferred();
    promises.<Void, Void>all(drained).onResolve(() -> all.resolve(null));
    return all.getPromise();
  }

  @Override
  public List<Report> reports() {
    return reports(names());
  }

  private synchronized List<Report> reports(KeyNames names) {
    List<Report> reports = new ArrayList<>();
    for (WatchedKeypad watched : keypads) {
      reports.add(
          Status.online("")
              .with(stuck(watched))
              .with(watched.failure())
              .report(
                  Report.Kind.DEVICE,
                  watched.device,
                  isLocked(watched.device) ? Map.of("keys", "locked") : Map.of(),
                  Map.of()));
    }
    long dropped = subscribers.values().stream().mapToLong(Subscriber::dropped).sum();
    reports.add(
        Status.online("the key-event admin")
            .report(
                Report.Kind.SERVICE,
                KeyRuleSettings.PID,
                listeners(names),
                new TreeMap<>(Map.of("events", events.count(), "dropped events", dropped))));
    return reports;
  }

  /** Gives each key that is down its cancelled release, and lets the listeners handle that. */
  @Deactivate
  @Override
  public void close() {
    synchronized (this) {
      keypads.forEach(watched -> watched.gestures.cancelAll());
      closed = true;
    }
    timer.close();
    pool.close();
  }

  /** It asks the keypads, so it must not be called under the lock. */
  KeyNames names() {
    KeyNames names = new KeyNames();
    keypads.forEach(watched -> names.add(watched.device, watched.keys()));
    return names;
  }

  /** Returns the count of listeners, and each one whose filter names something unknown. */
  private Map<String, String> listeners(KeyNames names) {
    Set<String> chords =
        rules.stream().flatMap(rule -> rule.chords().keySet().stream()).collect(toSet());
    Map<String, String> details = new LinkedHashMap<>();
    details.put("listeners", String.valueOf(subscribers.size()));
    for (Subscriber subscriber : subscribers.values()) {
      subscriber
          .filter()
          .faults(names, chords)
          .forEach(
              fault ->
                  details.merge(subscriber.label(), fault, (one, other) -> one + "\n" + other));
    }
    return details;
  }

  private synchronized void scan(WatchedKeypad from, Keypad.Scan scan, boolean diodes) {
    if (!closed && keypads.contains(from)) {
      Gestures gestures = from.gestures;
      Set<String> stuckBefore = gestures.stuck();
      gestures.scan(scan, diodes, isLocked(from.device), time.nanos());
      if (from.remember(scan, diodes)) {
        rescan.runIn(RESCAN_NANOS);
      }
      if (!stuckBefore.containsAll(gestures.stuck())) {
        stuck(from).ifPresent(problem -> LOG.warn("Device {}: {}", from.device, problem.text()));
      }
    }
  }

  private synchronized void rescan() {
    keypads.forEach(WatchedKeypad::repeatScan);
  }

  private Stream<Gestures> gestures(String device) {
    return keypads.stream()
        .filter(watched -> watched.device.equals(device))
        .map(watched -> watched.gestures);
  }

  /** One object may be registered as several listeners. */
  private static Object identity(KeyListener listener, Map<String, Object> properties) {
    return properties.getOrDefault(Constants.SERVICE_ID, listener);
  }

  private Optional<Problem> stuck(WatchedKeypad watched) {
    List<String> keys =
        watched.gestures.stuck().stream()
            .map(key -> events.isSecret(watched.device, key) ? "(of a PIN)" : key)
            .toList();
    return keys.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Problem(
                ReasonCode.KEY_STUCK,
                "key "
                    + String.join(" ", keys)
                    + " is stuck, and is ignored until it comes up; look for dirt or a pinched"
                    + " membrane"));
  }
}
