package org.faceplate.spi.chip;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.faceplate.spi.layout.BitNames;
import org.faceplate.spi.layout.Bits;
import org.faceplate.spi.layout.FrameLayout;
import org.faceplate.spi.layout.Slot;

/** Packs a state into a layout's transfers, and sends those that changed. */
final class SegmentWriter implements ChipWriter {
  /** The LC75850 wants this long between its frame and the rise of INH. */
  private static final long INHIBIT_SWITCHING_NANOS = 10_000;

  private final SegmentChip chip;
  private final FrameLayout layout;
  private final List<List<Slot>> transfers;
  private final SegmentPosition[] sites;
  private final byte[][] held;

  SegmentWriter(SegmentChip chip, FrameLayout layout) {
    this.chip = chip;
    this.layout = layout;
    transfers = layout.transfers();
    Pinout pinout = chip.pins().pinout();
    sites =
        IntStream.rangeClosed(1, pinout.displayBits())
            .mapToObj(pinout::site)
            .toArray(SegmentPosition[]::new);
    held = new byte[transfers.size()][0];
  }

  @Override
  public void write(ChipPort port, ChipState state, boolean everything) {
    ControlBits controls = chip.controls(state);

    byte[][] wanted =
        transfers.stream()
            .map(slots -> pack(slots, state.frame(), controls))
            .toArray(byte[][]::new);
    boolean all = everything || (chip.writesWhole() && !Arrays.deepEquals(wanted, held));
    for (int i = 0; i < wanted.length; i++) {
      if (all || !Arrays.equals(wanted[i], held[i])) {
        port.send(wanted[i]);
        held[i] = wanted[i];
      }
    }
    if (everything && chip.inhibit().isPresent()) {
      port.rest(INHIBIT_SWITCHING_NANOS);
      port.release(chip.inhibit().get());
    }
  }

  String explain(byte[] payload) {
    return layout.find(payload).stream()
        .mapToObj(
            index -> {
              List<Slot> slots = transfers.get(index);
              String ones =
                  BitNames.of(
                      IntStream.range(0, slots.size())
                          .filter(i -> Bits.get(payload, i))
                          .mapToObj(slots::get)
                          .toList());
              return "part "
                  + (index + 1)
                  + " of "
                  + transfers.size()
                  + ": "
                  + (ones.isEmpty() ? "all off" : ones);
            })
        .findFirst()
        .orElse("");
  }

  private byte[] pack(List<Slot> slots, Frame frame, ControlBits controls) {
    byte[] payload = new byte[slots.size() / 8];
    for (int i = 0; i < slots.size(); i++) {
      if (isOne(slots.get(i), frame, controls)) {
        Bits.set(payload, i);
      }
    }
    return payload;
  }

  private boolean isOne(Slot slot, Frame frame, ControlBits controls) {
    if (slot instanceof Slot.Data data) {
      SegmentPosition site = sites[data.number() - 1];
      // A pin that is an output follows its COM1 bit.
      return frame.lit().contains(site)
          || (site.common() == 1
              && site.pin() <= chip.pins().ports()
              && frame.highPorts().contains(site.pin()));
    }
    return slot instanceof Slot.Control control
        ? controls.isOne(control.name())
        : ((Slot.Fixed) slot).one();
  }
}
