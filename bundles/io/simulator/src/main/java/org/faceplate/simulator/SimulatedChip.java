package org.faceplate.simulator;

import java.util.Locale;
import org.faceplate.spi.model.ChipModel;
import org.faceplate.spi.model.ChipModelFactory;
import org.faceplate.spi.model.ChipSpec;
import org.faceplate.spi.settings.Refusal;
import org.faceplate.support.internal.threads.Guard;

/** A chip as configured, and where its model comes from. */
public record SimulatedChip(ChipSpec spec, ChipModelFactory factory) {
  /** Returns its name, and what its model cannot prove. */
  public String describe() {
    String name = spec.name().toUpperCase(Locale.ROOT);
    if (!factory.isSecondReading()) {
      return name + " (modelled from the driver's own file, so no second reading)";
    }
    return name
        + (spec.name().equals("lc75806") && spec.layout().isEmpty() ? " (example layout)" : "");
  }

  /** Returns a model that has just been powered on. A factory that throws is refused. */
  public ChipModel powerOn() throws Refusal {
    try {
      ChipModel model = factory.create(spec);
      model.powerOn(0);
      return model;
    } catch (RuntimeException | Error e) {
      throw new Refusal(
          "the model of " + spec.name() + " throws " + Guard.describe(e) + "; mend its jar");
    }
  }
}
