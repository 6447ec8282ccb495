package org.faceplate.spi.chip;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.faceplate.api.display.RawSegments;
import org.faceplate.spi.settings.Settings;

/**
 * What each of a chip's pins is used for.
 *
 * @param pinout the chip's pins
 * @param ports how many of the first S pins are outputs
 * @param keyRows how many key rows are scanned, counted from KS6
 * @param matrix the dot matrix that is its main field, if it has one
 */
public record PinPlan(Pinout pinout, int ports, int keyRows, Optional<Matrix> matrix) {
  /** Returns this plan with a dot matrix as the main field. */
  public PinPlan with(Matrix dots) {
    return new PinPlan(pinout, ports, keyRows, Optional.of(dots));
  }

  /** Returns the display bits that drive the glass. */
  public List<RawSegments.Segment> segments() {
    return IntStream.rangeClosed(1, pinout.displayBits())
        .mapToObj(
            bit -> new RawSegments.Segment(bit, pinout.site(bit).pin(), pinout.site(bit).common()))
        .filter(segment -> otherUse(segment.pin()).isEmpty())
        .toList();
  }

  /** Returns whether a site's bit drives an output. A pin that is one follows its COM1 bit. */
  public boolean isPortBit(SegmentPosition site) {
    return site.common() == 1 && site.pin() <= ports;
  }

  /** Returns how many of the pins that key rows share drive segments instead. */
  public int keyRowsAsSegments() {
    return KeyScan.ROWS - keyRows;
  }

  /** Returns what an S pin does instead of driving segments, with the cure. */
  public Optional<String> otherUse(int pin) {
    int row = pinout.keyRowPins().indexOf(pin) + 1;
    if (row > keyRowsAsSegments()) {
      return Optional.of(
          "the key row KS"
              + row
              + " with key.rows = "
              + keyRows
              + "; move the segment, or set key.rows = "
              + (KeyScan.ROWS - row));
    }
    if (pin <= ports) {
      return Optional.of(
          "the output P"
              + pin
              + " with ports = "
              + ports
              + "; move the segment, or use fewer outputs (ports can be "
              + Settings.alternatives(pinout.portCounts())
              + ")");
    }
    return Optional.ofNullable(pinout.taken().get(pin));
  }
}
