package org.faceplate.operator;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.faceplate.alarms.AlarmHost;
import org.faceplate.api.alarm.AlarmPriority;
import org.faceplate.api.alarm.AlarmState;
import org.faceplate.api.display.Display;
import org.faceplate.api.display.Face;
import org.faceplate.api.runtime.Report;
import org.faceplate.api.runtime.State;
import org.faceplate.api.screen.Screen;
import org.faceplate.api.screen.ScreenOptions;
import org.faceplate.api.tag.Tag;
import org.faceplate.spi.settings.Refusal;
import org.faceplate.spi.source.Registers;
import org.faceplate.support.internal.time.VirtualTime;
import org.faceplate.tags.TagHost;
import org.faceplate.testkit.internal.Stack;

/** A gateway on virtual time: simulated panels, the real tags and alarms, and a machine to set. */
final class Rig implements AutoCloseable {
  /** The example file, which has a source of each type. */
  static final String EXAMPLE = example();

  final VirtualTime time = new VirtualTime();
  final Stack stack = new Stack(time);
  final TestMachine machine = new TestMachine();
  final AlarmHost alarms = AlarmHost.inMemory(time);
  final Operator operator = new Operator(this::register, this::nanos);
  final TagHost tags;

  /** Moves the operator's clock alone, so that it runs out between a drawing and a key. */
  Duration skew = Duration.ZERO;

  private final Path folder;
  private final Map<String, Screen> screens = new HashMap<>();
  private final Map<String, Map<String, Object>> options = new HashMap<>();
  private final List<Display> displays = new ArrayList<>();
  private int edits;

  Rig(Path folder) {
    this.folder = folder;
    TagHost.Surroundings registry =
        new TagHost.Surroundings() {
          @Override
          public Runnable publish(Tag tag) {
            alarms.add(tag);
            operator.machine().add(tag.info().name(), tag);
            return () -> {
              alarms.remove(tag);
              operator.machine().remove(tag.info().name(), tag);
            };
          }
        };
    tags = new TagHost(time, folder, folder.resolve("data"), registry);
    machine.drivers().forEach(tags::add);
    tags.add(operator);
    tags.add(alarms.reader());
    tags.journal(alarms.journal());
    operator.machine().setAlarms(alarms.alarms());
    operator.machine().setJournal(alarms.journal());
    machine.holding(1, 215);
    machine.holding(5, 600);
    machine.holding(6, 1);
    machine.set("holding 11 bit 0", true);
    machine.set("discrete 3", true);
    machine.set("coil 1", false);
    // 12.5 is 41480000 in IEEE 754, and the meter sends its low word first.
    machine.set("input 12", Registers.of(0x0000, 0x4148));
    machine.set("site/weather", new BigDecimal("-3.4"));
    write("service.pin", "2468\n");
    tags.start();
  }

  /** Starts the example file on a panel called front. */
  Panel example(Glasses glass) {
    Panel front = panel("front", glass, Glasses.KEYS);
    run(EXAMPLE);
    return front;
  }

  Panel panel(String name, Glasses glass, String keys) {
    write(name + ".csv", glass.table(keys));
    try {
      Display display =
          stack
              .device(
                  Map.of(
                      "name",
                      name,
                      "bus",
                      name,
                      "chip",
                      glass.chip(),
                      "panel",
                      folder.resolve(name + ".csv").toString()),
                  stack.bus(stack.lines(Map.of("name", name, "chips", glass.chip()))))
              .display();
      displays.add(display);
      operator.add(display);
    } catch (Refusal e) {
      throw new AssertionError(e);
    }
    pass(150);
    return new Panel(this, name);
  }

  /** Saves {@code boiler.hmi.yaml}, and waits until it runs. */
  void run(String text) {
    run("boiler", text);
  }

  void run(String name, String text) {
    write(name + ".hmi.yaml", text);
    pass(1000);
    assertThat(tags.reports())
        .filteredOn(report -> report.name().equals(name + ".hmi.yaml"))
        .singleElement()
        .satisfies(
            report -> assertThat(report.state()).as(report.reason()).isEqualTo(State.ONLINE));
  }

  void write(String file, String text) {
    try {
      Files.setLastModifiedTime(
          Files.writeString(folder.resolve(file), text), FileTime.fromMillis(++edits * 10_000L));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Face face(String device) {
    return displays.stream()
        .filter(display -> display.name().equals(device))
        .findFirst()
        .orElseThrow()
        .face();
  }

  void pass(long millis) {
    time.advance(Duration.ofMillis(millis));
    time.settle();
  }

  void raise(String name, String text, AlarmPriority priority) {
    alarms.alarms().raise(name, text, priority);
    pass(20);
  }

  Map<String, AlarmState> states() {
    Map<String, AlarmState> states = new HashMap<>();
    alarms.alarms().all().forEach(alarm -> states.put(alarm.name(), alarm.state()));
    return states;
  }

  List<String> journal() {
    return alarms.journal().latest(1000).stream()
        .map(
            record ->
                record.subject() + " " + record.event() + " " + String.join(" ", record.details()))
        .toList();
  }

  /** Does what an update of the screens bundle does. */
  void replaceScreenManager() {
    stack.replaceScreens();
    displays.forEach(stack.screens::put);
    screens.forEach((id, screen) -> stack.screens.put(screen, screen, options.get(id)));
    stack.screens.start(Duration.ofSeconds(5));
    pass(100);
  }

  /** Fails if a screen has thrown, which the manager would only report. */
  @Override
  public void close() {
    List<Report> reports = stack.screens.reports();
    operator.close();
    tags.close();
    alarms.close();
    stack.close();
    assertThat(reports)
        .allSatisfy(
            report -> assertThat(report.state()).as(report.reason()).isEqualTo(State.ONLINE));
  }

  private long nanos() {
    return time.nanos() + skew.toNanos();
  }

  private Runnable register(Screen screen, Map<String, Object> properties) {
    String id = (String) properties.get(ScreenOptions.PREFIX_ + "id");
    assertThat(screens.put(id, screen)).isNull();
    options.put(id, properties);
    stack.screens.put(screen, screen, properties);
    return () -> stack.screens.remove(screens.remove(id), false);
  }

  private static String example() {
    try (InputStream in = Rig.class.getResourceAsStream("/boiler.hmi.yaml")) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
