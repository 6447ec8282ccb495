package org.faceplate.it.modbus;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.faceplate.it.harness.LiveGateway;
import org.faceplate.it.harness.Run;
import org.faceplate.it.modbus.Peer.Program;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The shipped gateway on a serial port, with jSerialComm as a bundle of its own. */
class GatewayIT {
  @TempDir Path folder;

  private Path configure(Path port) throws IOException {
    Path config = Files.createDirectory(folder.resolve("config"));
    Files.writeString(
        config.resolve("plant.hmi.yaml"),
        """
        format: 1
        sources:
          meter: {type: modbus-rtu, port: %s, unit-id: 1, addresses: from-1}
        tags:
          temp: {from: meter, at: holding 5, type: int16, scale: 0.1, write: 30..80}
        """
            .formatted(port));
    return config;
  }

  /** Gives Java a temporary folder and a home folder, as the systemd unit does. */
  private ProcessBuilder faceplate(String temporary, Object... arguments) throws IOException {
    ProcessBuilder builder = new ProcessBuilder(Run.command(arguments));
    Path home = Files.createDirectories(folder.resolve("home"));
    builder
        .environment()
        .put(
            "JAVA_OPTS",
            "-XX:TieredStopAtLevel=1 -Djava.io.tmpdir="
                + Files.createDirectories(folder.resolve(temporary))
                + " -Duser.home="
                + home);
    return builder;
  }

  @Test
  void checkPrintsTheWireAddressAndUnpacksNoNativeCode() throws IOException {
    List<String> printed =
        Run.of(faceplate("tmp", "check", configure(folder.resolve("no-port"))), "").ok();

    assertThat(printed).anyMatch(line -> line.contains("holding 4 on the wire (function 3)"));
    try (Stream<Path> files = Files.walk(folder)) {
      assertThat(files).noneMatch(file -> file.toString().contains("jSerialComm"));
    }
  }

  /** If jSerialComm were embedded, its native code would not load again after an update. */
  @Test
  void thePortWorksAfterEachUpdateOfTheBundle() throws IOException {
    try (SerialPair pair = new SerialPair(folder);
        Peer peer = new Peer(Program.LIBMODBUS, folder, "rtu", pair.theirs);
        LiveGateway gateway =
            new LiveGateway(faceplate("tmp", "run", "--config", configure(pair.ours)))) {
      String bundle = LiveGateway.bundleId(gateway.type("lb -s"), "org.faceplate.modbus");
      for (int update = 0; update <= 3; update++) {
        if (update > 0) {
          gateway.type("update " + bundle);
        }
        peer.ask("load", "holding", 4, peer.ask("encode", "int16", "ABCD", 400 + update));
        gateway.until("hmi:tags", "temp GOOD 40." + update);
      }
      gateway.type("hmi:write temp 61.5");

      assertThat(peer.ask("dump", "holding", 4, 1))
          .isEqualTo(peer.ask("encode", "int16", "ABCD", 615));
      assertThat(folder.resolve("tmp/jSerialComm")).isNotEmptyDirectory();
    }
  }
}
