package org.faceplate.spi.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.faceplate.spi.chip.Frame;
import org.faceplate.spi.chip.Matrix;

/**
 * What a chip's output pins are doing.
 *
 * @param frame its segments, characters and ports; a character from its ROM needs no shape
 * @param litBits the display bits that light a segment
 * @param dark why it drives no segment, or the empty string
 * @param matrix the size of its dot matrix, if it has one
 * @param controls how it is set up, in the board's words, such as {@code bias} and {@code 1/2}
 */
public record ModelOutputs(
    Frame frame,
    List<Integer> litBits,
    String dark,
    Optional<Matrix> matrix,
    Map<String, String> controls) {
  /** Returns whether an operator could not tell this from another. */
  public boolean looksLike(ModelOutputs other) {
    return frame.equals(other.frame) && dark.equals(other.dark);
  }
}
