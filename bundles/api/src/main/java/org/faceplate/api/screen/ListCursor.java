package org.faceplate.api.screen;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A place in a list that changes. It follows its item, or else stays where that was. */
final class ListCursor<T> {
  private record Place<T>(int index, T item) {}

  private volatile @Nullable Place<T> place;

  void rewind() {
    place = null;
  }

  /** Moves through a list that is not empty, wrapping around, and returns the index. */
  int move(List<T> items, int steps) {
    Place<T> before = place;
    int index = before == null ? 0 : Math.min(before.index, items.size() - 1);
    if (before != null && !items.get(index).equals(before.item) && items.contains(before.item)) {
      index = items.indexOf(before.item);
    }
    index = Math.floorMod(index + steps, items.size());
    place = new Place<>(index, items.get(index));
    return index;
  }
}
