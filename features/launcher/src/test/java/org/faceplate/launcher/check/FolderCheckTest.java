package org.faceplate.launcher.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.faceplate.api.ccb.Wiring;
import org.faceplate.api.keys.Keypad;
import org.faceplate.spi.gpio.PinMap;
import org.faceplate.spi.gpio.SharedClocks;
import org.faceplate.spi.keypad.KeySink;
import org.faceplate.spi.keypad.KeypadDriver;
import org.faceplate.spi.keypad.KeypadPlan;
import org.faceplate.spi.lines.LinesBackEnd;
import org.faceplate.spi.lines.LinesPlan;
import org.faceplate.spi.lines.OpenLines;
import org.faceplate.spi.settings.Setting;
import org.faceplate.spi.settings.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is wrong only between two files. */
class FolderCheckTest {
  private static final String PINS = "gpiochip=0 shared=true cl=1 di=2 ce=3 do=4";
  private static final String SPI = "gpiochip=0 shared=true spi=0.0 ce=3 do=4";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        PINS + " | do=6 | ce is on line 3 like ce of",
        PINS + " | ce=5 | do is on line 4 like do of",
        PINS + " | ce=4 do=6 | ce is on line 4 like do of",
        PINS + " | ce=5 do=6 shared=false | shared = true",
        PINS + " | ce=5 do=6 cl=2 di=1 | cl is on line 2 like di of",
        PINS + " | ce=5 do=6 di=7 | cl is on line 1 like cl of",
        PINS + " | ce=5 do=6 gpiochip=/dev/gpiochip0 | the same back end, gpiochip",
        PINS + " | ce=5 do=6 clock.idle=low | clock.idle differs",
        SPI + " | ce=5 do=6 | only one chip on an SPI controller can have keys",
        SPI + " | ce=5 do= clock.idle=low | clock.idle differs",
        SPI + " | ce=5 do= shared=false | SPI controller 0 is taken",
        SPI + " | ce=5 do= spi=0.1 | SPI controller 0 is taken"
      })
  void busesThatCannotBothWorkAreAFault(String first, String changes, String fault) {
    assertThat(faults(first, changes)).singleElement().asString().contains(fault);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        PINS + " | ce=5 do=6",
        PINS + " | ce=5 do=6 gpiochip=gpiochip0 clock.khz=50",
        PINS + " | ce=5 do=6 cl=7 di=8 clock.idle=low",
        PINS + " | gpiochip=1",
        SPI + " | ce=5 do= spi=/dev/spidev0.0",
        SPI + " | ce=5 do=6 spi=1.0"
      })
  void busesThatShareRightlyOrNotAtAllPass(String first, String changes) {
    assertThat(faults(first, changes)).isEmpty();
  }

  @Test
  void aKeypadWhosePanelIsNotThereGetsAWarning() {
    FolderCheck check = new FolderCheck(new LinkedHashSet<>());
    check.read(new Knob(), settings("name=knob device=frnt"));

    assertThat(check.finish())
        .singleElement()
        .asString()
        .contains("device \"frnt\" is not in this folder");
  }

  private static Set<String> faults(String first, String changes) {
    Set<String> faults = new LinkedHashSet<>();
    FolderCheck check = new FolderCheck(faults);
    check.read(new BackEnd(), settings(first + " name=left"));
    check.read(new BackEnd(), settings(first + " name=right " + changes));
    check.finish();
    return faults;
  }

  private static Settings settings(String keys) {
    Map<String, String> properties = new HashMap<>();
    Stream.of(keys.split(" "))
        .map(pair -> pair.split("=", 2))
        .forEach(pair -> properties.put(pair[0], pair[1]));
    properties.values().removeIf(String::isEmpty);
    return new Settings(properties);
  }

  private static final class BackEnd implements LinesBackEnd {
    @Override
    public String pid() {
      return "faceplate.bus.linux";
    }

    @Override
    public String title() {
      return "A bus";
    }

    @Override
    public List<Setting<?>> settings() {
      return List.of(SharedClocks.SHARED);
    }

    @Override
    public LinesPlan plan(Settings settings) {
      return new Plan(PinMap.read(settings, Set.of(), 99).wiring());
    }
  }

  private static final class Knob implements KeypadDriver, KeypadPlan {
    @Override
    public String pid() {
      return "faceplate.keypad.knob";
    }

    @Override
    public String title() {
      return "A knob";
    }

    @Override
    public List<Setting<?>> settings() {
      return List.of();
    }

    @Override
    public KeypadPlan plan(Settings settings) {
      return this;
    }

    @Override
    public List<Keypad.Key> keys() {
      return List.of();
    }

    @Override
    public String describe() {
      return "a knob";
    }

    @Override
    public AutoCloseable open(KeySink sink) throws IOException {
      throw new IOException("check opens no keypad");
    }
  }

  private record Plan(Wiring wiring) implements LinesPlan {
    @Override
    public String describe() {
      return "some lines";
    }

    @Override
    public OpenLines open(Runnable onBroken) throws IOException {
      throw new IOException("check opens no line");
    }
  }
}
