package org.faceplate.it.modbus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.NoSuchElementException;
import org.awaitility.core.ThrowingRunnable;
import org.faceplate.api.runtime.Report;
import org.faceplate.api.runtime.State;
import org.faceplate.api.tag.Reading;
import org.faceplate.api.tag.Tag;
import org.faceplate.api.tag.WriteResult;
import org.faceplate.modbus.ModbusRtuDriver;
import org.faceplate.modbus.ModbusTcpDriver;
import org.faceplate.support.internal.time.Time;
import org.faceplate.tags.TagHost;

/** A panel file, run by the real tags and the real drivers on real time. */
final class Tags implements AutoCloseable {
  private final Path file;
  private final TagHost host;

  Tags(Path folder, String text) throws IOException {
    file = folder.resolve("plant.hmi.yaml");
    edit(text);
    host = new TagHost(Time.system(), folder, folder.resolve("data"), TagHost.Surroundings.NONE);
    host.add(new ModbusTcpDriver());
    host.add(new ModbusRtuDriver());
    host.start();
    eventually(
        () ->
            assertThat(report("plant.hmi.yaml").state())
                .as("%s", host.reports())
                .isEqualTo(State.ONLINE));
  }

  void edit(String text) throws IOException {
    Files.move(
        Files.writeString(file.resolveSibling("next"), "format: 1\n" + text),
        file,
        StandardCopyOption.ATOMIC_MOVE);
  }

  static void eventually(ThrowingRunnable assertion) {
    await()
        .atMost(Peer.PATIENCE)
        .pollInterval(Duration.ofMillis(10))
        .pollInSameThread()
        .ignoreException(NoSuchElementException.class)
        .untilAsserted(assertion);
  }

  Tag tag(String name) {
    return host.tag(name).orElseThrow();
  }

  /** Returns a tag's value if it is good, and else its quality and reason. */
  String shown(String name) {
    Reading reading = tag(name).read();
    return reading
        .value()
        .map(
            value ->
                value instanceof BigDecimal number
                    ? number.stripTrailingZeros().toPlainString()
                    : value.toString())
        .orElse(reading.quality() + " " + reading.reason());
  }

  void awaitShown(String name, String start) {
    eventually(
        () ->
            assertThat(shown(name))
                .as(name)
                .matches(
                    shown ->
                        shown.equals(start)
                            || (start.startsWith("BAD")
                                && shown.matches("BAD.*" + start.substring(3).strip() + ".*")),
                    start));
  }

  WriteResult write(String name, Object value) throws Exception {
    return tag(name).write(value).getValue();
  }

  Report report(String name) {
    return host.reports().stream()
        .filter(report -> report.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  @Override
  public void close() {
    host.close();
  }
}
