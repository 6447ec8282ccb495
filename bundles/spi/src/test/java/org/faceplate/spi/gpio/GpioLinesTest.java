package org.faceplate.spi.gpio;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import org.faceplate.api.ccb.Wiring;
import org.faceplate.spi.settings.Refusal;
import org.faceplate.spi.status.Problem;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class GpioLinesTest {
  private final List<String> calls = new ArrayList<>();
  private final AtomicInteger broken = new AtomicInteger();
  private final Semaphore falls = new Semaphore(0);
  private final Semaphore waits = new Semaphore(0);
  private volatile boolean waiting;
  private volatile boolean edgesFail;
  private boolean failing;
  private GpioLines lines;

  private final class Bank implements PinBank, PinBank.Edges {
    @Override
    public void write(int pins, int high) throws IOException {
      if (failing) {
        throw new IOException("gone");
      }
      calls.add(
          Arrays.stream(Pin.values())
              .filter(pin -> (pins & pin.bit()) != 0)
              .map(pin -> pin + ((high & pin.bit()) != 0 ? "+" : "-"))
              .reduce("", String::concat));
    }

    @Override
    public boolean readDataOut() {
      return true;
    }

    @Override
    public Optional<Edges> edges() {
      return Optional.of(this);
    }

    @Override
    public boolean awaitFall() throws IOException {
      if (edgesFail) {
        throw new IOException("poll failed");
      }
      waiting = true;
      waits.release();
      falls.acquireUninterruptibly();
      waiting = false;
      return true;
    }

    @Override
    public void wake() {
      falls.release();
    }

    @Override
    public void close() {
      calls.add(waiting ? "closed under the edge thread" : "closed");
    }
  }

  @BeforeEach
  void open() throws Refusal {
    PinMap pins = PinMapTest.pins(Map.of("do", 4, "inh", 5, "res", 6));
    lines = new GpioLines(pins, new Bank(), broken::incrementAndGet);
  }

  @AfterEach
  void close() {
    lines.close();
  }

  @Test
  void onlyPinsThatChangeAreWritten() throws IOException {
    lines.setChipEnable(false);
    lines.setClockAndData(true, false);
    lines.setClockAndData(false, true);
    lines.setClockAndData(true, true);
    lines.setChipEnable(true);
    lines.setControl(Wiring.Control.RES, true);
    lines.setControl(Wiring.Control.RES, true);
    lines.setControl(Wiring.Control.INH, true);
    assertThat(calls).containsExactly("CL-DI+", "CL+", "CE+", "RES+", "INH+");
  }

  @Test
  void pinsOfAFailedCallAreDrivenAgainWhateverTheyWere() throws IOException {
    failing = true;
    assertThatIOException().isThrownBy(() -> lines.setClockAndData(false, true));
    failing = false;
    lines.setClockAndData(true, false);
    assertThat(calls).containsExactly("CL+DI-");
  }

  @Test
  void onlyALastingFailureAsksForReopeningAndOnlyOnce() throws IOException {
    fail(2);
    lines.setChipEnable(false);
    fail(2);
    assertThat(broken).hasValue(0);
    fail(5);
    assertThat(broken).hasValue(1);
  }

  @Test
  void aFallReachesTheListener() throws InterruptedException {
    Semaphore told = new Semaphore(0);
    assertThat(lines.watchDataOut(told::release)).isTrue();
    falls.release();
    assertThat(told.tryAcquire(60, SECONDS)).isTrue();
  }

  @Test
  @Timeout(60)
  void edgesThatCeaseAreAFault() {
    waits.acquireUninterruptibly();
    assertThat(lines.problem().map(Problem::text).orElse("")).isEmpty();
    edgesFail = true;
    falls.release();
    while (lines.watchDataOut(() -> {})) {
      Thread.onSpinWait();
    }
    assertThat(lines.problem().map(Problem::text).orElse(""))
        .contains("no more edges (poll failed), so keys are polled");
  }

  @Test
  void closingWaitsForTheEdgeThreadAndThenNoPinMoves() {
    waits.acquireUninterruptibly();
    lines.close();
    lines.close();
    assertThatIOException()
        .isThrownBy(() -> lines.setChipEnable(true))
        .withMessage("the lines of bus b are closed");
    assertThatIOException().isThrownBy(lines::readDataOut);
    assertThat(lines.watchDataOut(() -> {})).isFalse();
    assertThat(calls).containsExactly("closed");
  }

  private void fail(int times) {
    failing = true;
    for (int i = 0; i < times; i++) {
      assertThatIOException().isThrownBy(() -> lines.setChipEnable(true));
    }
    failing = false;
  }
}
