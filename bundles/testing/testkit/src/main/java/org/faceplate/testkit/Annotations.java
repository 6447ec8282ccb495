package org.faceplate.testkit;

import java.util.Map;
import java.util.stream.Collectors;
import org.faceplate.api.keys.KeyFilter;
import org.faceplate.api.keys.KeyListener;
import org.faceplate.api.screen.Screen;
import org.faceplate.api.screen.ScreenOptions;

/** The service properties that Declarative Services would make of an app's annotations. */
final class Annotations {
  private Annotations() {}

  static Map<String, Object> of(KeyListener listener) {
    KeyFilter filter = listener.getClass().getAnnotation(KeyFilter.class);
    return filter == null
        ? Map.of()
        : prefixed(
            KeyFilter.PREFIX_,
            Map.of("device", filter.device(), "keys", filter.keys(), "types", filter.types()));
  }

  static Map<String, Object> of(Screen screen) {
    ScreenOptions options = screen.getClass().getAnnotation(ScreenOptions.class);
    return options == null
        ? Map.of()
        : prefixed(
            ScreenOptions.PREFIX_,
            Map.of(
                "id",
                options.id(),
                "device",
                options.device(),
                "priority",
                options.priority(),
                "duration.ms",
                options.duration_ms(),
                "timeout.ms",
                options.timeout_ms(),
                "stale.ms",
                options.stale_ms(),
                "redraw.ms",
                options.redraw_ms(),
                "guard.ms",
                options.guard_ms(),
                "acknowledge",
                options.acknowledge()));
  }

  private static Map<String, Object> prefixed(String prefix, Map<String, Object> values) {
    return values.entrySet().stream()
        .collect(Collectors.toMap(entry -> prefix + entry.getKey(), Map.Entry::getValue));
  }
}
