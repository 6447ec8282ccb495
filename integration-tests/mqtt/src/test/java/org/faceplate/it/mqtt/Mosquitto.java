package org.faceplate.it.mqtt;

import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.faceplate.it.harness.Page;
import org.faceplate.it.harness.ProcessOutput;
import org.faceplate.it.harness.Run;

/** A Mosquitto on a free port of the loopback address, and its command-line clients. */
final class Mosquitto implements AutoCloseable {
  static final Duration PATIENCE = Duration.ofSeconds(60);
  static final String PASSWORD = "correct-horse";

  private static final String NEW_KEY =
      "-newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -days 2";

  final int port;
  private final Path folder;
  private final List<String> clientOptions;
  private final List<Process> subscribers = new ArrayList<>();
  private Process broker;

  private Mosquitto(Path folder, String settings, String options) throws IOException {
    this.folder = folder;
    port = Page.freePort();
    clientOptions = List.of(("-h 127.0.0.1 -p " + port + " -q 1 " + options).split(" "));
    Files.writeString(
        folder.resolve("mosquitto.conf"),
        "user %s\nlistener %d 127.0.0.1\n%s\n"
            .formatted(System.getProperty("user.name"), port, settings));
    start();
  }

  static Mosquitto plain(Path folder, String settings) throws IOException {
    return new Mosquitto(folder, "allow_anonymous true\n" + settings, "");
  }

  /**
   * Starts one with TLS for 127.0.0.1 and the user {@code plant}. It leaves ca.pem, another
   * authority's stranger.pem, and a client's client.p12 in the folder.
   */
  static Mosquitto secure(Path folder, String settings) throws IOException {
    String signed = " -CA ca.pem -CAkey ca.key -addext basicConstraints=CA:FALSE";
    for (String command :
        List.of(
            certificate("ca"),
            certificate("stranger"),
            certificate("broker") + signed + " -addext subjectAltName=IP:127.0.0.1",
            certificate("client") + signed,
            "openssl pkcs12 -export -in client.pem -inkey client.key -out client.p12 -passout"
                + " pass:"
                + PASSWORD,
            "mosquitto_passwd -c -b passwords plant " + PASSWORD)) {
      Run.of(new ProcessBuilder(command.split(" ")).directory(folder.toFile()), "").ok();
    }
    return new Mosquitto(
        folder,
        "cafile ca.pem\ncertfile broker.pem\nkeyfile broker.key\npassword_file passwords\n"
            + settings,
        "--cafile ca.pem --cert client.pem --key client.key -u plant -P " + PASSWORD);
  }

  void start() throws IOException {
    Path log = folder.resolve("mosquitto.log");
    // Debian puts it where only root's PATH looks.
    String program =
        Files.exists(Path.of("/usr/sbin/mosquitto")) ? "/usr/sbin/mosquitto" : "mosquitto";
    broker =
        new ProcessBuilder(program, "-c", "mosquitto.conf")
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    await()
        .atMost(PATIENCE)
        .until(() -> Files.readString(log).contains(" running") || !broker.isAlive());
    if (!broker.isAlive()) {
      throw new AssertionError("Mosquitto did not start:\n" + Files.readString(log));
    }
  }

  void stop() {
    subscribers.forEach(Process::destroy);
    broker.destroyForcibly().onExit().join();
  }

  /** Runs mosquitto_pub with a message in which ' stands for ". */
  void publish(String topic, String message, String... options) {
    ProcessBuilder pub = client("mosquitto_pub", "-t", topic, "-s");
    pub.command().addAll(List.of(options));
    Run.of(pub, message.replace('\'', '"')).ok();
  }

  /** Starts mosquitto_sub, and returns the lines "TOPIC PAYLOAD" as they come, with ' for ". */
  List<String> subscribe(String filter) throws IOException {
    List<String> lines = new CopyOnWriteArrayList<>();
    Process sub = client("mosquitto_sub", "-v", "-t", filter).start();
    subscribers.add(sub);
    ProcessOutput.follow(sub, line -> lines.add(line.replace('"', '\'')));
    return lines;
  }

  ProcessBuilder client(String... command) {
    List<String> words =
        new ArrayList<>(Stream.concat(Stream.of(command), clientOptions.stream()).toList());
    return new ProcessBuilder(words).directory(folder.toFile());
  }

  @Override
  public void close() {
    stop();
  }

  private static String certificate(String name) {
    return "openssl req -x509 %s -subj /CN=%s -keyout %<s.key -out %<s.pem"
        .formatted(NEW_KEY, name);
  }
}
