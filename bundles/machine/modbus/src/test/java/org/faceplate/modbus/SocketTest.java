package org.faceplate.modbus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.io.DataInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.awaitility.core.ConditionFactory;
import org.faceplate.api.runtime.ReasonCode;
import org.faceplate.spi.source.Registers;
import org.faceplate.spi.source.SourceDriver;
import org.faceplate.spi.source.WriteAnswer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The drivers with their own threads, on loopback. */
class SocketTest {
  private final ModbusTcpDriver driver = new ModbusTcpDriver();
  private final TestDevice device = new TestDevice();
  private final List<Socket> accepted = new CopyOnWriteArrayList<>();
  private final List<TestSource> opened = new ArrayList<>();
  private final AtomicInteger writes = new AtomicInteger();
  private volatile boolean answersWrites = true;
  private volatile boolean hangsUp;
  private ServerSocket server;

  private void serve(TestLine.Kind kind) throws IOException {
    server = new ServerSocket(0, 5, InetAddress.getLoopbackAddress());
    TestLine frames = new TestLine(kind);
    new Thread(
            () -> {
              while (!server.isClosed()) {
                try (Socket socket = server.accept()) {
                  accepted.add(socket);
                  answer(socket, frames);
                } catch (IOException e) {
                  // On to the next connection.
                }
              }
            })
        .start();
  }

  /** Every request of these tests has a PDU of five bytes. */
  private void answer(Socket socket, TestLine frames) throws IOException {
    int start = frames.kind == TestLine.Kind.TCP ? 7 : 1;
    byte[] frame = new byte[frames.kind == TestLine.Kind.TCP ? 12 : 8];
    while (!hangsUp) {
      new DataInputStream(socket.getInputStream()).readFully(frame);
      boolean write = frame[start] == 6;
      writes.addAndGet(write ? 1 : 0);
      byte[] pdu = device.answer(Arrays.copyOfRange(frame, start, start + 5));
      if (!write || answersWrites) {
        socket.getOutputStream().write(frames.frame(frame, frame[start - 1], pdu));
      }
    }
  }

  private TestSource open(String options) throws IOException {
    return open(
        driver, "host: 127.0.0.1, port: " + server.getLocalPort() + ", " + options, "holding 0");
  }

  private TestSource open(SourceDriver from, String options, String... tags) throws IOException {
    ModbusPlan plan =
        TestSource.plan(from, "addresses: from-0, poll: 10ms, timeout: 1min, " + options);
    TestSource source = new TestSource(plan, System::nanoTime, tags);
    source.connection = plan.open(source.addresses(), source);
    opened.add(source);
    return source;
  }

  private static ConditionFactory soon() {
    return await().atMost(Duration.ofSeconds(60)).pollInterval(Duration.ofMillis(5));
  }

  private static List<String> threads() {
    return Thread.getAllStackTraces().keySet().stream()
        .map(Thread::getName)
        .filter(name -> name.matches("(?i).*(modbus|netty).*"))
        .toList();
  }

  @AfterEach
  void closeAndLeaveNoThread() throws IOException {
    opened.forEach(source -> source.connection.close());
    if (server != null) {
      server.close();
    }
    assertThat(threads()).isEmpty();
  }

  @Test
  void unitsBehindAGatewayShareAConnectionThatOutlivesEachOfThem() throws Exception {
    serve(TestLine.Kind.TCP);
    TestSource first = open("unit-id: 1");
    soon().until(() -> first.bad().isEmpty());
    TestSource second = open("unit-id: 2");
    soon().until(() -> second.bad().isEmpty());
    first.connection.close();
    first.connection.close();

    assertThat(second.write("holding 0", Registers.of(7)).get(60, TimeUnit.SECONDS))
        .isEqualTo(new WriteAnswer.ReadBack(Registers.of(7)));
    assertThat(threads()).hasSize(1);
    assertThat(accepted).hasSize(1);
    assertThat(second.statuses).hasSize(1);
    second.connection.close();
    soon().until(accepted.get(0)::isClosed);
  }

  @Test
  void aCloseDoesNotWaitForTheTimeOutAndEndsEveryWrite() throws Exception {
    serve(TestLine.Kind.TCP);
    answersWrites = false;
    TestSource source = open("poll: 1h");
    soon().until(() -> source.bad().isEmpty());
    CompletableFuture<WriteAnswer> sent = source.write("holding 0", Registers.of(1));
    soon().until(() -> writes.get() == 1);
    CompletableFuture<WriteAnswer> waiting = source.write("holding 0", Registers.of(2));
    source.connection.close();

    assertThat(sent.get(30, TimeUnit.SECONDS)).isInstanceOf(WriteAnswer.Unknown.class);
    assertThat(waiting.getNow(null)).isInstanceOf(WriteAnswer.Refused.class);
    assertThat(writes).hasValue(1);
  }

  @Test
  void aServerThatHangsUpIsOfflineUntilItAnswersAgain() throws IOException {
    serve(TestLine.Kind.TCP);
    TestSource source = open("");
    soon().until(() -> source.bad().isEmpty());
    hangsUp = true;
    soon().until(() -> source.status.code().equals(ReasonCode.IO_FAILED));
    assertThat(source.status.reason()).contains("127.0.0.1:" + server.getLocalPort());

    hangsUp = false;
    soon().until(() -> source.bad().isEmpty());
  }

  @Test
  void aSerialServerGetsRtuFramesAndCannotAlsoTakeTcpFrames() throws IOException {
    serve(TestLine.Kind.RTU);
    device.holding[0] = 0xBEEF;
    TestSource source = open("framing: rtu, timeout: 300ms");

    soon().until(() -> source.shown("holding 0").equals("BEEF"));
    assertThatThrownBy(() -> open(""))
        .isInstanceOf(IOException.class)
        .hasMessageContaining("same framing");
  }

  @Test
  void aSourceWithoutTagsStartsNothing() throws IOException {
    TestSource source = open(driver, "host: 127.0.0.1");

    assertThat(source.status.reason()).contains("no tags");
    assertThat(threads()).isEmpty();
  }

  /** jSerialComm would take a missing {@code null} for {@code /dev/null}. */
  @Test
  void aMissingPortAndAPlainFileAreToldApart(@TempDir Path folder) throws IOException {
    Path port = folder.resolve("null");
    TestSource source = open(new ModbusRtuDriver(), "unit-id: 1, port: " + port, "holding 0");
    soon()
        .until(
            () -> source.status.reason().contains(port + " does not exist; plug in the adapter"));

    Files.createFile(port);
    soon().untilAsserted(() -> assertThat(source.status.reason()).contains("it is no serial port"));
  }
}
