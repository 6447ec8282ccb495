package org.faceplate.driver.family;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.faceplate.driver.lc75806.Lc75806Driver;
import org.faceplate.driver.lc75854.Lc75854Driver;
import org.faceplate.driver.lc75857.Lc75857Driver;
import org.faceplate.spi.chip.Board;
import org.faceplate.spi.chip.Chip;
import org.faceplate.spi.chip.ChipDriver;
import org.faceplate.spi.chip.ChipPort;
import org.faceplate.spi.chip.ChipState;
import org.faceplate.spi.chip.ChipWriter;
import org.faceplate.spi.chip.Frame;
import org.faceplate.spi.chip.Pinout;
import org.faceplate.spi.chip.SegmentPosition;
import org.faceplate.spi.chipfile.ChipFile;
import org.faceplate.spi.settings.Refusal;
import org.faceplate.spi.settings.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class FamilyDriverTest {
  private static final List<String> BIAS = List.of("bias", "1/3", "1/2");

  private final FamilyDriver family = new FamilyDriver();

  @TempDir private Path folder;

  /** Reading a file replays its vectors, so this holds each vector that comes from outside. */
  @ParameterizedTest
  @ValueSource(
      strings = {"lc75826", "lc75834", "lc75847", "lc75874", "lc75884", "lc75854", "lc75857"})
  void aFileGivesTheBytesOfItsVectorAndIsRefusedIfOneDiffers(String chip) throws Refusal {
    String text = family.chipFile(chip).orElseThrow();

    assertThat(ChipFile.parse(chip, text).vectors()).isOne();
    assertThatThrownBy(() -> ChipFile.parse(chip, text.replaceFirst("..\n$", "01\n")))
        .hasMessageStartingWith(chip + ":" + text.lines().count() + ": the tables give");
  }

  /** Each ends with the CRC-32 of what release 1.0 put on the wire for {@link #wholeFrames}. */
  static Stream<Arguments> optionsOfTheDriversInJava() {
    List<List<String>> lc75854 =
        List.of(BIAS, range("ports", 4), range("key.rows", 6), range("wake.rows", 6));
    return Stream.of(
        Arguments.of("lc75854", lc75854, 0x87d849deL),
        Arguments.of("lc75853", lc75854, 0x9daf31d5L),
        Arguments.of("lc75883", lc75854, 0xc4fbb252L),
        Arguments.of(
            "lc75857",
            List.of(
                List.of("duty", "1/4", "1/3"),
                range("key.rows", 6),
                range("standby.rows", 6),
                range("wake.rows", 6)),
            0xecb26819L),
        Arguments.of(
            "lc75857",
            List.of(
                List.of("duty", "1/4", "1/3"),
                BIAS,
                range("ports", 4),
                List.of("key.scan", "true", "false"),
                List.of("oscillator", "rc", "external"),
                List.of("frame.divider", "768", "576", "384", "288", "192")),
            0x8c208552L));
  }

  @ParameterizedTest
  @MethodSource("optionsOfTheDriversInJava")
  void aFileSendsWhatTheDriverInJavaDoesAndRelease10Did(
      String chip, List<List<String>> options, long released) throws Refusal {
    ChipFile file = ChipFile.parse(chip, family.chipFile(chip).orElseThrow());
    ChipDriver driver = chip.equals("lc75857") ? new Lc75857Driver() : new Lc75854Driver();
    List<Map<String, String>> all = List.of(Map.of());
    for (List<String> option : options) {
      all =
          all.stream()
              .flatMap(
                  some -> option.stream().skip(1).map(value -> with(some, option.get(0), value)))
              .toList();
    }
    int accepted = 0;
    CRC32 sent = new CRC32();
    for (Map<String, String> properties : all) {
      List<String> expected = behaviour(chip, properties, driver::configure);
      assertThat(behaviour(chip, properties, file::configure))
          .as(properties.toString())
          .isEqualTo(expected);
      if (!expected.isEmpty()) {
        wholeFrames(file.configure(new Board(chip, new Settings(properties))), ++accepted, sent);
      }
    }
    assertThat(sent.getValue()).isEqualTo(released);
  }

  @Test
  void theLc75806sFileWorksOnceItsLayoutIsFilledIn() throws Exception {
    String starter = family.chipFile("lc75806").orElseThrow();
    String madeUp =
        "OC PC90 PC91 S0 S1 K0 K1 P0 P1 P2 P3 SC KSC FC0 FC1 FC2 CT0 CT1 CT2 0*5\nD1-D304";
    ChipFile file =
        ChipFile.parse(
            "lc75806",
            starter
                .replace("# Four transfers go here.", madeUp)
                .replace("[layout 1/3]\npins = S1-S77", ""));
    String layout = Files.writeString(folder.resolve("layout.txt"), madeUp).toString();

    assertThatThrownBy(() -> ChipFile.parse("lc75806", starter))
        .hasMessageContaining("a line for each transfer of the datasheet's figure");
    for (int contrast = 0; contrast <= 100; contrast++) {
      Map<String, String> properties =
          Map.of(
              "contrast",
              "" + contrast,
              "p9",
              contrast % 2 == 0 ? "output" : "segment",
              "ports",
              "" + contrast % 9,
              "frame.divider",
              List.of("768", "576", "384", "288", "192").get(contrast % 5),
              "oscillator",
              "external");
      assertThat(behaviour("lc75806", properties, file::configure))
          .isNotEmpty()
          .isEqualTo(
              behaviour(
                  "lc75806", with(properties, "layout", layout), new Lc75806Driver()::configure));
    }
  }

  @Test
  void aFileBesideTheConfigurationComesFirstAndIsWatchedBeforeItExists() throws Exception {
    Path file = folder.resolve("lc75854.chip");
    Settings before = settings("chip=lc75854");
    assertThat(configure(before).address()).isEqualTo(0x42);
    assertThat(before.files()).containsKey(file);

    Files.writeString(
        file, family.chipFile("lc75874").orElseThrow() + "[turbo: BU]\nno = 0\nyes = 1\n");
    assertThat(configure(settings("chip=LC75854 turbo=yes")).address()).isEqualTo(0x45);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "bias=1/2 | chip is missing",
        "chip=../x | or the NAME of a file NAME.chip",
        "chip=lc75874 contrast=5 | contrast is no option of the LC75874",
        "chip=lc75874 ports=9 | ports cannot be",
        "chip=lc75854 segments=200 | segments is not a key here",
        "chip=lc75857 frame.divider=5 | frame.divider cannot be"
      })
  void refuses(String options, String fault) {
    assertThatThrownBy(() -> configure(settings(options))).hasMessageContaining(fault);
  }

  @ParameterizedTest
  @CsvSource({"lc75854,changed,1", "lc75854,whole,4", "pt6526,changed,1", "pt6526,whole,4"})
  void inWholeModeAChangeSendsEveryTransfer(String chip, String mode, int transfers)
      throws Refusal {
    ChipWriter writer =
        configure(settings("chip=" + chip + " write.mode=" + mode)).writer(List.of());
    writer.write(new ChipPort(), ChipState.STOPPED, true);
    ChipPort port = new ChipPort();
    ChipState blank = new ChipState(Frame.DARK, false, true, OptionalInt.empty(), Set.of());
    writer.write(port, blank, false);
    writer.write(port, blank, false);

    assertThat(port.payloads()).hasSize(transfers);
  }

  /** Returns what a chip does with seeded pictures in every mode, or nothing if it is refused. */
  private static List<String> behaviour(
      String name, Map<String, String> properties, Function<Board, Chip> driver) {
    Settings settings = new Settings(properties);
    Chip chip = driver.apply(new Board(name, settings));
    try {
      settings.finish();
    } catch (Refusal e) {
      return List.of();
    }
    Random random = new Random(1);
    Pinout pinout = chip.pins().pinout();
    ChipWriter writer = chip.writer(List.of());
    ChipPort port = new ChipPort();
    for (int mode = 0; mode < 4; mode++) {
      Set<SegmentPosition> lit =
          random.ints(60, 1, pinout.displayBits() + 1).mapToObj(pinout::site).collect(toSet());
      Set<Integer> high = random.ints(9, 1, 10).boxed().collect(toSet());
      writer.write(
          port,
          new ChipState(
              new Frame(lit, List.of(), high),
              mode % 2 == 1,
              mode > 1,
              OptionalInt.empty(),
              Set.of()),
          mode == 0);
    }
    return List.of(
        port.steps().toString(), chip.keyScan().toString(), chip.pins().segments().toString());
  }

  private static void wholeFrames(Chip chip, int seed, CRC32 into) {
    Random random = new Random(seed);
    Pinout pinout = chip.pins().pinout();
    for (int mode = 0; mode < 4; mode++) {
      Set<SegmentPosition> lit =
          random.ints(60, 1, pinout.displayBits() + 1).mapToObj(pinout::site).collect(toSet());
      ChipPort port = new ChipPort();
      chip.writer(List.of())
          .write(
              port,
              new ChipState(
                  new Frame(lit, List.of(), Set.of()),
                  mode % 2 == 1,
                  mode > 1,
                  OptionalInt.empty(),
                  Set.of()),
              true);
      into.update(String.join("/", port.payloads()).getBytes(UTF_8));
    }
  }

  private Chip configure(Settings settings) throws Refusal {
    Chip chip =
        family.configure(
            new Board(settings.get(family.chipSetting()).toLowerCase(Locale.ROOT), settings));
    settings.finish(family);
    return chip;
  }

  private Settings settings(String options) {
    Map<String, String> properties =
        new HashMap<>(
            Map.of(
                "bus",
                "main",
                "felix.fileinstall.filename",
                folder.resolve("faceplate.chip-front.cfg").toUri().toString()));
    Stream.of(options.split(" "))
        .forEach(pair -> properties.put(pair.split("=")[0], pair.split("=")[1]));
    return new Settings(properties);
  }

  private static List<String> range(String key, int last) {
    return Stream.concat(Stream.of(key), Pinout.range(0, last).stream().map(String::valueOf))
        .toList();
  }

  private static Map<String, String> with(Map<String, String> some, String key, String value) {
    Map<String, String> more = new HashMap<>(some);
    more.put(key, value);
    return more;
  }
}
