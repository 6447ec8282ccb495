package org.faceplate.simulator.chip;

import java.util.Map;
import java.util.Optional;
import org.faceplate.api.ccb.Wiring;
import org.faceplate.spi.layout.LayoutRules;
import org.faceplate.spi.model.ChipSpec;
import org.faceplate.spi.model.SegmentModel;
import org.faceplate.spi.settings.Refusal;

/** The LC75824. */
final class Lc75824Model extends SegmentModel {
  private static final String PORTS =
      "0000=0 0001=1 0010=2 0011=3 0100=4 0101=5 0110=6 0111=7 1000=8 1001=9 1010=10 1011=11"
          + " 1100=12";

  Lc75824Model(ChipSpec spec) throws Refusal {
    super(
        spec,
        0x41,
        160,
        null,
        new Duty(
            4,
            LayoutRules.of(204, "CU P0 P1 P2 P3 DR SC BU"),
            """
            D1-D52 0 0 CU P0 P1 P2 P3 DR SC BU 0 0
            D53-D104 0*11 1
            D105-D156 0*10 1 0
            D157-D204 0*14 1*2
            """));
  }

  @Override
  protected int ports() {
    return number("P0 P1 P2 P3", PORTS);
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
    return Map.of(
        "bias",
        lookUp("DR", "0=1/3 1=1/2"),
        "ports",
        lookUp("P0 P1 P2 P3", PORTS),
        "low.current",
        lookUp("CU", "0=false 1=true"));
  }
}
