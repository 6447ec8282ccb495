package org.faceplate.it.gateway;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.List;
import org.faceplate.it.harness.LiveGateway;
import org.faceplate.it.harness.Run;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Alarms and the journal in the real gateway, through kills and updates. */
class AlarmsIT {
  private static final String WATCHING_APP =
      """
      package example;

      import org.faceplate.api.alarm.*;
      import org.osgi.service.component.annotations.*;

      @Component
      public class Door {
        @Activate
        public Door(@Reference Alarms alarms, @Reference Journal journal) {
          alarms.watch(() -> toString());
          journal.watch(() -> toString());
          alarms.raise("door", "DOOR OPEN", AlarmPriority.LOW);
        }
      }
      """;

  @TempDir Path folder;
  @TempDir Path state;

  @BeforeEach
  void writeFile() throws IOException {
    Files.writeString(folder.resolve("plant.hmi.yaml"), KillWorkload.PANEL_FILE);
  }

  @Test
  void checkReadsTheAlarms() {
    assertThat(Run.faceplate("check", folder).out())
        .anyMatch(line -> line.contains("alarm high: medium, when level is above 5"));
  }

  @Test
  void whatTheShellHasShownSurvivesKillsAndATornRecord() throws IOException {
    List<String> history = List.of("the journal is empty");
    String shown = "high NORMAL \"HIGH\"";
    for (String step :
        List.of(
            "hmi:write level 9=UNACKNOWLEDGED",
            "hmi:ack high=ACKNOWLEDGED",
            "hmi:write level 2=NORMAL")) {
      try (LiveGateway gateway = start()) {
        gateway.until("hmi:alarms", "high");
        assertThat(gateway.type("hmi:history")).isEqualTo(history);
        assertThat(gateway.type("hmi:alarms")).singleElement().asString().startsWith(shown);
        gateway.type(step.substring(0, step.indexOf('=')));
        shown = "high " + step.substring(step.indexOf('=') + 1);
        gateway.until("hmi:alarms", shown);
        history = gateway.type("hmi:history");
        process().destroyForcibly();
      }
    }
    assertThat(history).hasSize(5);
    Files.writeString(
        state.resolve("data/org.faceplate.alarms/journal"),
        "0a1b2c3d\trec",
        StandardOpenOption.APPEND);

    try (LiveGateway gateway = start()) {
      gateway.until("hmi:history", "journal REPAIRED a torn last record was dropped");
      assertThat(gateway.type("hmi:history")).hasSize(6).containsAll(history);
      gateway.until("hmi:tags", "level GOOD 2");
    }
  }

  @Test
  void stoppingTheGatewayRaisesNothing() throws IOException {
    Files.writeString(
        folder.resolve("plant.hmi.yaml"),
        KillWorkload.PANEL_FILE + "  gone: {lost: level, delay: 0s}\n");
    try (LiveGateway gateway = start()) {
      gateway.until("hmi:tags", "level GOOD");
      gateway.until("hmi:alarms", "gone NORMAL");
    }

    assertThat(state.resolve("data/org.faceplate.alarms/journal"))
        .hasContent("faceplate-journal 1");
  }

  @Test
  void updatesKeepTheStatesAndLeaveNoThreadOrClassLoader() throws Exception {
    new OutsideBuild("example.door")
        .source("example/Door.java", WATCHING_APP)
        .into(folder.resolve("door.jar"));
    try (LiveGateway gateway = start()) {
      gateway.until("hmi:alarms", "door UNACKNOWLEDGED");
      gateway.until("hmi:tags", "level GOOD");
      gateway.type("hmi:write level 9");
      gateway.until("hmi:alarms", "high UNACKNOWLEDGED");
      gateway.type("hmi:ack high");
      List<String> alarms = gateway.type("hmi:alarms");
      List<String> history = gateway.type("hmi:history");

      // The app never closes its watches.
      update(gateway, "example.door", 3);
      awaitOne("example.Door/", "VM.class_hierarchy");
      update(gateway, "org.faceplate.tags", 2);
      update(gateway, "org.faceplate.alarms", 20);

      await().atMost(Duration.ofMinutes(1)).until(() -> gateway.type("hmi:alarms"), alarms::equals);
      assertThat(gateway.type("hmi:history")).isEqualTo(history);
      awaitOne("org.faceplate.alarms.AlarmHost/", "VM.class_hierarchy");
      awaitOne("\"faceplate-alarms\"", "Thread.print");
      gateway.type("hmi:write level 0");
      gateway.until("hmi:alarms", "high NORMAL");
    }
  }

  private static void update(LiveGateway gateway, String bundle, int times) {
    String id = LiveGateway.bundleId(gateway.type("lb -s"), bundle);
    for (int i = 0; i < times; i++) {
      gateway.type("($.context bundle " + id + ") update");
    }
  }

  private void awaitOne(String text, String command) {
    await(text)
        .atMost(Duration.ofMinutes(1))
        .untilAsserted(
            () -> {
              jcmd("GC.run");
              assertThat(jcmd(command).lines().filter(line -> line.contains(text))).hasSize(1);
            });
  }

  private String jcmd(String command) throws IOException {
    Path jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd");
    Process tool =
        new ProcessBuilder(jcmd.toString(), "" + process().pid(), command)
            .redirectErrorStream(true)
            .start();
    return new String(tool.getInputStream().readAllBytes(), UTF_8);
  }

  private LiveGateway start() throws IOException {
    return LiveGateway.start("run", "--config", folder, "--state", state);
  }

  private ProcessHandle process() {
    return ProcessHandle.current()
        .children()
        .filter(child -> child.info().commandLine().orElse("").contains("--state " + state))
        .findFirst()
        .orElseThrow();
  }
}
