package org.faceplate.spi.lines;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.faceplate.api.ccb.Wiring;
import org.faceplate.spi.settings.Settings;
import org.osgi.annotation.versioning.ConsumerType;

/** Lines as configured, ready to be opened. Equal plans give the same lines, so use a record. */
@ConsumerType
public interface LinesPlan {
  /** Returns the wiring that the lines will have. */
  Wiring wiring();

  /** Returns a line for the status, such as which pins are used. */
  String describe();

  /** Returns what may be wrong with lines that can be opened all the same, each with its cure. */
  default List<String> warnings() {
    return List.of();
  }

  /**
   * Opens the lines at rest.
   *
   * @param onBroken for the lines to call, from any thread, when only reopening can help
   * @throws IOException with the cause and the cure, having freed whatever it took
   */
  OpenLines open(Runnable onBroken) throws IOException;

  /** Reads the keys that every bus has. */
  static Wiring wiring(
      Settings settings, Wiring.DataOut dataOut, Set<Wiring.Control> controls, boolean simulated) {
    return new Wiring(
        settings.name(),
        settings.get(BusSettings.CLOCK_KHZ),
        settings.get(BusSettings.CLOCK_IDLE).equals("high"),
        dataOut,
        controls,
        simulated);
  }
}
