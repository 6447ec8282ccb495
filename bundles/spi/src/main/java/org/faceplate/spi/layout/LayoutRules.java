package org.faceplate.spi.layout;

import java.util.List;
import java.util.stream.Stream;

/**
 * What every layout for one chip at one duty must hold.
 *
 * @param displayBits how many there are: 164 for D1 to D164
 * @param controlBits their names
 */
public record LayoutRules(int displayBits, List<String> controlBits) {
  /** Takes the control bits' names with spaces between. */
  public static LayoutRules of(int displayBits, String controlBits) {
    return new LayoutRules(
        displayBits, Stream.of(controlBits.split(" ")).filter(bit -> !bit.isEmpty()).toList());
  }
}
