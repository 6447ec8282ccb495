package org.faceplate.it.benchmarks;

import java.util.Set;
import org.faceplate.api.ccb.CcbLines;
import org.faceplate.api.ccb.Wiring;
import org.jspecify.annotations.Nullable;

/** Lines that cost nothing, with just enough of a chip behind them to answer a key read. */
class FreeLines implements CcbLines.Pins {
  private final Wiring wiring;
  private volatile @Nullable Runnable onFall;
  private volatile int requested;
  private boolean selected;
  private boolean clock = true;
  private int address;
  private int falls;

  FreeLines(int clockKhz) {
    wiring = new Wiring("main", clockKhz, true, Wiring.DataOut.OWN_LINE, Set.of(), true);
  }

  /** Pulls DO low for a key, counted from KD1, and tells the transport as an edge thread would. */
  void request(int key) {
    requested = key;
    Runnable listener = onFall;
    if (listener != null) {
      listener.run();
    }
  }

  @Override
  public Wiring wiring() {
    return wiring;
  }

  @Override
  public void setChipEnable(boolean high) {
    selected = high;
    falls = 0;
  }

  @Override
  public void setClockAndData(boolean newClock, boolean data) {
    if (newClock && !clock && !selected) {
      address = address >> 1 | (data ? 0x80 : 0);
    } else if (!newClock && clock) {
      falls++;
    }
    clock = newClock;
  }

  @Override
  public void setControl(Wiring.Control line, boolean high) {
    throw new IllegalStateException(line + " is not wired");
  }

  @Override
  public boolean readDataOut() {
    if (!selected) {
      return requested == 0;
    }
    boolean isKey = address == 0x43 && falls == requested;
    if (isKey) {
      requested = 0;
    }
    return isKey;
  }

  @Override
  public boolean watchDataOut(@Nullable Runnable listener) {
    onFall = listener;
    return true;
  }
}
