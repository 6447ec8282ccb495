package org.faceplate.modbus;

import java.io.IOException;
import org.faceplate.api.runtime.ReasonCode;

/** A request got no good answer, although its port or connection works. */
final class Miss extends IOException {
  private static final long serialVersionUID = 1;

  static final ReasonCode NO_ANSWER = new ReasonCode("NO_ANSWER");
  static final ReasonCode BAD_ANSWER = new ReasonCode("BAD_ANSWER");

  final transient ReasonCode code;

  Miss(ReasonCode code, String message) {
    super(message);
    this.code = code;
  }

  static Miss timeout(UnitOptions unit, int bytes) {
    return bytes > 0
        ? badAnswer("it broke off after " + bytes + (bytes == 1 ? " byte" : " bytes"))
        : new Miss(
            NO_ANSWER,
            "no answer within "
                + UnitOptions.inWords(unit.timeout())
                + "; check the device's power, wiring and settings, and unit-id and timeout");
  }

  static Miss badAnswer(String why) {
    return new Miss(
        BAD_ANSWER,
        "an answer was dropped, as "
            + why
            + "; check the wiring, and that the source's settings are the device's");
  }

  static Miss noisyLine() {
    return new Miss(
        BAD_ANSWER,
        "the line never falls silent; check its wiring and bias resistors, and that it has no other"
            + " master");
  }
}
