package example.pump;

import static org.faceplate.api.screen.MenuKeys.STANDARD;

import java.time.LocalTime;
import java.util.List;
import org.faceplate.api.display.NumberStyle;
import org.faceplate.api.display.Picture;
import org.faceplate.api.keys.KeyEvent;
import org.faceplate.api.keys.KeyEventType;
import org.faceplate.api.screen.AlarmScreen;
import org.faceplate.api.screen.Choice;
import org.faceplate.api.screen.Menu;
import org.faceplate.api.screen.NumberEntry;
import org.faceplate.api.screen.PerPanel;
import org.faceplate.api.screen.PinEntry;
import org.faceplate.api.screen.Priority;
import org.faceplate.api.screen.Screen;
import org.faceplate.api.screen.ScreenOptions;
import org.faceplate.api.screen.Setting;
import org.faceplate.api.screen.TimeEntry;
import org.faceplate.api.screen.ValueEntry;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The machine, its settings and its alarms. In the shell, try {@code pump:measured 5 40}. */
@Component(
    immediate = true,
    service = {Screen.class, PumpStation.class},
    property = {"osgi.command.scope=pump", "osgi.command.function=measured"})
@ScreenOptions(id = "alarms", priority = Priority.ALARM, acknowledge = "ENTER", guard_ms = 500)
public final class PumpStation extends AlarmScreen {
  volatile double level = Double.NaN;
  volatile double flow = Double.NaN;
  volatile String mode = "AUTO";
  volatile LocalTime start = LocalTime.of(6, 30);
  volatile double limit = 4.5;

  public PumpStation() {
    super(STANDARD, "BUZZER");
  }

  public void measured(double metres, double litres) {
    level = metres;
    flow = litres;
    set("TANK FULL", metres > limit);
    set("NO FLOW", mode.equals("HAND") && litres < 1);
  }

  private Menu menu() {
    var modes = List.of("OFF", "AUTO", "HAND");
    var metres = new ValueEntry.Range(1, 9.9, 0.1, "m");
    var choice = new Choice<>(STANDARD, modes, Setting.of(() -> mode, m -> mode = m));
    var time = new TimeEntry(STANDARD, Setting.of(() -> start, t -> start = t));
    var number = new NumberEntry(STANDARD, metres, Setting.of(() -> limit, m -> limit = m));
    var service = new Menu(STANDARD, Menu.item("START", time), Menu.item("LIMIT", number));
    return new Menu(
        STANDARD,
        Menu.item("MODE", choice).showing(() -> mode),
        Menu.item("SERVICE", new PinEntry(STANDARD, 4, "2468"::equals, service)));
  }

  @Component(
      immediate = true,
      service = {Screen.class, Menus.class})
  @ScreenOptions(id = "menu", priority = Priority.FOREGROUND, timeout_ms = 60_000)
  public static final class Menus extends PerPanel<Menu> {
    @Activate
    public Menus(@Reference PumpStation station) {
      super(device -> station.menu());
    }
  }

  /** UP and DOWN change the reading, and ENTER opens the menu on the same panel. */
  @Component(immediate = true)
  @ScreenOptions(id = "readings", redraw_ms = 500)
  public static final class Readings implements Screen {
    private final PumpStation station;
    private final Menus menus;
    private boolean showsFlow;

    @Activate
    public Readings(@Reference PumpStation station, @Reference Menus menus) {
      this.station = station;
      this.menus = menus;
    }

    @Override
    public void draw(Picture picture) {
      NumberStyle style = NumberStyle.decimals(1).withLabel(showsFlow ? "FLOW" : "LEVEL");
      picture.number(showsFlow ? station.flow : station.level, style);
    }

    @Override
    public void onKey(KeyEvent event) {
      showsFlow ^= event.is("UP", KeyEventType.PRESS) || event.is("DOWN", KeyEventType.PRESS);
      if (event.is("ENTER", KeyEventType.PRESS)) {
        menus.on(event.device()).open();
      }
    }
  }
}
