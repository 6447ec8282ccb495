package example.clock;

import java.time.LocalTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import org.faceplate.api.display.Picture;
import org.faceplate.api.screen.Priority;
import org.faceplate.api.screen.Screen;
import org.faceplate.api.screen.ScreenOptions;
import org.osgi.service.component.annotations.Component;

/** The time, whenever no other app has anything to show. */
@Component
@ScreenOptions(priority = Priority.BACKGROUND, redraw_ms = 250)
public final class WallClock implements Screen {
  private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("HH:mm:ss");

  @Override
  public void draw(Picture picture) {
    picture.text(TIME.format(LocalTime.now(ZoneId.systemDefault())));
  }
}
