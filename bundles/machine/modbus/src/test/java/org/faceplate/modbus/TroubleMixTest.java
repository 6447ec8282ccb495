package org.faceplate.modbus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.faceplate.modbus.TestLine.MS;
import static org.faceplate.modbus.TestLine.SECOND;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faceplate.api.runtime.State;
import org.faceplate.api.screen.SaveResult;
import org.faceplate.api.tag.Reading;
import org.faceplate.api.tag.Tag;
import org.faceplate.api.tag.WriteResult;
import org.faceplate.modbus.TestLine.Exchange;
import org.faceplate.modbus.TestLine.Kind;
import org.faceplate.spi.source.SourceDriver;
import org.faceplate.support.internal.time.VirtualTime;
import org.faceplate.tags.TagHost;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.osgi.util.promise.Promise;

/**
 * Under a seeded mix of restarts and of missing, short, malformed and late answers, no tag is GOOD
 * with a value that its register never held, and no write is sent twice. {@code -Dmodbus.seeds}
 * sets how many seeds are run.
 */
class TroubleMixTest {
  private static final int SEEDS = Integer.getInteger("modbus.seeds", 12);

  /** Several have answers of one length, which nothing in an RTU frame tells apart. */
  private static final List<String> PLACES =
      List.of(
          "holding 0",
          "holding 7",
          "holding 10",
          "holding 11",
          "input 0",
          "input 7",
          "coil 3",
          "coil 9");

  @ParameterizedTest
  @EnumSource
  void noValueIsInventedAndNoWriteIsRepeated(Kind kind, @TempDir Path folder) throws Exception {
    Map<String, Long> totals = new HashMap<>();
    for (int seed = 0; seed < SEEDS; seed++) {
      new Mix(kind, seed, totals, Files.createDirectory(folder.resolve("" + seed))).run();
    }
    assertThat(
            Stream.of(
                "timeouts",
                "answers.bad",
                "io.failures",
                "exceptions",
                "SAVED",
                "REFUSED",
                "UNKNOWN"))
        .allSatisfy(name -> assertThat(totals.get(name)).as(name).isGreaterThan(SEEDS));
  }

  private record Write(int word, long time, Promise<WriteResult> result) {}

  private static final class Mix {
    private final TestLine line;
    private final VirtualTime time = new VirtualTime();
    private final TagHost host;
    private final SourceDriver driver;
    private final Random random;
    private final String name;
    private final Map<String, Long> totals;
    private final List<Write> writes = new ArrayList<>();
    private final List<String> invented = new ArrayList<>();

    /** No word is used twice, so each has at most one register that ever held it. */
    private final Map<Integer, String> holders = new HashMap<>();

    private final Map<Integer, String> wishes = new HashMap<>();
    private int lastWord;

    Mix(Kind kind, int seed, Map<String, Long> totals, Path folder) throws IOException {
      int baud = seed % 2 == 0 ? 9600 : 115_200;
      line = new TestLine(kind, baud);
      random = new Random(seed);
      name = kind + ", seed " + seed;
      this.totals = totals;
      driver =
          new VirtualDriver(kind == Kind.TCP ? new ModbusTcpDriver() : new ModbusRtuDriver(), line);
      String endpoint =
          kind == Kind.TCP ? "host: 127.0.0.1" : "port: /test/tty, line: " + baud + " 8E1";
      StringBuilder sources = new StringBuilder("format: 1\nsources:\n");
      StringBuilder tags = new StringBuilder("tags:\n");
      for (int unit = 1; unit <= 3; unit++) {
        sources.append(
            "  u%d: {type: %s, %s, unit-id: %d, addresses: from-0, poll: 250ms, function-16-only: %b}\n"
                .formatted(unit, driver.type(), endpoint, unit, unit == 2));
        for (String at : PLACES) {
          String more =
              at.startsWith("coil")
                  ? ""
                  : at.startsWith("input") ? ", type: uint16" : ", type: uint16, write: true";
          tags.append("  %s: {from: u%d, at: %s%s}\n".formatted(name(unit, at), unit, at, more));
        }
      }
      Files.writeString(folder.resolve("mix.hmi.yaml"), sources.append(tags));
      host = new TagHost(time, folder, folder.resolve("data"), TagHost.Surroundings.NONE);
    }

    private static String name(int unit, String at) {
      return "u" + unit + "_" + at.replace(" ", "");
    }

    private Tag tag(int unit, String at) {
      return host.tag(name(unit, at)).orElseThrow(() -> new AssertionError(host.reports()));
    }

    void run() throws Exception {
      host.add(driver);
      host.start();
      IntStream.rangeClosed(1, 3).forEach(this::prepare);
      line.trouble = this::trouble;
      for (int step = 0; step < 500; step++) {
        act(1 + random.nextInt(3), step);
        pass(random.nextInt(900) * MS);
      }
      line.trouble = exchange -> {};
      IntStream.rangeClosed(1, 3).forEach(this::mend);
      pass(30 * SECOND);

      assertThat(invented).as(name).isEmpty();
      for (Write write : writes) {
        check(write);
      }
      for (int unit = 1; unit <= 3; unit++) {
        assertThat(tag(unit, "holding 7").read().number())
            .as(name)
            .hasValue(BigDecimal.valueOf(line.device(unit).holding[7]));
      }
      assertThat(host.reports()).as(name).allMatch(report -> report.state() == State.ONLINE);
      host.reports()
          .forEach(
              report ->
                  report.counters().forEach((key, count) -> totals.merge(key, count, Long::sum)));
      host.close();
    }

