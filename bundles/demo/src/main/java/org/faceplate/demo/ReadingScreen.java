package org.faceplate.demo;

import java.util.concurrent.atomic.AtomicInteger;
import org.faceplate.api.display.Face;
import org.faceplate.api.display.NumberStyle;
import org.faceplate.api.display.Picture;
import org.faceplate.api.keys.KeyEvent;
import org.faceplate.api.keys.KeyEventType;
import org.faceplate.api.screen.Screen;
import org.faceplate.api.screen.ScreenHandle;
import org.faceplate.api.screen.ScreenOptions;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The temperature. UP and DOWN move the setpoint, and ENTER opens the menu. */
@Component(immediate = true)
@ScreenOptions(id = "reading", stale_ms = 3000)
public final class ReadingScreen implements Screen {
  private static final NumberStyle DEGREES = NumberStyle.decimals(1).withUnit("°C");
  private static final int SETPOINT_TICKS = 4;

  private final Boiler boiler;
  private final SettingsScreen settings;
  private final AtomicInteger setpointTicks = new AtomicInteger();
  private volatile ScreenHandle handle = ScreenHandle.NONE;

  /** Called by Declarative Services. */
  @Activate
  public ReadingScreen(@Reference Boiler boiler, @Reference SettingsScreen settings) {
    this.boiler = boiler;
    this.settings = settings;
    boiler.watch(this::measured);
  }

  @Override
  public void draw(Picture picture) {
    if (setpointTicks.get() > 0) {
      picture.number(boiler.setpoint(), NumberStyle.decimals(1).withLabel("SET"));
    } else {
      picture.number(boiler.celsius(), DEGREES);
    }
    Face face = picture.face();
    if (face.icons().contains("HEAT")) {
      picture.icon("HEAT", boiler.isBurning());
    }
    if (face.bars().containsKey("level")) {
      picture.bar("level", boiler.celsius());
    }
    if (face.outputs().contains("BACKLIGHT")) {
      picture.output("BACKLIGHT", boiler.isLightOn());
    }
  }

  @Override
  public void onKey(KeyEvent event) {
    if (event.is("ENTER", KeyEventType.PRESS)) {
      settings.open();
    } else if (event.isPressOrRepeat() && event.key().matches("UP|DOWN")) {
      boiler.setSetpoint(boiler.setpoint() + (event.key().equals("UP") ? 0.5 : -0.5));
      setpointTicks.set(SETPOINT_TICKS);
    }
  }

  @Override
  public void onAttached(ScreenHandle handle) {
    this.handle = handle;
    handle.update();
  }

  private void measured() {
    setpointTicks.updateAndGet(ticks -> Math.max(0, ticks - 1));
    handle.update();
  }
}
