package org.faceplate.operator;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.faceplate.spi.settings.Setting;
import org.faceplate.spi.settings.Settings;
import org.faceplate.spi.source.Address;
import org.faceplate.spi.source.Connection;
import org.faceplate.spi.source.Registers;
import org.faceplate.spi.source.SourceDriver;
import org.faceplate.spi.source.SourcePlan;
import org.faceplate.spi.source.SourceSink;
import org.faceplate.spi.source.WriteAnswer;
import org.faceplate.spi.status.Status;

/** Stands in for every type of source, with one memory whose places are named as in the file. */
final class TestMachine {
  private static final Setting<String> AT = Setting.text("at", "A place.");
  private static final Setting<String> TOPIC = Setting.text("topic", "A place.");

  record Place(String describe, Shape shape) implements Address {}

  private record Link(List<Place> places, SourceSink sink) {}

  /** Each as {@code PLACE=RAW}. */
  final List<String> writes = new ArrayList<>();

  /** What a write is answered with, in place of being stored. */
  Optional<CompletableFuture<WriteAnswer>> answer = Optional.empty();

  private final Map<String, Object> memory = new HashMap<>();
  private final List<Link> links = new ArrayList<>();

  void set(String place, Object raw) {
    memory.put(place, raw);
    tell(place, (sink, address) -> sink.value(address, raw));
  }

  void holding(int number, int word) {
    set("holding " + number, Registers.of(word & 0xFFFF));
  }

  void spoil(String place) {
    memory.remove(place);
    tell(place, (sink, address) -> sink.bad(address, "the test has spoilt it"));
  }

  List<SourceDriver> drivers() {
    return Stream.of("modbus-tcp", "modbus-rtu", "mqtt", "opcua")
        .<SourceDriver>map(Driver::new)
        .toList();
  }

  private void tell(String place, BiConsumer<SourceSink, Place> news) {
    for (Link link : links) {
      link.places.stream()
          .filter(own -> own.describe.equals(place))
          .forEach(own -> news.accept(link.sink, own));
    }
  }

  private final class Driver implements SourceDriver {
    private final String type;

    Driver(String type) {
      this.type = type;
    }

    @Override
    public String type() {
      return type;
    }

    @Override
    public List<Setting<?>> settings() {
      return Stream.of("host port unit-id poll timeout addresses line url trust".split(" "))
          .<Setting<?>>map(key -> Setting.text(key, "Unused."))
          .toList();
    }

    @Override
    public List<Setting<?>> tagSettings() {
      return List.of(AT, TOPIC, Setting.text("pointer", "Unused."));
    }

    @Override
    public SourcePlan<?> plan(Settings source) {
      return new Plan(TestMachine.this, source.get(Setting.text("host", "A name.")));
    }
  }

  private record Plan(TestMachine machine, String host) implements SourcePlan<Place> {
    @Override
    public String describe() {
      return "a test's memory";
    }

    @Override
    public Optional<Place> address(Settings tag, int registers, boolean written) {
      String at = tag.find(AT).or(() -> tag.find(TOPIC)).orElseThrow();
      Address.Shape plain =
          at.matches("coil.*|discrete.*|.* bit .*") ? Address.Shape.BIT : Address.Shape.VALUE;
      return Optional.of(
          new Place(at, at.matches("(holding|input) \\d+") ? Address.Shape.REGISTERS : plain));
    }

    @Override
    public Optional<Duration> freshFor() {
      return Optional.of(Duration.ofHours(1));
    }

    @Override
    public Duration writeTime() {
      return Duration.ofSeconds(3);
    }

    @Override
    public boolean reachesOtherMachines() {
      return !host.equals("127.0.0.1");
    }

    @Override
    public Connection<Place> open(List<Place> places, SourceSink sink) {
      Link link = new Link(places, sink);
      machine.links.add(link);
      sink.status(Status.online("up"));
      places.stream()
          .filter(place -> machine.memory.containsKey(place.describe))
          .forEach(place -> sink.value(place, machine.memory.get(place.describe)));
      return new Connection<>() {
        @Override
        public CompletionStage<WriteAnswer> write(Place place, Object raw, boolean readBack) {
          machine.writes.add(
              place.describe + "=" + (raw instanceof Registers words ? words.get(0) : raw));
          return machine.answer.orElseGet(
              () -> {
                machine.set(place.describe, raw);
                return CompletableFuture.completedFuture(
                    readBack ? new WriteAnswer.ReadBack(raw) : new WriteAnswer.Accepted());
              });
        }

        @Override
        public void close() {
          machine.links.remove(link);
        }
      };
    }
  }
}