    /** Runs the line and the tags in step. */
    private void pass(long nanos) {
      long end = line.now + nanos;
      time.settle();
      while (line.now < end) {
        if (line.turns.due() < end) {
          line.turn();
        } else {
          line.now = end;
        }
        time.settle();
        time.advance(Duration.ofNanos(line.now - time.nanos()));
      }
    }

    private void prepare(int unit) {
      line.device(unit).coils[3] = 1;
      line.device(unit).stores =
          word -> {
            holders.put(word, wishes.get(word));
            return word;
          };
      changeEverything(unit);
      PLACES.forEach(at -> tag(unit, at).watch(reading -> judge(unit, at, reading)));
    }

    private void judge(int unit, String at, Reading reading) {
      boolean held =
          reading.flag().map(on -> on == at.equals("coil 3")).orElse(true)
              && reading
                  .number()
                  .map(word -> name(unit, at).equals(holders.get(word.intValueExact())))
                  .orElse(true);
      if (!held) {
        invented.add(name(unit, at) + ": " + reading);
      }
    }

    private void changeEverything(int unit) {
      for (int function = 3; function <= 4; function++) {
        for (int address = 0; address < 12; address++) {
          line.device(unit).tables[function][address] = ++lastWord;
          holders.put(lastWord, name(unit, (function == 3 ? "holding " : "input ") + address));
        }
      }
    }

    private void act(int unit, int step) {
      int choice = random.nextInt(100);
      if (choice < 40) {
        String at = PLACES.get(random.nextInt(4));
        wishes.put(++lastWord, name(unit, at));
        writes.add(new Write(lastWord, line.now, tag(unit, at).write(lastWord)));
      } else if (choice < 55) {
        changeEverything(unit);
      } else if (choice < 58) {
        line.device(unit).dead = true;
        line.cut();
      } else if (choice < 60) {
        line.unplugged = true;
      } else if (choice < 62 && step < 200) {
        // The counters begin again, so later steps leave the sources open.
        host.remove(driver);
        host.add(driver);
      } else if (choice < 90) {
        mend(unit);
      }
    }

    private void mend(int unit) {
      line.device(unit).dead = false;
      line.unplugged = false;
    }

    private void trouble(Exchange exchange) {
      boolean tcp = line.kind == Kind.TCP;
      exchange.delay = random.nextInt(60) * MS;
      exchange.inPieces = random.nextInt(10) == 0;
      switch (random.nextInt(70)) {
        case 0 -> exchange.arrives = false;
        case 1 -> exchange.answered = false;
        case 2, 3 -> exchange.delay = (900 + random.nextInt(tcp ? 9000 : 1101)) * MS;
        case 4 ->
            exchange.changeFrame = frame -> Arrays.copyOf(frame, random.nextInt(frame.length));
        case 5 -> exchange.changePdu = pdu -> shorter(pdu);
        case 6 ->
            // TCP's own checksum guards the data, so there it is the header that is wrong.
            exchange.changeFrame =
                frame -> {
                  frame[random.nextInt(tcp ? 9 : frame.length)] ^= (byte) (1 << random.nextInt(8));
                  return frame;
                };
        case 7 -> {
          byte[] noise = new byte[1 + random.nextInt(20)];
          random.nextBytes(noise);
          line.arrive(line.now, noise);
          exchange.delay = random.nextInt(2001) * MS;
        }
        case 8 -> line.cut();
        case 9 -> {
          if (!exchange.isWrite()) {
            exchange.changePdu =
                pdu -> new byte[] {(byte) (pdu[0] | 0x80), (byte) (1 + random.nextInt(11))};
          }
        }
        default -> {}
      }
    }

    /** Returns a whole frame's worth that lacks the last byte or two. */
    private static byte[] shorter(byte[] pdu) {
      byte[] shorter = Arrays.copyOf(pdu, Math.max(2, pdu.length - 2));
      shorter[1] = (byte) (shorter.length - 2);
      return shorter;
    }

    private void check(Write write) throws Exception {
      List<Exchange> sent =
          line.sent.stream()
              .filter(
                  exchange ->
                      exchange.isWrite()
                          && ByteBuffer.wrap(exchange.pdu).getChar(exchange.pdu.length - 2)
                              == write.word)
              .toList();
      long writeTime = line.plan(1, "").writeTime().toNanos();
      assertThat(sent)
          .as(name)
          .hasSizeLessThan(2)
          .allMatch(exchange -> exchange.time - write.time < writeTime);

      assertThat(write.result.isDone()).as(name).isTrue();
      SaveResult outcome = write.result.getValue().outcome();
      if (outcome == SaveResult.REFUSED) {
        assertThat(sent).as(name).isEmpty();
      } else if (outcome == SaveResult.SAVED) {
        assertThat(holders).as(name).containsKey(write.word);
      }
      totals.merge(outcome.name(), 1L, Long::sum);
    }
  }
}
