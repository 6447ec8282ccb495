package org.faceplate.modbus;

import java.util.Arrays;
import org.faceplate.spi.source.Address;
import org.faceplate.spi.source.Registers;

/**
 * Where a value is, as it goes on the wire.
 *
 * @param start from 0
 * @param count how many registers it takes; 1 for a bit
 * @param bit the bit of a register, of which 0 is the lowest, or {@link #WHOLE}
 */
record ModbusAddress(Table table, int start, int count, int bit) implements Address {
  static final int WHOLE = -1;

  int end() {
    return start + count;
  }

  @Override
  public Shape shape() {
    return table.holdsBits || bit != WHOLE ? Shape.BIT : Shape.REGISTERS;
  }

  /** Returns its value from the data of a read that began at {@code first}. */
  Object valueIn(byte[] data, int first) {
    int index = start - first;
    if (table.holdsBits) {
      return (data[index / 8] >> (index % 8) & 1) != 0;
    }
    if (bit != WHOLE) {
      return (data[2 * index + (bit < 8 ? 1 : 0)] >> (bit % 8) & 1) != 0;
    }
    return Registers.ofBytes(data, 2 * index, count);
  }

  /** Returns false if its registers are the same in the data of two such reads. */
  boolean mayDiffer(byte[] one, byte[] other, int first) {
    int from = 2 * (start - first);
    int to = from + 2 * count;
    return table.holdsBits || !Arrays.equals(one, from, to, other, from, to);
  }

  @Override
  public String describe() {
    return table.word()
        + " "
        + start
        + (count > 1 ? " to " + (end() - 1) : "")
        + (bit != WHOLE ? " bit " + bit : "")
        + " on the wire (function "
        + table.readFunction
        + ")";
  }
}
