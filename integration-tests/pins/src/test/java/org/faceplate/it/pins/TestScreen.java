package org.faceplate.it.pins;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.faceplate.api.display.Picture;
import org.faceplate.api.keys.KeyEvent;
import org.faceplate.api.screen.Dismissal;
import org.faceplate.api.screen.Screen;
import org.faceplate.api.screen.ScreenHandle;

/** An app's screen that shows a text and writes down what it is told. */
class TestScreen implements Screen {
  final List<String> heard = new CopyOnWriteArrayList<>();
  volatile String text;
  volatile boolean active = true;
  volatile boolean broken;
  volatile ScreenHandle handle = ScreenHandle.NONE;

  TestScreen(String text) {
    this.text = text;
  }

  @Override
  public void draw(Picture picture) {
    picture.text(text);
  }

  @Override
  public boolean isActive() {
    if (broken) {
      throw new IllegalStateException("the sensor is gone");
    }
    return active;
  }

  @Override
  public void onKey(KeyEvent event) {
    heard.add(Rig.describe(event));
  }

  @Override
  public void onAttached(ScreenHandle attached) {
    handle = attached;
  }

  @Override
  public void onDismissed(Dismissal why) {
    heard.add(why.name());
  }

  void setActive(boolean wanted) {
    active = wanted;
    handle.update();
  }
}
