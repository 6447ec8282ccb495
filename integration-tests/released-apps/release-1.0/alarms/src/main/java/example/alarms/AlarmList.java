package example.alarms;

import java.util.ArrayList;
import java.util.List;
import org.faceplate.api.display.Picture;
import org.faceplate.api.keys.KeyEvent;
import org.faceplate.api.screen.Dismissal;
import org.faceplate.api.screen.Priority;
import org.faceplate.api.screen.Screen;
import org.faceplate.api.screen.ScreenHandle;
import org.faceplate.api.screen.ScreenOptions;
import org.osgi.service.component.annotations.Component;

/** UP and DOWN page, and ENTER acknowledges the alarm that is shown. */
@Component(
    immediate = true,
    property = {"osgi.command.scope=alarm", "osgi.command.function=raise"})
@ScreenOptions(priority = Priority.ALARM, acknowledge = "ENTER", guard_ms = 500)
public final class AlarmList implements Screen, Alarms {
  private final List<String> pending = new ArrayList<>();
  private int shown;
  private ScreenHandle handle = ScreenHandle.NONE;

  @Override
  public synchronized void raise(String text) {
    if (!pending.contains(text)) {
      // At the end, so that the alarm under the operator's finger stays the same.
      pending.add(text);
      if (pending.size() == 1) {
        handle.show();
      } else {
        handle.update();
      }
    }
  }

  @Override
  public synchronized boolean isActive() {
    return !pending.isEmpty();
  }

  @Override
  public synchronized void draw(Picture picture) {
    if (picture.face().outputs().contains("BUZZER")) {
      picture.output("BUZZER", isActive());
    }
    if (isActive()) {
      picture.text((shown + 1) + "/" + pending.size() + " " + pending.get(shown));
    }
  }

  @Override
  public synchronized void onKey(KeyEvent event) {
    if (isActive() && event.isPressOrRepeat() && event.key().matches("UP|DOWN")) {
      shown = Math.floorMod(shown + (event.key().equals("UP") ? -1 : 1), pending.size());
    }
  }

  @Override
  public synchronized void onDismissed(Dismissal why) {
    pending.remove(shown);
    shown = 0;
    if (isActive()) {
      handle.show();
    }
  }

  @Override
  public synchronized void onAttached(ScreenHandle handle) {
    this.handle = handle;
  }
}
