package org.faceplate.transport;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.stream.Stream;
import org.faceplate.api.ccb.CcbChannel;
import org.faceplate.api.ccb.CcbLines;
import org.faceplate.api.ccb.CcbWire;
import org.faceplate.api.ccb.Wiring;
import org.faceplate.api.runtime.ReasonCode;
import org.faceplate.api.runtime.Report;
import org.faceplate.api.runtime.State;
import org.faceplate.support.internal.time.VirtualTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class TransportTest {
  private final VirtualTime time = new VirtualTime();
  private final Probe lines = new Probe();
  private final Bus bus = new Bus(lines, time);

  /** Lines that note what a chip would take in while CE is low, or else run a fault. */
  private static final class Probe implements CcbLines.Pins {
    final StringBuilder address = new StringBuilder();
    Runnable fault = () -> {};
    boolean selected;
    Optional<Lock> shared = Optional.empty();
    private boolean clock = true;

    @Override
    public Wiring wiring() {
      return new Wiring("main", 500, true, Wiring.DataOut.OWN_LINE, Set.of(), false);
    }

    @Override
    public void setChipEnable(boolean high) {
      selected = high;
    }

    @Override
    public void setControl(Wiring.Control line, boolean high) {}

    @Override
    public boolean readDataOut() {
      return true;
    }

    @Override
    public boolean watchDataOut(Runnable onFall) {
      return false;
    }

    @Override
    public Optional<Lock> sharedClock() {
      return shared;
    }

    @Override
    public void setClockAndData(boolean newClock, boolean data) {
      assertThat(shared.map(lock -> ((ReentrantLock) lock).isHeldByCurrentThread()))
          .isNotEqualTo(Optional.of(false));
      if (selected) {
        fault.run();
      } else if (newClock && !clock) {
        address.append(data ? "1" : "0");
      }
      clock = newClock;
    }
  }

  @ParameterizedTest
  @CsvSource({"43,11000010", "41,10000010"})
  void anAddressGoesOutLowestBitFirst(String address, String bits) {
    send(Integer.parseInt(address, 16), (byte) 0xFF);

    assertThat(lines.address.toString()).isEqualTo(bits);
  }

  static Stream<Throwable> failures() {
    return Stream.of(
        new IllegalStateException("a bug"),
        new AbstractMethodError("too old"),
        new StackOverflowError("too deep"));
  }

  @ParameterizedTest
  @MethodSource("failures")
  void whateverTheLinesThrowIsAStatusUntilTheyWorkAgain(Throwable failure) {
    lines.fault =
        () -> {
          if (failure instanceof Error error) {
            throw error;
          }
          throw (RuntimeException) failure;
        };

    assertThatThrownBy(() -> send(0x42, (byte) 1)).hasCauseInstanceOf(IOException.class);
    Report report = bus.reports().get(0);
    assertThat(report.state()).isEqualTo(State.OFFLINE);
    assertThat(report.code()).isEqualTo(ReasonCode.IO_FAILED);
    assertThat(report.reason()).contains(failure.toString());

    lines.fault = () -> {};
    send(0x42, (byte) 1);
    assertThat(bus.reports().get(0).state()).isEqualTo(State.ONLINE);
    assertThat(lines.selected).isFalse();
    assertThat(bus.recent(9)).singleElement().hasToString("42 > 01");
  }

  @Test
  void aSecondClaimOnAnAddressIsRefusedUntilTheFirstCloses() {
    CcbChannel first = bus.claim("front", Set.of(0x42, 0x43));

    assertThatThrownBy(() -> bus.claim("back", Set.of(0x43)))
        .hasMessageContaining("address 43H on bus main is taken by front");
    first.close();
    bus.claim("back", Set.of(0x43))
        .closeAfter(
            wire ->
                assertThatThrownBy(() -> wire.write(0x42, new byte[1]))
                    .hasMessage("address 42H was not claimed"));
  }

  @Test
  void keyReadsGoAheadOfWritesAndNothingRunsAfterAClose() {
    List<String> order = new ArrayList<>();
    List<CcbWire> kept = new ArrayList<>();
    CcbChannel channel = bus.claim("front", Set.of(0x42));
    CcbChannel.Task write = channel.task(CcbChannel.Urgency.WRITE, wire -> order.add("write"));
    write.runIn(0);
    write.runIn(0);
    channel
        .task(
            CcbChannel.Urgency.KEY_READ,
            wire -> {
              order.add("read");
              kept.add(wire);
            })
        .runIn(0);
    time.settle();
    write.runIn(0);
    bus.close();
    time.settle();

    assertThat(order).containsExactly("read", "write");
    assertThatThrownBy(() -> kept.get(0).write(0x42, new byte[1]))
        .isInstanceOf(IllegalStateException.class);
    assertThatThrownBy(() -> bus.claim("late", Set.of(0x41))).hasMessage("bus main has gone");
  }

  @Test
  void aSharedClockIsHeldThroughATransferAndGivenBackWithTheChipDeselected() {
    ReentrantLock lock = new ReentrantLock();
    lines.shared = Optional.of(lock);
    send(0x42, (byte) 1);
    assertThat(lock.isLocked()).isFalse();

    lines.fault =
        () -> {
          throw new IllegalStateException("a bug");
        };
    assertThatThrownBy(() -> send(0x42, (byte) 1)).hasMessageContaining("a bug");
    assertThat(lock.isLocked()).isFalse();
    assertThat(lines.selected).isFalse();
  }

  @Test
  void theLast1024TransfersAreKept() {
    for (int i = 0; i < 1100; i++) {
      send(0x10, (byte) 1);
    }
    send(0x10, (byte) 0x70, (byte) 0x55);

    assertThat(bus.recent(5000)).hasSize(1024).last().hasToString("10 > 70 55");
  }

  private void send(int address, byte... payload) {
    bus.claim("test", Set.of(address))
        .closeAfter(
            wire -> {
              try {
                wire.write(address, payload);
              } catch (IOException e) {
                throw new UncheckedIOException(e);
              }
            });
  }
}
