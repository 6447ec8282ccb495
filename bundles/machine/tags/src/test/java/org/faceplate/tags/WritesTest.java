package org.faceplate.tags;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.faceplate.api.alarm.JournalRecord;
import org.faceplate.api.runtime.ReasonCode;
import org.faceplate.api.runtime.State;
import org.faceplate.api.screen.SaveResult;
import org.faceplate.api.tag.Tag;
import org.faceplate.api.tag.WriteResult;
import org.faceplate.spi.source.Registers;
import org.faceplate.spi.source.WriteAnswer;
import org.faceplate.spi.status.Status;
import org.faceplate.support.internal.time.Time;
import org.junit.jupiter.api.Test;
import org.osgi.util.promise.Deferred;
import org.osgi.util.promise.Promise;

class WritesTest extends OnPaper {
  private static final String FILE =
      HEAD
          + """
            set: {from: plc, at: r1, type: int16, scale: 0.1, write: 30..80}
            raw: {from: plc, at: r2, type: uint16, write: true, invalid: 9}
            mode: {from: plc, at: r3, type: uint16, write: true, states: {0: OFF, 1: AUTO}}
            reset: {from: plc, at: b1, write: command}
            temp: {from: plc, at: v1}
            percent: {from: plc, at: r4, type: int16, scale: 0.003616898, write: 0..100}
            single: {from: plc, at: v2, write: true}
            limit: {keep: 90, write: 60..95}
          """;

  @Test
  void whatCannotBeWrittenIsNeverSent() throws Exception {
    save(FILE);
    List<List<Object>> wrong =
        List.of(
            List.of("set", 80.1),
            List.of("set", "61,5"),
            List.of("set", 61.55),
            List.of("set", Double.NaN),
            List.of("set", true),
            List.of("raw", 70000),
            List.of("raw", -1),
            List.of("raw", 9),
            List.of("mode", 2),
            List.of("temp", 1),
            List.of("single", new BigDecimal("1E+999999999")),
            List.of("limit", 96));
    for (List<Object> one : wrong) {
      assertThat(write((String) one.get(0), one.get(1)).outcome())
          .as("%s", one)
          .isEqualTo(SaveResult.REFUSED);
    }
    assertThat(plc().sent).isEmpty();
    assertThat(journal)
        .hasSameSizeAs(wrong)
        .startsWith("set REFUSED ? 80.1 set takes only numbers in 30..80, written with a point");
  }

  @Test
  void aWriteIsReadBackAndJournalled() throws Exception {
    save(FILE);
    plc().give("r1", Registers.of(600));
    assertThat(
            List.of(
                write("set", "61.5"),
                write("set", 62),
                write("mode", "auto"),
                write("reset", true),
                write("percent", 50)))
        .containsOnly(WriteResult.SAVED);
    assertThat(journal)
        .startsWith(
            "set WRITTEN 60.0 61.5",
            "set WRITTEN 61.5 62.0",
            "mode WRITTEN ? AUTO",
            "reset WRITTEN ? true");
    assertThat(plc().sent)
        .extracting(PaperSource.Sent::readBack)
        .containsExactly(true, true, true, false, true);
    assertThat(plc().sent.get(4).raw()).isEqualTo(Registers.of(13824));
  }

  @Test
  void roundingToACountNeverPassesALimit() throws Exception {
    save(HEAD + "  t: {from: plc, at: r1, type: int16, scale: 0.3, write: 1..8}");
    assertThat(List.of(write("t", 8), write("t", 1))).containsOnly(WriteResult.SAVED);
    assertThat(plc().sent)
        .extracting(PaperSource.Sent::raw)
        .containsExactly(Registers.of(26), Registers.of(4));
  }

