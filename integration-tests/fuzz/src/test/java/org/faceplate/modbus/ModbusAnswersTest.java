package org.faceplate.modbus;

import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.faceplate.api.runtime.ReasonCode;
import org.faceplate.spi.source.Address;
import org.faceplate.spi.source.Registers;
import org.faceplate.spi.source.SourceSink;
import org.faceplate.spi.source.WriteAnswer;
import org.faceplate.spi.status.Status;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Whatever a device sends, the source ends each request without a fault of its own, and believes
 * only an answer that is exactly the frame which the specification prescribes.
 *
 * <p>The first byte of the input chooses the framing and the size of the pieces that answers come
 * in. Each answer then has a mode, a length and its bytes. With an odd mode those are a PDU that
 * gets a correct frame, since a fuzzer would seldom find a checksum.
 */
class ModbusAnswersTest {
  private static final List<ModbusAddress> ADDRESSES =
      List.of(
          new ModbusAddress(Table.COIL, 0, 1, -1),
          new ModbusAddress(Table.HOLDING, 0, 1, -1),
          new ModbusAddress(Table.HOLDING, 1, 2, -1),
          new ModbusAddress(Table.HOLDING, 3, 1, 9));

  static Stream<byte[]> answers() {
    String good =
        "01 03 010101 01 05 0600000007 01 04 03020007 01 0a 03080001000200030200 01 05 1000010002"
            + " 01 06 030400010002";
    String refused = "01 02 8102 01 02 860b 01 02 8302 01 04 03020007 01 02 8306";
    return Stream.of(
            "f0" + good,
            "f1" + good,
            "10" + refused,
            "11" + refused,
            "f1 00 03 010101019048",
            "f0 00 05 00010000000401010101",
            "f1 00 03 0103ff000000")
        .map(hex -> HexFormat.of().parseHex(hex.replace(" ", "")));
  }

  @MethodSource("answers")
  @FuzzTest(maxDuration = "2m")
  void modbusAnswers(byte[] bytes) {
    if (bytes.length == 0) {
      return;
    }
    Device device = new Device(ByteBuffer.wrap(bytes));
    UnitOptions options =
        new UnitOptions(
            1,
            0,
            Duration.ofMillis(100),
            Duration.ofSeconds(1),
            Duration.ZERO,
            125,
            2000,
            false,
            false,
            true);
    ModbusPlan plan =
        new ModbusPlan(new TcpEndpoint("fuzzed", 502, device.rtu), options, new Lines());
    Unit unit = new Unit(plan, ADDRESSES, device, () -> device.now);
    Turns turns =
        new Turns(
            device.rtu
                ? new RtuFraming(device, () -> device.now, 1000, 3500)
                : new MbapFraming(device, () -> device.now),
            () -> device.now);
    turns.add(unit);
    UnitConnection connection =
        new UnitConnection(plan, unit, () -> device.now, () -> {}, () -> {});
    List<Object> values = List.of(true, Registers.of(7), Registers.of(1, 2), true);
    List<CompletableFuture<WriteAnswer>> writes = new ArrayList<>();

    for (int turn = 0; turn < 40 && device.script.hasRemaining(); turn++) {
      device.now = Math.max(device.now, turns.due());
      turns.take();
      if (turn % 2 == 0) {
        int which = (1 + turn / 2) % values.size();
        writes.add(
            connection.write(ADDRESSES.get(which), values.get(which), true).toCompletableFuture());
      }
    }
    connection.close();

    assertThat(device.faults).isEmpty();
    assertThat(writes).allMatch(CompletableFuture::isDone);
    assertThat(device.writes).isLessThanOrEqualTo(writes.size());
  }

  /** Answers from the script, and holds what the source reports against those answers. */
  private static final class Device implements Wire, SourceSink {
    final ByteBuffer script;
    final boolean rtu;
    final List<String> faults = new ArrayList<>();
    long now;
    int writes;

    private final int piece;
    private byte[] request = {};
    private ByteBuffer answer = ByteBuffer.allocate(0);
    private boolean open;

    Device(ByteBuffer script) {
      this.script = script;
      int first = script.get() & 0xFF;
      rtu = first % 2 == 1;
      piece = 1 + first / 2;
    }

    @Override
    public void write(byte[] frame) {
      request = frame;
      writes += frame[rtu ? 1 : 7] > 4 ? 1 : 0;
      boolean framed = script.hasRemaining() && script.get() % 2 != 0;
      int length = script.hasRemaining() ? script.get() & 0xFF : 0;
      byte[] bytes = new byte[Math.min(framed ? length : 2 * length, script.remaining())];
      script.get(bytes);
      answer = ByteBuffer.wrap(framed ? frame(bytes) : bytes);
    }

    private byte[] frame(byte[] pdu) {
      if (!rtu) {
        return ByteBuffer.allocate(7 + pdu.length)
            .put(request, 0, 2)
            .putInt(1 + pdu.length)
            .put((byte) 1)
            .put(pdu)
            .array();
      }
      ByteBuffer frame = ByteBuffer.allocate(3 + pdu.length).put((byte) 1).put(pdu);
      int crc = 0xFFFF;
      for (int i = 0; i <= pdu.length; i++) {
        crc ^= frame.get(i) & 0xFF;
        for (int bit = 0; bit < 8; bit++) {
          crc = (crc >> 1) ^ ((crc & 1) * 0xA001);
        }
      }
      return frame.put((byte) crc).put((byte) (crc >> 8)).array();
    }

    @Override
    public void value(Address address, Object raw) {
      ModbusAddress at = (ModbusAddress) address;
      int pduAt = rtu ? 1 : 7;
      ByteBuffer asked = ByteBuffer.wrap(request);
      int offset = 2 + 2 * (at.start() - asked.getChar(pduAt + 1));
      int length = at.table() == Table.COIL ? 1 : 2 * asked.getChar(pduAt + 3);
      byte[] pdu = Arrays.copyOfRange(answer.array(), pduAt, pduAt + 2 + length);
      pdu[0] = request[pduAt];
      pdu[1] = (byte) length;
      byte[] prescribed = frame(pdu);
      Object sent =
          at.table() == Table.COIL
              ? (Object) ((pdu[2] & 1) != 0)
              : at.bit() == 9
                  ? (Object) ((pdu[offset] & 2) != 0)
                  : Registers.ofBytes(pdu, offset, at.count());
      if (!raw.equals(sent)
          || !Arrays.equals(
              prescribed, 0, prescribed.length, answer.array(), 0, prescribed.length)) {
        faults.add(
            at.describe() + " is " + raw + " by " + HexFormat.of().formatHex(answer.array()));
      }
    }

    @Override
    public void status(Status status) {
      if (status.code().equals(ReasonCode.PLUGIN_FAILED)) {
        faults.add(status.toString());
      }
    }

    @Override
    public int read(ByteBuffer into, long nanos) {
      int count = Math.min(piece, Math.min(into.remaining(), answer.remaining()));
      into.put(answer.slice(answer.position(), count));
      answer.position(answer.position() + count);
      now += count > 0 ? 1000 : Math.max(0, nanos);
      return count;
    }

    @Override
    public void close() {
      open = false;
      answer.position(answer.limit());
    }

    @Override
    public boolean isOpen() {
      return open;
    }

    @Override
    public void open(Duration timeout) {
      open = true;
    }

    @Override
    public void bad(Address address, String reason) {}

    @Override
    public void oldValue(Address address, Object raw) {}

    @Override
    public void unchanged() {}
  }
}
