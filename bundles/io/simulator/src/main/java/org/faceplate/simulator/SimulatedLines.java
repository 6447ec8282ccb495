package org.faceplate.simulator;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.io.IOException;
import org.faceplate.api.ccb.CcbLines;
import org.faceplate.api.ccb.Wiring;
import org.faceplate.api.simulator.Fault;
import org.faceplate.spi.lines.OpenLines;
import org.faceplate.support.internal.time.Time;
import org.jspecify.annotations.Nullable;

/** The host's end of a simulated board's wires. */
public final class SimulatedLines implements CcbLines.Pins, OpenLines {
  private static final long SLOW_WRITE_NANOS = MILLISECONDS.toNanos(1);

  private final SimulatedBoard board;
  private final Wiring wiring;
  private final Time time;
  private volatile boolean closed;

  SimulatedLines(SimulatedBoard board, Wiring wiring, Time time) {
    this.board = board;
    this.wiring = wiring;
    this.time = time;
  }

  @Override
  public Wiring wiring() {
    return wiring;
  }

  @Override
  public void setChipEnable(boolean high) throws IOException {
    beforeWrite();
    board.setChipEnable(high);
  }

  @Override
  public void setClockAndData(boolean clock, boolean data) throws IOException {
    beforeWrite();
    board.setClockAndData(clock, data);
  }

  @Override
  public void setControl(Wiring.Control line, boolean high) throws IOException {
    beforeWrite();
    board.setControl(line, high);
  }

  @Override
  public boolean readDataOut() throws IOException {
    requireWorking();
    return board.readDataOut();
  }

  @Override
  public boolean watchDataOut(@Nullable Runnable onFall) {
    if (!closed) {
      board.watch(onFall);
    }
    return !closed;
  }

  @Override
  public void close() {
    if (!closed) {
      closed = true;
      board.closeLines();
    }
  }

  private void beforeWrite() throws IOException {
    requireWorking();
    if (board.has(Fault.SLOW_LINES)) {
      time.waitUntil(time.nanos() + SLOW_WRITE_NANOS);
    }
  }

  private void requireWorking() throws IOException {
    if (closed) {
      throw new IOException("the lines of bus " + wiring.bus() + " are closed");
    }
    if (board.has(Fault.LINES_THROW)) {
      throw new IOException("simulated fault; end it with sim:fault " + wiring.bus() + " none");
    }
  }
}
