package org.faceplate.it.gateway;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.faceplate.it.harness.Checkout;
import org.faceplate.it.harness.LiveGateway;
import org.faceplate.it.harness.Page;
import org.faceplate.it.harness.Run;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Does what docs/tutorial.md says, block by block, and expects what it promises. */
class TutorialIT {
  private static final Pattern BLOCK = Pattern.compile("(?s)```(\\w*)\n(.*?)```");
  private static final String PROMPT = "faceplate> ";
  private static final String READERS_PLC = "host: 192.0.2.10, port: 502";

  @TempDir Path clone;
  @TempDir Path otherMachine;
  private LiveGateway gateway;
  private LiveGateway readersPlc;

  @AfterEach
  void stop() throws IOException {
    try (LiveGateway unused = readersPlc;
        LiveGateway alsoUnused = gateway) {
      Files.deleteIfExists(clone.resolve("faceplate"));
    }
  }

  @Test
  void everyStepWorksAsWritten() throws IOException {
    // The checkout's own script only builds and then runs this; OutsideIT covers that in a clone.
    Files.createSymbolicLink(clone.resolve("faceplate"), Checkout.gateway("bin/faceplate"));
    List<MatchResult> blocks =
        BLOCK.matcher(Files.readString(Checkout.path("docs/tutorial.md"))).results().toList();

    for (MatchResult block : blocks) {
      switch (block.group(1)) {
        case "sh" -> run(block.group(2));
        case "console" -> type(block.group(2));
        case "yaml" -> add(block.group(2));
        default -> throw new AssertionError("a block that cannot be replayed: " + block.group());
      }
    }

    assertThat(Files.readString(clone.resolve("plant/machine.hmi.yaml"))).contains("MINE");
  }

  @Test
  void theReadmesPanelFileIsAccepted() throws IOException {
    Run.faceplate("new", clone).ok();
    String file =
        BLOCK
            .matcher(Files.readString(Checkout.path("README.md")))
            .results()
            .filter(block -> block.group(1).equals("yaml"))
            .findFirst()
            .orElseThrow()
            .group(2);
    Files.writeString(clone.resolve("machine.hmi.yaml"), file);

    assertThat(Run.faceplate("check", clone).ok()).anyMatch(line -> line.contains("temp"));
  }

  private void run(String commands) throws IOException {
    for (String command : commands.lines().toList()) {
      ProcessBuilder process =
          new ProcessBuilder("sh", "-c", "exec " + command).directory(clone.toFile());
      process.environment().put("XDG_STATE_HOME", clone.resolve("state").toString());
      if (command.contains(" run ")) {
        gateway = new LiveGateway(process);
        Page.of(gateway).awaitServed();
      } else {
        Run.of(process, "").ok();
      }
    }
  }

  /** What is quoted must begin the output, and three dots stand for the rest of a line. */
  private void type(String session) throws IOException {
    for (String step : session.substring(PROMPT.length()).split(PROMPT)) {
      List<String> lines = step.lines().toList();
      if (lines.get(0).equals("exit")) {
        gateway.close();
        gateway = null;
        return;
      }
      // Gogo leaves a line at its first failure.
      List<String> printed = gateway.type(lines.get(0) + "; echo worked");
      assertThat(printed).as("%s%n%s", lines.get(0), gateway.log()).endsWith("worked");
      for (int i = 1; i < lines.size(); i++) {
        assertThat(printed.get(i - 1))
            .matches(Pattern.quote(lines.get(i)).replace("...", "\\E.*\\Q"));
      }
    }
  }

  /** Puts each indented line right below the section that it follows. */
  private void add(String block) throws IOException {
    Path file = clone.resolve("plant/machine.hmi.yaml");
    List<String> lines = new ArrayList<>(Files.readAllLines(file));
    int at = 0;
    for (String line : block.lines().toList()) {
      if (line.startsWith(" ")) {
        lines.add(++at, line.contains("host:") ? withAPlcOfTheTests(line) : line);
      } else {
        assertThat(lines).contains(line);
        at = lines.indexOf(line);
      }
    }
    Files.write(file, lines);
  }

  private String withAPlcOfTheTests(String source) throws IOException {
    assertThat(source).contains(READERS_PLC);
    int port = Page.freePort();
    Files.writeString(otherMachine.resolve("faceplate.demo.plc.cfg"), "port = " + port);
    readersPlc = LiveGateway.start("run", "--config", otherMachine);
    readersPlc.until("hmi:status faceplate.demo.plc", "state: ONLINE");
    return source.replace(READERS_PLC, "host: 127.0.0.1, port: " + port);
  }
}
