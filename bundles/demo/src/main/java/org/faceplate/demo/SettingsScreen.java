package org.faceplate.demo;

import org.faceplate.api.screen.Menu;
import org.faceplate.api.screen.MenuKeys;
import org.faceplate.api.screen.Priority;
import org.faceplate.api.screen.Screen;
import org.faceplate.api.screen.ScreenOptions;
import org.faceplate.api.screen.ValueEntry;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The menu, which closes by itself after half a minute without a key. */
@Component(
    immediate = true,
    service = {Screen.class, SettingsScreen.class})
@ScreenOptions(id = "menu", priority = Priority.FOREGROUND, timeout_ms = 30_000)
public final class SettingsScreen extends Menu {
  private static final ValueEntry.Range RANGE =
      new ValueEntry.Range(Boiler.LOWEST, Boiler.HIGHEST, 0.5, "°C");

  /** Called by Declarative Services. */
  @Activate
  public SettingsScreen(@Reference Boiler boiler) {
    super(
        MenuKeys.STANDARD,
        item(
            "SETPOINT",
            new ValueEntry(MenuKeys.STANDARD, RANGE, boiler::setpoint, boiler::setSetpoint)),
        item("LIGHT", boiler::toggleLight),
        item("OVERHEAT", boiler::jamThermostat));
  }
}
