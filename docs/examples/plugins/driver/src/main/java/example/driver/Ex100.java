package example.driver;

import java.util.List;
import org.faceplate.spi.chip.Board;
import org.faceplate.spi.chip.ChipState;
import org.faceplate.spi.chip.ControlBits;
import org.faceplate.spi.chip.Evidence;
import org.faceplate.spi.chip.Pinout;
import org.faceplate.spi.chip.SegmentChip;

/** 32 segments on S1 to S8 at 1/4 duty. S1 can be an output instead. */
final class Ex100 extends SegmentChip {
  private final boolean lowCurrent;

  Ex100(Board board) {
    super(
        board,
        0x45,
        Pinout.of(board.chip(), 4, 8).withPorts(List.of(0, 1)),
        "P0 CU SC BU",
        "D1-D32 0*4 P0 CU SC BU",
        new Evidence(Evidence.Grade.EXAMPLE, "made up for the manual"));
    lowCurrent = board.settings().get(Ex100Driver.LOW_CURRENT);
  }

  @Override
  protected ControlBits controls(ChipState state) {
    return new ControlBits()
        .set(pins().ports(), "P0")
        .set("CU", lowCurrent)
        .set("SC", state.blank())
        .set("BU", state.asleep());
  }
}
