package org.faceplate.plugins;

import static java.util.concurrent.TimeUnit.SECONDS;
import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.faceplate.api.keys.Keypad;
import org.faceplate.spi.keypad.KeySink;
import org.faceplate.support.internal.threads.LatestValue;
import org.faceplate.support.internal.time.Time;
import org.faceplate.support.internal.time.Worker;

/** The Keypad service in front of a plug-in's keypad, so that no other bundle calls the plug-in. */
final class HostedKeypad implements Keypad {
  private static final Scan INTERRUPTED = new Scan(Set.of(), Set.of(), true);

  /** A keypad that scans must find a held key again within this time, or its polling has died. */
  private static final long SILENCE_NANOS = SECONDS.toNanos(1);

  private final Time time;
  private final Worker.Task watchdog;
  private final String device;
  private final List<Key> keys;
  private final boolean diodes;
  private final boolean onlyChanges;
  private final Runnable onBroken;
  private final LatestValue<Scan> scans = new LatestValue<>(INTERRUPTED);

  /** The keys that have been down since the keypad was opened. */
  private final Set<Key> muted = ConcurrentHashMap.newKeySet();

  private volatile boolean ended;
  private volatile OptionalLong downSeenAt = OptionalLong.empty();

  HostedKeypad(
      String device,
      List<Key> keys,
      boolean diodes,
      boolean onlyChanges,
      Runnable onBroken,
      Time time,
      Worker timers) {
    this.time = time;
    watchdog = timers.task(false, this::checkSilence);
    this.onlyChanges = onlyChanges;
    this.device = device;
    this.keys = keys;
    this.diodes = diodes;
    this.onBroken = onBroken;
    muted.addAll(keys);
  }

  KeySink sink() {
    return new KeySink() {
      @Override
      public void scanned(Set<Key> down) {
        Set<Key> known = down.stream().filter(keys::contains).collect(toSet());
        muted.retainAll(known);
        downSeenAt = known.isEmpty() ? OptionalLong.empty() : OptionalLong.of(time.nanos());
        if (!onlyChanges && !known.isEmpty() && !ended) {
          watchdog.runIn(SILENCE_NANOS);
        }
        if (!ended) {
          scans.set(new Scan(known, muted, false));
        }
      }

      @Override
      public void broken() {
        if (!ended) {
          end();
          onBroken.run();
        }
      }
    };
  }

  private void checkSilence() {
    downSeenAt.ifPresent(
        at -> {
          long left = at + SILENCE_NANOS - time.nanos();
          if (left > 0) {
            watchdog.runIn(left);
          } else {
            sink().broken();
          }
        });
  }

  void end() {
    ended = true;
    scans.set(INTERRUPTED);
  }

  @Override
  public String device() {
    return device;
  }

  @Override
  public List<Key> keys() {
    return keys;
  }

  @Override
  public boolean hasDiodes() {
    return diodes;
  }

  @Override
  public boolean reportsOnlyChanges() {
    return onlyChanges;
  }

  @Override
  public void observe(Consumer<Scan> observer) {
    scans.observe(observer);
  }

  @Override
  public void forget(Consumer<Scan> observer) {
    scans.forget(observer);
  }
}
