package org.faceplate.simulator;

import org.faceplate.spi.model.ChipModel;
import org.faceplate.spi.model.ChipModelFactory;
import org.faceplate.spi.model.ChipSpec;
import org.faceplate.spi.settings.Refusal;
import org.faceplate.support.internal.threads.Guard;

/** A chip as configured, and where its model comes from. */
public record SimulatedChip(ChipSpec spec, ChipModelFactory factory) {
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
