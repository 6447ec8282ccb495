package org.faceplate.tags;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.faceplate.spi.settings.Setting;
import org.faceplate.spi.settings.Settings;
import org.faceplate.spi.source.Address;
import org.faceplate.spi.source.Connection;
import org.faceplate.spi.source.SourceDriver;
import org.faceplate.spi.source.SourcePlan;
import org.faceplate.spi.source.SourceSink;
import org.faceplate.spi.source.WriteAnswer;
import org.faceplate.spi.status.Status;

/**
 * A source whose machine is the test. An address that begins with r is registers, b a bit, v a
 * value.
 */
public final class PaperSource implements SourceDriver {
  static final Setting<String> HOST = Setting.text("host", "Its host.").orElse("here");
  static final Setting<String> PASSWORD = Setting.secret("password", "Its password.");
  static final Setting<Path> PASSWORD_FILE = Setting.file("password.file", "Its password's file.");
  static final Setting<Boolean> POLLED =
      Setting.flag("polled", "Whether values come again.").orElse(true);
  static final Setting<String> AT = Setting.text("at", "Its address.").required("give it one");

  record Place(String at, int registers) implements Address {
    @Override
    public Shape shape() {
      return at.startsWith("r") ? Shape.REGISTERS : at.startsWith("b") ? Shape.BIT : Shape.VALUE;
    }

    @Override
    public String describe() {
      return "place " + at;
    }
  }

  record Sent(String at, Object raw, boolean readBack, CompletableFuture<WriteAnswer> answer) {}

  final class Open implements Connection<Place> {
    final Plan plan;
    final List<Place> places;
    final SourceSink sink;
    final List<Sent> sent = new CopyOnWriteArrayList<>();
    volatile boolean closed;

    Open(Plan plan, List<Place> places, SourceSink sink) {
      this.plan = plan;
      this.places = places;
      this.sink = sink;
    }

    Place place(String at) {
      return places.stream().filter(place -> place.at.equals(at)).findFirst().orElseThrow();
    }

    void give(String at, Object raw) {
      sink.value(place(at), raw);
    }

    @Override
    public CompletionStage<WriteAnswer> write(Place place, Object raw, boolean readBack) {
      trouble.accept("write");
      Sent one = new Sent(place.at, raw, readBack, new CompletableFuture<>());
      sent.add(one);
      if (answering) {
        give(place.at, raw);
        one.answer.complete(readBack ? new WriteAnswer.ReadBack(raw) : new WriteAnswer.Accepted());
      }
      return one.answer;
    }

    @Override
    public void close() {
      closed = true;
      trouble.accept("close");
    }
  }

  record Plan(PaperSource driver, String host, String password, boolean polled)
      implements SourcePlan<Place> {
    @Override
    public String describe() {
      return "paper at " + host;
    }

    @Override
    public Optional<Place> address(Settings tag, int registers, boolean written) {
      return tag.find(AT).map(at -> new Place(at, registers));
    }

    @Override
    public Optional<Duration> freshFor() {
      return polled ? Optional.of(Duration.ofSeconds(5)) : Optional.empty();
    }

    @Override
    public Duration writeTime() {
      return Duration.ofSeconds(1);
    }

    @Override
    public Connection<Place> open(List<Place> places, SourceSink sink) throws IOException {
      driver.trouble.accept("open");
      if (driver.unplugged) {
        throw new IOException("it is unplugged; plug it in");
      }
      Open open = driver.new Open(this, places, sink);
      driver.opened.add(open);
      sink.status(Status.online("connected"));
      return open;
    }
  }

  final List<Open> opened = new CopyOnWriteArrayList<>();
  volatile Consumer<String> trouble = call -> {};
  volatile boolean answering = true;
  volatile boolean unplugged;

  Open at(String host) {
    List<Open> open =
        opened.stream().filter(one -> !one.closed && one.plan.host.equals(host)).toList();
    assertThat(open).hasSize(1);
    return open.get(0);
  }

  @Override
  public String type() {
    return "paper";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(HOST, PASSWORD, PASSWORD_FILE, POLLED);
  }

  @Override
  public List<Setting<?>> tagSettings() {
    return List.of(AT);
  }

  @Override
  public SourcePlan<?> plan(Settings source) {
    trouble.accept("plan");
    String password =
        source
            .textFile(PASSWORD_FILE)
            .map(file -> file.file().text().strip())
            .orElseGet(() -> source.get(PASSWORD));
    return new Plan(this, source.get(HOST), password, source.get(POLLED));
  }
}
