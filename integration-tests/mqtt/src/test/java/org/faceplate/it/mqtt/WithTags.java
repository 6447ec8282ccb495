package org.faceplate.it.mqtt;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.faceplate.api.runtime.Report;
import org.faceplate.api.runtime.State;
import org.faceplate.api.tag.Reading;
import org.faceplate.api.tag.Tag;
import org.faceplate.api.tag.WriteResult;
import org.faceplate.tags.TagHost;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.util.promise.Promise;

/** A gateway on a paper broker that also runs a panel file, whose source {@code site} is MQTT. */
abstract class WithTags extends OnVirtualTime {
  @TempDir Path folder;
  TagHost host;

  @AfterEach
  void closeHost() {
    if (host != null) {
      host.close();
    }
  }

  /** Runs these tags, in place of any earlier ones. */
  void run(String tags) throws IOException {
    Files.writeString(
        folder.resolve("site.hmi.yaml"),
        "format: 1\n"
            + "sources:\n"
            + "  site: {type: mqtt, stale: 1min}\n"
            + "  twin: {type: mqtt, stale: 1min}\n"
            + "tags:\n"
            + tags.indent(2));
    if (host == null) {
      TagHost.Surroundings registry =
          new TagHost.Surroundings() {
            @Override
            public Runnable publish(Tag tag) {
              gateway.tags.add(tag);
              return () -> gateway.tags.remove(tag);
            }
          };
      host = new TagHost(time, folder, folder.resolve("data"), registry);
      host.add(gateway.driver);
      host.start();
    }
    pass(2000);
    assertThat(report("site.hmi.yaml").state())
        .as(report("site.hmi.yaml").reason())
        .isEqualTo(State.ONLINE);
  }

  /** Returns text such as {@code GOOD 21.5}, or BAD and the reason. */
  String tag(String name) {
    pass(10);
    Reading reading = host.tag(name).orElseThrow().read();
    return reading.quality() + " " + reading.lastKnown().orElse(reading.reason());
  }

  Promise<WriteResult> write(String name, Object value) {
    Promise<WriteResult> result = host.tag(name).orElseThrow().write(value);
    pass(10);
    return result;
  }

  /** Returns a write's outcome and reason, or PENDING. */
  String outcome(Promise<WriteResult> write) throws Exception {
    pass(10);
    return write.isDone()
        ? (write.getValue().outcome() + " " + write.getValue().reason()).strip()
        : "PENDING";
  }

  Report report(String name) {
    return host.reports().stream()
        .filter(report -> report.name().equals(name))
        .findFirst()
        .orElseThrow();
  }
}
