package org.faceplate.it.benchmarks;

import org.faceplate.spi.layout.Bits;

/**
 * What the published drivers for these chips do: the whole frame at every update, three pin writes
 * a bit, in the caller's thread. It knows one glass, radio-8x14.csv, and only digits.
 */
final class Baseline {
  /** One output. */
  interface Pin {
    void set(boolean high);
  }

  /** The first of each character's four pins, from the left. */
  private static final int[] FIRST_PINS = {7, 11, 15, 19, 24, 28, 33, 37};

  /** A nibble for each of those pins, with COM1 in its lowest bit. */
  private static final int[] DIGITS = {
    0x7007, 0x6000, 0x3426, 0x7424, 0x6421, 0x5425, 0x5427, 0x7000, 0x7427, 0x7425
  };

  /** The display bit with which each transfer starts, counted from 0. */
  private static final int[] FIRST_BITS = {0, 44, 84, 124};

  /** Each transfer's direction bits, and in the first K1, which makes S40 a segment. */
  private static final int[] LAST_BYTES = {0x02, 0x80, 0x40, 0xC0};

  private final Pin chipEnable;
  private final Pin clock;
  private final Pin data;
  private final Runnable halfPeriod;

  Baseline(Pin chipEnable, Pin clock, Pin data, Runnable halfPeriod) {
    this.chipEnable = chipEnable;
    this.clock = clock;
    this.data = data;
    this.halfPeriod = halfPeriod;
  }

  void show(int number) {
    for (byte[] payload : frame(number)) {
      shift(new byte[] {0x42});
      chipEnable.set(true);
      shift(payload);
      chipEnable.set(false);
    }
  }

  private static byte[][] frame(int number) {
    byte[][] frame = new byte[FIRST_BITS.length][7];
    for (int i = 0; i < frame.length; i++) {
      frame[i][6] = (byte) LAST_BYTES[i];
    }
    int character = FIRST_PINS.length;
    int rest = number;
    do {
      int first = (FIRST_PINS[--character] - 1) * 4;
      for (int i = 0; i < 16; i++) {
        if ((DIGITS[rest % 10] >> i & 1) != 0) {
          int transfer = Math.max(0, (first + i - 4) / 40);
          Bits.set(frame[transfer], first + i - FIRST_BITS[transfer]);
        }
      }
      rest /= 10;
    } while (rest > 0);
    return frame;
  }

  private void shift(byte[] bytes) {
    for (int i = 0; i < bytes.length * 8; i++) {
      data.set(Bits.get(bytes, i));
      halfPeriod.run();
      clock.set(true);
      halfPeriod.run();
      clock.set(false);
    }
  }
}