  @Test
  void onlyTheSameValueComingBackIsSaved() throws Exception {
    save(FILE);
    paper.answering = false;
    List<Promise<WriteResult>> results =
        List.of(
            tag("set").write(70),
            tag("set").write(70),
            tag("single").write("21.123456789"),
            tag("set").write(70));
    time.settle();
    plc().sent.get(0).answer().complete(new WriteAnswer.ReadBack(Registers.of(650)));
    plc().sent.get(1).answer().complete(new WriteAnswer.Accepted());
    plc().sent.get(2).answer().complete(new WriteAnswer.ReadBack(21.123457f));
    pass(2900);
    assertThat(results.get(3).isDone()).isFalse();
    pass(200);
    assertThat(results.get(0).getValue())
        .isEqualTo(WriteResult.refused("the machine took the write, but holds 65.0"));
    assertThat(results.get(1).getValue().outcome()).isEqualTo(SaveResult.UNKNOWN);
    assertThat(results.get(2).getValue()).isEqualTo(WriteResult.SAVED);
    assertThat(results.get(3).getValue().outcome()).isEqualTo(SaveResult.UNKNOWN);
    assertThat(plc().sent).hasSize(4);
  }

  @Test
  void aWriteIsNotQueuedThroughAnOutage() throws Exception {
    save(FILE);
    Promise<WriteResult> overtaken = tag("set").write(50);
    plc().sink.status(new Status(State.OFFLINE, ReasonCode.IO_FAILED, "no answer"));
    assertThat(write("set", 51).outcome()).isEqualTo(SaveResult.REFUSED);
    plc().sink.status(Status.online(""));
    pass(10_000);
    assertThat(overtaken.getValue().outcome()).isEqualTo(SaveResult.REFUSED);
    assertThat(plc().sent).isEmpty();
  }

  @Test
  void aWriteThatTheDriverThrowsOnOrThatAStopCutsOffIsUnknown() throws Exception {
    save(FILE);
    paper.trouble =
        call -> {
          throw new StackOverflowError();
        };
    assertThat(write("set", 50).outcome()).isEqualTo(SaveResult.UNKNOWN);
    paper.trouble = call -> {};
    paper.answering = false;
    Promise<WriteResult> open = tag("set").write(51);
    time.settle();
    host.close();
    assertThat(open.isDone()).isTrue();
    assertThat(journal).last().asString().startsWith("set UNKNOWN ? 51.0");
  }

  @Test
  void theCallerIsToldOnlyAfterTheJournalWhichMayBeAwayForAWhile() {
    save(FILE);
    host.journal(null);
    Promise<WriteResult> result = tag("set").write(50);
    pass(1000);
    Deferred<JournalRecord> stored = promises.deferred();
    storing = stored::getPromise;
    host.journal(paperJournal);
    pass(1000);
    assertThat(journal).containsExactly("set WRITTEN ? 50.0");
    assertThat(result.isDone()).isFalse();
    stored.resolve(null);
    assertThat(result.isDone()).isTrue();
  }

  @Test
  void aHeartbeatIsNotJournalledAndStopsWhileThePanelsAreDown() throws Exception {
    save("panel: front\n" + HEAD + "  alive: {from: plc, at: r1, type: uint16, heartbeat: 1s}");
    pass(2000);
    panelUp = false;
    pass(5000);
    panelUp = true;
    pass(1000);
    assertThat(plc().sent)
        .extracting(PaperSource.Sent::raw)
        .containsExactly(Registers.of(1), Registers.of(2), Registers.of(3));
    assertThat(journal).isEmpty();
    assertThat(write("alive", 7).outcome()).isEqualTo(SaveResult.REFUSED);
  }

  @Test
  void aKeptValueSurvivesAnEditAndARestartAndNeverGoesStale() throws Exception {
    save(FILE);
    assertThat(shown("limit")).isEqualTo("GOOD 90");
    assertThat(write("limit", 70.5)).isEqualTo(WriteResult.SAVED);
    save(FILE.replace("keep: 90", "keep: 80"));
    pass(3_600_000);
    assertThat(shown("limit")).isEqualTo("GOOD 70.5");
    restart();
    assertThat(shown("limit")).isEqualTo("GOOD 70.5");
  }

