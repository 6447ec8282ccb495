package org.faceplate.panel.internal.scene;

import java.lang.ref.WeakReference;
import org.faceplate.api.screen.Screen;
import org.faceplate.api.screen.ScreenHandle;
import org.jspecify.annotations.Nullable;

/**
 * Carries one screen's unacknowledged alarm from a screen manager to its successor, together with
 * what the app does to its old handle meanwhile. It does not keep the app in memory.
 */
public final class AlarmRelay {
  private final WeakReference<Screen> screen;
  private final String panel;
  private boolean raised;
  private @Nullable ScreenHandle successor;

  /** Creates one for a screen; {@code panel} is empty unless that has a screen for each panel. */
  public AlarmRelay(Screen screen, String panel, boolean raised) {
    this.screen = new WeakReference<>(screen);
    this.panel = panel;
    this.raised = raised;
  }

  /** Returns whether it belongs to this very screen. */
  public boolean isFor(Screen some, String onPanel) {
    return screen.refersTo(some) && panel.equals(onPanel);
  }

  /** Returns whether its screen still exists and has no new handle. */
  public synchronized boolean isWaiting() {
    return successor == null && !screen.refersTo(null);
  }

  /** Raises or dismisses the screen, now or when the next manager comes. */
  public void set(boolean raise) {
    ScreenHandle next;
    synchronized (this) {
      raised = raise;
      next = successor;
    }
    if (next != null && raise) {
      next.raise();
    } else if (next != null) {
      next.dismiss();
    }
  }

  /** Passes everything on to the next manager's handle. */
  public void connect(ScreenHandle next) {
    boolean pending;
    synchronized (this) {
      successor = next;
      pending = raised;
    }
    if (pending) {
      next.raise();
    }
  }
}
