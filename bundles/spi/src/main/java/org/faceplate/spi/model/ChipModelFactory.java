package org.faceplate.spi.model;

import java.util.List;
import org.faceplate.spi.settings.Refusal;
import org.osgi.annotation.versioning.ConsumerType;

/** The service that offers chip models to simulated buses and to {@code decode}. */
@ConsumerType
public interface ChipModelFactory {
  /** Returns the chips that it has models of, in lower case. */
  List<String> chips();

  /** Returns a new model of one of them. The simulator powers it on. */
  ChipModel create(ChipSpec spec) throws Refusal;

  /**
   * Returns false for models that are made from the driver's own tables, and share its mistakes.
   */
  default boolean isSecondReading() {
    return true;
  }
}