  @Test
  void aDamagedKeptValueDoesNotGiveWayToTheFilesFirst() throws Exception {
    save(FILE);
    write("limit", 70);
    Path file = data.resolve("kept/limit.value");
    Files.writeString(file, Files.readString(file).replace(" 70 ", " 79 "));
    restart();
    assertThat(shown("limit")).startsWith("BAD").contains("is damaged");
    assertThat(report("a.hmi.yaml").code()).isEqualTo(ReasonCode.STATE_NOT_KEPT);
    assertThat(write("limit", 71)).isEqualTo(WriteResult.SAVED);
    assertThat(shown("limit")).isEqualTo("GOOD 71");
    assertThat(report("a.hmi.yaml").state()).isEqualTo(State.ONLINE);
  }

  @Test
  void aValueThatCannotBeStoredIsRefusedAndALaterFormatIsLeftAlone() throws Exception {
    save(FILE);
    Files.createDirectories(data.resolve("kept/limit.value.part"));
    assertThat(write("limit", 70).outcome()).isEqualTo(SaveResult.REFUSED);
    assertThat(shown("limit")).isEqualTo("GOOD 90");
    Files.delete(data.resolve("kept/limit.value.part"));
    Files.writeString(data.resolve("kept/limit.value"), "faceplate-kept 2 new");
    restart();
    assertThat(write("limit", 70).reason()).contains("a later release");
    assertThat(data.resolve("kept/limit.value")).hasContent("faceplate-kept 2 new");
  }

  @Test
  void aHeartbeatThatTheMachineKeepsRefusingIsReported() {
    save(HEAD + "  alive: {from: plc, at: r1, type: uint16, heartbeat: 1s}");
    paper.answering = false;
    Runnable refuse =
        () -> {
          pass(1000);
          plc().sent.forEach(one -> one.answer().complete(new WriteAnswer.Refused("read-only")));
        };
    refuse.run();
    assertThat(report("source:plc").state()).isEqualTo(State.ONLINE);
    refuse.run();
    assertThat(report("source:plc").state()).isEqualTo(State.DEGRADED);
    assertThat(report("source:plc").reason()).contains("alive", "heartbeat", "read-only");

    paper.answering = true;
    pass(1000);
    assertThat(report("source:plc").state()).isEqualTo(State.ONLINE);

    plc().sink.status(new Status(State.OFFLINE, ReasonCode.IO_FAILED, "no answer"));
    pass(5000);
    plc().sink.status(Status.online(""));
    assertThat(report("source:plc").state()).isEqualTo(State.ONLINE);
  }

  @Test
  void aKeptValueThatCannotBeReachedDoesNotGiveWayToTheFilesFirst() throws Exception {
    save(FILE);
    write("limit", 70);
    // Unlike a missing permission, a loop of links also stops root.
    Path kept = data.resolve("kept");
    Files.move(kept, data.resolve("elsewhere"));
    Files.createSymbolicLink(kept, kept);
    restart();

    assertThat(shown("limit")).startsWith("BAD").contains("let the gateway read");
  }

  @Test
  void aWriteThatWaitsBehindAHangingDriverIsRefusedAndNeverSent() throws Exception {
    CompletableFuture<Boolean> released = new CompletableFuture<>();
    CompletableFuture<Boolean> hanging = new CompletableFuture<>();
    PaperSource slow = new PaperSource();
    slow.trouble =
        call -> {
          if (call.equals("write")) {
            hanging.complete(true);
            released.join();
          }
        };
    host.close();
    put("a.hmi.yaml", FILE);
    try (TagHost real = new TagHost(Time.system(), folder, data, TagHost.Surroundings.NONE)) {
      real.add(slow);
      real.start();
      Tag set = real.tag("set").orElseThrow();
      // Until the source is open, a write is refused.
      while (!hanging.isDone()) {
        CompletableFuture<Boolean> ended = new CompletableFuture<>();
        set.write(50).onResolve(() -> ended.complete(true));
        CompletableFuture.anyOf(hanging, ended).get(30, TimeUnit.SECONDS);
      }
      WriteResult second = set.write(51).getValue();
      released.complete(true);

      assertThat(second.outcome()).isEqualTo(SaveResult.REFUSED);
      assertThat(second.reason()).contains("not sent", "busy");
    }
    assertThat(slow.opened.get(0).sent).hasSize(1);
  }
}
