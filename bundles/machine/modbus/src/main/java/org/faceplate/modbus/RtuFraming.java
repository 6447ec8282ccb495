package org.faceplate.modbus;

import com.digitalpetri.modbus.Crc16;
import com.digitalpetri.modbus.ModbusRtuFrame;
import com.digitalpetri.modbus.ModbusRtuResponseFrameParser;
import com.digitalpetri.modbus.ModbusRtuResponseFrameParser.Accumulated;
import com.digitalpetri.modbus.ModbusRtuResponseFrameParser.ParseError;
import com.digitalpetri.modbus.ModbusRtuResponseFrameParser.ParserState;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.function.LongSupplier;

/**
 * Modbus RTU's frames. An answer does not say which request it belongs to, so after any doubt
 * nothing is sent until twice the time-out has passed, and what arrives meanwhile is dropped.
 */
final class RtuFraming implements Framing {
  /** The characters of the longest request with its answer, and of the silence before each. */
  static final int LONGEST_EXCHANGE = 8 + 255 + 7;

  /** The unit's id before the PDU, and the checksum after it. */
  private static final int OVERHEAD = 3;

  private final Wire wire;
  private final LongSupplier clock;
  private final long characterNanos;
  private final long gapNanos;
  private final ByteBuffer input = ByteBuffer.allocate(256);
  private boolean hasListened;
  private long quietUntil;
  private long lastByte;

  RtuFraming(Wire wire, LongSupplier clock, long characterNanos, long gapNanos) {
    this.wire = wire;
    this.clock = clock;
    this.characterNanos = characterNanos;
    this.gapNanos = gapNanos;
  }

  @Override
  public void prepare(UnitOptions unit) throws IOException {
    if (wire.isOpen()) {
      try {
        awaitSilence(unit);
        return;
      } catch (IOException e) {
        // A serial server closes idle connections, and an adapter may have been plugged in again.
        if (wire.isOpen()) {
          throw e;
        }
      }
    }
    wire.open(unit.timeout());
    lastByte = clock.getAsLong();
    if (!hasListened) {
      // Whoever had the port before an edit or an update may still be owed an answer.
      quietUntil = lastByte + 2 * unit.timeout().toNanos();
      hasListened = true;
    }
    awaitSilence(unit);
  }

  private void awaitSilence(UnitOptions unit) throws IOException {
    long gap = Math.max(gapNanos, unit.pause().toNanos());
    long giveUp =
        Math.max(clock.getAsLong(), quietUntil)
            + unit.timeout().toNanos()
            + LONGEST_EXCHANGE * characterNanos;
    while (wire.read(input.clear(), Math.max(quietUntil, lastByte + gap) - clock.getAsLong()) > 0) {
      lastByte = clock.getAsLong();
      if (lastByte > giveUp) {
        throw Miss.noisyLine();
      }
    }
  }

  @Override
  public byte[] exchange(UnitOptions unit, Request request) throws IOException, ExceptionAnswer {
    byte[] pdu = request.pdu();
    ByteBuffer frame = ByteBuffer.allocate(OVERHEAD + pdu.length).order(ByteOrder.LITTLE_ENDIAN);
    frame.put((byte) unit.unitId()).put(pdu).putShort(crc(unit.unitId(), ByteBuffer.wrap(pdu)));
    int length = OVERHEAD + request.answerLength();
    long timeout = unit.timeout().toNanos();
    // The time-out is the unit's own. A slow line's time for both frames comes on top.
    long allowed = (frame.capacity() + length) * characterNanos + timeout;
    boolean answered = true;
    long sent = clock.getAsLong();
    try {
      wire.write(frame.array());
      sent = clock.getAsLong();
      return request.dataOf(receive(unit, length, sent + allowed));
    } catch (IOException | RuntimeException e) {
      answered = false;
      if (e instanceof Miss miss && miss.code.equals(Miss.NO_ANSWER)) {
        wire.suspect();
      }
      throw e;
    } finally {
      lastByte = clock.getAsLong();
      quietUntil = answered ? lastByte : sent + allowed + timeout;
    }
  }

  private ByteBuffer receive(UnitOptions unit, int length, long deadline) throws IOException {
    ModbusRtuResponseFrameParser parser = new ModbusRtuResponseFrameParser();
    // The parser overflows on a frame that claims too many bytes, so it gets no more than are due.
    input.clear().limit(length);
    while (input.hasRemaining()) {
      int from = input.position();
      if (wire.read(input, deadline - clock.getAsLong()) == 0) {
        throw Miss.timeout(unit, from);
      }
      ParserState state = parser.parse(Arrays.copyOfRange(input.array(), from, input.position()));
      if (state instanceof Accumulated whole) {
        return checked(whole.frame(), unit);
      }
      if (state instanceof ParseError) {
        throw Miss.badAnswer("it is no Modbus RTU frame");
      }
    }
    throw Miss.badAnswer("it is longer than was asked for");
  }

  private static ByteBuffer checked(ModbusRtuFrame frame, UnitOptions unit) throws Miss {
    if (frame.crc().order(ByteOrder.LITTLE_ENDIAN).getShort(0)
        != crc(frame.unitId(), frame.pdu())) {
      throw Miss.badAnswer("its checksum is wrong");
    }
    if (frame.unitId() != unit.unitId()) {
      throw Miss.badAnswer("it came from unit " + frame.unitId());
    }
    return frame.pdu();
  }

  private static short crc(int unitId, ByteBuffer pdu) {
    Crc16 crc = new Crc16();
    crc.update(unitId);
    crc.update(pdu.slice());
    return (short) crc.getValue();
  }

  @Override
  public void close() {
    wire.close();
  }
}
