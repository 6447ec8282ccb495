package org.faceplate.demo;

import org.faceplate.api.display.Picture;
import org.faceplate.api.screen.Priority;
import org.faceplate.api.screen.Screen;
import org.faceplate.api.screen.ScreenHandle;
import org.faceplate.api.screen.ScreenOptions;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Interrupts every other screen while the water is too hot, until ENTER acknowledges it. */
@Component(immediate = true)
@ScreenOptions(id = "overheat", priority = Priority.ALARM, acknowledge = "ENTER", guard_ms = 500)
public final class OverheatAlarm implements Screen {
  private final Boiler boiler;
  private volatile ScreenHandle handle = ScreenHandle.NONE;
  private boolean wasHot;

  /** Called by Declarative Services. */
  @Activate
  public OverheatAlarm(@Reference Boiler boiler) {
    this.boiler = boiler;
    boiler.watch(this::measured);
  }

  @Override
  public boolean isActive() {
    return boiler.celsius() > Boiler.LIMIT;
  }

  @Override
  public void draw(Picture picture) {
    picture.text("TOO HOT - PRESS ENTER");
    if (picture.face().icons().contains("ALARM")) {
      picture.blinkIcon("ALARM");
    }
  }

  @Override
  public void onAttached(ScreenHandle handle) {
    this.handle = handle;
  }

  private void measured() {
    boolean hot = isActive();
    if (hot && !wasHot) {
      handle.raise();
    } else {
      handle.update();
    }
    wasHot = hot;
  }
}
