package org.faceplate.driver.lc75817;

import java.util.OptionalInt;
import java.util.Set;
import org.faceplate.spi.chip.KeyScan;

/** The payloads of the ten instructions. The opcode is the high nibble of the last byte. */
final class Instructions {
  /** The memories that are written cell by cell, with the last byte of their write instruction. */
  enum Ram {
    DCRAM(0xA0),
    ADRAM(0x60);

    private final int opcode;

    Ram(int opcode) {
      this.opcode = opcode;
    }

    byte[] write(int value, int address) {
      return bytes(value, address, opcode);
    }

    byte[] beginRun(int value, int address) {
      return bytes(value, address, opcode | 1);
    }

    byte[] continueRun(int value) {
      return bytes(value);
    }

    byte[] endRun(int value) {
      return bytes(value, opcode);
    }

    /** Returns whether the chip might take a middle frame of this value for the end of the run. */
    boolean looksLikeEnd(int value) {
      return (value & 0xF0) == opcode;
    }
  }

  private Instructions() {}

  static byte[] technique(int rows) {
    return bytes(0x80 | (rows - 7));
  }

  static byte[] displayOn(int digits, boolean accessories, boolean segmentsOff) {
    return bytes(digits, digits >> 8, 0x41 | (accessories ? 2 : 0) | (segmentsOff ? 4 : 0));
  }

  static byte[] awakeAndDark() {
    return bytes(0, 0, 0x44);
  }

  static byte[] sleep() {
    return bytes(0, 0, 0x48);
  }

  static byte[] offAndAsleep() {
    return bytes(0, 0, 0x4C);
  }

  /** Shifts the characters only, since accessories are icons that must stay where they are. */
  static byte[] shift(boolean right) {
    return bytes(right ? 0xC5 : 0xC1);
  }

  static byte[] showFrom(int dcramAddress) {
    return bytes(dcramAddress, 0x20);
  }

  static byte[] glyph(int slot, long dots) {
    return bytes(
        (int) dots,
        (int) (dots >> 8),
        (int) (dots >> 16),
        (int) (dots >> 24),
        (int) (dots >> 32),
        (int) (dots >> 40),
        slot,
        0xE0);
  }

  /** Selects a step, or with none bypasses the circuit. */
  static byte[] contrast(OptionalInt step) {
    return bytes(step.orElse(0), step.isPresent() ? 0x11 : 0x10);
  }

  /** Scans this many rows, counted from KS6. */
  static byte[] keyRows(int rows) {
    return bytes((0x3F << (KeyScan.ROWS - rows)) & 0x3F, 0x90);
  }

  static byte[] ports(Set<Integer> high) {
    return bytes(0x50 | high.stream().mapToInt(port -> 1 << (port - 1)).sum());
  }

  /** Names a payload. A lone byte in an increment run cannot be told from an instruction. */
  static String explain(byte[] payload, boolean increments) {
    if (payload.length == 0) {
      return "";
    }
    int last = payload[payload.length - 1] & 0xFF;
    String name =
        switch (last >> 4) {
          case 0x8 -> "display technique";
          case 0x4 -> (last & 8) == 0 ? "display on/off" : "sleep";
          case 0xC -> "shift " + ((last & 4) == 0 ? "left" : "right");
          case 0x2 -> "set AC address";
          case 0xA -> "DCRAM write";
          case 0x6 -> "ADRAM write";
          case 0xE -> "CGRAM write";
          case 0x1 -> "contrast";
          case 0x9 -> "key scan rows";
          case 0x5 -> "output ports";
          default -> "";
        };
    if (increments && payload.length == 1) {
      return "the next cell of a run" + (name.isEmpty() ? "" : ", or " + name);
    }
    return name;
  }

  private static byte[] bytes(int... values) {
    byte[] bytes = new byte[values.length];
    for (int i = 0; i < values.length; i++) {
      bytes[i] = (byte) values[i];
    }
    return bytes;
  }
}
