package org.faceplate.it.gateway;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faceplate.it.harness.Checkout;
import org.faceplate.it.harness.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The launcher and the shell, as scripts use them. */
class ScriptIT {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"high", "low"})
  void theHeadUnitRunsEndToEnd(String idle) throws IOException {
    Folders.front(
        folder, "lc75853", "panels/head-unit-7x7", "refresh.ms = 0", "clock.idle = " + idle);

    List<String> out =
        Run.script(
                folder,
                """
                hmi:text front "   87.9"
                hmi:text front " 1" channel
                each [FM CH BAND_101 BAND_102] { hmi:icon front $it on }; echo sent
                hmi:refresh front
                hmi:wire main 3
                sim:glass front
                sim:press front POWER
                hmi:keys front
                hmi:status main
                """)
            .ok();

    assertThat(out)
        .containsSequence(
            "sent",
            "42 > 00 00 00 D0 DD 02 00",
            "42 > 70 55 00 00 00 00 80",
            "42 > 06 04 0B 00 00 00 40")
        .containsSequence("main: \"   87.9 \"", "channel: \" 1\"", "icons: BAND_101 BAND_102 CH FM")
        .contains("violations: 0", "simulated: yes");
    assertThat(out)
        .filteredOn(line -> line.matches("front POWER (PRESS|RELEASE).*"))
        .map(line -> line.split(" ")[2])
        .containsExactly("PRESS", "RELEASE");
  }

  @Test
  void theDisplayCommandsChangeTheGlass() throws IOException {
    Folders.front(folder, "lc75854", "demo/front", "", "");
    String[][] steps = {
      {"hmi:number front \"1.50\"", "main: \"     1.50\""},
      {"hmi:number front 2.46 1", "main: \"      2.5\""},
      {"hmi:number front 1e9", "main: \"--------\""},
      {"hmi:bar front level 50", "bars: level 4/8"},
      {"hmi:output front backlight on", "outputs: BACKLIGHT"},
      {"hmi:sleep front", "dark: asleep"},
      {"hmi:wake front; hmi:blank front on", "dark: segments off"},
      {"hmi:blank front off; hmi:segments front \"D9 D21-D23\"", "lit: D9 D21 D22 D23"},
      {"hmi:test front 0", "lit: D9 D21 D22 D23"},
      {"hmi:clear front", "lit:"},
      {"hmi:screen front one normal ONE", "main: \"ONE     \""},
      {"hmi:screen front two alarm TWO", "main: \"TWO     \""},
      {"hmi:dismiss front two", "main: \"ONE     \""},
      {"hmi:screen front one normal \"$1 <b>\"", "icons:"},
    };

    List<String> out =
        Run.script(
                folder,
                Stream.of(steps)
                    .map(step -> step[0] + "\nsim:glass front\necho NEXT\n")
                    .collect(joining()))
            .ok();

    String[] printed = String.join("\n", out).split("NEXT");
    assertThat(printed).hasSameSizeAs(steps);
    IntStream.range(0, steps.length)
        .forEach(i -> assertThat(printed[i].lines()).as(steps[i][0]).contains(steps[i][1]));
  }

  @Test
  void aScriptStopsAtItsFirstFailureAndNamesTheLine() throws IOException {
    Folders.front(folder, "lc75854", "demo/front", "bias = 1/5", "");

    Run run = Run.script(folder, "hmi:list\n\nhmi:text front HI\necho unreached\n");

    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.out())
        .anyMatch(
            line ->
                line.matches(
                    "device +front +REFUSED .*front.cfg:4: bias cannot be \"1/5\"; use 1/3 or 1/2"))
        .doesNotContain("unreached");
    assertThat(run.err()).contains("script.txt:3: hmi:text front HI: device front is REFUSED");
  }

  @Test
  void theDemoShowsFiveChipsAndReactsToKeys() {
    String typed =
        """
        sim:press front UP
        sim:press matrix ENTER
        sim:press pump UP
        sim:press zone ENTER
        sim:wait 7000
        hmi:status meter
        sim:press front ENTER
        """;

    List<String> out =
        Run.of(new ProcessBuilder(Checkout.gateway("bin/faceplate").toString(), "demo"), typed)
            .ok();

    assertThat(Stream.of("LC75850", "LC75854", "LC75857", "LC75806", "LC75817"))
        .allMatch(
            chip ->
                out.stream()
                    .anyMatch(
                        line -> line.matches("device .* ONLINE +" + chip + " \\(simulated\\).*")));
    assertThat(out)
        .containsSubsequence(
            "main: \"SET  60.5\"", "main: \"SETPOINT    \"", "screen: overheat (alarm)");
    assertThat(
            out.stream()
                .filter(line -> line.startsWith("main:"))
                .reduce((earlier, later) -> later)
                .orElseThrow())
        .endsWith("°C\"");
  }

  @Test
  void theWizardRebuildsARealPanel() throws IOException {
    Folders.front(folder, "lc75854", "panels/radio-8x14", "", "");
    List<String> rows =
        Files.readAllLines(folder.resolve("panel.csv")).stream()
            .filter(line -> !line.startsWith("#"))
            .toList();
    Files.writeString(folder.resolve("faceplate.lc75854-front.cfg"), "bus = main\nkey.rows = 5\n");
    Files.writeString(folder.resolve("front.csv"), "precious");
    List<String> answers = new ArrayList<>(List.of("WRONG", "/back"));
    for (int pin = 1; pin <= 40; pin++) {
      String label = "S" + pin + ",";
      answers.addAll(
          rows.stream()
              .filter(row -> row.startsWith(label))
              .findFirst()
              .map(
                  row ->
                      Stream.of(row.split(",", -1))
                          .skip(1)
                          .map(cell -> cell.isEmpty() ? "/skip" : cell)
                          .toList())
              .orElse(List.of("/pin")));
    }
    Function<List<String>, String> script =
        some ->
            some.stream().map(answer -> "hmi:map front \"" + answer + "\"\n").collect(joining());

    List<String> first =
        Run.script(
                folder,
                "hmi:map front\nsim:glass front\n"
                    + script.apply(answers.subList(0, 50))
                    + "hmi:map front /pause\n")
            .ok();
    Run second =
        Run.script(
            folder,
            script.apply(answers.subList(50, answers.size()))
                + "sim:press front KD26\nhmi:map front Back\nhmi:keys\nhmi:map front /save\n");
    Run.script(folder, "hmi:map front /save mapped.csv\n").ok();

    assertThat(first)
        .containsSubsequence(
            "D1 S1/COM1 (1 of 160): what is lit?",
            "lit: D1",
            "D1 S1/COM1 (1 of 160), so far WRONG: what is lit?");
    assertThat(second.err()).contains("front.csv exists; use /save with another name");
    assertThat(second.out()).noneMatch(line -> line.contains("PRESS"));
    assertThat(folder.resolve("front.csv")).hasContent("precious");
    assertThat(Files.readAllLines(folder.resolve("mapped.csv")))
        .containsExactlyElementsOf(
            Stream.concat(rows.stream(), Stream.of("", "pin,KI1", "KS6,BACK")).toList());
  }

  @Test
  void theWizardReadsItsAnswersFromTheTerminal() throws IOException {
    Folders.front(folder, "lc75854", "panels/radio-8x14", "", "");
    String typed =
        """
        hmi:await
        hmi:map front
        PUMP

        1A
        1a
        /save
        echo back in the shell
        exit
        """;

    List<String> out =
        Run.of(new ProcessBuilder(Run.command("run", "--config", folder)), typed).ok();

    assertThat(out)
        .contains("1A is already D3; name this one differently, or /goto D3")
        .endsWith("back in the shell");
    assertThat(folder.resolve("front.csv")).hasContent("pin,COM1,COM2,COM3\nS1,PUMP,,1A");
  }

  @Test
  void checkPassesEveryExample() throws IOException {
    try (Stream<Path> examples = Files.list(Checkout.gateway("examples"))) {
      Object[] arguments =
          Stream.concat(
                  Stream.of("check"),
                  examples.filter(
                      example -> !example.endsWith("systemd") && !example.endsWith("boiler")))
              .toArray();
      assertThat(Run.faceplate(arguments).ok())
          .anyMatch(line -> line.endsWith("radio-8x14.csv: ok, main (8 characters)"));
    }
  }

  @Test
  void theBoilerExampleLacksOnlyTheOpcUaExtra() {
    assertThat(Run.faceplate("check", Checkout.gateway("examples/boiler")).out())
        .filteredOn(line -> line.contains("boiler.hmi.yaml") && !line.startsWith("warning:"))
        .singleElement()
        .asString()
        .contains("put org.faceplate.opcua.jar into the gateway's folder");
  }

  @Test
  void checkWarnsOfAClockThatIsTooSlowForAPicture() throws IOException {
    Folders.front(folder, "lc75854", "demo/front", "", "clock.khz = 8");

    // Four transfers of 64 bits take 32 ms at 8 kHz.
    assertThat(Run.faceplate("check", folder).ok())
        .anyMatch(line -> line.startsWith("warning:") && line.contains("a picture takes 32 ms"));
  }

  @Test
  void checkFindsFaultsWithinFilesAndBetweenThem() throws IOException {
    Folders.front(folder, "lc75854", "demo/front", "", "clock.khz = 4000");
    Files.writeString(folder.resolve("panel.csv"), "pin,COM1\nS99,PUMP\n");
    Files.writeString(folder.resolve("faceplate.lc75857-twin.cfg"), "bus = main\n");
    Files.writeString(folder.resolve("faceplate.lc75850-lost.cfg"), "bus = mian\n");
    Files.writeString(folder.resolve("faceplate.lc75845-typo.cfg"), "bus = main\n");
    Files.writeString(folder.resolve("faceplate.keys.cfg"), "repeat.ms = 50\n");
    Files.writeString(folder.resolve("faceplate.keys-up.cfg"), "keys = UP\n");
    Files.writeString(folder.resolve("faceplate.keys-lost.cfg"), "device = frnt\n");
    Files.writeString(folder.resolve("faceplate.keys-odd.cfg"), "device = twin\nchords = KD1+OK\n");

    Run run = Run.faceplate("check", folder);

    assertThat(run.exit()).isEqualTo(1);
    assertThat(String.join("\n", run.out()))
        .contains(
            "main.cfg:2: clock.khz cannot be \"4000\"",
            "panel.csv:2: cell B2: the LC75854 has no pin S99",
            "address 42H on bus main is taken by",
            "bus \"mian\" is not in this folder; use main",
            "nothing reads faceplate.lc75845",
            "lost.cfg: no keypad is called frnt; use front or twin",
            "odd.cfg: no keypad has OK; use KD1,",
            "cannot read this beside faceplate.keys-up.cfg");
  }
}
