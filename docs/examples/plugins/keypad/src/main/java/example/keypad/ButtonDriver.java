package example.keypad;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import org.faceplate.api.keys.Keypad;
import org.faceplate.spi.keypad.KeySink;
import org.faceplate.spi.keypad.KeypadDriver;
import org.faceplate.spi.keypad.KeypadPlan;
import org.faceplate.spi.settings.Setting;
import org.faceplate.spi.settings.Settings;
import org.osgi.service.component.annotations.Component;

/** One button, which is down while a file such as a GPIO line's value begins with 0. */
@Component
public final class ButtonDriver implements KeypadDriver {
  private static final Setting<Path> FILE =
      Setting.file("file", "The file to read.")
          .required("name one like /sys/class/gpio/gpio5/value");
  private static final Setting<String> KEY = Setting.text("key", "The key's name.").orElse("ENTER");

  @Override
  public String pid() {
    return "faceplate.button";
  }

  @Override
  public String title() {
    return "Faceplate button in a file";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(FILE, KEY);
  }

  @Override
  public KeypadPlan plan(Settings settings) {
    return new Plan(
        settings.get(FILE), new Keypad.Key(settings.get(KEY).toUpperCase(Locale.ROOT), 1, 1));
  }

  private record Plan(Path file, Keypad.Key key) implements KeypadPlan {
    @Override
    public List<Keypad.Key> keys() {
      return List.of(key);
    }

    @Override
    public String describe() {
      return key.name() + " in " + file;
    }

    @Override
    public AutoCloseable open(KeySink sink) throws IOException {
      sink.scanned(down());
      ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
      Future<?> polling = timer.scheduleWithFixedDelay(() -> poll(sink), 20, 20, MILLISECONDS);
      return () -> {
        polling.cancel(false);
        timer.shutdown();
      };
    }

    private void poll(KeySink sink) {
      try {
        sink.scanned(down());
      } catch (IOException e) {
        sink.broken();
      }
    }

    private Set<Keypad.Key> down() throws IOException {
      try {
        return Files.readString(file).startsWith("0") ? Set.of(key) : Set.of();
      } catch (IOException e) {
        throw new IOException(
            file + " cannot be read; export its GPIO line, and check who may read it", e);
      }
    }
  }
}
