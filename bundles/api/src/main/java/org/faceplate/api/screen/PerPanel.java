package org.faceplate.api.screen;

import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.faceplate.api.display.Picture;
import org.faceplate.api.keys.KeyEvent;

/**
 * A screen for each panel, so that keys on one do not move another. Register it as a {@link Screen}
 * service. The manager then treats each panel's screen as one of its own, with these options.
 *
 * @param <S> the type of the screens
 */
public class PerPanel<S extends Screen> implements Screen {
  private final Function<String, S> factory;
  private final Map<String, S> screens = new ConcurrentHashMap<>();

  /** Creates one that makes a screen from a device's name, when that is first needed. */
  public PerPanel(Function<String, S> factory) {
    this.factory = factory;
  }

  /** Returns a device's screen, which is the same one each time. */
  public final S on(String device) {
    S known = screens.get(device);
    if (known != null) {
      return known;
    }
    // The factory is the app's code, so it runs outside the map's lock.
    S made = factory.apply(device);
    return Objects.requireNonNullElse(screens.putIfAbsent(device, made), made);
  }

  @Override
  public final void draw(Picture picture) {
    on(picture.context().device()).draw(picture);
  }

  @Override
  public final boolean isActive() {
    return screens.values().stream().anyMatch(Screen::isActive);
  }

  @Override
  public final void onKey(KeyEvent event) {
    on(event.device()).onKey(event);
  }

  /** Does nothing, since each panel's screen gets a handle of its own. */
  @Override
  public final void onAttached(ScreenHandle handle) {}

  /** Does nothing, since each panel's screen is dismissed by itself. */
  @Override
  public final void onDismissed(Dismissal why) {}
}
