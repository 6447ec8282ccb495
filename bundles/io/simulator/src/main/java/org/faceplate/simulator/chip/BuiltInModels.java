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
      Map.ofEntries(
          Map.entry("lc75850", Lc75850Model::new),
          Map.entry("lc75823", Lc75850Model::new),
          Map.entry("pt6523", Lc75850Model::new),
          Map.entry("sc75823", Lc75850Model::new),
          Map.entry("sc6523", Lc75850Model::new),
          Map.entry("lc75854", Lc75854Model::new),
          Map.entry("lc75853", Lc75854Model::new),
          Map.entry("lc75883", Lc75854Model::new),
          Map.entry("lc75857", Lc75857Model::new),
          Map.entry("lc75806", Lc75806Model::new),
          Map.entry("lc75817", Lc75817Model::new),
          Map.entry("lc75824", Lc75824Model::new),
          Map.entry("pt6524", Lc75824Model::new));

  @Override
  public List<String> chips() {
    return List.copyOf(MAKERS.keySet());
  }

  @Override
  public ChipModel create(ChipSpec spec) throws Refusal {
    return requireNonNull(MAKERS.get(spec.name())).make(spec);
  }
}
