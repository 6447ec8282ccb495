package org.faceplate.alarms;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.faceplate.api.alarm.Alarm;
import org.faceplate.api.alarm.AlarmPriority;
import org.faceplate.api.alarm.JournalRecord;
import org.faceplate.api.tag.Tag;
import org.faceplate.api.tag.WriteResult;
import org.faceplate.support.internal.time.VirtualTime;
import org.faceplate.tags.TagHost;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A kill leaves the kernel's cache alone. This cuts the power at every step of every write. */
@SuppressWarnings("FutureReturnValueIgnored")
class PowerCutTest {
  private static final int RECORDS = 8;

  private final Random random = new Random(15);
  private final List<Cut> cuts = new ArrayList<>();

  @TempDir Path folder;
  @TempDir Path data;
  @TempDir Path images;

  /** What is known to the outside. */
  private record Seen(List<String> alarms, String value, List<JournalRecord> records) {}

  /** What was left during a step, and what had been reported by then. */
  private record Cut(Path image, int step, Seen reported) {}

  private final class Running {
    final VirtualTime time = new VirtualTime();
    final AlarmHost host;
    final TagHost tags;
    final Tag kept;

    Running(Path root) {
      host = new AlarmHost(time, Optional.of(root.resolve("alarms")), RECORDS);
      tags = new TagHost(time, folder, root, TagHost.Surroundings.NONE);
      tags.journal(host.journal());
      tags.start();
      time.settle();
      kept = tags.tag("count").orElseThrow();
    }

    Seen seen() {
      return new Seen(
          host.alarms().all().stream()
              .map(a -> a.name() + a.text() + a.state() + a.silenced() + a.occurrence())
              .toList(),
          kept.read().value().map(Object::toString).orElse(kept.read().reason()),
          host.journal().latest(RECORDS));
    }
  }

  @Test
  void nothingThatWasReportedIsLost() throws IOException {
    Files.writeString(
        folder.resolve("a.hmi.yaml"), "format: 1\ntags: {count: {keep: 0, write: 0..999}}\n");
    SimulatedDisk disk = new SimulatedDisk(data);
    Running live = new Running(disk.root());
    List<Seen> afterStep = new ArrayList<>();
    disk.atEachStep = () -> cut(disk, afterStep.size(), live.seen());
    for (int step = 1; step <= 60; step++) {
      act(live, step);
      live.time.settle();
      disk.atEachStep.run();
      afterStep.add(live.seen());
    }

    int torn = 0;
    for (Cut cut : cuts) {
      Seen found = new Running(new SimulatedDisk(cut.image()).root()).seen();
      Seen coming = afterStep.get(cut.step());
      assertThat(found.alarms()).as("%s", cut).isIn(cut.reported().alarms(), coming.alarms());
      assertThat(found.value()).as("%s", cut).isIn(cut.reported().value(), coming.value());
      // The record in flight, or the remark on it, may have pushed the oldest out.
      assertThat(found.records())
          .as("%s", cut)
          .containsAll(
              cut.reported().records().stream()
                  .skip(found.records().size() == RECORDS ? 1 : 0)
                  .toList());
      torn +=
          found.records().stream().anyMatch(record -> record.event().equals("REPAIRED")) ? 1 : 0;
    }
    assertThat(torn).isPositive();
  }

  private void act(Running live, int step) {
    String name = "a" + random.nextInt(3);
    List<Alarm> all = live.host.alarms().all();
    List<Alarm> one = all.stream().filter(alarm -> alarm.name().equals(name)).toList();
    switch (random.nextInt(6)) {
      case 0, 1 -> live.host.alarms().raise(name, "step " + step, AlarmPriority.LOW);
      case 2 -> live.host.alarms().clear(name);
      case 3 -> one.forEach(live.host.alarms()::acknowledge);
      case 4 -> live.host.alarms().silence(one);
      default -> {
        var written = live.kept.write(step);
        live.time.settle();
        assertThat(Rig.valueOf(written)).isEqualTo(WriteResult.SAVED);
      }
    }
  }

  private void cut(SimulatedDisk disk, int step, Seen reported) {
    Path image = images.resolve("cut" + cuts.size());
    try {
      disk.cutPower(random, image);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    cuts.add(new Cut(image, step, reported));
  }
}
