package org.faceplate.it.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.awaitility.Awaitility;

/**
 * The server of integration-tests/opcua/server, on a free port of the loopback address. It needs
 * Node.js, and installs node-opcua by itself. Its script says which variables and flags it has.
 */
public final class NodeOpcUa implements AutoCloseable {
  /** The password of the account {@code plant}. */
  public static final String PASSWORD = "correct-horse";

  private static final Duration PATIENCE = Duration.ofMinutes(2);

  private final Path folder;
  private final int port;
  private final List<String> printed = new CopyOnWriteArrayList<>();
  private Process process;

  /** Starts one that keeps its keys in a folder. */
  public NodeOpcUa(Path folder, String... flags) throws IOException {
    this.folder = Files.createDirectories(folder);
    port = Page.freePort();
    process = launch(flags);
  }

  /** Returns the jar that a gateway needs in its folder for a source of type opcua. */
  public static Path extra() {
    return Checkout.path("features/opcua/target/org.faceplate.opcua.jar");
  }

  /** Returns its address. */
  public String url() {
    return "opc.tcp://127.0.0.1:" + port;
  }

  /** Returns its certificate, for {@code trust}. */
  public Path certificate() {
    return folder.resolve("cell.der");
  }

  /** Gives a variable a value, or a status such as UncertainLastUsableValue. */
  public void set(String name, Object value) throws IOException {
    process.getOutputStream().write((name + " " + value + "\n").getBytes(UTF_8));
    process.getOutputStream().flush();
    awaitLine(process, "set " + name);
  }

  /** Returns {@code NAME TYPE VALUE} for each write that has reached it, in any of its runs. */
  public List<String> writes() {
    return printed.stream()
        .filter(line -> line.startsWith("written "))
        .map(line -> line.substring("written ".length()))
        .toList();
  }

  /** Starts it again after {@link #close}, with the same port and keys and its first values. */
  public void start(String... flags) throws IOException {
    process = launch(flags);
  }

  /** Kills it, as a power cut would. */
  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }

  private Process launch(String... flags) throws IOException {
    List<String> command =
        new ArrayList<>(List.of("node", installed().toString(), "" + port, folder.toString()));
    command.addAll(List.of(flags));
    Process started = new ProcessBuilder(command).redirectErrorStream(true).start();
    ProcessOutput.follow(started, printed::add);
    awaitLine(started, "ready");
    return started;
  }

  private void awaitLine(Process from, String line) {
    Awaitility.await(line).atMost(PATIENCE).until(() -> printed.remove(line) || !from.isAlive());
    if (!from.isAlive()) {
      throw new AssertionError("node-opcua has ended:\n" + String.join("\n", printed));
    }
  }

  private static synchronized Path installed() throws IOException {
    Path home = Checkout.path("integration-tests/opcua/server");
    Path lock = home.resolve("package-lock.json");
    Path done = home.resolve("node_modules/.installed-lock.json");
    if (!Files.exists(done) || Files.mismatch(lock, done) >= 0) {
      Run.of(
              new ProcessBuilder("npm", "ci", "--ignore-scripts", "--no-audit", "--no-fund")
                  .directory(home.toFile()),
              "")
          .ok();
      Files.copy(lock, done);
    }
    return home.resolve("server.js");
  }
}
