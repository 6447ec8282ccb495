package example.driver;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.faceplate.spi.chip.Board;
import org.faceplate.spi.chip.Chip;
import org.faceplate.spi.chip.ChipPort;
import org.faceplate.spi.chip.ChipState;
import org.faceplate.spi.chip.Frame;
import org.faceplate.spi.chip.SegmentPosition;
import org.faceplate.spi.settings.Settings;
import org.junit.jupiter.api.Test;

class Ex100Test {
  @Test
  void theFirstSegmentIsTheFirstBitAndLowCurrentIsBit38() {
    Chip chip =
        new Ex100Driver()
            .configure(new Board("ex100", new Settings(Map.of("low.current", "true"))));
    Frame frame = new Frame(Set.of(new SegmentPosition(1, 1)), List.of(), Set.of());
    ChipPort port = new ChipPort();

    chip.writer(List.of()).write(port, ChipState.showing(frame), true);

    assertEquals(List.of("01 00 00 00 20"), port.payloads());
  }
}
