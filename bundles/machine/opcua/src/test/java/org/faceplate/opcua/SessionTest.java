package org.faceplate.opcua;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.ushort;
import static org.faceplate.opcua.OpenSource.eventually;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.milo.opcua.sdk.core.AccessLevel;
import org.eclipse.milo.opcua.sdk.server.nodes.UaVariableNode;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.faceplate.api.runtime.State;
import org.faceplate.spi.source.WriteAnswer;
import org.faceplate.spi.status.Status;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A source against Milo's server, through a cable that the test can cut. */
class SessionTest {
  @TempDir Path folder;

  private Cable cable;
  private MiloServer server;
  private MiloServer.Space cell;
  private UaVariableNode speed;
  private OpenSource source;

  @BeforeEach
  void serve() throws Exception {
    server = MiloServer.open();
    cell = server.space(MiloServer.CELL);
    speed = cell.add("Speed", NodeIds.Int16, (short) 7);
    cable = new Cable();
    cable.target = server.port;
  }

  @AfterEach
  void close() throws Exception {
    source.close();
    cable.close();
    server.close();
  }

  @Test
  void changesArriveAndKeepAlivesConfirmWhatStays() throws Exception {
    open("30s", "Speed");
    speed.setValue(new DataValue(new Variant((short) 8)));
    source.awaitValue("Speed", (short) 8);
    int before = source.confirmations.get();

    eventually(() -> assertThat(source.confirmations).hasValueGreaterThan(before + 1));
    assertThat(source.everGood).containsExactly((short) 7, (short) 8);
    // A keep-alive is counted after the sink has heard of it.
    eventually(
        () ->
            assertThat(source.connection.counters())
                .containsEntry("connects", 1L)
                .doesNotContainEntry("keep alives", 0L));
  }

  @Test
  void anUncertainValueIsNotGoodThoughItHasANumber() throws Exception {
    open("30s", "Speed");
    speed.setValue(
        new DataValue(
            new Variant((short) 9), new StatusCode(StatusCodes.Uncertain_LastUsableValue)));

    source.awaitBad("Speed", "Uncertain_LastUsableValue");
    assertThat(source.everGood).containsExactly((short) 7);
  }

  @Test
  void aNodeThatTheServerSamplesSeldomIsNamedInTheStatus() throws Exception {
    cell.add("Slow", NodeIds.Int16, (short) 1).setMinimumSamplingInterval(60_000.0);
    open("30s", "Speed", "Slow");

    eventually(
        () ->
            assertThat(source.states)
                .last()
                .matches(status -> status.code().name().equals("SERVER_SLOW"))
                .extracting(Status::reason)
                .asString()
                .contains("s=Slow only every 60000 ms"));
  }

  @Test
  void aWrongNodeSpoilsOnlyItselfAndALateOneIsFound() throws Exception {
    cell.add("List", NodeIds.Int32, new Integer[] {10, 11, 12});
    open("30s", "Speed", "Late", "List", "List#1", "List#3");

    source.awaitBad("Late", "Bad_NodeIdUnknown; check at");
    source.awaitBad("List", "it is an array");
    source.awaitBad("List#3", "check index");
    source.awaitValue("List#1", 11);
    cell.add("Late", NodeIds.Boolean, true);
    source.awaitValue("Late", true);
  }

  @Test
  void moreNodesThanOneRequestMayHoldAllArrive() throws Exception {
    List<String> names = IntStream.range(0, 1200).mapToObj(i -> "N" + i).toList();
    names.forEach(name -> cell.add(name, NodeIds.String, name));
    open("30s", Stream.concat(names.stream(), Stream.of("Speed")).toArray(String[]::new));

    eventually(() -> assertThat(names).allMatch(name -> source.now(name).equals(name)));
  }

