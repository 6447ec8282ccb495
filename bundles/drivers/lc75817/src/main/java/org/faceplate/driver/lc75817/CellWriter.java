package org.faceplate.driver.lc75817;

import java.util.Arrays;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** Writes the changed cells of DCRAM or ADRAM. */
final class CellWriter {
  private static final int UNKNOWN = -1;

  private final Instructions.Ram ram;
  private final boolean increments;
  private final int[] held;

  CellWriter(Instructions.Ram ram, int size, boolean increments) {
    this.ram = ram;
    this.increments = increments;
    held = new int[size];
    distrust();
  }

  void distrust() {
    Arrays.fill(held, UNKNOWN);
  }

  int wrap(int address) {
    return Math.floorMod(address, held.length);
  }

  /** Returns the addresses that have to be written for the values to stand from an address on. */
  SortedMap<Integer, Integer> changes(int from, int[] values) {
    SortedMap<Integer, Integer> changes = new TreeMap<>();
    for (int i = 0; i < values.length; i++) {
      if (held[wrap(from + i)] != values[i]) {
        changes.put(wrap(from + i), values[i]);
      }
    }
    return changes;
  }

  /** Writes cells. A run never wraps, since the datasheet does not say that the address does. */
  void write(PacedPort port, SortedMap<Integer, Integer> changes) {
    boolean inRun = false;
    for (Map.Entry<Integer, Integer> cell : changes.entrySet()) {
      int address = cell.getKey();
      int value = cell.getValue();
      Integer next = changes.get(address + 1);
      boolean runGoesOn =
          increments && next != null && !ram.looksLikeEnd(value) && !ram.looksLikeEnd(next);
      if (inRun) {
        port.sendUnbroken(runGoesOn ? ram.continueRun(value) : ram.endRun(value));
      } else {
        port.send(runGoesOn ? ram.beginRun(value, address) : ram.write(value, address));
      }
      inRun = runGoesOn;
      held[address] = value;
    }
  }
}
