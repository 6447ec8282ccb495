package org.faceplate.operator.screens;

import java.util.Map;
import org.faceplate.api.screen.Screen;

/** Where screens go: the service registry, or a screen manager that runs without a framework. */
@FunctionalInterface
public interface ScreenRegistrar {
  /** Registers a screen with its service properties, and returns what unregisters it. */
  Runnable register(Screen screen, Map<String, Object> properties);
}
