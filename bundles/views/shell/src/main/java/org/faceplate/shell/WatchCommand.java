package org.faceplate.shell;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.faceplate.api.runtime.Report;
import org.faceplate.api.runtime.State;
import org.faceplate.panel.internal.GlassText;

/** Draws panels live in the terminal, and passes its keys to a simulated one. */
record WatchCommand(Registry registry) {
  private static final long LOOK_MILLIS = 50;
  private static final String HINT =
      "Arrows, Enter and Escape: keys of a simulated panel. Tab: next panel. q: quit.";

  List<Command> all() {
    return List.of(
        new Command(
            "hmi:watch [DEV]",
            "Draws panels live; the arrow keys, Enter and Escape press a simulated one's keys",
            this::watch));
  }

  private void watch(Call call) throws IOException, InterruptedException {
    Optional<String> only =
        call.optional(0).map(name -> registry.report(Report.Kind.DEVICE, name).name());
    Optional<Object> screen = call.terminal().filter(found -> RawTerminal.canDraw(found));
    if (screen.isEmpty()) {
      devices(only).forEach(device -> drawing(device).forEach(call::print));
      return;
    }
    try (RawTerminal terminal = new RawTerminal(screen.get())) {
      follow(only, terminal);
    }
  }

  private void follow(Optional<String> only, RawTerminal terminal)
      throws IOException, InterruptedException {
    int first = 0;
    String note = "";
    while (!Thread.currentThread().isInterrupted()) {
      List<Report> devices = new ArrayList<>(devices(only));
      Collections.rotate(devices, -first);
      List<String> lines =
          new ArrayList<>(List.of(HINT, devices.isEmpty() ? "no device is configured" : note));
      devices.forEach(device -> lines.addAll(drawing(device)));
      terminal.draw(lines);
      RawTerminal.Key key = terminal.read(LOOK_MILLIS);
      if (key == RawTerminal.Key.QUIT) {
        return;
      } else if (key == RawTerminal.Key.NEXT) {
        first++;
        note = "";
      } else if (key != RawTerminal.Key.NONE && !devices.isEmpty()) {
        note = press(devices.get(0), key);
      }
    }
  }

  /** Returns what to tell the user. */
  private String press(Report device, RawTerminal.Key key) throws InterruptedException {
    if (!device.simulated()) {
      return device.name() + " is not simulated, so only its own keys work";
    }
    try {
      Set<String> keys = registry.display(device.name()).face().keys();
      String name =
          key == RawTerminal.Key.BACK
              ? Stream.of("BACK", "ESC", "ESCAPE", "CANCEL")
                  .filter(keys::contains)
                  .findFirst()
                  .orElse("BACK")
              : key.name();
      new SimulatorCommands(registry).press(device.name(), name, SimulatorCommands.PRESS_MILLIS);
      return "pressed " + name + " on " + device.name();
    } catch (IllegalArgumentException | IllegalStateException e) {
      return String.valueOf(e.getMessage());
    }
  }

  private List<Report> devices(Optional<String> only) {
    return registry.runtime().snapshot().all(Report.Kind.DEVICE).stream()
        .filter(device -> only.orElse(device.name()).equals(device.name()))
        .toList();
  }

  private List<String> drawing(Report device) {
    List<String> lines = new ArrayList<>();
    lines.add(
        device.name()
            + (device.simulated() ? " (simulated) " : " (as last sent) ")
            + device.state()
            + (device.state() == State.ONLINE
                ? ""
                : ": " + device.reason().lines().findFirst().orElse("")));
    registry
        .runtime()
        .glass(device.name())
        .ifPresent(
            glass -> {
              lines.addAll(GlassText.drawing(glass));
              GlassText.lines(glass).stream()
                  .filter(line -> !line.startsWith("lit:"))
                  .forEach(lines::add);
            });
    lines.add("");
    return lines;
  }
}
