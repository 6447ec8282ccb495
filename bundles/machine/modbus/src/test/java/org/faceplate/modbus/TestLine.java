package org.faceplate.modbus;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.faceplate.spi.source.SourceSink;

/** Units on a line, and the line's own code, on virtual time in the test's thread. */
final class TestLine implements Wire {
  enum Kind {
    TCP,
    RTU
  }

  static final long MS = 1_000_000;
  static final long SECOND = 1000 * MS;

  /** A request as it was sent, and what is to become of its answer. */
  static final class Exchange {
    long time;
    int unit;
    byte[] frame;
    byte[] pdu;
    long delay = 2 * MS;
    boolean arrives = true;
    boolean answered = true;
    boolean inPieces;
    UnaryOperator<byte[]> changePdu = UnaryOperator.identity();
    UnaryOperator<byte[]> changeFrame = UnaryOperator.identity();

    boolean isWrite() {
      return pdu[0] > 4;
    }

    int start() {
      return ByteBuffer.wrap(pdu).getChar(1);
    }

    /** Returns function, address, and count or value. */
    @Override
    public String toString() {
      return pdu[0] + ":" + start() + "+" + (int) ByteBuffer.wrap(pdu).getChar(3);
    }
  }

  final Kind kind;
  final List<Exchange> sent = new ArrayList<>();
  final Turns turns;
  Consumer<Exchange> trouble = exchange -> {};
  boolean unplugged;
  int opens;
  long now;

  private final Map<Integer, TestDevice> devices = new HashMap<>();
  private final TreeMap<Long, Byte> arriving = new TreeMap<>();
  private final long character;
  private final String settings;
  private boolean open;
  private boolean cut;

  TestLine(Kind kind) {
    this(kind, 115_200);
  }

  TestLine(Kind kind, int baud) {
    this.kind = kind;
    settings = kind == Kind.TCP ? "host: 127.0.0.1" : "port: /test/tty, line: " + baud + " 8E1";
    character = kind == Kind.TCP ? 0 : 11 * SECOND / baud;
    turns = new Turns(framing(baud), () -> now);
  }

  Framing framing(int baud) {
    SerialEndpoint serial = new SerialEndpoint("", baud, 'E', 1);
    return kind == Kind.TCP
        ? new MbapFraming(this, () -> now)
        : new RtuFraming(this, () -> now, serial.characterNanos(), serial.gapNanos());
  }

  TestDevice device(int unit) {
    return devices.computeIfAbsent(unit, unused -> new TestDevice());
  }

  ModbusPlan plan(int unit, String options) {
    return TestSource.plan(
        kind == Kind.TCP ? new ModbusTcpDriver() : new ModbusRtuDriver(),
        settings
            + ", addresses: from-0, poll: 250ms, timeout: 1s, unit-id: "
            + unit
            + ", "
            + options);
  }

  /** Opens a source. Each tag is an {@code at}, with {@code *N} if it takes N registers. */
  TestSource source(int unit, String options, String... tags) {
    ModbusPlan plan = plan(unit, options);
    TestSource source = new TestSource(plan, () -> now, tags);
    source.connection = open(plan, source.addresses(), source);
    return source;
  }

  UnitConnection open(ModbusPlan plan, List<ModbusAddress> addresses, SourceSink sink) {
    Unit unit = new Unit(plan, addresses, sink, () -> now);
    turns.add(unit);
    return new UnitConnection(plan, unit, () -> now, () -> {}, () -> turns.remove(unit));
  }

  /** Runs until every source has had a few rounds, and forgets their requests. */
  void settle() {
    run(4 * SECOND);
    sent.clear();
  }

  void run(long nanos) {
    long end = now + nanos;
    int turnsInNoTime = 0;
    while (now < end && turns.due() < end) {
      long before = now;
      turn();
      turnsInNoTime = now == before ? turnsInNoTime + 1 : 0;
      assertThat(turnsInNoTime).as("turns that took no time").isLessThan(100);
    }
    now = Math.max(now, end);
  }

