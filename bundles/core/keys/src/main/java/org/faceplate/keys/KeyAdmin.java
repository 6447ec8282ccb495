package org.faceplate.keys;

import static java.util.stream.Collectors.toSet;

import java.io.File;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.faceplate.api.keys.KeyEvent;
import org.faceplate.api.keys.KeyEventAdmin;
import org.faceplate.api.keys.KeyEventType;
import org.faceplate.api.keys.KeyListener;
import org.faceplate.api.keys.Keypad;
import org.faceplate.api.runtime.ReasonCode;
import org.faceplate.api.runtime.Report;
import org.faceplate.api.runtime.State;
import org.faceplate.spi.status.Problem;
import org.faceplate.spi.status.Reporter;
import org.faceplate.spi.status.Status;
import org.faceplate.support.internal.threads.BoundedExecutor;
import org.faceplate.support.internal.time.Pool;
import org.faceplate.support.internal.time.Time;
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
  private static final Logger LOG = LoggerFactory.getLogger(KeyAdmin.class);
  private static final int EVENTS_KEPT = 1024;

  private record Watched(Gestures gestures, Consumer<Keypad.Scan> observer) {}

  private final Time time;
  private final Pool pool;
  private final PromiseFactory promises;
  private final Locks locks;
  private final Map<Keypad, Watched> keypads = new ConcurrentHashMap<>();
  private final Map<Object, Subscriber> subscribers = new ConcurrentHashMap<>();
  private final List<KeyRule> rules = new ArrayList<>();
  private final Deque<KeyEvent> recent = new ArrayDeque<>();
  private long sequence;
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
    pool = time.pool("keys");
    promises = new PromiseFactory(new BoundedExecutor(pool));
  }

  /** Starts to watch a keypad. Its keys that are down now are ignored until they are let go. */
  @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
  public void addKeypad(Keypad keypad) {
    String device = keypad.device();
    Gestures gestures =
        new Gestures(
            keypad,
            () -> rules,
            (key, type, held, cancelled) -> emit(device, key, type, held, cancelled));
    Watched watched = new Watched(gestures, scan -> scan(device, gestures, scan));
    keypads.put(keypad, watched);
    keypad.observe(watched.observer);
  }

  /** Stops watching a keypad. Its keys that are down get a cancelled release. */
  public void removeKeypad(Keypad keypad) {
    Watched watched = keypads.remove(keypad);
    if (watched != null) {
      keypad.forget(watched.observer);
      synchronized (this) {
        watched.gestures.cancelAll();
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
  public void removeListener(KeyListener listener, Map<String, Object> properties) {
    Optional.ofNullable(subscribers.remove(identity(listener, properties)))
        .ifPresent(Subscriber::close);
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
        .collect(Collectors.toUnmodifiableSet());
  }

  @Override
  public synchronized List<KeyEvent> recent() {
    return List.copyOf(recent);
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
  public synchronized List<Report> reports() {
    List<Report> reports = new ArrayList<>();
    keypads.forEach(
        (keypad, watched) -> {
          Status status =
              Status.online("")
                  .with(
                      Optional.of(stuck(watched.gestures.stuck()))
                          .filter(text -> !text.isEmpty())
                          .map(text -> new Problem(ReasonCode.KEY_STUCK, text)));
          reports.add(
              status.report(
                  Report.Kind.DEVICE,
                  keypad.device(),
                  isLocked(keypad.device()) ? Map.of("keys", "locked") : Map.of(),
                  Map.of()));
        });
    long dropped = subscribers.values().stream().mapToLong(Subscriber::dropped).sum();
    reports.add(
        new Report(
            Report.Kind.SERVICE,
            KeyRule.PID,
            State.ONLINE,
            "the key-event admin",
            false,
            listeners(),
            new TreeMap<>(Map.of("events", sequence, "dropped events", dropped))));
    return reports;
  }

  /** Gives each key that is down its cancelled release, and lets the listeners handle that. */
  @Deactivate
  @Override
  public void close() {
    synchronized (this) {
      keypads.values().forEach(watched -> watched.gestures.cancelAll());
      closed = true;
    }
    pool.close();
  }

  KeyNames names() {
    KeyNames names = new KeyNames();
    keypads.keySet().forEach(keypad -> names.add(keypad.device(), keypad.keys()));
    return names;
  }

  /** Returns the count of listeners, and each one whose filter names something unknown. */
  private Map<String, String> listeners() {
    KeyNames names = names();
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

  private synchronized void scan(String device, Gestures gestures, Keypad.Scan scan) {
    if (!closed) {
      Set<String> stuckBefore = gestures.stuck();
      gestures.scan(scan, isLocked(device), time.nanos());
      if (!stuckBefore.containsAll(gestures.stuck())) {
        LOG.warn("Device {}: {}", device, stuck(gestures.stuck()));
      }
    }
  }

  private synchronized void emit(
      String device, String key, KeyEventType type, long heldNanos, boolean cancelled) {
    KeyEvent event =
        new KeyEvent(
            device, key, type, time.wall(), ++sequence, Duration.ofNanos(heldNanos), cancelled);
    if (recent.size() == EVENTS_KEPT) {
      recent.removeFirst();
    }
    recent.addLast(event);
    subscribers.values().forEach(subscriber -> subscriber.offer(event));
  }

  private Stream<Gestures> gestures(String device) {
    return keypads.entrySet().stream()
        .filter(keypad -> keypad.getKey().device().equals(device))
        .map(keypad -> keypad.getValue().gestures);
  }

  /** One object may be registered as several listeners. */
  private static Object identity(KeyListener listener, Map<String, Object> properties) {
    return properties.getOrDefault(Constants.SERVICE_ID, listener);
  }

  private static String stuck(Set<String> keys) {
    return keys.isEmpty()
        ? ""
        : "key "
            + String.join(" ", keys)
            + " is stuck, and is ignored until it comes up; look for dirt or a pinched membrane";
  }
}
