package org.faceplate.demo.plc;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;

/**
 * Answers Modbus requests from a program's memory. Inputs read the same memory as coils and holding
 * registers.
 */
record ModbusRequests(PumpProgram program) {
  private static final int ILLEGAL_FUNCTION = 1;
  private static final int ILLEGAL_ADDRESS = 2;
  private static final int ILLEGAL_VALUE = 3;
  private static final int COIL_ON = 0xFF00;

  /** Takes a function code with its data, and returns the same of the answer. */
  byte[] answer(byte[] request) {
    ByteBuffer in = ByteBuffer.wrap(request);
    int function = in.get();
    if (!List.of(1, 2, 3, 4, 5, 6, 15, 16).contains(function)) {
      return refusal(function, ILLEGAL_FUNCTION);
    }
    if (request.length < 5) {
      return refusal(function, ILLEGAL_VALUE);
    }
    int first = in.getChar();
    int word = in.getChar();
    int count = function == 5 || function == 6 ? 1 : word;
    boolean wellFormed =
        switch (function) {
          case 1, 2 -> count <= 2000;
          case 3, 4 -> count <= 125;
          case 5 -> word == 0 || word == COIL_ON;
          case 15 -> holds(in, (count + 7) / 8);
          case 16 -> holds(in, 2 * count);
          default -> true;
        };
    if (!wellFormed || count == 0 || (function < 15 && in.hasRemaining())) {
      return refusal(function, ILLEGAL_VALUE);
    }
    if (first + count > PumpProgram.SIZE) {
      return refusal(function, ILLEGAL_ADDRESS);
    }
    synchronized (program) {
      if (function <= 4) {
        return read(function, first, count);
      }
      for (int i = 0; i < count; i++) {
        switch (function) {
          case 5 -> program.coils[first] = word == COIL_ON;
          case 6 -> program.registers[first] = (char) word;
          case 15 -> program.coils[first + i] = (request[6 + i / 8] >> i % 8 & 1) != 0;
          default -> program.registers[first + i] = in.getChar();
        }
      }
    }
    return Arrays.copyOf(request, 5);
  }

  private byte[] read(int function, int first, int count) {
    int length = function <= 2 ? (count + 7) / 8 : 2 * count;
    ByteBuffer out = ByteBuffer.allocate(2 + length).put((byte) function).put((byte) length);
    for (int i = 0; i < count; i++) {
      if (function > 2) {
        out.putChar(program.registers[first + i]);
      } else if (program.coils[first + i]) {
        out.put(2 + i / 8, (byte) (out.get(2 + i / 8) | (1 << (i % 8))));
      }
    }
    return out.array();
  }

  /** Reads the count of bytes, and returns whether it and what follows are as expected. */
  private static boolean holds(ByteBuffer in, int bytes) {
    return in.remaining() == 1 + bytes && Byte.toUnsignedInt(in.get()) == bytes;
  }

  private static byte[] refusal(int function, int code) {
    return new byte[] {(byte) (function | 0x80), (byte) code};
  }
}
