package org.faceplate.modbus;

import com.digitalpetri.modbus.ModbusPduSerializer.DefaultRequestSerializer;
import com.digitalpetri.modbus.exceptions.ModbusException;
import com.digitalpetri.modbus.pdu.MaskWriteRegisterRequest;
import com.digitalpetri.modbus.pdu.ModbusRequestPdu;
import com.digitalpetri.modbus.pdu.ReadCoilsRequest;
import com.digitalpetri.modbus.pdu.ReadDiscreteInputsRequest;
import com.digitalpetri.modbus.pdu.ReadHoldingRegistersRequest;
import com.digitalpetri.modbus.pdu.ReadInputRegistersRequest;
import com.digitalpetri.modbus.pdu.WriteMultipleCoilsRequest;
import com.digitalpetri.modbus.pdu.WriteMultipleRegistersRequest;
import com.digitalpetri.modbus.pdu.WriteSingleCoilRequest;
import com.digitalpetri.modbus.pdu.WriteSingleRegisterRequest;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Optional;
import org.faceplate.spi.source.Registers;

/**
 * A request, and the one shape that its answer may have. The library encodes it, but would take an
 * answer of any length and a confirmation of any other write.
 */
final class Request {
  private final byte[] pdu;

  /** What a good answer begins with. */
  private final byte[] head;

  private final int dataLength;

  private Request(byte[] pdu, byte[] head, int dataLength) {
    this.pdu = pdu;
    this.head = head;
    this.dataLength = dataLength;
  }

  static Request read(Table table, int start, int count) {
    byte[] pdu =
        encode(
            switch (table) {
              case COIL -> new ReadCoilsRequest(start, count);
              case DISCRETE -> new ReadDiscreteInputsRequest(start, count);
              case INPUT -> new ReadInputRegistersRequest(start, count);
              case HOLDING -> new ReadHoldingRegistersRequest(start, count);
            });
    int bytes = table.holdsBits ? (count + 7) / 8 : 2 * count;
    return new Request(pdu, new byte[] {pdu[0], (byte) bytes}, bytes);
  }

  /** Returns the write of a value, unless that is not exactly what this address can be given. */
  static Optional<Request> write(ModbusAddress to, Object raw, UnitOptions unit) {
    int start = to.start();
    boolean whole = to.bit() == ModbusAddress.WHOLE;
    if (to.table() == Table.COIL && raw instanceof Boolean on) {
      return confirmed(
          unit.function15Only()
              ? new WriteMultipleCoilsRequest(start, 1, new byte[] {(byte) (on ? 1 : 0)})
              : new WriteSingleCoilRequest(start, on));
    }
    if (to.table() == Table.HOLDING && !whole && unit.function22() && raw instanceof Boolean on) {
      int mask = 1 << to.bit();
      return confirmed(new MaskWriteRegisterRequest(start, ~mask & 0xFFFF, on ? mask : 0));
    }
    if (to.table() == Table.HOLDING
        && whole
        && raw instanceof Registers words
        && words.count() == to.count()) {
      return confirmed(
          words.count() == 1 && !unit.function16Only()
              ? new WriteSingleRegisterRequest(start, words.get(0))
              : new WriteMultipleRegistersRequest(start, words.count(), words.bytes()));
    }
    return Optional.empty();
  }

  /** The answer to a write repeats its function, its address, and its value, count or masks. */
  private static Optional<Request> confirmed(ModbusRequestPdu write) {
    byte[] pdu = encode(write);
    return Optional.of(
        new Request(pdu, Arrays.copyOf(pdu, write instanceof MaskWriteRegisterRequest ? 7 : 5), 0));
  }

  private static byte[] encode(ModbusRequestPdu request) {
    ByteBuffer buffer = ByteBuffer.allocate(253);
    try {
      DefaultRequestSerializer.INSTANCE.encode(request, buffer);
    } catch (ModbusException e) {
      throw new IllegalArgumentException(e);
    }
    return Arrays.copyOf(buffer.array(), buffer.position());
  }

  byte[] pdu() {
    return pdu;
  }

  /** Returns the length of a good answer's PDU. */
  int answerLength() {
    return head.length + dataLength;
  }

  /** Returns the registers or bits in an answer's PDU; nothing for a write. */
  byte[] dataOf(ByteBuffer answer) throws Miss, ExceptionAnswer {
    int function = answer.get(0) & 0xFF;
    if (function == (pdu[0] | 0x80) && answer.limit() == 2) {
      throw new ExceptionAnswer(pdu[0], answer.get(1) & 0xFF);
    }
    if (function != pdu[0]) {
      throw Miss.badAnswer("it has function " + function + " in place of " + pdu[0]);
    }
    if (answer.limit() != answerLength()) {
      throw Miss.badAnswer("it has " + answer.limit() + " bytes in place of " + answerLength());
    }
    if (!answer.slice(0, head.length).equals(ByteBuffer.wrap(head))) {
      throw Miss.badAnswer(
          dataLength == 0 ? "it confirms another write" : "its byte count is wrong");
    }
    byte[] data = new byte[dataLength];
    answer.get(head.length, data);
    return data;
  }
}
