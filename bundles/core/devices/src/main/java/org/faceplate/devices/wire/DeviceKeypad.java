package org.faceplate.devices.wire;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.faceplate.api.keys.Keypad;
import org.faceplate.devices.setup.DeviceSetup;
import org.faceplate.panel.internal.Panel;
import org.faceplate.support.internal.threads.LatestValue;

/** The Keypad service of a device. */
public final class DeviceKeypad implements Keypad {
  private static final Scan INTERRUPTED = new Scan(Set.of(), Set.of(), true);

  private final LatestValue<Scan> scans = new LatestValue<>(INTERRUPTED);
  private volatile DeviceSetup setup;

  /** Creates one whose keys cannot be seen yet. */
  public DeviceKeypad(DeviceSetup setup) {
    this.setup = setup;
  }

  /** Takes an edit. */
  public void configure(DeviceSetup newSetup) {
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
  public void observe(Consumer<Scan> observer) {
    scans.observe(observer);
  }

  @Override
  public void forget(Consumer<Scan> observer) {
    scans.forget(observer);
  }

  /** Reports the keys in two masks, with bit 0 for KD1, by their names on a panel. */
  void report(Panel panel, int down, int muted) {
    scans.set(new Scan(keys(panel, down), keys(panel, muted), false));
  }

  void interrupt() {
    scans.set(INTERRUPTED);
  }

  private static Set<Key> keys(Panel panel, int mask) {
    Set<Key> keys = new HashSet<>();
    for (int rest = mask; rest != 0; rest &= rest - 1) {
      keys.add(panel.key(Integer.numberOfTrailingZeros(rest) + 1));
    }
    return keys;
  }
}
