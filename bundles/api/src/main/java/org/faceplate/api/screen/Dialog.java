package org.faceplate.api.screen;

import org.faceplate.api.keys.KeyEvent;

/**
 * A screen that is opened, worked with four keys, and closes itself. It is active while it is open.
 * Extend one as a component with {@code service = Screen.class}, or let a screen of your own pass
 * its calls on to it. Any thread may call it, and the app's callbacks run under no lock.
 */
public abstract sealed class Dialog implements Screen permits Menu, ValueEntry {
  final MenuKeys keys;
  private volatile boolean open;
  private volatile ScreenHandle handle = ScreenHandle.NONE;

  Dialog(MenuKeys keys) {
    this.keys = keys;
  }

  /** Opens the dialog, from its start. */
  public final void open() {
    reset();
    setOpen(true);
  }

  /** Closes the dialog, and drops what was not confirmed. */
  public final void close() {
    setOpen(false);
  }

  @Override
  public final boolean isActive() {
    return open;
  }

  @Override
  public final void onAttached(ScreenHandle handle) {
    this.handle = handle;
  }

  @Override
  public final void onDismissed(Dismissal why) {
    close();
  }

  @Override
  public final void onKey(KeyEvent event) {
    if (open) {
      handle(event);
    }
  }

  abstract void reset();

  abstract void handle(KeyEvent event);

  /** Returns 1 for a press or repeat of the up key, -1 for the down key, and otherwise 0. */
  final int direction(KeyEvent event) {
    if (!event.isPressOrRepeat()) {
      return 0;
    }
    if (event.key().equalsIgnoreCase(keys.up())) {
      return 1;
    }
    return event.key().equalsIgnoreCase(keys.down()) ? -1 : 0;
  }

  private void setOpen(boolean open) {
    this.open = open;
    handle.update();
  }
}
