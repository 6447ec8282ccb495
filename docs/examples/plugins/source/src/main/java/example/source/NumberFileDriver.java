package example.source;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.faceplate.spi.settings.Setting;
import org.faceplate.spi.settings.Settings;
import org.faceplate.spi.source.Address;
import org.faceplate.spi.source.Connection;
import org.faceplate.spi.source.SourceDriver;
import org.faceplate.spi.source.SourcePlan;
import org.faceplate.spi.source.SourceSink;
import org.osgi.service.component.annotations.Component;

/** Tags whose values are numbers in files, as Linux has them for its sensors under /sys. */
@Component
public final class NumberFileDriver implements SourceDriver {
  static final Setting<Duration> POLL =
      Setting.duration(
              "poll", Duration.ofMillis(100), Duration.ofHours(1), "How often the files are read.")
          .orElse(Duration.ofSeconds(1));
  static final Setting<String> PATH =
      Setting.text("path", "The file that holds the number.").required("name a file");

  record NumberFile(Path path) implements Address {
    @Override
    public Shape shape() {
      return Shape.VALUE;
    }

    @Override
    public String describe() {
      return path.toString();
    }
  }

  record Plan(Duration poll) implements SourcePlan<NumberFile> {
    @Override
    public String describe() {
      return "files, every " + poll.toMillis() + " ms";
    }

    @Override
    public Optional<NumberFile> address(Settings tag, int registers, boolean written) {
      if (written) {
        tag.refuse(PATH, "can only be read; delete write");
      }
      return tag.find(PATH).map(path -> new NumberFile(Path.of(path)));
    }

    @Override
    public Optional<Duration> freshFor() {
      return Optional.of(poll.multipliedBy(2).plusSeconds(2));
    }

    @Override
    public Duration writeTime() {
      return Duration.ZERO;
    }

    @Override
    public Connection<NumberFile> open(List<NumberFile> files, SourceSink sink) {
      return new Polling(files, poll, sink);
    }
  }

  @Override
  public String type() {
    return "number-file";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(POLL);
  }

  @Override
  public List<Setting<?>> tagSettings() {
    return List.of(PATH);
  }

  @Override
  public SourcePlan<?> plan(Settings source) {
    return new Plan(source.get(POLL));
  }
}
