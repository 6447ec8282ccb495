package org.faceplate.driver.lc75817;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Which drawing each of the 16 CGRAM slots holds. A slot's number is its character code. */
final class GlyphSlots {
  static final int COUNT = 16;

  private static final long EMPTY = -1;

  private final long[] dots = new long[COUNT];
  private final long[] lastUsed = new long[COUNT];
  private final boolean[] written = new boolean[COUNT];
  private long picture;

  /**
   * Starts with the slots of a predecessor, so that rewriting them changes nothing on the glass.
   */
  GlyphSlots(List<Long> known) {
    Arrays.setAll(dots, slot -> slot < known.size() ? known.get(slot) : EMPTY);
  }

  List<Long> memory() {
    return Arrays.stream(dots).boxed().toList();
  }

  /** Doubts what the chip holds, so that each slot is written again when it is next used. */
  void distrust() {
    Arrays.fill(written, false);
  }

  /** Gives each drawing of a picture a slot, and takes the one unused for longest where it must. */
  Map<Long, Integer> allot(Collection<Long> drawings) {
    picture++;
    Map<Long, Integer> slots = new LinkedHashMap<>();
    for (int slot = 0; slot < COUNT; slot++) {
      if (drawings.contains(dots[slot])) {
        slots.put(dots[slot], slot);
        lastUsed[slot] = picture;
      }
    }
    for (long drawing : drawings) {
      if (!slots.containsKey(drawing)) {
        int slot =
            IntStream.range(0, COUNT)
                .boxed()
                .min(
                    Comparator.<Integer>comparingLong(i -> lastUsed[i])
                        .thenComparing(i -> dots[i] != EMPTY))
                .orElseThrow();
        dots[slot] = drawing;
        written[slot] = false;
        lastUsed[slot] = picture;
        slots.put(drawing, slot);
      }
    }
    return slots;
  }

  /** Returns whether a slot has to be written, and counts it as written. */
  boolean takeUnwritten(int slot) {
    boolean unwritten = !written[slot];
    written[slot] = true;
    return unwritten;
  }
}
