package org.faceplate.it.pins;

import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faceplate.api.ccb.CcbWire;
import org.faceplate.api.ccb.Transfer;
import org.faceplate.api.display.Capability;
import org.faceplate.api.display.Display;
import org.faceplate.api.display.Picture;
import org.faceplate.api.keys.KeyEvent;
import org.faceplate.api.keys.KeyEventType;
import org.faceplate.api.runtime.Glass;
import org.faceplate.api.screen.Screen;
import org.faceplate.simulator.SimulatedBoard;
import org.faceplate.spi.lines.OpenLines;
import org.faceplate.spi.model.ModelOutputs;
import org.faceplate.spi.settings.Refusal;
import org.faceplate.support.internal.time.VirtualTime;
import org.faceplate.testkit.internal.Stack;
import org.faceplate.testkit.internal.StackDevice;
import org.faceplate.transport.Bus;

/**
 * One device on one simulated bus, on virtual time. Options are written as in {@code bias=1/2
 * ports=2}.
 */
final class Rig implements AutoCloseable {
  static final Path EXAMPLES =
      Path.of("../../features/felix/src/main/gateway/examples").toAbsolutePath();

  final VirtualTime time = new VirtualTime();
  final Stack stack = new Stack(time);
  final List<KeyEvent> events = new ArrayList<>();
  private final Map<Screen, Map<String, String>> screens = new LinkedHashMap<>();
  final String chip;
  final OpenLines lines;
  final SimulatedBoard board;
  Bus bus;
  StackDevice device;

  /** Opens the bus, and starts no device yet. */
  Rig(String chip, String busOptions) throws Refusal {
    this.chip = chip;
    lines = stack.lines(options("name=main chips=" + chip + " " + busOptions));
    bus = stack.bus(lines);
    board = stack.bench.board("main");
    stack.keys.addListener(events::add, Map.of());
  }

  static Rig of(String chip, String deviceOptions) throws Refusal {
    return of(chip, deviceOptions, "");
  }

  /** Returns a rig whose device is online with a blank picture. */
  static Rig of(String chip, String deviceOptions, String busOptions) throws Refusal {
    Rig rig = new Rig(chip, busOptions);
    rig.start(deviceOptions);
    rig.display().refresh();
    rig.pass(200);
    return rig;
  }

  static String example(String name) {
    return "panel=" + EXAMPLES.resolve(name + ".csv");
  }

  static String file(String text) throws IOException {
    Path file = Files.createTempFile(Path.of("target"), "file", ".txt").toAbsolutePath();
    file.toFile().deleteOnExit();
    return Files.writeString(file, text).toString();
  }

  /** Returns a device's properties, unless a gateway would refuse them. */
  static Map<String, String> setup(String chip, String options) throws Refusal {
    Map<String, String> properties =
        options("name=front bus=main refresh.ms=0 chip=" + chip + " " + options);
    Stack.read(properties);
    return properties;
  }

  /** Splits at the spaces before keys, so that a path may have spaces too. */
  static Map<String, String> options(String text) {
    Map<String, String> options = new HashMap<>();
    for (String option : text.strip().split(" +(?=[a-z0-9.]+=)")) {
      options.put(option.split("=", 2)[0], option.split("=", 2)[1]);
    }
    return options;
  }

  void start(String deviceOptions) throws Refusal {
    device = stack.device(setup(chip, deviceOptions + " bus=" + bus.wiring().bus()), bus);
  }

  /** Does what an update of the driver's bundle does. */
  void swapDriver() {
    device.stopDriver();
    device.startDriver();
  }

  /** Registers a screen with options such as {@code priority=ALARM}, and lets it draw. */
  <T extends Screen> T add(T screen, String options) {
    Map<String, String> properties = new HashMap<>();
    options(options).forEach((key, value) -> properties.put("faceplate.screen." + key, value));
    stack.screens.put(screen, screen, properties);
    screens.put(screen, properties);
    pass(5);
    return screen;
  }

  /** Does what an update of the screens bundle does, and something else while there is none. */
  void swapScreens(Runnable meanwhile) {
    stack.replaceScreens();
    meanwhile.run();
    screens.forEach((screen, properties) -> stack.screens.put(screen, screen, properties));
    stack.screens.put(display());
    stack.screens.start(Duration.ofSeconds(5));
    pass(5);
  }

  String text() {
    return glass().text().strip();
  }

  Display display() {
    return device.display();
  }

  <T extends Capability> T can(Class<T> type) {
    return display().capability(type).orElseThrow();
  }

  void pass(long millis) {
    time.advance(Duration.ofMillis(millis));
  }

  /** Returns the transfers that an action causes. */
  List<String> wire(Runnable action) {
    long before = bus.recent(1).stream().mapToLong(Transfer::sequence).max().orElse(0);
    action.run();
    time.settle();
    return bus.recent(1024).stream()
        .filter(transfer -> transfer.sequence() > before)
        .map(Transfer::payload)
        .toList();
  }

  List<String> draw(Consumer<Picture> edits) {
    return wire(() -> display().update(edits));
  }

  List<String> wholeFrame() {
    return wire(display()::refresh);
  }

  /** Sends payloads, with {@code /} between them, past any driver. */
  void send(int address, String payloads) {
    bus.claim("test", Set.of(address)).closeAfter(wire -> write(wire, address, payloads));
  }

  static void write(CcbWire wire, int address, String payloads) {
    try {
      for (String payload : payloads.split(" / ")) {
        wire.write(address, HexFormat.ofDelimiter(" ").parseHex(payload));
        wire.rest(100_000);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Glass glass() {
    time.settle();
    return stack.bench.glass("front");
  }

  ModelOutputs shown() {
    time.settle();
    return board.shown(device.address());
  }

  void hold(String... keys) {
    Stream.of(keys).forEach(key -> stack.bench.hold("front", key));
  }

  void release(String... keys) {
    Stream.of(keys).forEach(key -> stack.bench.release("front", key));
  }

  void press(String key, long millis) {
    hold(key);
    pass(millis);
    release(key);
    pass(150);
  }

  /** Returns the events so far of some types, or of all, such as {@code UP RELEASE cancelled}. */
  List<String> heard(KeyEventType... types) {
    time.settle();
    return events.stream()
        .filter(event -> types.length == 0 || List.of(types).contains(event.type()))
        .map(Rig::describe)
        .toList();
  }

  List<String> strokes() {
    return heard(KeyEventType.PRESS, KeyEventType.RELEASE);
  }

  static String describe(KeyEvent event) {
    return event.key() + " " + event.type() + (event.cancelled() ? " cancelled" : "");
  }

  static Set<Integer> range(int first, int last) {
    return IntStream.rangeClosed(first, last).boxed().collect(toSet());
  }

  @Override
  public void close() {
    stack.close();
  }
}
