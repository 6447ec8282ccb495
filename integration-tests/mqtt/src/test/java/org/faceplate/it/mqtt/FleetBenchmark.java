package org.faceplate.it.mqtt;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.hivemq.client.mqtt.datatypes.MqttQos;
import com.hivemq.client.mqtt.mqtt5.Mqtt5AsyncClient;
import com.hivemq.client.mqtt.mqtt5.Mqtt5Client;
import com.hivemq.client.mqtt.mqtt5.message.publish.Mqtt5Publish;
import io.reactivex.schedulers.Schedulers;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.faceplate.mqtt.Setup;
import org.faceplate.mqtt.broker.HiveBroker;
import org.faceplate.simulator.ModelGlass;
import org.faceplate.support.internal.time.Time;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Times commands from their publishing to the simulated chip's latches. See docs/mqtt.md. */
class FleetBenchmark {
  private static final int WARM_UP_A_SECOND = 100;
  private static final int WARM_UP = 1000;
  private static final int MEASURED_SECONDS = 20;
  private static final int KEYSTROKES_EACH = 3;

  private final Time time = Time.system();
  private final List<SimulatedGateway> fleet = new ArrayList<>();
  private final Map<Integer, Long> publishedAt = new ConcurrentHashMap<>();
  private final Map<Integer, Long> latchedAt = new ConcurrentHashMap<>();
  private final Map<Integer, Long> answeredAt = new ConcurrentHashMap<>();
  private final Set<String> online = ConcurrentHashMap.newKeySet();
  private final AtomicInteger presses = new AtomicInteger();
  private final AtomicInteger releases = new AtomicInteger();

  @ParameterizedTest
  @ValueSource(ints = {10, 100})
  void run(int gateways, @TempDir Path folder) throws Exception {
    try (Mosquitto broker = Mosquitto.plain(folder, "set_tcp_nodelay true")) {
      Mqtt5AsyncClient publisher = connect(broker);
      Mqtt5AsyncClient subscriber = connect(broker);
      for (String leaf : List.of("status", "result", "key")) {
        subscriber
            .subscribeWith()
            .topicFilter("faceplate/+/front/" + leaf)
            .qos(MqttQos.AT_LEAST_ONCE)
            .callback(this::hear)
            .send()
            .get();
      }
      IntStream.range(0, gateways).forEach(index -> startGateway(index, broker));
      await().atMost(Mosquitto.PATIENCE).until(() -> online.size() == gateways);

      publishNumbers(publisher);
      await("every answer")
          .atMost(Mosquitto.PATIENCE)
          .until(answeredAt::size, count -> count == total());
      double load = ManagementFactory.getOperatingSystemMXBean().getSystemLoadAverage();
      for (int stroke = 1; stroke <= KEYSTROKES_EACH; stroke++) {
        pressEverywhere(stroke * gateways);
      }

      System.out.printf(
          "%d gateways,  load %.1f: %d of %d on the glass, %d keystrokes%n"
              + "  publish to glass:  %s%n  publish to result: %s%n",
          gateways,
          load,
          measured().filter(latchedAt::containsKey).count(),
          measured().count(),
          releases.get(),
          percentiles(latchedAt),
          percentiles(answeredAt));
      assertThat(measured().filter(number -> !latchedAt.containsKey(number)))
          .as("numbers that a later one overtook before the glass showed them")
          .isEmpty();
      CompletableFuture.allOf(publisher.disconnect(), subscriber.disconnect()).get();
    } finally {
      fleet.forEach(gateway -> gateway.bridge.stop().join());
      fleet.forEach(gateway -> gateway.stack.close());
    }
  }

  private void startGateway(int index, Mosquitto broker) {
    SimulatedGateway gateway = new SimulatedGateway(time);
    fleet.add(gateway);
    gateway
        .stack
        .bench
        .board("main")
        .observe(
            gateway.device.address(),
            shown -> {
              long now = time.nanos();
              String text = ModelGlass.of(shown, gateway.device.panel()).text().strip();
              // Between two transfers of a picture the glass may read as some other number.
              if (text.matches("[0-9]+")) {
                int number = Integer.parseInt(text);
                if (number % fleet.size() == index && publishedAt.containsKey(number)) {
                  latchedAt.putIfAbsent(number, now);
                }
              }
            });
    Setup setup = SimulatedGateway.setup("g" + index, broker.port);
    gateway.bridge.connect(setup, new HiveBroker(setup.access()));
  }

  /** Publishes on a fixed beat whatever the answers do, so that a stall counts in full. */
  private void publishNumbers(Mqtt5AsyncClient publisher) {
    long due = time.nanos();
    for (int number = 0; number < total(); number++) {
      due += SECONDS.toNanos(1) / (number < WARM_UP ? WARM_UP_A_SECOND : fleet.size());
      publishedAt.put(number, time.waitUntil(due));
      CompletableFuture<?> unused =
          publisher
              .publishWith()
              .topic("faceplate/g" + number % fleet.size() + "/front/screen")
              .qos(MqttQos.AT_LEAST_ONCE)
              .payload("{\"ref\":\"%d\",\"number\":%<d}".formatted(number).getBytes(UTF_8))
              .send();
    }
  }

  private void pressEverywhere(int total) {
    fleet.forEach(gateway -> gateway.stack.bench.hold("front", "UP"));
    await("every press").atMost(Mosquitto.PATIENCE).until(presses::get, count -> count == total);
    fleet.forEach(gateway -> gateway.stack.bench.release("front", "UP"));
    await("every release").atMost(Mosquitto.PATIENCE).until(releases::get, count -> count == total);
  }

  private void hear(Mqtt5Publish message) {
    long now = time.nanos();
    JsonObject json =
        JsonParser.parseString(new String(message.getPayloadAsBytes(), UTF_8)).getAsJsonObject();
    if (has(json, "state", "ONLINE")) {
      online.add(message.getTopic().toString());
    } else if (has(json, "result", "shown")) {
      answeredAt.put(json.get("ref").getAsInt(), now);
    } else if (has(json, "type", "PRESS")) {
      presses.incrementAndGet();
    } else if (has(json, "type", "RELEASE")) {
      releases.incrementAndGet();
    }
  }

  private String percentiles(Map<Integer, Long> reachedAt) {
    double[] millis =
        measured()
            .filter(reachedAt::containsKey)
            .mapToDouble(number -> (reachedAt.get(number) - publishedAt.get(number)) / 1e6)
            .sorted()
            .toArray();
    return "median %.1f ms, 99th percentile %.1f ms, longest %.1f ms"
        .formatted(
            millis[millis.length / 2], millis[millis.length * 99 / 100], millis[millis.length - 1]);
  }

  private int total() {
    return WARM_UP + MEASURED_SECONDS * fleet.size();
  }

  private IntStream measured() {
    return IntStream.range(WARM_UP, total());
  }

  private static boolean has(JsonObject json, String member, String value) {
    return json.has(member) && json.get(member).getAsString().equals(value);
  }

  private static Mqtt5AsyncClient connect(Mosquitto broker) {
    Mqtt5AsyncClient client =
        Mqtt5Client.builder()
            .serverHost("127.0.0.1")
            .serverPort(broker.port)
            .executorConfig()
            .applicationScheduler(Schedulers.from(Runnable::run))
            .applyExecutorConfig()
            .buildAsync();
    client.connect().join();
    return client;
  }
}
