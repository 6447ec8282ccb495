package org.faceplate.api.screen;

import org.osgi.util.promise.Promise;
import org.osgi.util.promise.Promises;

/** The handle of a screen that no manager has met. */
final class NoHandle implements ScreenHandle {
  @Override
  public Promise<Boolean> update() {
    return Promises.resolved(false);
  }

  @Override
  public Promise<Boolean> show() {
    return update();
  }

  @Override
  public Promise<Boolean> raise() {
    return update();
  }

  @Override
  public void dismiss() {}
}
