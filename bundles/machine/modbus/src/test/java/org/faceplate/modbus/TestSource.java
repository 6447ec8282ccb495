package org.faceplate.modbus;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiConsumer;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faceplate.spi.settings.Refusal;
import org.faceplate.spi.settings.Settings;
import org.faceplate.spi.source.Address;
import org.faceplate.spi.source.Connection;
import org.faceplate.spi.source.SourceDriver;
import org.faceplate.spi.source.SourceSink;
import org.faceplate.spi.source.WriteAnswer;
import org.faceplate.spi.status.Status;

/** One source, with what it has reported. It keeps to what {@link SourceSink} says of a sink. */
final class TestSource implements SourceSink {
  volatile Status status = Status.starting("");
  final List<Status> statuses = new CopyOnWriteArrayList<>();
  final Set<Address> everBad = ConcurrentHashMap.newKeySet();
  BiConsumer<ModbusAddress, Object> onValue = (address, raw) -> {};
  Connection<ModbusAddress> connection;
  long longestGap;

  private final LongSupplier clock;
  private final Map<String, ModbusAddress> tags = new LinkedHashMap<>();
  private final Map<Address, String> shown = new ConcurrentHashMap<>();
  private final Map<Address, Long> times = new HashMap<>();

  TestSource(ModbusPlan plan, LongSupplier clock, String... ats) {
    this.clock = clock;
    for (String at : ats) {
      String[] parts = at.split("\\*");
      int registers =
          parts.length > 1
              ? Integer.parseInt(parts[1])
              : at.matches("(coil|discrete).*|.*bit.*") ? 0 : 1;
      tags.put(at, plan.address(settings("at: " + parts[0]), registers, false).orElseThrow());
    }
  }

  /** Takes text such as {@code host: a, port: 1}, of which the last of a key counts. */
  static Settings settings(String text) {
    Map<String, String> values = new HashMap<>();
    Stream.of(text.split(", "))
        .filter(pair -> !pair.isBlank())
        .map(pair -> pair.split(": ", 2))
        .forEach(pair -> values.put(pair[0], pair[1]));
    return Settings.partOf(Path.of("a.hmi.yaml"), values, Map.of("", 3));
  }

  static List<String> faults(Settings settings) {
    try {
      settings.finish();
      return List.of();
    } catch (Refusal e) {
      return e.faults();
    }
  }

  static ModbusPlan plan(SourceDriver driver, String text) {
    Settings settings = settings(text);
    ModbusPlan plan = (ModbusPlan) driver.plan(settings);
    assertThat(faults(settings)).isEmpty();
    return plan;
  }

  static String[] range(String table, int from, int count) {
    return IntStream.range(from, from + count)
        .mapToObj(i -> table + " " + i)
        .toArray(String[]::new);
  }

  List<ModbusAddress> addresses() {
    return List.copyOf(tags.values());
  }

  ModbusAddress address(String at) {
    return tags.get(at);
  }

  /** Returns the value as text, or BAD and the reason. */
  String shown(String at) {
    return shown.getOrDefault(tags.get(at), "BAD");
  }

  List<String> bad() {
    return tags.keySet().stream().filter(at -> shown(at).startsWith("BAD")).toList();
  }

  long counter(String name) {
    return connection.counters().get(name);
  }

  CompletableFuture<WriteAnswer> write(String at, Object raw) {
    return connection.write(tags.get(at), raw, true).toCompletableFuture();
  }

  @Override
  public void value(Address address, Object raw) {
    if (status.state().isUp()) {
      shown.put(address, raw.toString());
      long now = clock.getAsLong();
      longestGap = Math.max(longestGap, now - times.getOrDefault(address, now));
      times.put(address, now);
      onValue.accept((ModbusAddress) address, raw);
    }
  }

  @Override
  public void bad(Address address, String reason) {
    shown.put(address, "BAD " + reason);
    everBad.add(address);
  }

  @Override
  public void status(Status next) {
    if (!next.state().isUp()) {
      shown.clear();
    }
    statuses.add(next);
    status = next;
  }

  @Override
  public void oldValue(Address address, Object raw) {
    throw new UnsupportedOperationException();
  }

  @Override
  public void unchanged() {
    throw new UnsupportedOperationException();
  }
}
