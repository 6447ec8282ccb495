package org.faceplate.modbus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.faceplate.modbus.TestLine.MS;
import static org.faceplate.modbus.TestLine.SECOND;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faceplate.modbus.TestLine.Exchange;
import org.faceplate.modbus.TestLine.Kind;
import org.faceplate.spi.source.Registers;
import org.faceplate.spi.source.WriteAnswer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Under a seeded mix of restarts and of missing, short, malformed and late answers, no value is
 * reported that its register never held, and no write is sent twice. {@code -Dmodbus.seeds} sets
 * how many seeds are run.
 */
class TroubleMixTest {
  private static final int SEEDS = Integer.getInteger("modbus.seeds", 25);

  /** Several have answers of one length, which nothing in an RTU frame tells apart. */
  private static final String[] TAGS = {
    "holding 0",
    "holding 7",
    "holding 10*2",
    "holding 20",
    "holding 21",
    "input 0",
    "input 7",
    "coil 3",
    "coil 9"
  };

  @ParameterizedTest
  @EnumSource
  void noValueIsInventedAndNoWriteIsRepeated(Kind kind) {
    Map<String, Long> totals = new HashMap<>();
    for (int seed = 0; seed < SEEDS; seed++) {
      new Mix(kind, seed, totals).run();
    }
    assertThat(
            Stream.of(
                "timeouts",
                "answers.bad",
                "io.failures",
                "exceptions",
                "ReadBack",
                "Refused",
                "Unknown"))
        .allSatisfy(name -> assertThat(totals.get(name)).as(name).isGreaterThan(SEEDS));
  }

  private record Write(int word, long time, CompletableFuture<WriteAnswer> answer) {}

  private static final class Mix {
    private final TestLine line;
    private final Random random;
    private final String name;
    private final Map<String, Long> totals;
    private final Map<Integer, TestSource> sources = new HashMap<>();
    private final List<Write> writes = new ArrayList<>();
    private final List<String> invented = new ArrayList<>();

    /** No word is used twice, so each has one register that ever held it. */
    private final Map<Integer, String> holders = new HashMap<>();

    private int lastWord;

    Mix(Kind kind, int seed, Map<String, Long> totals) {
      line = new TestLine(kind, seed % 2 == 0 ? 9600 : 115_200);
      random = new Random(seed);
      name = kind + ", seed " + seed;
      this.totals = totals;
    }

    void run() {
      for (int unit = 1; unit <= 3; unit++) {
        line.device(unit).coils[3] = 1;
        changeEverything(unit);
        open(unit);
      }
      line.trouble = this::trouble;
      for (int step = 0; step < 400; step++) {
        act(1 + random.nextInt(3));
        line.run(random.nextInt(900) * MS);
      }
      line.trouble = exchange -> {};
      line.unplugged = false;
      sources.keySet().forEach(unit -> line.device(unit).dead = false);
      line.run(30 * SECOND);

      assertThat(invented).as(name).isEmpty();
      writes.forEach(this::check);
      sources.forEach(
          (unit, source) -> {
            assertThat(source.bad()).as(name).isEmpty();
            assertThat(source.shown("holding 7"))
                .as(name)
                .isEqualTo(Registers.of(line.device(unit).holding[7]).toString());
            source
                .connection
                .counters()
                .forEach((key, count) -> totals.merge(key, count, Long::sum));
          });
    }

    private void open(int unit) {
      TestSource source = line.source(unit, "function-16-only: " + (unit == 2), TAGS);
      source.onValue =
          (address, raw) -> {
            boolean held =
                raw instanceof Registers words
                    ? IntStream.range(0, address.count())
                        .allMatch(
                            i ->
                                place(unit, address.table().readFunction, address.start() + i)
                                    .equals(holders.get(words.get(i))))
                    : raw.equals(address.start() == 3);
            if (!held) {
              invented.add("unit " + unit + ", " + address.describe() + ": " + raw);
            }
          };
      sources.put(unit, source);
    }

    private static String place(int unit, int function, int address) {
      return unit + "/" + function + "/" + address;
    }

    private void changeEverything(int unit) {
      for (int function = 3; function <= 4; function++) {
        for (int address = 0; address < 22; address++) {
          line.device(unit).tables[function][address] = ++lastWord;
          holders.put(lastWord, place(unit, function, address));
        }
      }
    }

    private void act(int unit) {
      int choice = random.nextInt(100);
      if (choice < 40) {
        int address = random.nextBoolean() ? 0 : 7;
        int word = ++lastWord;
        line.device(unit).stores =
            stored -> {
              holders.put(stored, holders.get(-stored));
              return stored;
            };
        holders.put(-word, place(unit, 3, address));
        writes.add(
            new Write(
                word, line.now, sources.get(unit).write("holding " + address, Registers.of(word))));
      } else if (choice < 55) {
        changeEverything(unit);
      } else if (choice < 58) {
        line.device(unit).dead = true;
        line.cut();
      } else if (choice < 60) {
        line.unplugged = true;
      } else if (choice < 62) {
        sources.get(unit).connection.close();
        open(unit);
      } else if (choice < 90) {
        line.device(unit).dead = false;
        line.unplugged = false;
      }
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

    private void check(Write write) {
      List<Exchange> sent =
          line.sent.stream()
              .filter(
                  exchange ->
                      exchange.isWrite()
                          && ByteBuffer.wrap(exchange.pdu).getChar(exchange.pdu.length - 2)
                              == write.word)
              .toList();
      WriteAnswer answer = write.answer.getNow(null);
      long writeTime = line.plan(1, "").writeTime().toNanos();

      assertThat(answer).as(name).isNotNull();
      assertThat(sent)
          .as(name)
          .hasSizeLessThan(2)
          .allMatch(exchange -> exchange.time - write.time < writeTime);
      if (answer instanceof WriteAnswer.Refused) {
        assertThat(sent).as(name).isEmpty();
      } else if (answer instanceof WriteAnswer.ReadBack back) {
        assertThat(back.raw()).as(name).isEqualTo(Registers.of(write.word));
      }
      totals.merge(answer.getClass().getSimpleName(), 1L, Long::sum);
    }
  }
}
