package org.faceplate.spi.model;

import java.util.Arrays;
import org.faceplate.spi.layout.Bits;

/**
 * A chip's CCB interface: it turns edges into transfers, and checks the datasheet's minimum times.
 */
public final class Receiver {
  private static final int MOST_BITS = 4096;
  private static final long LONG_AGO = Long.MIN_VALUE / 2;

  /** What a receiver tells its chip. */
  public interface Listener {
    /** CE has risen after an address. */
    void selected(int address, long now);

    /** CL has fallen while CE is high. */
    default void clockFell() {}

    /** CE has fallen. The last byte of the payload may be partial. */
    void latched(int address, byte[] payload, int bits, long now);

    /** The host has broken a rule. */
    void violated(String rule);
  }

  private final Listener listener;
  private final long minimumNanos;
  private final byte[] payload = new byte[MOST_BITS / 8];

  private boolean ce;
  private boolean cl;
  private boolean di;
  private long ceMoved = LONG_AGO;
  private long clMoved = LONG_AGO;
  private long clRose = LONG_AGO;
  private long diMoved = LONG_AGO;
  private int address;
  private int bits;
  private boolean selected;

  /** Creates one with all pins low; a minimum of 0 checks no times. */
  public Receiver(Listener listener, long minimumNanos) {
    this.listener = listener;
    this.minimumNanos = minimumNanos;
  }

  /**
   * Takes the pins' levels.
   *
   * @param newDi what the host drives on DI
   * @param heard what a rising edge of CL takes in, which differs if something else pulls the wire
   */
  public void pins(long now, boolean newCe, boolean newCl, boolean newDi, boolean heard) {
    if (newDi != di) {
      require("data hold time", now - clRose);
      di = newDi;
      diMoved = now;
    }
    if (newCl != cl) {
      clock(now, newCl, heard);
    }
    if (newCe != ce) {
      chipEnable(now, newCe);
    }
  }

  /** Takes the levels at which a host opens its lines, which are no edges. */
  void rest(boolean restingCl, boolean restingDi) {
    cl = restingCl;
    di = restingDi;
  }

  private void clock(long now, boolean high, boolean heard) {
    require(high ? "CL low pulse" : "CL high pulse", now - clMoved);
    if (ce) {
      require("CE setup time", now - ceMoved);
    }
    cl = high;
    clMoved = now;
    if (high) {
      require("data setup time", now - diMoved);
      clRose = now;
      take(heard);
    } else if (selected) {
      listener.clockFell();
    }
  }

  private void take(boolean bit) {
    if (!ce) {
      address = (address >> 1) | (bit ? 0x80 : 0);
    } else if (bit && bits < MOST_BITS) {
      Bits.set(payload, bits);
    }
    bits = Math.min(MOST_BITS, bits + 1);
  }

  private void chipEnable(long now, boolean high) {
    require(high ? "CE wait time" : "CE hold time", now - clMoved);
    ce = high;
    ceMoved = now;
    if (high && bits < 8) {
      listener.violated("CE rose after " + bits + " address bits, not 8");
    } else if (high) {
      selected = true;
      Arrays.fill(payload, (byte) 0);
      listener.selected(address, now);
    } else if (selected) {
      selected = false;
      listener.latched(address, Arrays.copyOf(payload, (bits + 7) / 8), bits, now);
    }
    bits = 0;
  }

  private void require(String time, long nanos) {
    if (nanos < minimumNanos) {
      listener.violated(time + " of " + nanos + " ns, under " + minimumNanos);
    }
  }
}
