package org.faceplate.mqtt;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.faceplate.api.alarm.Alarms;
import org.faceplate.api.display.Display;
import org.faceplate.api.runtime.Report;
import org.faceplate.api.screen.Screen;
import org.faceplate.api.tag.Tag;

/** What a bridge needs of its gateway. */
public interface LocalServices {
  /** A display with its service properties. */
  record Panel(Display display, Map<String, ?> properties) {}

  /** Returns a report on each configured device. */
  List<Report> devices();

  /** Returns the displays that are there now. */
  List<Panel> panels();

  /** Returns the tags that are there now. */
  Collection<Tag> tags();

  /** Returns the alarms, while their bundle runs. */
  Optional<Alarms> alarms();

  /** Registers a screen, or changes its properties. */
  void post(Screen screen, Map<String, ?> properties);

  /** Unregisters a screen. */
  void withdraw(Screen screen);
}
