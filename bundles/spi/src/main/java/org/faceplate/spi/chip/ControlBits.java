package org.faceplate.spi.chip;

import java.util.HashSet;
import java.util.Set;

/** The control bits of a segment chip, by the datasheet's names. Those not set are 0. */
public final class ControlBits {
  private final Set<String> ones = new HashSet<>();

  /** Sets one bit. */
  public ControlBits set(String name, boolean one) {
    if (one) {
      ones.add(name);
    }
    return this;
  }

  /** Sets several bits to a number. The names go from the most significant bit to the least. */
  public ControlBits set(int value, String... names) {
    for (int i = 0; i < names.length; i++) {
      set(names[i], ((value >> (names.length - 1 - i)) & 1) != 0);
    }
    return this;
  }

  boolean isOne(String name) {
    return ones.contains(name);
  }
}
