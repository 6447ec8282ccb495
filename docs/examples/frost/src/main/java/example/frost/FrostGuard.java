package example.frost;

import java.math.BigDecimal;
import org.faceplate.api.display.NumberStyle;
import org.faceplate.api.display.Picture;
import org.faceplate.api.keys.KeyEvent;
import org.faceplate.api.keys.KeyEventType;
import org.faceplate.api.screen.Screen;
import org.faceplate.api.screen.ScreenHandle;
import org.faceplate.api.tag.Tag;
import org.faceplate.api.tag.Watch;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/** Shows the tag {@code temp}, and switches the tag {@code heater} on with ENTER. */
@Component(immediate = true)
public final class FrostGuard implements Screen {
  private final Tag temp;
  private final Tag heater;
  private final Watch watch;
  private volatile ScreenHandle handle = ScreenHandle.NONE;

  @Activate
  public FrostGuard(
      @Reference(target = "(faceplate.tag=temp)") Tag temp,
      @Reference(target = "(faceplate.tag=heater)") Tag heater) {
    this.temp = temp;
    this.heater = heater;
    watch = temp.watch(reading -> handle.update());
  }

  @Deactivate
  void stop() {
    watch.close();
  }

  @Override
  public void onAttached(ScreenHandle attached) {
    handle = attached;
  }

  @Override
  public void draw(Picture picture) {
    // A value that is not good is empty, and NaN shows as dashes.
    picture.number(
        temp.read().number().map(BigDecimal::doubleValue).orElse(Double.NaN),
        NumberStyle.decimals(1));
  }

  @Override
  public void onKey(KeyEvent event) {
    if (event.type() == KeyEventType.PRESS && event.key().equals("ENTER")) {
      heater.write(true);
    }
  }
}
