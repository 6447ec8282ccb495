package org.faceplate.demo;

import java.util.Map;
import org.faceplate.api.screen.Menu;
import org.faceplate.api.screen.MenuKeys;
import org.faceplate.api.screen.Screen;
import org.faceplate.api.screen.ValueEntry;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/** The menu, which closes by itself after half a minute without a key. */
@Component(service = SettingsScreen.class)
public final class SettingsScreen {
  private final Menu menu;
  private final ServiceRegistration<Screen> registration;

  /** Called by Declarative Services. */
  @Activate
  public SettingsScreen(@Reference Boiler boiler, BundleContext context) {
    ValueEntry.Range range = new ValueEntry.Range(Boiler.LOWEST, Boiler.HIGHEST, 0.5, "°C");
    menu =
        new Menu(
            MenuKeys.STANDARD,
            Menu.item(
                "SETPOINT",
                new ValueEntry(MenuKeys.STANDARD, range, boiler::setpoint, boiler::setSetpoint)),
            Menu.item("LIGHT", boiler::toggleLight),
            Menu.item("OVERHEAT", boiler::jamThermostat));
    Map<String, Object> options =
        Map.of(
            "faceplate.screen.id",
            "menu",
            "faceplate.screen.priority",
            "FOREGROUND",
            "faceplate.screen.duration.ms",
            30_000);
    registration = context.registerService(Screen.class, menu, FrameworkUtil.asDictionary(options));
  }

  @Deactivate
  void stop() {
    registration.unregister();
  }

  void open() {
    menu.open();
  }
}
