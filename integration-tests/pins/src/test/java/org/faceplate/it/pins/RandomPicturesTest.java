package org.faceplate.it.pins;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.faceplate.api.display.Power;
import org.faceplate.api.display.RawSegments;
import org.faceplate.spi.chip.SegmentPosition;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Seeded random settings and pictures through driver, transport and pins. The model must agree. */
class RandomPicturesTest {
  private static final int SETTINGS = 12;
  private static final int PICTURES = 15;

  static Stream<Arguments> segmentChips() {
    return Stream.of(
            "lc75850 1/3",
            "lc75823 1/3",
            "pt6523 1/3",
            "lc75854 1/4",
            "lc75853 1/3",
            "lc75883 1/3",
            "lc75857 1/3",
            "lc75857 1/4",
            "lc75806 1/3",
            "lc75806 1/4",
            "lc75824 1/4",
            "lc75826 1/4",
            "lc75834 1/4",
            "lc75847 1/3",
            "lc75847 1/4",
            "lc75874 1/4",
            "lc75884 1/4")
        .flatMap(
            chip ->
                Stream.of("high", "low")
                    .map(idle -> Arguments.of(chip.split(" ")[0], chip.split(" ")[1], idle)));
  }

  @ParameterizedTest
  @MethodSource("segmentChips")
  void aSegmentChipShowsWhatWasAsked(String chip, String duty, String idle) throws Exception {
    Random random = new Random((chip + duty + idle).hashCode());
    String wires =
        chip.equals("lc75806") ? " res=true wires=" + (random.nextBoolean() ? 3 : 4) : " inh=true";
    try (Rig rig = Rig.of(chip, "duty=" + duty, "clock.khz=3125 clock.idle=" + idle + wires)) {
      for (int i = 0; i < SETTINGS; i++) {
        String settings = settings(chip, random);
        rig.device.configure(Rig.setup(chip, "duty=" + duty + settings));

        for (int j = 0; j < PICTURES; j++) {
          List<RawSegments.Segment> lit =
              rig.can(RawSegments.class).segments().stream()
                  .filter(unused -> random.nextBoolean())
                  .toList();
          rig.can(RawSegments.class)
              .show(lit.stream().map(RawSegments.Segment::bit).collect(toSet()));
          rig.time.settle();
          assertThat(rig.shown().frame().lit())
              .as(settings)
              .isEqualTo(
                  lit.stream()
                      .map(segment -> new SegmentPosition(segment.pin(), segment.common()))
                      .collect(toSet()));
          assertThat(rig.shown().controls()).containsAllEntriesOf(Rig.options(settings));
          outputsAndPower(rig, random);
        }
      }
      assertThat(rig.board.violations()).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource({"5x7,high", "5x7,low", "5x8,high", "5x8,low", "5x9,high", "5x9,low"})
  void theDotMatrixShowsWhatWasAsked(String matrix, String idle) throws Exception {
    Random random = new Random((matrix + idle).hashCode());
    String alphabet = "ABCXYZ abcxyz0189.:-$¥éñçβÄÖÜßÅÉČŽŠŁ€°µΩ→←↑↓\\~²";
    try (Rig rig =
        Rig.of("lc75817", "", "inh=true oscillator.khz=150 clock.khz=3125 clock.idle=" + idle)) {
      for (int i = 0; i < SETTINGS; i++) {
        String settings = "matrix=" + matrix + pick(random, "key.rows", "0", "3", "6");
        rig.device.configure(
            Rig.setup(
                "lc75817",
                settings
                    + pick(random, "rom", "8721", "none")
                    + pick(random, "write.mode", "single", "increment")));
        int width = rig.display().face().characters();
        String text = " ".repeat(width);
        for (int j = 0; j < 3 * PICTURES; j++) {
          String fresh =
              random
                  .ints(width, 0, alphabet.length())
                  .mapToObj(index -> alphabet.substring(index, index + 1))
                  .collect(joining());
          // Two pictures in three are the last one moved by a cell, as scrolling gives.
          String next =
              List.of(
                      fresh,
                      text.substring(1) + fresh.charAt(0),
                      fresh.charAt(0) + text.substring(0, width - 1))
                  .get(random.nextInt(3));
          text = next;
          rig.draw(picture -> picture.text(next));
          assertThat(rig.glass().text()).isEqualTo(next);
          assertThat(rig.shown().controls()).containsAllEntriesOf(Rig.options(settings));
          if (random.nextInt(4) == 0) {
            outputsAndPower(rig, random);
            assertThat(rig.glass().text()).isEqualTo(next);
          }
        }
      }
      assertThat(rig.board.violations()).isEmpty();
    }
  }

  private static void outputsAndPower(Rig rig, Random random) {
    Map<String, Boolean> outputs = new TreeMap<>();
    rig.display().face().outputs().forEach(output -> outputs.put(output, random.nextBoolean()));
    Power power = rig.can(Power.class);
    boolean sleeps = random.nextBoolean();
    rig.wire(sleeps ? power::sleep : () -> power.blank(true));
    rig.draw(picture -> outputs.forEach(picture::output));
    assertThat(rig.glass().dark()).isEqualTo(sleeps ? "asleep" : "segments off");
    assertThat(rig.glass().outputs()).isEqualTo(outputs);
    power.wake();
    power.blank(false);
  }

  private static String settings(String chip, Random random) {
    String bias = pick(random, "bias", "1/2", "1/3");
    String clocks =
        pick(random, "frame.divider", "768", "576", "384", "288", "192")
            + pick(random, "oscillator", "rc", "external")
            + pick(random, "key.scan", "true", "false");
    return switch (chip) {
      case "lc75854", "lc75853", "lc75883", "lc75884" ->
          bias
              + pick(random, "ports", "0", "2", "3", "4")
              + pick(random, "key.rows", "4", "5", "6");
      case "lc75857" ->
          bias
              + clocks
              + " ports="
              + random.nextInt(5)
              + " key.rows="
              + random.nextInt(3, 7)
              + " standby.rows="
              + random.nextInt(4);
      case "lc75806" ->
          clocks
              + " ports="
              + random.nextInt(9)
              + " key.rows="
              + random.nextInt(4, 7)
              + pick(random, "p9", "clock", "segment");
      case "lc75824" ->
          bias + " ports=" + random.nextInt(13) + pick(random, "low.current", "true", "false");
      case "lc75826" ->
          bias
              + pick(random, "segments", "200", "208")
              + pick(random, "oscillator", "rc", "external");
      case "lc75834", "lc75847", "lc75874" -> bias + " ports=" + random.nextInt(9);
      default -> bias;
    };
  }

  private static String pick(Random random, String key, String... values) {
    return " " + key + "=" + values[random.nextInt(values.length)];
  }
}
