package org.faceplate.simulator;

import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.faceplate.simulator.chip.BuiltInModels;
import org.faceplate.spi.model.ChipModelFactory;
import org.faceplate.spi.model.ChipSpec;
import org.faceplate.spi.settings.Refusal;
import org.faceplate.spi.settings.Settings;

/** The chips that can be simulated: the built-in ones, and those of plug-ins. */
public final class ChipModels {
  private final Map<String, ChipModelFactory> factories = new ConcurrentHashMap<>();

  /** Starts with the built-in models. */
  public ChipModels() {
    add(new BuiltInModels());
  }

  /** Adds a factory's chips, in place of any of the same names. */
  public void add(ChipModelFactory factory) {
    factory.chips().forEach(chip -> factories.put(chip, factory));
  }

  /** Returns the chips that have models. */
  public List<String> names() {
    return List.copyOf(new TreeSet<>(factories.keySet()));
  }

  /** Returns a chip with the factory of its model. */
  public SimulatedChip find(ChipSpec spec) throws Refusal {
    ChipModelFactory factory = factories.get(spec.name());
    if (factory == null) {
      throw new Refusal(
          "there is no model of "
              + Refusal.quote(spec.name())
              + "; use "
              + Settings.alternatives(names())
              + ", or the NAME of a file NAME.chip");
    }
    return new SimulatedChip(spec, factory);
  }
}
