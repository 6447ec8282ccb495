package org.faceplate.simulator.chip;

import java.util.Map;
import java.util.TreeMap;
import org.faceplate.spi.settings.Refusal;
import org.faceplate.spi.settings.Settings;

/** The chips that can be simulated. */
public final class ChipModels {
  private interface Maker {
    ChipModel make(ChipSpec spec) throws Refusal;
  }

  private static final Map<String, Maker> MAKERS =
      new TreeMap<>(
          Map.of(
              "lc75850",
              Lc75850Model::new,
              "lc75823",
              Lc75850Model::new,
              "pt6523",
              Lc75850Model::new,
              "lc75854",
              Lc75854Model::new,
              "lc75853",
              Lc75854Model::new,
              "lc75883",
              Lc75854Model::new,
              "lc75857",
              Lc75857Model::new,
              "lc75806",
              Lc75806Model::new,
              "lc75817",
              Lc75817Model::new,
              "lc75824",
              Lc75824Model::new));

  private ChipModels() {}

  /** Returns a chip that has just been powered on. */
  public static ChipModel create(ChipSpec spec) throws Refusal {
    Maker maker = MAKERS.get(spec.name());
    if (maker == null) {
      throw new Refusal(
          "there is no model of "
              + Refusal.quote(spec.name())
              + "; use "
              + Settings.alternatives(MAKERS.keySet()));
    }
    ChipModel model = maker.make(spec);
    model.powerOn(0);
    return model;
  }
}
