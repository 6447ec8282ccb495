package org.faceplate.it.mqtt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.UnaryOperator;
import org.faceplate.it.harness.LiveGateway;
import org.faceplate.it.harness.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A panel file's tags and alarms in the built gateway, against Mosquitto and its own clients. */
class MosquittoTagsIT {
  /** A type, what the machine says first, and what is then written. */
  private static final List<String[]> TYPES =
      """
      int16 -32768 32767
      uint16 65535 0
      int32 -2147483648 2147483647
      uint32 4294967295 0
      int64 -9223372036854775808 9223372036854775807
      uint64 0 18446744073709551615
      float32 21.1 -0.3
      float64 -0.000123456789012 1234567.890123
      bool true false
      text 0042 Grüße
      """
          .lines()
          .map(line -> line.split(" "))
          .toList();

  @TempDir Path folder;

  @Test
  void everyTypeGoesBothWaysBareAndAsAMember() throws Exception {
    StringBuilder tags = new StringBuilder();
    for (String[] type : TYPES) {
      tags.append(
          """
          bare_T: {from: site, type: T, topic: bare/T, write: true, write.topic: set/bare/T}
          json_T: {from: site, type: T, topic: json/T, pointer: /a/v, write: true, write.topic: set/json/T, write.pointer: /a/v}
          """
              .replace("T", type[0]));
    }
    try (Mosquitto broker = Mosquitto.plain(folder, "");
        LiveGateway gateway = start(broker, tags.toString())) {
      List<String> heard = listen(broker, "set/#");
      for (String[] type : TYPES) {
        for (String form : List.of("bare", "json")) {
          String name = form + "_" + type[0];
          String quote = type[0].equals("text") ? "\"" : "";
          String topic = form + "/" + type[0];
          UnaryOperator<String> payload =
              value ->
                  form.equals("bare")
                      ? value
                      : "{'a':{'v':" + (type[0].equals("text") ? "'" + value + "'" : value) + "}}";
          broker.publish(topic, payload.apply(type[1]));
          expectTag(gateway, name, "GOOD " + quote + type[1] + quote);

          String command = "set/" + topic + " " + payload.apply(type[2]);
          CompletableFuture<?> machine =
              CompletableFuture.runAsync(
                  () -> {
                    await().atMost(Mosquitto.PATIENCE).until(() -> heard.contains(command));
                    broker.publish(topic, payload.apply(type[2]));
                  });
          assertThat(gateway.type("hmi:write " + name + " '" + type[2] + "'"))
              .as(gateway.log())
              .containsExactly(name + " saved");
          machine.get();
          expectTag(gateway, name, "GOOD " + quote + type[2] + quote);
          assertThat(heard).containsOnlyOnce(command);
        }
      }
      assertThat(listen(broker, "set/#")).as("what is retained").containsOnly("set/probe 1");
    }
  }

  @Test
  void onlyWhatTheBrokerHadKeptIsStaleAlsoAfterItRestarts() throws Exception {
    try (Mosquitto broker = Mosquitto.plain(folder, "")) {
      broker.publish("level", "40", "-r");
      try (LiveGateway gateway = start(broker, "level: {from: site, topic: level}")) {
        gateway.until("hmi:tags", "level STALE");
        broker.publish("level", "41", "-r");
        expectTag(gateway, "level", "GOOD 41");

        broker.stop();
        gateway.until("hmi:tags", "level BAD site is OFFLINE");
        broker.start();
        gateway.until("hmi:tags", "no value has come yet");
        repeatUntilGood(broker, gateway, "level", "42");
      }
    }
  }

  @Test
  void aWriteIsNotConfirmedByItsOwnEchoOrByABrokerThatPassesItToNobody() throws Exception {
    String tags =
        """
        echo: {from: site, topic: echo, write: true, write.topic: echo}
        lone: {from: site, topic: lone, write: command, write.topic: lone/set}
        shut: {from: site, topic: lone, write: command, write.topic: shut}
        """;
    Files.writeString(folder.resolve("acl"), "topic deny shut\ntopic readwrite #\n");
    try (Mosquitto broker = Mosquitto.plain(folder, "acl_file acl");
        LiveGateway gateway = start(broker, tags, "timeout: 2s")) {
      repeatUntilGood(broker, gateway, "echo", "1");

      List.of("echo", "lone", "shut").forEach(tag -> gateway.type("hmi:write " + tag + " 2"));
      assertThat(gateway.log())
          .contains("nothing came back on echo", "nobody subscribes to lone/set", "NOT_AUTHORIZED");
      expectTag(gateway, "echo", "GOOD 1");
    }
  }

