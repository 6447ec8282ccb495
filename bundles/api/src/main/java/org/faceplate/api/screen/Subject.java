package org.faceplate.api.screen;

import java.util.concurrent.atomic.AtomicLong;
import org.faceplate.api.display.Picture;
import org.jspecify.annotations.Nullable;

/** What a screen wants read to its end, since a part of a value can pass for another value. */
final class Subject {
  /** Shared, since the dialogs of one menu take turns in one field. */
  private static final AtomicLong NUMBERS = new AtomicLong();

  private record Numbered(Object value, long number) {}

  private volatile @Nullable Numbered last;

  /** Makes the next value unread, even if it is the same. */
  void forget() {
    last = null;
  }

  /** Says that a field of this drawing shows a value. */
  void isIn(Picture picture, String field, Object value) {
    Numbered known = last;
    if (known == null || !known.value.equals(value)) {
      known = new Numbered(value, NUMBERS.incrementAndGet());
      last = known;
    }
    picture.context().requireReading(field, known.number);
  }
}
