package org.faceplate.it.felix;

import java.util.List;
import java.util.function.Supplier;
import org.faceplate.api.runtime.Glass;
import org.faceplate.api.simulator.Simulator;

/** Reaches the simulator's recorder, which is for Faceplate's own tests and not in the API. */
final class Recordings {
  private Recordings() {}

  /** Starts to record a device's glass, and returns what ends the recording and gives it. */
  @SuppressWarnings("unchecked")
  static Supplier<List<Glass>> start(Simulator simulator, String device) {
    try {
      return (Supplier<List<Glass>>)
          simulator.getClass().getMethod("record", String.class).invoke(simulator, device);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("the simulator cannot record", e);
    }
  }
}
