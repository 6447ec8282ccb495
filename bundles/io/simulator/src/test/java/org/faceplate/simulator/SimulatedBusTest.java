package org.faceplate.simulator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.faceplate.api.runtime.Report;
import org.faceplate.spi.model.ChipModel;
import org.faceplate.spi.model.ChipModelFactory;
import org.faceplate.spi.model.ChipSpec;
import org.junit.jupiter.api.Test;

class SimulatedBusTest {
  @Test
  void aFactoryOfModelsThatThrowsIsReportedUntilItGoes() {
    SimulatedBus bus = new SimulatedBus();
    ChipModelFactory factory =
        new ChipModelFactory() {
          @Override
          public List<String> chips() {
            throw new NoClassDefFoundError("acme/Tables");
          }

          @Override
          public ChipModel create(ChipSpec spec) {
            throw new AssertionError("it offers no chip");
          }
        };

    bus.addModels(factory);
    assertThat(bus.reports())
        .singleElement()
        .extracting(Report::reason)
        .asString()
        .contains("acme/Tables");
    bus.keepModels(factory);
    assertThat(bus.reports()).isEmpty();
  }
}