  void turn() {
    now = Math.max(now, turns.due());
    turns.take();
  }

  /** Returns the requests of one poll period, in which a single source is settled. */
  List<String> round() {
    run(turns.due() - now);
    while (turns.due() <= now) {
      turn();
    }
    sent.clear();
    do {
      turn();
    } while (turns.due() <= now);
    return requests();
  }

  List<String> requests() {
    return sent.stream().map(Exchange::toString).toList();
  }

  /** Troubles only the next request. */
  void once(Consumer<Exchange> change) {
    trouble =
        exchange -> {
          trouble = unused -> {};
          change.accept(exchange);
        };
  }

  /** Breaks the connection, as a restart of the device or a replugged adapter does. */
  void cut() {
    cut = open;
  }

  void arrive(long time, byte[] bytes) {
    for (byte next : bytes) {
      time += character;
      while (arriving.putIfAbsent(time, next) != null) {
        time++;
      }
    }
  }

  @Override
  public boolean isOpen() {
    return open;
  }

  @Override
  public void open(Duration timeout) throws IOException {
    now += MS;
    if (unplugged) {
      throw new IOException("unplugged");
    }
    open = true;
    opens++;
  }

  @Override
  public void write(byte[] frame) throws IOException {
    checkIntact();
    Exchange exchange = new Exchange();
    exchange.time = now;
    exchange.frame = frame;
    exchange.unit = frame[kind == Kind.TCP ? 6 : 0] & 0xFF;
    exchange.pdu =
        kind == Kind.TCP
            ? Arrays.copyOfRange(frame, 7, frame.length)
            : Arrays.copyOfRange(frame, 1, frame.length - 2);
    sent.add(exchange);
    trouble.accept(exchange);
    boolean intact = Arrays.equals(frame, frame(frame, exchange.unit, exchange.pdu));
    byte[] pdu = intact && exchange.arrives ? device(exchange.unit).answer(exchange.pdu) : null;
    if (pdu != null && exchange.answered) {
      byte[] answer =
          exchange.changeFrame.apply(frame(frame, exchange.unit, exchange.changePdu.apply(pdu)));
      long time = now + frame.length * character + exchange.delay;
      int first = exchange.inPieces ? answer.length / 2 : answer.length;
      arrive(time, Arrays.copyOf(answer, first));
      arrive(time + first * character + 16 * MS, Arrays.copyOfRange(answer, first, answer.length));
    }
  }

  byte[] frame(byte[] request, int unit, byte[] pdu) {
    if (kind == Kind.TCP) {
      return ByteBuffer.allocate(7 + pdu.length)
          .put(request, 0, 2)
          .putInt(1 + pdu.length)
          .put((byte) unit)
          .put(pdu)
          .array();
    }
    ByteBuffer frame = ByteBuffer.allocate(3 + pdu.length).put((byte) unit).put(pdu);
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
  public int read(ByteBuffer into, long nanos) throws IOException {
    checkIntact();
    long end = now + Math.max(0, nanos);
    if (arriving.isEmpty() || arriving.firstKey() > end) {
      now = end;
      return 0;
    }
    // The reader takes a moment to wake.
    now = Math.max(now, arriving.firstKey() + 1000);
    int from = into.position();
    while (into.hasRemaining() && !arriving.isEmpty() && arriving.firstKey() <= now) {
      into.put(arriving.pollFirstEntry().getValue());
    }
    return into.position() - from;
  }

  private void checkIntact() throws IOException {
    if (!open) {
      throw new IllegalStateException("not open");
    }
    if (cut || unplugged) {
      close();
      throw new IOException("cut");
    }
  }

  /** A serial line's late answers still come after a close. A connection's are gone with it. */
  @Override
  public void close() {
    open = false;
    cut = false;
    if (kind == Kind.TCP) {
      arriving.clear();
    }
  }
}
