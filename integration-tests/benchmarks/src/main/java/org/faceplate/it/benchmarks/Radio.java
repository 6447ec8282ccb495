package org.faceplate.it.benchmarks;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.faceplate.api.ccb.CcbBus;
import org.faceplate.api.display.Display;
import org.faceplate.it.harness.Checkout;
import org.faceplate.spi.settings.Refusal;
import org.faceplate.testkit.internal.Stack;

/** The panel of every measure: an LC75854 with radio-8x14.csv. */
final class Radio {
  private Radio() {}

  static Path table() {
    return Checkout.path("features/felix/src/main/gateway/examples/panels/radio-8x14.csv");
  }

  /** Starts it with its default configuration, apart from some keys. */
  static Display on(Stack stack, CcbBus bus, Map<String, ?> keys) throws Refusal {
    Map<String, Object> properties =
        new HashMap<>(Map.of("name", "front", "chip", "lc75854", "panel", table()));
    properties.putAll(keys);
    properties.put("bus", bus.wiring().bus());
    return stack.device(properties, bus).display();
  }
}
