package org.faceplate.opcua;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.awaitility.core.ThrowingRunnable;
import org.eclipse.milo.shaded.com.google.common.base.Predicate;
import org.faceplate.api.runtime.State;
import org.faceplate.spi.settings.Settings;
import org.faceplate.spi.source.Address;
import org.faceplate.spi.source.Connection;
import org.faceplate.spi.source.SourceSink;
import org.faceplate.spi.source.WriteAnswer;
import org.faceplate.spi.status.Status;

/** A source that is opened as Faceplate would, with a record of all that it tells its sink. */
final class OpenSource implements SourceSink, AutoCloseable {
  static final Duration PATIENCE = Duration.ofSeconds(90);

  final Connection<NodeAddress> connection;
  final AtomicInteger confirmations = new AtomicInteger();
  final List<Object> everGood = new CopyOnWriteArrayList<>();
  final List<Status> states = new CopyOnWriteArrayList<>();
  private final OpcUaDriver driver;
  private final Map<String, NodeAddress> addresses = new LinkedHashMap<>();
  private final Map<Address, Object> latest = new ConcurrentHashMap<>();

  /** Opens one for nodes of the cell, each {@code NAME} or {@code NAME#INDEX}. */
  OpenSource(Path folder, String keys, String... nodes) throws Exception {
    driver = new OpcUaDriver(folder.resolve("data"));
    Settings settings = settings(folder, keys);
    ServerPlan plan = (ServerPlan) driver.plan(settings);
    settings.finish();
    for (String node : nodes) {
      String at = "at: nsu=" + MiloServer.CELL + ";s=" + node.replace("#", ", index: ");
      addresses.put(node, plan.address(settings(folder, at), 0, true).orElseThrow());
    }
    connection = plan.open(List.copyOf(addresses.values()), this);
  }

  /** Reads text such as {@code url: x, poll: 1s}. A later key replaces an earlier one. */
  static Settings settings(Path folder, String keys) {
    Map<String, String> values = new HashMap<>();
    Stream.of(keys.split(", "))
        .map(pair -> pair.split(": ", 2))
        .forEach(pair -> values.put(pair[0], pair[1]));
    return Settings.partOf(folder.resolve("cell.hmi.yaml"), values, Map.of("", 3));
  }

  /** Returns a node's value, or text that begins with BAD. */
  Object now(String node) {
    return latest.getOrDefault(addresses.get(node), "BAD");
  }

  void awaitValue(String node, Object value) {
    eventually(() -> assertThat(now(node)).as("%s, with %s", node, states).isEqualTo(value));
  }

  void awaitBad(String node, String reason) {
    eventually(() -> assertThat(now(node).toString()).startsWith("BAD").contains(reason));
  }

  /** Returns the reason. */
  String awaitOffline(String code) {
    Predicate<Status> wanted =
        status -> status.state() == State.OFFLINE && status.code().name().equals(code);
    eventually(() -> assertThat(states).anyMatch(wanted));
    return states.stream().filter(wanted).findFirst().orElseThrow().reason();
  }

  WriteAnswer write(String node, Object raw) throws Exception {
    return send(node, raw, true).get(PATIENCE.toSeconds(), SECONDS);
  }

  CompletableFuture<WriteAnswer> send(String node, Object raw, boolean readBack) {
    return connection.write(addresses.get(node), raw, readBack).toCompletableFuture();
  }

  static void eventually(ThrowingRunnable check) {
    await().atMost(PATIENCE).pollInterval(Duration.ofMillis(10)).untilAsserted(check);
  }

  @Override
  public void value(Address address, Object raw) {
    everGood.add(raw);
    latest.put(address, raw);
  }

  @Override
  public void oldValue(Address address, Object raw) {
    latest.put(address, "OLD");
  }

  @Override
  public void bad(Address address, String reason) {
    latest.put(address, "BAD " + reason);
  }

  @Override
  public void unchanged() {
    confirmations.incrementAndGet();
  }

  @Override
  public void status(Status status) {
    if (!status.state().isUp()) {
      latest.clear();
    }
    states.add(status);
  }

  @Override
  public void close() {
    driver.close();
  }
}
