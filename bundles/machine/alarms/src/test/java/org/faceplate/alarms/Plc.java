package org.faceplate.alarms;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import org.faceplate.api.runtime.ReasonCode;
import org.faceplate.api.runtime.State;
import org.faceplate.spi.settings.Setting;
import org.faceplate.spi.settings.Settings;
import org.faceplate.spi.source.Address;
import org.faceplate.spi.source.Connection;
import org.faceplate.spi.source.SourceDriver;
import org.faceplate.spi.source.SourcePlan;
import org.faceplate.spi.source.SourceSink;
import org.faceplate.spi.source.WriteAnswer;
import org.faceplate.spi.status.Status;
import org.jspecify.annotations.Nullable;

/** One source of type {@code test}, whose values a test sets. */
final class Plc implements SourceDriver, SourcePlan<Plc.Place>, Connection<Plc.Place> {
  private static final Setting<String> AT = Setting.text("at", "Its name.");

  record Place(String describe) implements Address {
    @Override
    public Shape shape() {
      return Shape.VALUE;
    }
  }

  final List<String> writes = new ArrayList<>();
  private final Map<String, Object> values = new HashMap<>();
  private List<Place> places = List.of();
  private @Nullable SourceSink sink;
  private boolean connected = true;

  void set(String name, Object value) {
    values.put(name, value);
    send();
  }

  void spoil(String name) {
    values.remove(name);
    send();
  }

  void connect(boolean now) {
    connected = now;
    send();
  }

  private void send() {
    SourceSink open = sink;
    if (open == null) {
      return;
    }
    if (!connected) {
      open.status(new Status(State.OFFLINE, ReasonCode.IO_FAILED, "no answer"));
      return;
    }
    open.status(Status.online("connected"));
    for (Place place : places) {
      Object value = values.get(place.describe());
      if (value == null) {
        open.bad(place, "its sensor is broken");
      } else {
        open.value(place, value);
      }
    }
  }

  @Override
  public String type() {
    return "test";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of();
  }

  @Override
  public List<Setting<?>> tagSettings() {
    return List.of(AT);
  }

  @Override
  public SourcePlan<?> plan(Settings source) {
    return this;
  }

  @Override
  public String describe() {
    return "a test";
  }

  @Override
  public Optional<Place> address(Settings tag, int registers, boolean written) {
    return Optional.of(new Place(tag.get(AT)));
  }

  @Override
  public Optional<Duration> freshFor() {
    return Optional.of(Duration.ofDays(1));
  }

  @Override
  public Duration writeTime() {
    return Duration.ofSeconds(1);
  }

  @Override
  public Connection<Place> open(List<Place> addresses, SourceSink opened) {
    places = addresses;
    sink = opened;
    send();
    return this;
  }

  @Override
  public CompletionStage<WriteAnswer> write(Place address, Object raw, boolean readBack) {
    writes.add(address.describe() + "=" + raw);
    return CompletableFuture.completedFuture(new WriteAnswer.ReadBack(raw));
  }

  @Override
  public void close() {}
}
