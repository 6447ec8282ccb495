package org.faceplate.it.opcua;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import org.faceplate.it.harness.LiveGateway;
import org.faceplate.it.harness.NodeOpcUa;
import org.faceplate.it.harness.Run;

/**
 * A built gateway with the OPC UA extra in its folder, and node-opcua as its source {@code cell}.
 */
final class Cell implements AutoCloseable {
  static final Duration PATIENCE = Duration.ofSeconds(90);
  static final String SECURE = "trust: cell.der, username: plant, password.file: cell.password";
  static final String SPEED = tag("speed", "Speed", "write: true");

  final Path folder;
  final NodeOpcUa server;
  LiveGateway gateway;
  private final Path state;
  private int updates;

  Cell(Path scratch, String... flags) throws IOException {
    folder = Files.createDirectory(scratch.resolve("gateway"));
    state = scratch.resolve("state");
    server = new NodeOpcUa(scratch.resolve("server"), flags);
    Files.copy(NodeOpcUa.extra(), jar());
    Files.copy(server.certificate(), folder.resolve("cell.der"));
    Files.writeString(folder.resolve("cell.password"), NodeOpcUa.PASSWORD + "\r\n");
  }

  static String tag(String name, String node, String keys) {
    return "  %s: {from: cell, at: \"nsu=urn:example:cell;s=%s\", %s}\n"
        .formatted(name, node, keys);
  }

  Path jar() {
    return folder.resolve("org.faceplate.opcua.jar");
  }

  void describe(String keys, String tags) throws IOException {
    Files.writeString(
        folder.resolve("cell.hmi.yaml"),
        "format: 1\nsources:\n  cell: {type: opcua, url: \"%s\", timeout: 20s, %s}\ntags:\n%s"
            .formatted(server.url(), keys, tags));
  }

  /** Soft references are cleared at each collection, so that what stays is a leak. */
  void start() throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(Run.command("run", "--config", folder, "--state", state));
    builder
        .environment()
        .put(
            "JAVA_OPTS",
            "-Xmx64m -XX:+UseSerialGC -XX:TieredStopAtLevel=1 -XX:SoftRefLRUPolicyMSPerMB=0"
                + " -XX:MarkSweepAlwaysCompactCount=1");
    gateway = new LiveGateway(builder);
  }

  void expect(String line) {
    await()
        .atMost(PATIENCE)
        .untilAsserted(() -> assertThat(gateway.type("hmi:tags")).as(gateway::log).contains(line));
  }

  /** Shows that a session runs, with a value that no earlier one can have seen. */
  void expectLive(int value) throws IOException {
    server.set("Speed", value);
    expect("speed GOOD " + value);
  }

  /** Copies a jar with other bytes over the extra, and waits until the gateway has taken it. */
  void update() throws IOException {
    long before = jarsTaken();
    byte[] bytes = Files.readAllBytes(NodeOpcUa.extra());
    byte[] comment = ("update " + ++updates).getBytes(UTF_8);
    // A zip file ends with the length of its comment.
    bytes[bytes.length - 2] = (byte) comment.length;
    Path fresh = Files.write(folder.resolveSibling("fresh"), bytes);
    Files.write(fresh, comment, StandardOpenOption.APPEND);
    Files.move(fresh, jar(), StandardCopyOption.ATOMIC_MOVE);
    await().atMost(PATIENCE).until(() -> jarsTaken() > before);
  }

  /** Returns the source's status, once it holds some text. */
  String status(String text) {
    return await()
        .atMost(PATIENCE)
        .until(
            () -> String.join("\n", gateway.type("hmi:status source:cell")),
            all -> all.contains(text));
  }

  Footprint footprint() {
    return new Footprint(gateway.pid());
  }

  @Override
  public void close() throws IOException {
    try (server) {
      if (gateway != null) {
        gateway.close();
      }
    }
  }

  private long jarsTaken() {
    return gateway
        .log()
        .lines()
        .filter(line -> line.contains("Bundle org.faceplate.opcua is now"))
        .count();
  }
}
