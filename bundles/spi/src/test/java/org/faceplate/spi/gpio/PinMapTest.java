package org.faceplate.spi.gpio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.faceplate.spi.gpio.PinRequest.Mode.INPUT;
import static org.faceplate.spi.gpio.PinRequest.Mode.OPEN_DRAIN;
import static org.faceplate.spi.gpio.PinRequest.Mode.OUTPUT;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.faceplate.api.ccb.Wiring;
import org.faceplate.spi.settings.Refusal;
import org.faceplate.spi.settings.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PinMapTest {
  static PinMap pins(Map<String, ?> more) throws Refusal {
    Map<String, Object> properties = new HashMap<>(Map.of("name", "b", "ce", 1, "cl", 2, "di", 3));
    properties.putAll(more);
    Settings settings = new Settings(properties);
    PinMap pins = PinMap.read(settings, Set.of(Pin.CE, Pin.CL, Pin.DI), 57);
    settings.finish();
    return pins;
  }

  @Test
  void onlyTheClockRestsHigh() throws Refusal {
    PinMap pins = pins(Map.of("do", 4, "inh", 5, "res", 0));
    assertThat(pins.requests())
        .containsExactly(
            new PinRequest(Pin.CE, 1, OUTPUT, false),
            new PinRequest(Pin.CL, 2, OUTPUT, true),
            new PinRequest(Pin.DI, 3, OUTPUT, false),
            new PinRequest(Pin.DO, 4, INPUT, true),
            new PinRequest(Pin.INH, 5, OUTPUT, false),
            new PinRequest(Pin.RES, 0, OUTPUT, false));
    assertThat(pins.wiring())
        .isEqualTo(
            new Wiring(
                "b", 500, true, Wiring.DataOut.OWN_LINE, Set.of(Wiring.Control.values()), false));
  }

  @Test
  void dataOutOnTheLineOfDataInIsTheThreeLineBus() throws Refusal {
    PinMap pins = pins(Map.of("do", 3, "clock.idle", "low"));
    assertThat(pins.wiring().dataOut()).isEqualTo(Wiring.DataOut.SHARED_WITH_DI);
    assertThat(pins.requests())
        .containsExactly(
            new PinRequest(Pin.CE, 1, OUTPUT, false),
            new PinRequest(Pin.CL, 2, OUTPUT, false),
            new PinRequest(Pin.DI, 3, OPEN_DRAIN, true));
  }

  @Test
  void dataOutMayBeAbsent() throws Refusal {
    assertThat(pins(Map.of()).wiring().dataOut()).isEqualTo(Wiring.DataOut.NONE);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          do  | 2      | do is on line 2 like cl; only di and do may share a line
          inh | 3      | inh is on line 3 like di
          ce  | ''     | ce is missing; give the number of the GPIO line
          cl  | 58     | use a whole number from 0 to 57
          di  | -1     | use a whole number from 0 to 57
          di  | GPIO22 | use a whole number from 0 to 57
          """)
  void refuses(String key, String value, String fault) {
    assertThatThrownBy(() -> pins(Map.of(key, value))).hasMessageContaining(fault);
  }
}
