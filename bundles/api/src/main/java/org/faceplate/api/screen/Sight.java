package org.faceplate.api.screen;

import java.util.Optional;
import org.faceplate.api.display.PictureContext;
import org.jspecify.annotations.Nullable;

/** One drawing of a dialog, as it was on one panel when a key was pressed. */
final class Sight {
  final PictureContext context;
  private final Object visit;
  private volatile @Nullable Object state;

  Sight(PictureContext context, Object visit) {
    this.context = context;
    this.visit = visit;
  }

  void shows(Object drawn) {
    state = drawn;
  }

  /** Returns what the operator could read of a dialog since it was opened, if anything. */
  Optional<Object> during(Object opening) {
    return Optional.ofNullable(state).filter(unused -> visit.equals(opening));
  }
}
