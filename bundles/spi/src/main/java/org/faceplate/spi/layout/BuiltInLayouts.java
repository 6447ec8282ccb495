package org.faceplate.spi.layout;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.faceplate.spi.settings.Refusal;

/**
 * The built-in layouts that have been parsed, since a driver states its own again at each update.
 */
final class BuiltInLayouts {
  private static final int MOST_KEPT = 64;

  private record Source(String text, LayoutRules rules) {}

  private static final Map<Source, FrameLayout> PARSED = new ConcurrentHashMap<>();

  private BuiltInLayouts() {}

  static FrameLayout parse(String text, LayoutRules rules) throws Refusal {
    Source source =
        new Source(text, new LayoutRules(rules.displayBits(), List.copyOf(rules.controlBits())));
    FrameLayout layout = PARSED.get(source);
    if (layout == null) {
      layout = FrameLayout.parse("built-in layout", text, rules);
      if (PARSED.size() >= MOST_KEPT) {
        PARSED.clear();
      }
      PARSED.put(source, layout);
    }
    return layout;
  }
}
