package org.faceplate.launcher.state;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.FrameworkUtil;

class StateFolderTest {
  @TempDir Path folder;

  @Test
  void aFullDiskIsAFaultThatKeepsTheOldFileAndHeals() throws Exception {
    try (StateFolder state = StateFolder.open(folder)) {
      state.write("a/file", "old".getBytes(UTF_8));
      Path full = Files.createSymbolicLink(folder.resolve("a/file.part"), Path.of("/dev/full"));

      state.write("a/file", "new".getBytes(UTF_8));

      assertThat(state.fault().orElseThrow())
          .contains("a/file cannot be written", "free some space");
      assertThat(folder.resolve("a/file")).hasContent("old");
      assertThat(state.list("a")).containsExactly("file");
      Files.delete(full);
      state.retry();
      assertThat(state.fault()).isEmpty();
      assertThat(folder.resolve("a/file")).hasContent("new");
    }
  }

  @Test
  void whatIsKeptIsPrivateEvenInAFolderThatAllMayRead() throws Exception {
    Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwxr-xr-x"));
    try (StateFolder state = StateFolder.open(folder)) {
      state.write("a/file", "password".getBytes(UTF_8));

      assertThat(modeOf("a")).isEqualTo("rwx------");
      assertThat(modeOf("a/file")).isEqualTo("rw-------");
    }
  }

  @Test
  void aConfigurationThatCannotBeReadIsAFaultUntilItIsMadeAgainOrDeleted() throws Exception {
    Path kept = Files.createDirectory(folder.resolve("configurations"));
    Files.writeString(kept.resolve("one"), "");
    Files.writeString(kept.resolve("two"), "cut\"");
    try (StateFolder state = StateFolder.open(folder)) {
      KeptConfigurations configurations = new KeptConfigurations(folder, state);
      assertThat(state.fault().orElse("")).contains("one: cannot be read", "two: cannot be read");

      configurations.store("one", FrameworkUtil.asDictionary(Map.of("service.pid", "one")));
      assertThat(state.fault().orElse("")).contains("two:").doesNotContain("one:");
      Files.delete(kept.resolve("two"));
      assertThat(state.fault()).isEmpty();
    }
  }

  private String modeOf(String file) throws IOException {
    return PosixFilePermissions.toString(Files.getPosixFilePermissions(folder.resolve(file)));
  }

  @Test
  void theDefaultIsSystemdsFolderOrElseOneForEachConfiguration() throws Exception {
    Map<String, String> user = Map.of("HOME", folder.toString());
    try (StateFolder service =
            StateFolder.openDefault(folder, Map.of("STATE_DIRECTORY", folder + "/unit:/other"));
        StateFolder one = StateFolder.openDefault(Path.of("one/etc"), user);
        StateFolder two = StateFolder.openDefault(Path.of("two/etc"), user)) {
      assertThat(service.path("")).contains(folder.resolve("unit"));
      assertThat(one.path("").orElseThrow())
          .hasParent(folder.resolve(".local/state/faceplate"))
          .isNotEqualTo(two.path("").orElseThrow());
    }
  }

  @Test
  void noNameLeavesItsFolderOrMeetsAnother() {
    List<String> names =
        Stream.of("..", "../x", ".._x", "a/b", "a b", "a_b", "x.part", "y".repeat(300))
            .map(StateFolder::fileName)
            .toList();

    assertThat(names)
        .doesNotHaveDuplicates()
        .allMatch(name -> name.matches("[\\w.-]{3,120}") && !name.endsWith(".part"));
  }
}
