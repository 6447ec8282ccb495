package org.faceplate.api.screen;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.faceplate.api.display.Picture;
import org.faceplate.api.keys.KeyEvent;

/**
 * Shows alarms until each has been acknowledged, and sounds a buzzer meanwhile. UP and DOWN page
 * through them. Extend it as a component with {@code service = Screen.class}, {@link
 * Priority#ALARM} and a key that acknowledges. Any thread may call it.
 */
public class AlarmScreen implements Screen {
  private final MenuKeys keys;
  private final String buzzer;
  private final Set<String> standing = new HashSet<>();
  private final List<String> pending = new ArrayList<>();
  private final ListCursor<String> cursor = new ListCursor<>();
  private final Subject subject = new Subject();
  private ScreenHandle handle = ScreenHandle.NONE;

  /** The alarm that was on the glass at the last key. */
  private volatile String seen = "";

  /** Creates one that drives an output, such as {@code BUZZER}, on the panels that have it. */
  public AlarmScreen(MenuKeys keys, String buzzer) {
    this.keys = keys;
    this.buzzer = buzzer;
  }

  /** Shows an alarm until it is acknowledged. One that is pending is not added twice. */
  public final synchronized void raise(String text) {
    if (!pending.contains(text)) {
      // At the end, so that the alarm under the operator's finger stays the same.
      pending.add(text);
      if (pending.size() == 1) {
        handle.raise();
      } else {
        handle.update();
      }
    }
  }

  /** States an alarm's condition, as often as you like. Each time it turns true, it is raised. */
  public final synchronized void set(String text, boolean condition) {
    if (!condition) {
      standing.remove(text);
    } else if (standing.add(text)) {
      raise(text);
    }
  }

  /** Returns the alarms that have not been acknowledged, oldest first. */
  public final synchronized List<String> unacknowledged() {
    return List.copyOf(pending);
  }

  @Override
  public final synchronized boolean isActive() {
    return !pending.isEmpty();
  }

  @Override
  public final void draw(Picture picture) {
    List<String> all = unacknowledged();
    if (picture.face().outputs().stream().anyMatch(buzzer::equalsIgnoreCase)) {
      picture.output(buzzer, !all.isEmpty());
    }
    if (!all.isEmpty()) {
      int index = cursor.move(all, 0);
      picture.context().beforeKey(legible -> seen = all.get(index));
      drawAlarm(picture, all.size() == 1 ? "" : (index + 1) + "/" + all.size(), all.get(index));
    }
  }

  @Override
  public final void onKey(KeyEvent event) {
    List<String> all = unacknowledged();
    boolean up = event.key().equalsIgnoreCase(keys.up());
    if (!all.isEmpty()
        && event.isPressOrRepeat()
        && (up || event.key().equalsIgnoreCase(keys.down()))) {
      cursor.move(all, up ? -1 : 1);
    }
  }

  @Override
  public final synchronized void onDismissed(Dismissal why) {
    pending.remove(seen);
    seen = "";
    cursor.rewind();
    if (!pending.isEmpty()) {
      handle.raise();
    }
  }

  @Override
  public final synchronized void onAttached(ScreenHandle handle) {
    this.handle = handle;
  }

  private void drawAlarm(Picture picture, String place, String text) {
    // Each alarm scrolls from its beginning, even if only a number tells it from the last.
    subject.isIn(picture, Picture.MAIN, text);
    boolean crowded =
        !place.isEmpty()
            && Fields.second(picture.face()).isEmpty()
            && picture.face().characters() < 2 * (place.length() + 1);
    if (crowded) {
      // In front, the place would be most of what is on the glass when the alarm is acknowledged.
      picture.text(text + " " + place);
    } else {
      Fields.labelled(picture, place, text);
    }
  }
}
