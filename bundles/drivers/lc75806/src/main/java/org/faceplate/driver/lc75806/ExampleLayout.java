package org.faceplate.driver.lc75806;

import org.faceplate.spi.chip.Evidence;
import org.faceplate.spi.chip.ThreeLineCommands;

/**
 * Made-up bits that let the simulator run. The LC75806's real layout and command bytes are in
 * figures that this project has not seen, and nothing here may reach a real chip.
 */
final class ExampleLayout {
  static final String CONTROLS =
      "OC PC90 PC91 S0 S1 K0 K1 P0 P1 P2 P3 SC KSC FC0 FC1 FC2 CT0 CT1 CT2";
  static final Evidence EVIDENCE =
      new Evidence(Evidence.Grade.EXAMPLE, "made up for the simulator; not the real chip's layout");
  static final ThreeLineCommands COMMANDS =
      ThreeLineCommands.of(new byte[] {0x01}, new byte[] {0x02});

  private ExampleLayout() {}

  static String of(int commons) {
    return commons == 3
        ? "D1-D78 0*4 " + CONTROLS + " 1 0 0\nD79-D156 0*23 1 0 1\nD157-D231 0*26 1 1 0"
        : "D1-D76 0*6 "
            + CONTROLS
            + " 0 0 0\nD77-D152 0*25 0 0 1\nD153-D228 0*25 0 1 0\nD229-D304 0*25 0 1 1";
  }
}
