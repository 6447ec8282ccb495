package org.faceplate.it.mqtt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faceplate.it.harness.Checkout;
import org.faceplate.it.harness.LiveGateway;
import org.faceplate.it.harness.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The packaged gateway against Mosquitto and its command-line clients. */
class MosquittoIT {
  private static final String FRONT = "faceplate/boiler/front/";
  private static final String STATUS = "hmi:status faceplate.mqtt";
  private static final String ACCOUNT = "username = plant\npassword = " + Mosquitto.PASSWORD;

  @TempDir Path folder;

  @Test
  void anAlarmIsRaisedAndAcknowledgedAlsoAfterTheBrokerRestarts() throws IOException {
    try (Mosquitto broker = Mosquitto.plain(folder, "");
        LiveGateway gateway = start("mqtt://127.0.0.1:" + broker.port, "")) {
      raiseAndAcknowledgeAroundARestart(broker, gateway);
    }
  }

  @Test
  void theSameOverTlsWithAPassword() throws IOException {
    try (Mosquitto broker = Mosquitto.secure(folder, "");
        LiveGateway gateway =
            start("mqtts://127.0.0.1:" + broker.port, "tls.ca = ca.pem\n" + ACCOUNT)) {
      raiseAndAcknowledgeAroundARestart(broker, gateway);
      assertThat(gateway.log()).doesNotContain(Mosquitto.PASSWORD);
    }
  }

  @Test
  void eachWrongCredentialIsNamedAndARightOneNeedsNoRestart() throws IOException {
    String identity =
        "tls.keystore = client.p12\ntls.keystore.password = " + Mosquitto.PASSWORD + "\n";
    try (Mosquitto broker = Mosquitto.secure(folder, "require_certificate true")) {
      String address = "mqtts://127.0.0.1:" + broker.port;
      try (LiveGateway gateway = start(address, identity + "tls.ca = stranger.pem\n" + ACCOUNT)) {
        gateway.until(STATUS, "TLS failed");

        Files.writeString(folder.resolve("secret"), "wrong\n");
        String fromFile = identity + "tls.ca = ca.pem\nusername = plant\npassword.file = secret";
        configure(address, fromFile);
        gateway.until(STATUS, "refused the login");

        Files.writeString(folder.resolve("secret"), Mosquitto.PASSWORD + "\n");
        gateway.until(STATUS, "state: ONLINE");

        configure("mqtts://localhost:" + broker.port, fromFile);
        gateway.until(STATUS, "No name matching localhost");
      }
    }
  }

  @Test
  void oneConnectionServesABrokerThatTakesTheUsernameForTheClientId() throws IOException {
    try (Mosquitto broker = Mosquitto.secure(folder, "use_username_as_clientid true");
        LiveGateway gateway =
            start(
                "mqtts://127.0.0.1:" + broker.port,
                "connections = one\nclient.id = plant\ntls.ca = ca.pem\n" + ACCOUNT)) {
      gateway.until(STATUS, "state: ONLINE");
      Run.of(
              new ProcessBuilder(
                      "mosquitto_passwd", "-b", "passwords", "viewer", Mosquitto.PASSWORD)
                  .directory(folder.toFile()),
              "")
          .ok();
      broker.stop();
      broker.start();
      ProcessBuilder viewer =
          broker.client(
              "mosquitto_sub",
              "-V",
              "5",
              "-t",
              FRONT + "status",
              "-C",
              "1",
              "-W",
              "60",
              "-F",
              "%E %p");
      viewer.command().addAll(List.of("-u", "viewer"));

      assertThat(Run.of(viewer, "").ok().get(0))
          .as("the seconds until it expires, and the status")
          .matches("[1-3]?[0-9] .*\"connected\":true.*");
      assertThat(Files.readString(folder.resolve("mosquitto.log")))
          .containsOnlyOnce("u'plant'")
          .doesNotContain("already connected");
    }
  }

  @Test
  void aBrokerWithoutRetainIsNamedAsTheCause() throws IOException {
    try (Mosquitto broker = Mosquitto.plain(folder, "retain_available false");
        LiveGateway gateway = start("mqtt://127.0.0.1:" + broker.port, "client.id = hall2")) {
      gateway.until(STATUS, "keeps no retained messages");
    }
  }

  @Test
  void badMessagesAreRefusedAndABurstLosesNothing() throws IOException {
    try (Mosquitto broker = Mosquitto.plain(folder, "")) {
      broker.publish(FRONT + "screen", "{'ref':'kept','text':'OLD'}", "-r");
      broker.publish("faceplate/ready", "yes", "-r");
      List<String> lines = broker.subscribe("faceplate/#");
      expect(lines, "faceplate/ready");
      try (LiveGateway gateway = start("mqtt://127.0.0.1:" + broker.port, "")) {
        expect(lines, FRONT + "result", "'refused'", "'kept'", "retained");
        broker.publish(FRONT + "screen", "{'text':");
        expect(lines, FRONT + "result", "not valid JSON");
        broker.publish(FRONT + "screen", "x".repeat(2_000_000));
        expect(lines, FRONT + "result", "has 2000000 bytes");
        assertThat(gateway.type("sim:glass front")).contains("main: \"        \"");

        String burst =
            IntStream.rangeClosed(1, 500)
                .mapToObj(i -> "{\"id\":\"count\",\"number\":" + i + "}\n")
                .collect(Collectors.joining());
        Run.of(broker.client("mosquitto_pub", "-t", FRONT + "screen", "-l"), burst).ok();
        await()
            .atMost(Mosquitto.PATIENCE)
            .until(
                () -> lines.stream().filter(line -> line.contains("'shown','id':'count'")).count(),
                answers -> answers == 500);
        assertThat(gateway.type("sim:glass front")).contains("main: \"     500\"");
      }
    }
  }

