package example.counter;

import org.faceplate.api.display.NumberStyle;
import org.faceplate.api.display.Picture;
import org.faceplate.api.keys.KeyEvent;
import org.faceplate.api.keys.KeyEventType;
import org.faceplate.api.screen.Screen;
import org.osgi.service.component.annotations.Component;

/** UP counts, and a long press of DOWN resets. */
@Component(immediate = true)
public final class Counter implements Screen {
  private long count;

  @Override
  public void draw(Picture picture) {
    picture.number(count, NumberStyle.NATURAL.withLabel("PARTS"));
  }

  @Override
  public void onKey(KeyEvent event) {
    if (event.is("UP", KeyEventType.PRESS)) {
      count++;
    } else if (event.is("DOWN", KeyEventType.LONG_PRESS)) {
      count = 0;
    }
  }
}
