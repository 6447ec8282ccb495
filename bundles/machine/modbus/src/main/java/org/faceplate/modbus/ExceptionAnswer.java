package org.faceplate.modbus;

/** A unit, or its gateway, answered with one of Modbus's exception codes. */
final class ExceptionAnswer extends Exception {
  private static final long serialVersionUID = 1;

  private final int code;

  ExceptionAnswer(int function, int code) {
    super("exception " + code + ", " + inWords(function, code), null, false, false);
    this.code = code;
  }

  private static String inWords(int function, int code) {
    return switch (code) {
      case 1 ->
          "illegal function: the device does not take function "
              + function
              + "; "
              + cureFor(function);
      case 2 ->
          "illegal data address: the device has no such address, or not for function "
              + function
              + "; check at and type, and the source's addresses";
      case 3 ->
          "illegal data value: the device does not take that "
              + (function <= 4 ? "length; check type" : "value; see its manual for the range");
      case 4 -> "device failure: the device could not carry it out; see its own diagnostics";
      case 5 -> "acknowledge: the device has begun, and needs more time";
      case 6 -> "device busy; try again later, or give the source a pause";
      case 7 -> "negative acknowledge: the device cannot do that now; see its own diagnostics";
      case 8 -> "memory parity error; the device may need service";
      case 10 -> "gateway path unavailable; check unit-id and the gateway's routes";
      case 11 -> "the gateway got no answer from the unit; check its power and wiring, and unit-id";
      default -> "which Modbus does not define; see the device's manual";
    };
  }

  private static String cureFor(int function) {
    return switch (function) {
      case 5 -> "try function-15-only: true";
      case 6 -> "try function-16-only: true";
      case 22 -> "write to a coil or a whole register";
      default -> "see its manual for the tables that it has";
    };
  }

  /** Returns whether a gateway says that the unit itself was not reached. */
  boolean isFromGateway() {
    return code == 10 || code == 11;
  }

  /** Returns whether the same request may well work in a moment. */
  boolean isBusy() {
    return code == 5 || code == 6;
  }

  /** Returns whether a read of fewer addresses might be taken. */
  boolean mayDependOnAddress() {
    return code != 1 && !isBusy();
  }

  /** Returns whether a write may have taken effect all the same. */
  boolean leavesWriteOpen() {
    return code == 4 || code == 5 || code == 11;
  }

  String reason() {
    return String.valueOf(getMessage());
  }
}