  @Test
  void outputsNeedLeaveAndAKilledGatewayLeavesItsWills() throws IOException {
    String lightOn = "{'output':'BACKLIGHT','on':true}";
    try (Mosquitto broker = Mosquitto.plain(folder, "");
        LiveGateway gateway = start("mqtt://127.0.0.1:" + broker.port, "")) {
      List<String> lines = watchUntilOnline(broker);
      broker.publish(FRONT + "output", lightOn);
      expect(lines, FRONT + "result", "'refused'", "remote.outputs");

      Files.writeString(
          folder.resolve("faceplate.lc75854-front.cfg"),
          "bus = main\npanel = front.csv\nremote.outputs = true");
      expect(lines, FRONT + "description", "'remoteOutputs':true");
      gateway.type("hmi:await");
      broker.publish(FRONT + "output", lightOn);
      expect(lines, FRONT + "result", "'switched'");
      gateway.until("sim:glass front", "BACKLIGHT");

      ProcessHandle.current()
          .children()
          .filter(child -> child.info().commandLine().orElse("").contains("--config " + folder))
          .forEach(ProcessHandle::destroyForcibly);
      expect(lines, FRONT + "status", "'connected':false");
      expect(lines, "faceplate/boiler/status", "'connected':false");
    }
  }

  @Test
  void aStoppedBundleLeavesItsWillsAndNoThread() throws IOException {
    try (Mosquitto broker = Mosquitto.plain(folder, "");
        LiveGateway gateway = start("mqtt://127.0.0.1:" + broker.port, "")) {
      List<String> lines = watchUntilOnline(broker);
      String threads = "((($.context bundle 0) loadClass java.lang.Thread) allStackTraces) keySet";
      assertThat(gateway.type(threads).toString()).contains("faceplate-mqtt", "hivemq");

      Files.delete(folder.resolve("faceplate.mqtt.cfg"));
      expect(lines, FRONT + "status", "'connected':false");
      await()
          .atMost(Mosquitto.PATIENCE)
          .untilAsserted(
              () -> assertThat(gateway.type(threads).toString()).doesNotContain("mqtt", "Rx"));
    }
  }

  private void raiseAndAcknowledgeAroundARestart(Mosquitto broker, LiveGateway gateway)
      throws IOException {
    raiseAndAcknowledge(broker, gateway);
    broker.stop();
    gateway.until(STATUS, "state: OFFLINE");
    gateway.type("sim:press front DOWN");
    broker.start();
    assertThat(raiseAndAcknowledge(broker, gateway))
        .noneMatch(line -> line.contains("'key':'DOWN'"));
  }

  private static List<String> raiseAndAcknowledge(Mosquitto broker, LiveGateway gateway)
      throws IOException {
    List<String> lines = watchUntilOnline(broker);
    expect(lines, FRONT + "description", "'chip':'lc75854'", "'simulated':true");

    broker.publish(FRONT + "screen", "{'id':'hot','text':'TOO HOT','priority':'alarm'}");
    expect(lines, FRONT + "result {'result':'shown','id':'hot'}");
    assertThat(gateway.type("sim:glass front")).contains("main: \"TOO HOT \"");

    gateway.type("sim:press front ENTER");
    expect(lines, FRONT + "key", "'key':'ENTER','type':'PRESS'");
    expect(lines, FRONT + "result {'result':'acknowledged','id':'hot','key':'ENTER'}");
    gateway.until("sim:glass front", "main: \"        \"");
    return lines;
  }

  private static List<String> watchUntilOnline(Mosquitto broker) throws IOException {
    List<String> lines = broker.subscribe("faceplate/#");
    expect(lines, FRONT + "status", "'state':'ONLINE'");
    return lines;
  }

  private static void expect(List<String> lines, String... parts) {
    await()
        .atMost(Mosquitto.PATIENCE)
        .untilAsserted(
            () ->
                assertThat(lines)
                    .anyMatch(
                        line -> Stream.of(parts).allMatch(line::contains),
                        String.join(" ", parts)));
  }

  private LiveGateway start(String broker, String more) throws IOException {
    for (String file :
        List.of("faceplate.bus.sim-main.cfg", "faceplate.lc75854-front.cfg", "front.csv")) {
      Files.copy(Checkout.gateway("examples/demo").resolve(file), folder.resolve(file));
    }
    configure(broker, more);
    return LiveGateway.start("run", "--config", folder);
  }

  private void configure(String broker, String more) throws IOException {
    Files.writeString(
        folder.resolve("faceplate.mqtt.cfg"),
        "broker = %s\ngateway = boiler\nretry.max.ms = 500\n%s\n".formatted(broker, more));
  }
}
