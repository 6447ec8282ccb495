package org.faceplate.mqtt;

import java.util.List;
import java.util.Map;
import org.faceplate.api.display.Display;
import org.faceplate.api.runtime.Report;
import org.faceplate.api.screen.Screen;

/** What a bridge needs of its gateway. */
public interface LocalServices {
  /** A display with its service properties. */
  record Panel(Display display, Map<String, ?> properties) {}

  /** Returns a report on each configured device. */
  List<Report> devices();

  /** Returns the displays that are there now. */
  List<Panel> panels();

  /** Registers a screen, or changes its properties. */
  void post(Screen screen, Map<String, ?> properties);

  /** Unregisters a screen. */
  void withdraw(Screen screen);
}
