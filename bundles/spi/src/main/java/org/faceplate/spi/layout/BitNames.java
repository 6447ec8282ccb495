package org.faceplate.spi.layout;

import java.util.List;
import java.util.StringJoiner;

/** Names bits for people. */
public final class BitNames {
  private BitNames() {}

  /** Returns text such as {@code D1 D5-D9 SC}. Fixed bits are left out. */
  public static String of(List<Slot> slots) {
    StringJoiner names = new StringJoiner(" ");
    int next = 0;
    while (next < slots.size()) {
      Slot slot = slots.get(next++);
      if (slot instanceof Slot.Control control) {
        names.add(control.name());
      } else if (slot instanceof Slot.Data first) {
        int last = first.number();
        while (next < slots.size() && slots.get(next).equals(new Slot.Data(last + 1))) {
          last++;
          next++;
        }
        names.add("D" + first.number() + (last == first.number() ? "" : "-D" + last));
      }
    }
    return names.toString();
  }
}
