package org.faceplate.it.tools;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.faceplate.it.harness.Checkout;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The gateway's shell on a pseudo-terminal, which util-linux's {@code script} provides. */
class TerminalIT {
  private static final String UP = "\033OA";
  private static final String LEFT = "\033OD";
  private static final String CTRL_C = "\003";
  private static final String PROMPT = "faceplate> ";

  @TempDir static Path folder;
  private static Process script;
  private static int seen;

  @BeforeAll
  static void start() throws IOException {
    Files.writeString(folder.resolve("faceplate.bus.sim-main.cfg"), "chips = lc75854");
    Files.writeString(
        folder.resolve("faceplate.lc75854-front.cfg"), "bus = main\npanel = front.csv");
    Files.copy(Checkout.gateway("examples/demo/front.csv"), folder.resolve("front.csv"));
    // A build that runs in the background passes on that SIGINT is ignored.
    ProcessBuilder builder =
        new ProcessBuilder(
                "env",
                "--default-signal=INT",
                "script",
                "-qfec",
                "stty rows 40 cols 120; exec \"$GATEWAY\" run --config . --state state",
                "/dev/null")
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve("screen").toFile());
    builder
        .environment()
        .putAll(
            Map.of(
                "TERM",
                "xterm",
                "SHELL",
                "/bin/sh",
                "GATEWAY",
                Checkout.gateway("bin/faceplate").toString()));
    script = builder.start();
    expect(PROMPT);
    enter("hmi:await; hmi:list", "ONLINE");
  }

  @AfterAll
  static void ctrlDEndsTheGateway() throws Exception {
    try {
      type("\004");
      assertThat(script.waitFor(60, TimeUnit.SECONDS)).isTrue();
      assertThat(script.exitValue()).isZero();
    } finally {
      script.descendants().forEach(ProcessHandle::destroyForcibly);
      script.destroyForcibly();
    }
  }

  @Test
  void upBringsALineBackAndLeftEditsIt() throws IOException {
    enter("hmi:text front AC", "");
    enter(UP + LEFT + "B", "");
    enter("sim:glass front", "main: \"ABC     \"");
  }

  @Test
  void tabCompletesCommandsDevicesKeysIconsAndOptions() throws IOException {
    enter("sim:pr\tfr\tENT\t", "");
    enter("hmi:keys", "front ENTER RELEASE");
    enter("hmi:icon fr\tHEA\ton", "");
    enter("sim:glass front", "icons: HEAT");
    enter("hmi:icon front HEAT of\t", "");
    enter("hmi:text --h\t", "hmi:text DEV TEXT [FIELD]");
  }

  @Test
  void ctrlCEndsOnlyTheCommandAndKeepsVariables() throws IOException {
    enter("kept = 42", "");
    type("hmi:test front 60000\r");
    expect("all segments on");
    type(CTRL_C);
    expect("interrupted");
    expect(PROMPT);
    type("hmi:map front\r");
    expect("what is lit?");
    type(CTRL_C);
    expect(PROMPT);
    enter("hmi:map front /pause", "Paused");
    type("half a line");
    expect("half a line");
    type(CTRL_C);
    expect(PROMPT);
    enter("echo is$kept", "is42");
  }

  @Test
  void aLogLineGoesAboveWhatIsBeingTyped() throws IOException {
    type("hmi:li");
    expect("hmi:li");
    Path broken = Files.writeString(folder.resolve("broken.jar"), "no jar");
    expect("not a whole jar");
    expect(PROMPT + "hmi:li");
    Files.delete(broken);
    enter("st", "ONLINE");
  }

  @Test
  void watchDrawsThePanelAndPressesItsKeys() throws IOException {
    enter("hmi:screen front note notice LIVE", "");
    type("hmi:watch front\r");
    expect("main: \"LIVE    \"");
    type(UP);
    expect("pressed UP on front");
    type("\033");
    expect("pressed BACK on front");
    type("q");
    expect(PROMPT);
    enter("hmi:dismiss front note; hmi:keys", "front UP RELEASE");
    type("hmi:watch\r");
    expect("front (simulated) ONLINE");
    type(CTRL_C);
    expect("\033[?1049l");
    expect(PROMPT);
  }

  @Test
  void grepPrintsOnlyItsLines() throws IOException {
    int from = seen;
    enter("hmi:list | grep 'bus|device'", "ONLINE");
    enter("hmi:list | grep nowhere", "");

    assertThat(screen().substring(from)).doesNotContain("true", "false");
  }

  @Test
  void onlyTheGatewaysUserMayReadTheHistory() throws IOException {
    assertThat(folder.resolve("state/history")).content().contains("hmi:await");
    assertThat(Files.getPosixFilePermissions(folder.resolve("state/history")))
        .isEqualTo(PosixFilePermissions.fromString("rw-------"));
  }

  @Test
  void clearClearsTheTerminal() throws IOException {
    enter("clear", "\033[2J");
  }

  /** Types a line, and waits for some of its output and for the next prompt. */
  private static void enter(String line, String output) throws IOException {
    type(line + "\r");
    // JLine switches bracketed paste off once it has taken a line.
    expect("\033[?2004l");
    expect(output);
    expect(PROMPT);
  }

  private static void type(String keys) throws IOException {
    script.getOutputStream().write(keys.getBytes(UTF_8));
    script.getOutputStream().flush();
  }

  private static void expect(String text) throws IOException {
    await()
        .atMost(Duration.ofSeconds(60))
        .untilAsserted(() -> assertThat(screen().substring(seen)).contains(text));
    seen = screen().indexOf(text, seen) + text.length();
  }

  private static String screen() throws IOException {
    return new String(Files.readAllBytes(folder.resolve("screen")), UTF_8);
  }
}
