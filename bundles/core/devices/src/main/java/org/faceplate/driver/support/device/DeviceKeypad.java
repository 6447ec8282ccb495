package org.faceplate.driver.support.device;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.faceplate.api.keys.Keypad;
import org.faceplate.driver.support.internal.DeviceSetup;

/** The Keypad service of a device. */
final class DeviceKeypad implements Keypad {
  private static final Scan INTERRUPTED = new Scan(Set.of(), Set.of(), true);

  private final List<Consumer<Scan>> observers = new ArrayList<>();
  private volatile DeviceSetup setup;
  private Scan last = INTERRUPTED;

  DeviceKeypad(DeviceSetup setup) {
    this.setup = setup;
  }

  void configure(DeviceSetup newSetup) {
    setup = newSetup;
  }

  @Override
  public String device() {
    return setup.name();
  }

  @Override
  public List<Key> keys() {
    return setup.keys();
  }

  @Override
  public boolean hasDiodes() {
    return setup.diodes();
  }

  @Override
  public synchronized void observe(Consumer<Scan> observer) {
    observers.add(observer);
    observer.accept(last);
  }

  @Override
  public synchronized void forget(Consumer<Scan> observer) {
    observers.remove(observer);
  }

  /** Reports the keys in two masks, with bit 0 for KD1. */
  void report(int down, int muted) {
    publish(new Scan(keys(down), keys(muted), false));
  }

  void interrupt() {
    publish(INTERRUPTED);
  }

  /** Under the lock, so that a new observer's first scan cannot overtake a later one. */
  private synchronized void publish(Scan scan) {
    last = scan;
    List.copyOf(observers).forEach(observer -> observer.accept(scan));
  }

  private Set<Key> keys(int mask) {
    Set<Key> keys = new HashSet<>();
    for (int rest = mask; rest != 0; rest &= rest - 1) {
      keys.add(setup.panel().key(Integer.numberOfTrailingZeros(rest) + 1));
    }
    return keys;
  }
}
