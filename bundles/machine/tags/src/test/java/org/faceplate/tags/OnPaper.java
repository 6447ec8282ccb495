package org.faceplate.tags;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.faceplate.api.alarm.Journal;
import org.faceplate.api.alarm.JournalRecord;
import org.faceplate.api.runtime.Report;
import org.faceplate.api.tag.Reading;
import org.faceplate.api.tag.Tag;
import org.faceplate.api.tag.Watch;
import org.faceplate.api.tag.WriteResult;
import org.faceplate.support.internal.time.VirtualTime;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.util.promise.Promise;
import org.osgi.util.promise.PromiseFactory;

/** A host on virtual time, with a paper source and a journal in memory. */
abstract class OnPaper {
  static final String HEAD = "format: 1\nsources:\n  plc: {type: paper}\ntags:\n";

  @TempDir Path folder;
  @TempDir Path data;
  final VirtualTime time = new VirtualTime();
  final List<String> registry = new ArrayList<>();
  final List<String> journal = new ArrayList<>();
  final PromiseFactory promises = new PromiseFactory(PromiseFactory.inlineExecutor());
  Supplier<Promise<JournalRecord>> storing = () -> promises.resolved(null);
  PaperSource paper = new PaperSource();
  boolean panelUp = true;
  String run = "first";
  TagHost host;
  private long edits;

  final Journal paperJournal =
      new Journal() {
        @Override
        public List<JournalRecord> latest(int count) {
          return List.of();
        }

        @Override
        public Promise<JournalRecord> append(String subject, String event, List<String> details) {
          journal.add(subject + " " + event + " " + String.join(" ", details));
          return storing.get();
        }

        @Override
        public String csv() {
          return "";
        }

        @Override
        public Watch watch(Runnable watcher) {
          return () -> {};
        }
      };

  @BeforeEach
  void start() {
    host =
        new TagHost(
            time,
            folder,
            data,
            new TagHost.Surroundings() {
              @Override
              public Runnable publish(Tag tag) {
                registry.add("+" + tag.info().name());
                return () -> registry.add("-" + tag.info().name());
              }

              @Override
              public boolean isAnyUp(List<String> devices) {
                return panelUp;
              }

              @Override
              public String run() {
                return run;
              }
            });
    host.add(paper);
    host.journal(paperJournal);
    host.start();
    time.settle();
  }

  void restart() {
    host.close();
    start();
  }

  void save(String text) {
    put("a.hmi.yaml", text);
    pass(700);
  }

  void put(String name, String text) {
    try {
      Files.setLastModifiedTime(
          Files.writeString(folder.resolve(name), text), FileTime.fromMillis(1000 * ++edits));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  void pass(long millis) {
    time.advance(Duration.ofMillis(millis));
  }

  PaperSource.Open plc() {
    return paper.at("here");
  }

  Tag tag(String name) {
    return host.tag(name).orElseThrow(() -> new AssertionError(host.reports()));
  }

  String shown(String name) {
    Reading reading = tag(name).read();
    return reading.quality()
        + " "
        + reading.value().map(tag(name).info()::format).orElse(reading.reason());
  }

  WriteResult write(String name, Object value) throws Exception {
    Promise<WriteResult> result = tag(name).write(value);
    time.settle();
    assertThat(result.isDone()).isTrue();
    return result.getValue();
  }

  Report report(String name) {
    return host.reports().stream()
        .filter(report -> report.name().equals(name))
        .findFirst()
        .orElseThrow();
  }
}
