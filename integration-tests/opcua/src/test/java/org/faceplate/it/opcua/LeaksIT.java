package org.faceplate.it.opcua;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An encrypted session runs throughout, in a 64 MiB heap. */
class LeaksIT {
  private static final long SLACK_KIB = 3 * 1024;

  @TempDir Path scratch;

  @Test
  void twentyUpdatesLeaveNoThreadAndNoClassLoader() throws Exception {
    try (Cell cell = new Cell(scratch)) {
      cell.describe(Cell.SECURE, Cell.SPEED);
      cell.start();
      cell.expectLive(0);
      Footprint process = cell.footprint();
      List<String> threads = process.threads();
      assertThat(threads).contains("faceplate-opcua-net");

      for (int i = 1; i <= 20; i++) {
        cell.update();
        cell.expectLive(i);
      }
      expectSettled(process, threads);

      Files.delete(cell.jar());
      await()
          .atMost(Cell.PATIENCE)
          .untilAsserted(
              () -> {
                assertThat(process.threads())
                    .noneMatch(name -> name.matches("(?i).*(opcua|milo|netty|globalEvent).*"));
                assertThat(process.loaders()).isZero();
              });
    }
  }

  /** {@code -Dsoak.minutes} makes it long, and {@code -Dsoak.seed} gives another order. */
  @Test
  void soak() throws Exception {
    long seed = Long.getLong("soak.seed", 19);
    Duration length = Duration.ofMinutes(Long.getLong("soak.minutes", 0));
    Random random = new Random(seed);
    try (Cell cell = new Cell(scratch)) {
      cell.describe(Cell.SECURE, Cell.SPEED);
      cell.start();
      cell.expectLive(0);
      Footprint process = cell.footprint();
      List<String> written = new ArrayList<>();
      round(cell, random, written);
      round(cell, random, written);
      List<String> threads = process.threads();
      expectSettled(process, threads);
      long heap = process.heapKiB();
      long metaspace = process.metaspaceKiB();

      long end = System.nanoTime() + length.toNanos();
      for (int round = 1; round <= 2 || System.nanoTime() < end; round++) {
        round(cell, random, written);
        expectSettled(process, threads);
        long heapNow = process.heapKiB();
        long metaspaceNow = process.metaspaceKiB();
        System.out.printf(
            "seed %d, round %d: %d threads, heap %d KiB, metaspace %d KiB%n",
            seed, round, process.threads().size(), heapNow, metaspaceNow);
        assertThat(heapNow).as("heap").isLessThan(heap + SLACK_KIB);
        assertThat(metaspaceNow).as("metaspace").isLessThan(metaspace + SLACK_KIB);
      }
      assertThat(cell.server.writes()).isEqualTo(written);
      assertThat(cell.gateway.log()).doesNotContain(" ERROR ", "Exception");
    }
  }

  /** Has each disturbance once, and ends alike each time, so that rounds can be compared. */
  private static void round(Cell cell, Random random, List<String> written) throws Exception {
    List<String> steps = new ArrayList<>(List.of("restart", "edit", "lockout", "update"));
    Collections.shuffle(steps, random);
    steps.add("update");
    for (String step : steps) {
      int value = 10_000 + 2 * written.size();
      switch (step) {
        case "restart" -> {
          cell.server.close();
          cell.gateway.until("hmi:tags", "speed BAD");
          cell.server.start(random.nextBoolean() ? new String[] {"shifted"} : new String[0]);
        }
        case "edit" -> {
          String poll = ", poll: " + (50 + random.nextInt(200)) + "ms";
          cell.describe(
              Cell.SECURE + poll, Cell.SPEED + Cell.tag("t" + value, "Byte", "stale: 1min"));
          cell.expect("t" + value + " GOOD 255");
        }
        case "lockout" -> {
          cell.describe("trust: cell.der, username: plant, password: wrong", Cell.SPEED);
          cell.status("LOGIN_REFUSED");
          cell.describe(Cell.SECURE, Cell.SPEED);
        }
        default -> cell.update();
      }
      cell.expectLive(value);
      cell.gateway.type("hmi:write speed " + (value + 1));
      written.add("Speed Double " + (value + 1));
      cell.expect("speed GOOD " + (value + 1));
    }
  }

  /** Pools and finalizers take a moment. No thread may be there more often than it was before. */
  private static void expectSettled(Footprint process, List<String> before) {
    await()
        .atMost(Cell.PATIENCE)
        .untilAsserted(
            () -> {
              assertThat(process.loaders()).as("class loaders").isOne();
              List<String> more = new ArrayList<>(process.threads());
              before.forEach(more::remove);
              assertThat(more).as("new threads").isEmpty();
            });
  }
}
