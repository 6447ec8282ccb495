package org.faceplate.it.mqtt;

import java.time.Duration;
import java.util.List;
import org.faceplate.support.internal.time.VirtualTime;
import org.junit.jupiter.api.BeforeEach;

/** A gateway {@code g} that is connected to a paper broker. JSON is written with ' for ". */
abstract class OnVirtualTime {
  static final String FRONT = "faceplate/g/front/";

  final VirtualTime time = new VirtualTime();
  final PaperBroker broker = new PaperBroker(time);
  final SimulatedGateway gateway = new SimulatedGateway(time);

  @BeforeEach
  void connect() {
    gateway.bridge.connect(SimulatedGateway.setup("g", 1883), broker);
    pass(2000);
  }

  /** Sends a command to a topic of the device, and returns the results that follow at once. */
  List<String> send(String leaf, String json) {
    return resultsOf(() -> broker.deliver(FRONT + leaf, json.replace('\'', '"'), false));
  }

  List<String> resultsOf(Runnable action) {
    int before = seen("result").size();
    action.run();
    pass(50);
    return seen("result").subList(before, seen("result").size());
  }

  List<String> seen(String leaf) {
    return broker.payloads(FRONT + leaf).stream().map(json -> json.replace('"', '\'')).toList();
  }

  void press(String key) {
    gateway.stack.bench.hold("front", key);
    pass(100);
    gateway.stack.bench.release("front", key);
    pass(500);
  }

  void pass(int millis) {
    time.advance(Duration.ofMillis(millis));
  }

  String text() {
    return gateway.glass().text().strip();
  }
}
