package org.faceplate.it.gateway;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import org.faceplate.it.harness.Checkout;
import org.faceplate.it.harness.LiveGateway;
import org.faceplate.it.harness.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The demo's pump station, and the folder that {@code new} writes. */
class StationIT {
  private static final String EDIT = "Edit it while it runs: ";

  @TempDir Path folder;

  @Test
  void twoDemosEachHaveAStationOfTheirOwn() throws IOException {
    try (LiveGateway first = LiveGateway.start("demo", "--http", 0)) {
      first.until("hmi:tags start", "start GOOD 70.0 %");
      assertThat(first.type("hmi:write start 61.5")).containsExactly("start saved");

      Run second =
          Run.of(
              new ProcessBuilder(Run.command("demo", "--http", 0)),
              """
              hmi:await-tag start good
              sim:await well LEVEL
              hmi:write jam true
              hmi:await-alarm trip unacknowledged
              hmi:silence
              hmi:alarms
              hmi:ack trip
              hmi:write reset on
              hmi:await-alarm trip normal
              hmi:history
              hmi:export
              """);

      assertThat(second.ok())
          .containsSubsequence(
              "start GOOD 70.0 %",
              "trip UNACKNOWLEDGED \"PUMP TRIPPED\" silenced", "trip NORMAL \"PUMP TRIPPED\"")
          .anyMatch(line -> line.matches("\\d+ \\S+Z trip ACKNOWLEDGED"))
          .anyMatch(line -> line.matches(".*trip\"?,\"?RETURNED.*"));
      assertThat(second.err()).doesNotContain("still", "ERROR");
      assertThat(second.out())
          .filteredOn(line -> line.startsWith(EDIT))
          .singleElement()
          .satisfies(
              line ->
                  assertThat(Path.of(line.substring(EDIT.length())).getParent()).doesNotExist());
      assertThat(first.type("hmi:history"))
          .singleElement()
          .asString()
          .endsWith("start WRITTEN 70.0 61.5");
      assertThat(first.type("hmi:status well")).noneMatch(line -> line.contains("reading"));
    }
  }

  @Test
  void aNewFolderPassesCheckAndNamesTheShippedSchema() throws IOException {
    Path place = folder.resolve("a $1 b/plant");
    Run.faceplate("new", place).ok();

    assertThat(Run.faceplate("check", place).ok()).noneMatch(line -> line.contains("warning"));
    String schema =
        Files.readAllLines(place.resolve("machine.hmi.yaml")).get(0).split("\\$schema=")[1];
    assertThat(Path.of(URI.create(schema)))
        .hasSameTextualContentAs(Checkout.gateway("schema/hmi.schema.json"));
  }

  @Test
  void newWritesNothingWhereANameIsTaken() throws IOException {
    Path mine = Files.writeString(folder.resolve("machine.hmi.yaml"), "mine");

    Run run = Run.faceplate("new", folder);

    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.err()).contains("machine.hmi.yaml is there already");
    assertThat(folder.toFile().list()).containsExactly("machine.hmi.yaml");
    assertThat(mine).hasContent("mine");
    assertThat(Run.faceplate("new", mine).err()).contains("is a file; name a folder");
  }
}
