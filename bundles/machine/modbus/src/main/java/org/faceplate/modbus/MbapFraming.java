package org.faceplate.modbus;

import com.digitalpetri.modbus.MbapHeader;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.function.LongSupplier;

/**
 * Modbus TCP's frames. After any doubt the connection is closed, and a late answer goes with it.
 */
final class MbapFraming implements Framing {
  private static final int HEADER = 7;
  private static final int LONGEST_PDU = 253;

  private final Wire wire;
  private final LongSupplier clock;
  private final ByteBuffer input = ByteBuffer.allocate(HEADER + LONGEST_PDU);
  private int transaction;
  private long lastAnswer;

  MbapFraming(Wire wire, LongSupplier clock) {
    this.wire = wire;
    this.clock = clock;
    this.lastAnswer = clock.getAsLong();
  }

  @Override
  public void prepare(UnitOptions unit) throws IOException {
    try {
      long pause = lastAnswer + unit.pause().toNanos() - clock.getAsLong();
      if (wire.isOpen() && wire.read(input.clear(), pause) > 0) {
        wire.close();
      }
    } catch (IOException e) {
      // Devices close idle connections. Found now, that costs no write an unknown outcome.
      wire.close();
    }
    if (!wire.isOpen()) {
      wire.open(unit.timeout());
    }
  }

  @Override
  public byte[] exchange(UnitOptions unit, Request request) throws IOException, ExceptionAnswer {
    transaction = (transaction + 1) & 0xFFFF;
    byte[] pdu = request.pdu();
    ByteBuffer frame = ByteBuffer.allocate(HEADER + pdu.length);
    MbapHeader.Serializer.encode(
        new MbapHeader(transaction, 0, 1 + pdu.length, unit.unitId()), frame);
    try {
      wire.write(frame.put(pdu).array());
      return request.dataOf(receive(unit));
    } catch (IOException e) {
      wire.close();
      throw e;
    } finally {
      lastAnswer = clock.getAsLong();
    }
  }

  private ByteBuffer receive(UnitOptions unit) throws IOException {
    long deadline = clock.getAsLong() + unit.timeout().toNanos();
    input.clear();
    fill(HEADER, deadline, unit);
    MbapHeader header = MbapHeader.Serializer.decode(input.slice(0, HEADER));
    int length = header.length() - 1;
    if (header.protocolId() != 0 || length < 1 || length > LONGEST_PDU) {
      throw Miss.badAnswer("it is no Modbus TCP frame");
    }
    if (header.transactionId() != transaction) {
      throw Miss.badAnswer("it belongs to another request");
    }
    if (header.unitId() != unit.unitId()) {
      throw Miss.badAnswer("it came from unit " + header.unitId());
    }
    fill(HEADER + length, deadline, unit);
    if (input.position() > HEADER + length) {
      throw Miss.badAnswer("it is longer than its header says");
    }
    return input.slice(HEADER, length);
  }

  private void fill(int length, long deadline, UnitOptions unit) throws IOException {
    while (input.position() < length) {
      if (wire.read(input, deadline - clock.getAsLong()) == 0) {
        throw Miss.timeout(unit, input.position());
      }
    }
  }

  @Override
  public void close() {
    wire.close();
  }
}
