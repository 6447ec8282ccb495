package example.setpoint;

import org.faceplate.api.display.Display;
import org.faceplate.api.keys.KeyEvent;
import org.faceplate.api.keys.KeyFilter;
import org.faceplate.api.keys.KeyListener;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

@Component(immediate = true)
@KeyFilter(
    device = "front",
    keys = {"UP", "DOWN"})
public final class Setpoint implements KeyListener {
  private final Display display;
  private double celsius = 60;

  @Activate
  public Setpoint(@Reference(target = "(faceplate.device=front)") Display display) {
    this.display = display;
    display.update(picture -> picture.number(celsius, 1));
  }

  @Override
  public void onKey(KeyEvent event) {
    if (event.isPressOrRepeat()) {
      celsius += event.key().equals("UP") ? 0.5 : -0.5;
      display.update(picture -> picture.number(celsius, 1));
    }
  }
}
