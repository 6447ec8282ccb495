package org.faceplate.keypad.evdev;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.faceplate.api.keys.Keypad;
import org.faceplate.spi.keypad.KeySink;
import org.faceplate.spi.settings.Refusal;
import org.faceplate.spi.settings.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EvdevTest {
  private final List<String> seen = new ArrayList<>();
  private final KeySink sink =
      new KeySink() {
        @Override
        public void scanned(Set<Keypad.Key> down) {
          seen.add(down.stream().map(Keypad.Key::name).sorted().collect(joining(" ")));
        }

        @Override
        public void broken() {
          seen.add("broken");
        }
      };

  /** Each event is its type, its code and its value, as in linux/input-event-codes.h. */
  @ParameterizedTest
  @ValueSource(ints = {4, 8})
  void keysAndStepsArriveInOrderOnEitherWordSize(int wordBytes) throws Refusal {
    play(
        wordBytes,
        "1 28 1, 0 0 0, 1 28 2, 0 0 1, 1 96 1, 0 0 0, 1 28 0, 0 0 0, 2 0 -1, 0 0 0,"
            + " 1 96 0, 0 0 0, 1 30 1, 2 1 5, 1 148 1, 0 0 0");

    assertThat(seen)
        .containsExactly("ENTER", "ENTER", "ENTER", "DOWN ENTER", "ENTER", "", "START", "broken");
  }

  @Test
  void aFastKnobLosesNoStep() throws Refusal {
    play(8, "2 0 3, 0 0 0, ".repeat(300));

    assertThat(seen).hasSize(1801).filteredOn("UP"::equals).hasSize(900);
  }

  @Test
  void eventsThatTheKernelDroppedEndAHeldKey() throws Refusal {
    play(8, "1 28 1, 0 0 0, 0 3 0, 2 0 1, 0 0 0");

    assertThat(seen).containsExactly("ENTER", "broken");
  }

  @Test
  void theRestOfAPacketThatTheKernelDroppedIsIgnored() throws Refusal {
    play(8, "0 3 0, 1 28 1, 0 0 0, 1 148 1, 0 0 0");

    assertThat(seen).containsExactly("START", "broken");
  }

  /** At unplugging and suspending, the kernel releases each key and reports with the value 1. */
  @Test
  void aReleaseThatTheKernelMadeUpIsNotTheOperators() throws Refusal {
    play(8, "1 28 1, 0 0 0, 1 28 0, 0 0 1");

    assertThat(seen).containsExactly("ENTER", "broken");
  }

  @Test
  void keysThatChangeInOnePacketAreNeverDownTogether() throws Refusal {
    play(8, "1 28 1, 0 0 0, 1 148 1, 1 28 0, 0 0 0");

    assertThat(seen).containsExactly("ENTER", "START", "broken");
  }

  @Test
  void aPressAndItsReleaseInOnePacketAreBothSeen() throws Refusal {
    play(8, "1 28 1, 1 28 0, 0 0 0");

    assertThat(seen).containsExactly("ENTER", "", "broken");
  }

  @Test
  void aKeyThatWasDownBeforeTheOpeningCountsFromItsNextPress() throws Refusal {
    play(8, "1 28 2, 0 0 1, 1 28 0, 0 0 0, 1 28 1, 0 0 0");

    assertThat(seen).containsExactly("ENTER", "broken");
  }

  @Test
  void aDeviceIsFoundByItsNameAndTwinsByTheirPlace(@TempDir Path sysfs) throws Exception {
    for (String device :
        List.of("event0 knob a", "event1 pad usb-1", "event2 pad usb-2", "mouse0 knob a")) {
      String[] words = device.split(" ");
      Path folder = Files.createDirectories(sysfs.resolve(words[0] + "/device"));
      Files.writeString(folder.resolve("name"), words[1] + "\n");
      Files.writeString(folder.resolve("phys"), words[2] + "\n");
    }

    assertThat(plan("knob", "ESC").find(sysfs, Path.of("dev"))).hasFileName("event0");
    assertThat(plan("pad@usb-2", "ESC").find(sysfs, Path.of("dev"))).hasFileName("event2");
    assertThatIOException()
        .isThrownBy(() -> plan("pad", "ESC").find(sysfs, sysfs))
        .withMessageEndingWith("pad@usb-1 or pad@usb-2");
    assertThatIOException()
        .isThrownBy(() -> plan("dial", "ESC").find(sysfs, sysfs))
        .withMessageContaining("set input to \"knob\"");
  }

  @ParameterizedTest
  @CsvSource({
    "KEY_7,8",
    "P,25",
    "L,38",
    "SPACE,57",
    "F10,68",
    "KP0,82",
    "DOWN,108",
    "POWER,116",
    "BTN_9,265"
  })
  void namesHaveTheKernelsCodes(String name, int code) {
    assertThat(KeyCodes.of(name)).hasValue(code);
  }

  @ParameterizedTest
  @CsvSource({"28,cannot have", "CODE_999:X,cannot have", "ESC:,cannot have", "ESC KEY_ESC,twice"})
  void refuses(String keys, String fault) {
    assertThatThrownBy(() -> plan("pad", keys)).hasMessageContaining(fault);
  }

  private void play(int wordBytes, String text) throws Refusal {
    int[] events = Stream.of(text.split(",? ")).mapToInt(Integer::parseInt).toArray();
    ByteBuffer bytes =
        ByteBuffer.allocate(events.length / 3 * (2 * wordBytes + 8)).order(ByteOrder.nativeOrder());
    for (int i = 0; i < events.length; i += 3) {
      bytes
          .put(new byte[2 * wordBytes])
          .putShort((short) events[i])
          .putShort((short) events[i + 1])
          .putInt(events[i + 2]);
    }
    new EventReader(
            Channels.newChannel(new ByteArrayInputStream(bytes.array())),
            wordBytes,
            new EventDecoder(plan("pad", "enter, KPENTER:ENTER, CODE_148:START"), sink),
            sink)
        .read();
  }

  private static EvdevPlan plan(String input, String keys) throws Refusal {
    Settings settings =
        new Settings(Map.of("device", "front", "input", input, "keys", keys, "knob", "down, up"));
    EvdevDriver driver = new EvdevDriver();
    EvdevPlan plan = (EvdevPlan) driver.plan(settings);
    settings.finish(driver);
    return plan;
  }
}