  @Test
  void afterARestartTheNamespaceIsFoundAtItsNewIndex() throws Exception {
    open("30s", "Speed");
    cable.target = 0;
    cable.cut();
    source.awaitOffline("IO_FAILED");
    server.close();

    server = MiloServer.open();
    MiloServer.Space other = server.space("urn:example:other");
    assertThat(other.getNamespaceIndex()).isEqualTo(cell.getNamespaceIndex());
    other.add("Speed", NodeIds.Int16, (short) 666);
    cable.target = server.port;
    source.awaitBad("Speed", "use one of urn:example:server (ns=1), urn:example:other (ns=2)");

    server.space(MiloServer.CELL).add("Speed", NodeIds.Int16, (short) 9);
    source.awaitValue("Speed", (short) 9);
    assertThat(source.everGood).containsExactly((short) 7, (short) 9);
  }

  @Test
  void aServerThatFallsSilentIsOfflineAndItsReturnBringsChangesAgain() throws Exception {
    open("2s", "Speed");
    source.states.clear();
    cable.deaf = true;
    assertThat(source.awaitOffline("IO_FAILED")).contains("does not answer in time");

    cable.deaf = false;
    cable.cut();
    speed.setValue(new DataValue(new Variant((short) 8)));
    source.awaitValue("Speed", (short) 8);
  }

  @Test
  void aSessionThatTheServerDropsIsMadeAnewWithItsSubscription() throws Exception {
    open("5s", "Speed");
    server.killSessions();
    speed.setValue(new DataValue(new Variant((short) 8)));

    source.awaitValue("Speed", (short) 8);
    assertThat(source.states).anyMatch(status -> status.state() == State.OFFLINE);
  }

  @Test
  void aWriteHasTheNodesOwnTypeAndWhatDoesNotFitIsNotSent() throws Exception {
    cell.add("Wait", NodeIds.Duration, 1.0);
    cell.add("Count", NodeIds.UInt16, ushort(1));
    cell.add("List", NodeIds.Int32, new Integer[] {10, 11, 12});
    open("30s", "Speed", "Wait", "Count", "List#1");

    assertThat(source.write("Speed", new BigDecimal("12.0")))
        .isEqualTo(new WriteAnswer.ReadBack((short) 12));
    assertThat(source.now("Speed")).isEqualTo((short) 12);
    assertThat(source.write("Wait", new BigDecimal("2.5")))
        .isEqualTo(new WriteAnswer.ReadBack(2.5));
    assertThat(source.write("List#1", BigDecimal.ONE)).isEqualTo(new WriteAnswer.ReadBack(1));
    for (Object wrong : List.of(new BigDecimal("70000"), new BigDecimal("1.5"), true, "12")) {
      assertThat(source.write("Speed", wrong)).isInstanceOf(WriteAnswer.Refused.class);
    }
    assertThat(source.write("Count", new BigDecimal("-1")))
        .isEqualTo(
            new WriteAnswer.Refused("-1 does not fit the node's UInt16; check write and scale"));
    assertThat(cell.written).containsExactly((short) 12, 2.5, new Integer[] {10, 1, 12});
  }

  @Test
  void whatTheMachineMadeOfAWriteIsReported() throws Exception {
    open("30s", "Speed");
    cell.onWrite = any -> new DataValue(new Variant((short) 80));
    assertThat(source.write("Speed", new BigDecimal("99")))
        .isEqualTo(new WriteAnswer.ReadBack((short) 80));
    assertThat(source.send("Speed", BigDecimal.ONE, false).get())
        .isEqualTo(new WriteAnswer.Accepted());

    speed.setAccessLevel(AccessLevel.toValue(AccessLevel.READ_ONLY));
    assertThat(source.write("Speed", BigDecimal.TEN))
        .isInstanceOf(WriteAnswer.Refused.class)
        .asString()
        .contains("Bad_NotWritable");
    assertThat(cell.written).containsExactly((short) 99, (short) 1);
  }

  @Test
  void aValueThatIsPutBackBetweenTwoSamplesDoesNotStayAsItWasWritten() throws Exception {
    open("30s", "Speed");
    // The stage completes on the source's thread, just after the reading back.
    CompletableFuture<Void> armed = new CompletableFuture<>();
    cell.onWrite = value -> armed.thenApply(now -> value).join();
    CompletableFuture<?> done =
        source
            .send("Speed", BigDecimal.ONE, true)
            .thenRun(() -> speed.setValue(new DataValue(new Variant((short) 7))));
    armed.complete(null);
    done.get();

    assertThat(source.everGood).contains((short) 1);
    source.awaitValue("Speed", (short) 7);
  }

