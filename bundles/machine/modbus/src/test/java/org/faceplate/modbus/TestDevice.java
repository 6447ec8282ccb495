package org.faceplate.modbus;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** A unit written from the application protocol's specification, without the library. */
final class TestDevice {
  /** By read function: coils, discrete inputs, holding registers and input registers. */
  final int[][] tables = new int[5][65_536];

  final int[] holding = tables[3];
  final int[] coils = tables[1];
  IntPredicate lacks = address -> false;
  IntPredicate ignores = address -> false;

  /** Gives the exception code for a function, or 0. */
  IntUnaryOperator refuses = function -> 0;

  IntUnaryOperator stores = word -> word;
  int longestRead = 2000;
  boolean dead;

  /** Returns the answer's PDU, or null for silence. */
  byte[] answer(byte[] request) {
    ByteBuffer in = ByteBuffer.wrap(request);
    int function = in.get();
    int start = in.getChar();
    int second = in.getChar();
    int count = function <= 4 || function == 15 || function == 16 ? second : 1;
    if (dead || IntStream.range(start, start + count).anyMatch(ignores)) {
      return null;
    }
    int code = refuses.applyAsInt(function);
    if (count < 1 || count > Math.min(longestRead, function <= 2 ? 2000 : 125)) {
      code = 3;
    } else if (IntStream.range(start, start + count).anyMatch(lacks)) {
      code = 2;
    }
    if (code != 0) {
      return new byte[] {(byte) (function + 0x80), (byte) code};
    }
    switch (function) {
      case 1, 2, 3, 4 -> {
        return read(function, start, count);
      }
      case 5 -> coils[start] = second == 0xFF00 ? 1 : 0;
      case 6 -> holding[start] = stores.applyAsInt(second);
      case 15 -> coils[start] = request[6] & 1;
      case 16 ->
          IntStream.range(0, count)
              .forEach(i -> holding[start + i] = stores.applyAsInt(in.getChar(6 + 2 * i)));
      case 22 -> holding[start] = (holding[start] & second) | (in.getChar() & ~second);
      default -> throw new AssertionError("function " + function);
    }
    return Arrays.copyOf(request, function == 22 ? 7 : 5);
  }

  private byte[] read(int function, int start, int count) {
    int bytes = function <= 2 ? (count + 7) / 8 : 2 * count;
    ByteBuffer out = ByteBuffer.allocate(2 + bytes).put((byte) function).put((byte) bytes);
    for (int i = 0; i < count; i++) {
      if (function <= 2) {
        out.put(2 + i / 8, (byte) (out.get(2 + i / 8) | tables[function][start + i] << (i % 8)));
      } else {
        out.putChar((char) tables[function][start + i]);
      }
    }
    return out.array();
  }
}
