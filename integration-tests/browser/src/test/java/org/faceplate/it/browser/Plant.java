package org.faceplate.it.browser;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.Stream;
import org.faceplate.it.harness.Checkout;
import org.faceplate.it.harness.NodeOpcUa;
import org.faceplate.it.harness.Page;
import org.faceplate.it.harness.ProcessOutput;
import org.faceplate.it.harness.Run;

/**
 * The four sources of {@code examples/boiler}, as other projects' servers on loopback: pymodbus
 * over TCP and over a socat pair, node-opcua and Mosquitto. The scripts are those of their own
 * suites.
 */
final class Plant implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofMinutes(2);
  private static final Path PYMODBUS =
      Checkout.path("integration-tests/modbus/src/test/resources/pymodbus_peer.py");

  /** A server that answers each line with a line. */
  final class Server {
    private final Process process;
    private final Path log;
    private final BlockingQueue<String> lines = new LinkedBlockingQueue<>();

    private Server(Object... command) throws IOException {
      log = Files.createTempFile(folder, "server-", ".log");
      process = builder(command).redirectError(log.toFile()).start();
      processes.add(process);
      ProcessOutput.follow(process, lines::add);
    }

    private Server ready() throws IOException, InterruptedException {
      assertThat(next()).isEqualTo("ready");
      return this;
    }

    String ask(String line) throws IOException, InterruptedException {
      process.getOutputStream().write((line + "\n").getBytes(UTF_8));
      process.getOutputStream().flush();
      return next();
    }

    private String next() throws IOException, InterruptedException {
      String line = lines.poll(PATIENCE.toSeconds(), SECONDS);
      if (line == null) {
        throw new AssertionError("a server says nothing:\n" + Files.readString(log));
      }
      return line;
    }

    void stop() {
      process.destroyForcibly().onExit().join();
    }
  }

  private final Path folder;
  private final List<Process> processes = new ArrayList<>();
  private final int plcPort = Page.freePort();
  private final int brokerPort = Page.freePort();
  private Path serialPort;
  Server plc;
  Server meter;
  NodeOpcUa cell;

  Plant(Path folder) throws IOException {
    this.folder = folder;
  }

  void start() throws IOException, InterruptedException {
    cell = new NodeOpcUa(folder.resolve("cell"));
    Files.writeString(
        folder.resolve("mosquitto.conf"),
        "user %s\nlistener %d 127.0.0.1\nallow_anonymous true\n"
            .formatted(System.getProperty("user.name"), brokerPort));
    Server broker = new Server("/usr/sbin/mosquitto", "-c", "mosquitto.conf");
    await().atMost(PATIENCE).until(() -> Files.readString(broker.log).contains(" running"));
  }

  /**
   * Starts the meter on a new pair. A pseudo-terminal has no parity, and lets 8E1 pass only once.
   */
  void startMeter() throws IOException, InterruptedException {
    Path pair = Files.createTempDirectory(folder, "pair-");
    Path meterEnd = pair.resolve("meter");
    serialPort = pair.resolve("gateway");
    new Server("socat", "pty,raw,echo=0,link=" + serialPort, "pty,raw,echo=0,link=" + meterEnd);
    await().atMost(PATIENCE).until(() -> Files.exists(meterEnd));
    meter = new Server("/usr/bin/python3", PYMODBUS, "rtu", meterEnd).ready();
  }

  /** Starts the PLC at 21.5 °C with a setpoint of 60.0, in AUTO, with its pump and flame on. */
  void startPlc() throws IOException, InterruptedException {
    if (plc != null) {
      plc.stop();
    }
    plc = new Server("/usr/bin/python3", PYMODBUS, "tcp", plcPort).ready();
    plc.ask("load discrete 2 1");
    plc.ask("load holding 0 00D7 0 0 0 0258 1 0 0 0 0 1");
  }

  void publish(String topic, String message) {
    Run.of(
            builder(
                "mosquitto_pub", "-h", "127.0.0.1", "-p", brokerPort, "-q", 1, "-t", topic, "-s"),
            message)
        .ok();
  }

  /** Copies the example, and changes nothing in it but where its sources are. */
  void configure(Path gateway) throws IOException {
    copy(gateway, "service.pin", Map.of());
    copy(gateway, "faceplate.mqtt.cfg", Map.of("127.0.0.1:1883", "127.0.0.1:" + brokerPort));
    copy(
        gateway,
        "boiler.hmi.yaml",
        Map.of(
            "port: 1502,",
            "port: " + plcPort + ",",
            "/dev/ttyUSB0",
            serialPort.toString(),
            "unit-id: 5,",
            "unit-id: 1,",
            "opc.tcp://127.0.0.1:4840",
            cell.url()));
    Files.copy(cell.certificate(), gateway.resolve("cell.der"));
    Files.copy(NodeOpcUa.extra(), gateway.resolve("org.faceplate.opcua.jar"));
  }

  @Override
  public void close() {
    Optional.ofNullable(cell).ifPresent(NodeOpcUa::close);
    processes.forEach(process -> process.destroyForcibly().onExit().join());
  }

  private static void copy(Path gateway, String file, Map<String, String> changes)
      throws IOException {
    String text = Files.readString(Checkout.gateway("examples/boiler/" + file));
    for (Map.Entry<String, String> change : changes.entrySet()) {
      assertThat(text).contains(change.getKey());
      text = text.replace(change.getKey(), change.getValue());
    }
    Files.writeString(gateway.resolve(file), text);
  }

  private ProcessBuilder builder(Object... command) {
    return new ProcessBuilder(Stream.of(command).map(Object::toString).toList())
        .directory(folder.toFile());
  }
}
