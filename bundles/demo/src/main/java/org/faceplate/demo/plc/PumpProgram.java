package org.faceplate.demo.plc;

/**
 * The PLC's program and the well that it controls. Water flows in, and a pump takes it out between
 * two levels. Addresses count from 0 here, as on the wire.
 */
final class PumpProgram {
  static final int SIZE = 100;
  static final int SCAN_MILLIS = 250;

  // Holding registers. Levels are in tenths of a percent, and flows in tenths of m³/h.
  static final int LEVEL = 0;
  static final int STATUS = 1;
  static final int FLOW = 2;
  static final int STARTS = 3;
  static final int START_LEVEL = 4;
  static final int STOP_LEVEL = 5;
  static final int MODE = 6;
  static final int INFLOW = 7;

  // Bits of STATUS.
  static final int RUNNING = 1;
  static final int TRIPPED = 2;

  // Coils, which the program clears.
  static final int RESET = 0;
  static final int JAM = 1;

  // Values of MODE; any other is off.
  static final int AUTO = 1;
  static final int HAND = 2;

  private static final int PUMP_FLOW = 480;
  private static final int FLOW_FOR_A_STEP = 80;

  /** Whoever reads or writes these holds this object's lock, so that no scan is seen half done. */
  final char[] registers = new char[SIZE];

  final boolean[] coils = new boolean[SIZE];

  PumpProgram() {
    registers[LEVEL] = 550;
    registers[START_LEVEL] = 700;
    registers[STOP_LEVEL] = 300;
    registers[MODE] = AUTO;
    registers[INFLOW] = 160;
  }

  synchronized void scan() {
    int level = registers[LEVEL];
    boolean ran = (registers[STATUS] & RUNNING) != 0;
    boolean tripped = coils[JAM] || ((registers[STATUS] & TRIPPED) != 0 && !coils[RESET]);
    boolean needed = level > registers[STOP_LEVEL] && (ran || level >= registers[START_LEVEL]);
    boolean runs = !tripped && (registers[MODE] == HAND || (registers[MODE] == AUTO && needed));
    int flow = runs ? PUMP_FLOW : 0;
    coils[JAM] = false;
    coils[RESET] = false;
    registers[STATUS] = (char) ((runs ? RUNNING : 0) | (tripped ? TRIPPED : 0));
    registers[FLOW] = (char) (level > 0 ? flow : Math.min(flow, registers[INFLOW]));
    if (runs && !ran) {
      registers[STARTS]++;
    }
    registers[LEVEL] =
        (char) Math.max(0, Math.min(1000, level + (registers[INFLOW] - flow) / FLOW_FOR_A_STEP));
  }
}