  @Test
  void aWriteIsNeitherKeptThroughAnOutageNorSentAgain() throws Exception {
    open("30s", "Speed");
    CompletableFuture<Void> cut = new CompletableFuture<>();
    cell.onWrite = value -> cut.thenApply(now -> value).join();
    CompletableFuture<WriteAnswer> sent = source.send("Speed", BigDecimal.ONE, true);
    CompletableFuture<WriteAnswer> waiting = source.send("Speed", new BigDecimal("2"), true);
    eventually(() -> assertThat(cell.written).hasSize(1));
    cable.target = 0;
    cable.cut();
    cut.complete(null);

    assertThat(sent.get()).isInstanceOf(WriteAnswer.Unknown.class);
    assertThat(waiting.get()).isInstanceOf(WriteAnswer.Refused.class);
    assertThat(source.write("Speed", BigDecimal.TEN)).isInstanceOf(WriteAnswer.Refused.class);

    cable.target = server.port;
    source.awaitValue("Speed", (short) 1);
    assertThat(source.write("Speed", new BigDecimal("3"))).isInstanceOf(WriteAnswer.ReadBack.class);
    assertThat(cell.written).containsExactly((short) 1, (short) 3);
  }

  @Test
  void underSeededCutsNoValueIsInventedAndNoWriteIsSentTwice() throws Exception {
    open("30s", "Speed");
    Random random = new Random(17);
    Map<Short, CompletableFuture<WriteAnswer>> answers = new HashMap<>();
    for (short value = 100; value < 130; value++) {
      CompletableFuture<WriteAnswer> answer = source.send("Speed", BigDecimal.valueOf(value), true);
      answers.put(value, answer);
      if (value % 10 == 0) {
        int bytes = cable.seen().length() + random.nextInt(500);
        await()
            .atMost(OpenSource.PATIENCE)
            .pollInterval(Duration.ofNanos(100_000))
            .until(() -> answer.isDone() || cable.seen().length() > bytes);
        int states = source.states.size();
        cable.cut();
        answer.get();
        eventually(
            () ->
                assertThat(source.states.stream().skip(states))
                    .anyMatch(status -> status.state().isUp()));
      } else if (random.nextBoolean()) {
        answer.get();
      }
    }

    for (Map.Entry<Short, CompletableFuture<WriteAnswer>> write : answers.entrySet()) {
      WriteAnswer answer = write.getValue().get();
      assertThat(
              answer instanceof WriteAnswer.Unknown
                  || answer instanceof WriteAnswer.ReadBack
                      == cell.written.contains(write.getKey()))
          .as("%s ended as %s", write.getKey(), answer)
          .isTrue();
    }
    assertThat(cell.written).hasSizeGreaterThan(5).doesNotHaveDuplicates();
    assertThat(source.everGood)
        .allMatch(value -> value.equals((short) 7) || cell.written.contains(value));
  }

  @Test
  void aCloseEndsTheSessionAndEveryThread() throws Exception {
    open("30s", "Speed");
    assertThat(ourThreads()).isNotEmpty();
    source.connection.close();

    eventually(() -> assertThat(ourThreads()).isEmpty());
    eventually(() -> assertThat(server.sessions()).isZero());
    assertThat(source.write("Speed", BigDecimal.ONE))
        .isEqualTo(new WriteAnswer.Refused("the source is closed"));
  }

  private static List<String> ourThreads() {
    return Thread.getAllStackTraces().keySet().stream()
        .map(Thread::getName)
        .filter(name -> name.startsWith("faceplate-opcua"))
        .toList();
  }

  private void open(String timeout, String... nodes) throws Exception {
    source =
        new OpenSource(
            folder,
            "url: " + cable.url() + ", security: none, poll: 100ms, timeout: " + timeout,
            nodes);
    source.awaitValue("Speed", (short) 7);
  }
}
