package org.faceplate.simulator.chip;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.faceplate.api.ccb.Wiring;
import org.faceplate.spi.chip.SegmentPosition;
import org.faceplate.spi.layout.Bits;
import org.faceplate.spi.layout.LayoutRules;
import org.faceplate.spi.layout.Slot;
import org.faceplate.spi.model.ChipSpec;
import org.faceplate.spi.model.SegmentModel;
import org.faceplate.spi.settings.Refusal;

/** The LC75850, LC75823 and PT6523. They have no reset circuit, so they start with garbage lit. */
final class Lc75850Model extends SegmentModel {
  private final BitSet shiftRegister = new BitSet();
  private OptionalLong latchedAt = OptionalLong.empty();

  Lc75850Model(ChipSpec spec) throws Refusal {
    super(
        spec, 0x41, 100, null, new Duty(3, LayoutRules.of(156, "DR SC BU"), "D1-D156 DR SC BU 0"));
  }

  /** Its one register shifts, so a host with few segments may leave the first bits out. */
  @Override
  protected void latch(byte[] payload, int bits, long now) {
    latchedAt = OptionalLong.of(now);
    List<List<Slot>> transfers = requireNonNull(layouts().get(3)).transfers();
    if (transfers.size() > 1) {
      super.latch(payload, bits, now);
      return;
    }
    int length = transfers.get(0).size();
    if (bits > length) {
      violated("a transfer of " + bits + " bits, more than " + length);
    }
    for (int i = 0; i < length; i++) {
      int from = i + bits;
      shiftRegister.set(
          i, from < length ? shiftRegister.get(from) : Bits.get(payload, from - length));
    }
    super.latch(Arrays.copyOf(shiftRegister.toByteArray(), length / 8), length, now);
  }

  @Override
  protected void controlMoved(Wiring.Control line, boolean high, long now) {
    if (line == Wiring.Control.INH
        && high
        && latchedAt.isPresent()
        && now - latchedAt.getAsLong() < 10_000) {
      violated("INH rose " + (now - latchedAt.getAsLong()) + " ns after the frame, under 10000");
    }
  }

  @Override
  protected SegmentPosition site(int bit) {
    return new SegmentPosition((bit + 2) / 3, 3 - (bit - 1) % 3);
  }

  @Override
  protected boolean asleep() {
    return bit("BU");
  }

  @Override
  protected Optional<Wiring.Control> inhibit() {
    return Optional.of(Wiring.Control.INH);
  }

  @Override
  protected Map<String, String> controls() {
    return Map.of("bias", lookUp("DR", "1=1/3 0=1/2"));
  }
}
