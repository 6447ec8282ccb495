package org.faceplate.simulator.chip;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.faceplate.api.runtime.Glass;
import org.faceplate.panel.internal.Panel;
import org.faceplate.panel.internal.Readback;
import org.faceplate.spi.chip.Frame;
import org.faceplate.spi.chip.Matrix;

/**
 * What a chip's output pins are doing.
 *
 * @param frame its segments, characters and ports
 * @param litBits the display bits that light a segment
 * @param dark why it drives no segment, or the empty string
 * @param matrix the size of its dot matrix, if it has one
 * @param controls how it is set up, in the board's words, such as {@code bias} and {@code 1/2}
 */
public record Shown(
    Frame frame,
    List<Integer> litBits,
    String dark,
    Optional<Matrix> matrix,
    Map<String, String> controls) {
  /** Returns whether an operator could not tell this from another. */
  public boolean looksLike(Shown other) {
    return frame.equals(other.frame) && dark.equals(other.dark);
  }

  /** Returns what an operator sees of this on a panel. */
  public Glass on(Panel panel) {
    return Readback.of(matrix.map(panel::with).orElse(panel), frame, litBits, dark);
  }
}
