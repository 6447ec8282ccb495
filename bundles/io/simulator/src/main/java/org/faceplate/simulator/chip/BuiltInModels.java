package org.faceplate.simulator.chip;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import org.faceplate.spi.model.ChipModel;
import org.faceplate.spi.model.ChipModelFactory;
import org.faceplate.spi.model.ChipSpec;
import org.faceplate.spi.settings.Refusal;

/** The models that come with the simulator. */
public final class BuiltInModels implements ChipModelFactory {
  private interface Maker {
    ChipModel make(ChipSpec spec) throws Refusal;
  }

  private static final Map<String, Maker> MAKERS =
      Map.of(
          "lc75850", Lc75850Model::new,
          "lc75823", Lc75850Model::new,
          "pt6523", Lc75850Model::new,
          "lc75854", Lc75854Model::new,
          "lc75853", Lc75854Model::new,
          "lc75883", Lc75854Model::new,
          "lc75857", Lc75857Model::new,
          "lc75806", Lc75806Model::new,
          "lc75817", Lc75817Model::new,
          "lc75824", Lc75824Model::new);

  @Override
  public List<String> chips() {
    return List.copyOf(MAKERS.keySet());
  }

  @Override
  public ChipModel create(ChipSpec spec) throws Refusal {
    return requireNonNull(MAKERS.get(spec.name())).make(spec);
  }
}