  @Test
  void tagsAndAlarmsArePublishedAndNoneOutlivesTheGateway() throws Exception {
    String tags = "temp: {from: site, topic: temp, publish: true}";
    try (Mosquitto broker = Mosquitto.plain(folder, "")) {
      List<String> heard = listen(broker, "faceplate/#");
      writeFile(tags, "timeout: 30s", "alarms:\n  hot: {text: TOO HOT, tag: temp, above: 90}\n");
      configure(broker);
      try (LiveGateway gateway = LiveGateway.start("run", "--config", folder)) {
        repeatUntilGood(broker, gateway, "temp", "95.5");
        expect(
            heard,
            "faceplate/boiler/machine/tags/temp {'tag':'temp','quality':'GOOD','value':95.5");
        expect(
            heard, "faceplate/boiler/machine/alarms/hot {'alarm':'hot','state':'UNACKNOWLEDGED'");
        gateway.type("hmi:ack hot");
        expect(heard, "faceplate/boiler/machine/alarms/hot {'alarm':'hot','state':'ACKNOWLEDGED'");
      }
      assertThat(listen(broker, "faceplate/#")).noneMatch(line -> line.contains("/machine/"));
    }
  }

  @Test
  void withoutTheBrokersFileCheckAndTheStatusNameItAndOtherTagsRun() throws Exception {
    writeFile("level: {from: site, topic: level}\nlimit: {keep: 90}", "timeout: 3s", "");
    assertThat(String.join("\n", Run.faceplate("check", folder).ok()))
        .contains("warning", "add faceplate.mqtt.cfg", "topic level");

    try (Mosquitto broker = Mosquitto.plain(folder, "");
        LiveGateway gateway = LiveGateway.start("run", "--config", folder)) {
      gateway.until("hmi:status source:site", "add faceplate.mqtt.cfg");
      expectTag(gateway, "limit", "GOOD 90");

      Files.writeString(folder.resolve("faceplate.mqtt.cfg"), "gateway = boiler");
      gateway.until("hmi:tags", "broker is missing");
      configure(broker);
      repeatUntilGood(broker, gateway, "level", "1");

      Files.delete(folder.resolve("faceplate.mqtt.cfg"));
      gateway.until("hmi:tags", "add faceplate.mqtt.cfg");
    }
  }

  /** Returns once the subscriber has had all that is retained, and hears what is new. */
  private static List<String> listen(Mosquitto broker, String filter) throws IOException {
    List<String> heard = broker.subscribe(filter);
    String probe = filter.replace("#", "probe");
    await()
        .atMost(Mosquitto.PATIENCE)
        .until(
            () -> {
              broker.publish(probe, "1");
              return heard.contains(probe + " 1");
            });
    return heard;
  }

  /** The gateway's subscription may still be on its way. */
  private static void repeatUntilGood(
      Mosquitto broker, LiveGateway gateway, String tag, String value) {
    await()
        .atMost(Mosquitto.PATIENCE)
        .untilAsserted(
            () -> {
              broker.publish(tag, value);
              assertThat(gateway.type("hmi:tags")).contains(tag + " GOOD " + value);
            });
  }

  private static void expectTag(LiveGateway gateway, String name, String reading) {
    await()
        .atMost(Mosquitto.PATIENCE)
        .untilAsserted(() -> assertThat(gateway.type("hmi:tags")).contains(name + " " + reading));
  }

  private static void expect(List<String> heard, String start) {
    await()
        .atMost(Mosquitto.PATIENCE)
        .untilAsserted(() -> assertThat(heard).anyMatch(line -> line.startsWith(start)));
  }

  private LiveGateway start(Mosquitto broker, String tags) throws IOException {
    return start(broker, tags, "timeout: 30s");
  }

  /** Returns once the last topic is subscribed, and so all are. */
  private LiveGateway start(Mosquitto broker, String tags, String keys) throws IOException {
    writeFile(tags.strip() + "\nlast: {from: site, topic: last}", keys, "");
    configure(broker);
    LiveGateway gateway = LiveGateway.start("run", "--config", folder);
    try {
      repeatUntilGood(broker, gateway, "last", "1");
    } catch (RuntimeException e) {
      gateway.close();
      throw e;
    }
    return gateway;
  }

  private void writeFile(String tags, String keys, String more) throws IOException {
    Files.writeString(
        folder.resolve("site.hmi.yaml"),
        "format: 1\nsources:\n  site: {type: mqtt, stale: 10min, %s}\ntags:\n%s%s"
            .formatted(keys, tags.indent(2), more));
  }

  private void configure(Mosquitto broker) throws IOException {
    Files.writeString(
        folder.resolve("faceplate.mqtt.cfg"),
        "broker = mqtt://127.0.0.1:%d\ngateway = boiler\nretry.max.ms = 500\n"
            .formatted(broker.port));
  }
}
