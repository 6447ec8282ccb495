package org.faceplate.panel.internal.scene;

import java.util.List;
import java.util.Optional;
import org.faceplate.api.display.Capability;
import org.faceplate.panel.internal.Panel;
import org.jspecify.annotations.Nullable;

/** What a device tells the screen manager about its glass. No call waits, and none runs an app. */
public interface ScreenGlass extends Capability {
  /**
   * What was on the glass at some time.
   *
   * @param ticket the drawing; empty if it was no screen's
   * @param since from when its screen had been that visible, in this turn
   * @param whole whether what the drawing wants read had been shown to its end
   */
  record Sighting(Optional<ScreenTicket> ticket, Visibility visibility, long since, boolean whole) {
    /** Nothing is known. */
    public static final Sighting NONE =
        new Sighting(Optional.empty(), Visibility.UNKNOWN, 0, false);
  }

  /** Returns the panel, which says what each field can show. */
  Panel panel();

  /** Returns what was on the glass at a time within the last few seconds. */
  Sighting at(long nanos);

  /** Returns the drawing that the device holds, sent or not; empty if that is no screen's. */
  Optional<ScreenTicket> held();

  /** Sets what to run, on any thread, when the glass changes or a text has shown its end. */
  void watch(@Nullable Runnable watcher);

  /** Starts or ends keeping the device's transfers out of every record. */
  void conceal(boolean secret);

  /** Keeps them out until a time and no longer, unless {@link #conceal} asks for that again. */
  void concealUntil(long nanos);

  /**
   * Keeps a stopping manager's alarms for the next one, and returns those that were kept before.
   */
  List<AlarmRelay> exchange(List<AlarmRelay> relays);
}
