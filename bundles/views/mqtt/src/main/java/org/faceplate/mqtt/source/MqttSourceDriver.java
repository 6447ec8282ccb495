package org.faceplate.mqtt.source;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.faceplate.spi.settings.Setting;
import org.faceplate.spi.settings.Settings;
import org.faceplate.spi.source.Connection;
import org.faceplate.spi.source.SourceDriver;
import org.faceplate.spi.source.SourcePlan;
import org.faceplate.spi.source.SourceSink;
import org.osgi.service.component.annotations.Component;

/**
 * The sources of type {@code mqtt}. It runs without the bridge's configuration, so that a source
 * can say that this is missing. {@code check} loads it without the embedded libraries.
 */
@Component(service = {SourceDriver.class, MqttSourceDriver.class})
public final class MqttSourceDriver implements SourceDriver {
  private static final Setting<Duration> TIMEOUT =
      Setting.duration(
              "timeout",
              Duration.ofSeconds(1),
              Duration.ofMinutes(1),
              "How long a written value may take to come back on its topic.")
          .orElse(Duration.ofSeconds(3));

  private record Plan(OpenSources sources, Path configuration, Duration timeout)
      implements SourcePlan<TopicAddress> {
    @Override
    public String describe() {
      return "MQTT, on the broker of " + OpenSources.CONFIGURATION;
    }

    @Override
    public Optional<TopicAddress> address(Settings tag, int registers, boolean written) {
      return TopicAddress.read(tag, written);
    }

    @Override
    public Optional<Duration> freshFor() {
      return Optional.empty();
    }

    @Override
    public Duration writeTime() {
      return timeout.plusSeconds(1);
    }

    @Override
    public List<String> warnings() {
      return sources.hasBridge() || Files.exists(configuration)
          ? List.of()
          : List.of(OpenSources.NOT_CONFIGURED);
    }

    @Override
    public Connection<TopicAddress> open(List<TopicAddress> addresses, SourceSink sink) {
      return sources.open(addresses, sink, timeout);
    }
  }

  private final OpenSources sources = new OpenSources();

  /** Returns what the bridge is to serve. */
  public OpenSources sources() {
    return sources;
  }

  @Override
  public String type() {
    return "mqtt";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(TIMEOUT);
  }

  @Override
  public List<Setting<?>> tagSettings() {
    return TopicAddress.SETTINGS;
  }

  @Override
  public SourcePlan<?> plan(Settings source) {
    Path configuration = Path.of(source.place()).resolveSibling(OpenSources.CONFIGURATION);
    return new Plan(sources, configuration, source.get(TIMEOUT));
  }
}
