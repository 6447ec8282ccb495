package org.faceplate.shell;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.function.Consumer;
import org.faceplate.api.keys.Keypad;
import org.faceplate.api.runtime.Glass;
import org.faceplate.api.runtime.Report;
import org.faceplate.api.runtime.State;
import org.faceplate.api.simulator.Fault;
import org.faceplate.api.simulator.Simulator;
import org.faceplate.panel.internal.GlassText;
import org.faceplate.panel.internal.Names;
import org.faceplate.panel.internal.Panel;

/** The commands that work the simulated hardware. */
record SimulatorCommands(Registry registry) {
  /**
   * Longer than two scans on the slowest oscillator, after which a key is seen or never will be.
   */
  private static final long NOTICE_MILLIS = 300;

  static final int PRESS_MILLIS = 100;
  private static final long RELEASE_SECONDS = 5;
  private static final int RECOVERY_LOOKS = 150;

  List<Command> all() {
    return List.of(
        new Command(
            "sim:glass DEV",
            "Shows what the simulated chip shows, read from its own latches",
            this::glass),
        new Command(
            "sim:press DEV KEY [MS]",
            "Presses a key for MS, 100 by default, and returns after its release is delivered",
            call ->
                press(
                    call.text(0),
                    Names.upper(call.text(1)),
                    call.integer(2, "MS", 1, 86_400_000, PRESS_MILLIS))),
        new Command(
            "sim:hold DEV KEY",
            "Holds a key down",
            call -> registry.simulator().hold(call.text(0), call.text(1))),
        new Command(
            "sim:release DEV KEY",
            "Lets a key go",
            call -> registry.simulator().release(call.text(0), call.text(1))),
        new Command(
            "sim:wait MS",
            "Lets time pass",
            call -> Thread.sleep(call.integer(0, "MS", 0, 86_400_000))),
        new Command(
            "sim:fault BUS KIND",
            "Injects a fault, such as brown-out or lines-throw; none ends those that last",
            this::fault),
        new Command(
            "sim:violations BUS",
            "Lists the framing and timing violations that the chips saw",
            call -> registry.simulator().violations(call.text(0)).forEach(call::print)));
  }

  /** After {@code none}, waits for the next retries, so that a script can go on at once. */
  private void fault(Call call) throws InterruptedException {
    String bus = call.text(0);
    Fault fault = call.choice(1, "KIND", Fault.class);
    registry.simulator().inject(bus, fault);
    for (int look = 0; fault == Fault.NONE && look < RECOVERY_LOOKS && isDown(bus); look++) {
      Thread.sleep(20);
    }
  }

  private boolean isDown(String bus) {
    return registry.runtime().snapshot().all(Report.Kind.DEVICE).stream()
        .anyMatch(
            device ->
                device.facts().bus().equals(Optional.of(bus))
                    && !device.state().isUp()
                    && device.state() != State.REFUSED);
  }

  private void glass(Call call) {
    Glass glass = registry.simulator().glass(call.text(0));
    GlassText.drawing(glass).forEach(call::print);
    GlassText.lines(glass).forEach(call::print);
  }

  void press(String device, String key, int millis) throws InterruptedException {
    Simulator simulator = registry.simulator();
    Optional<Keypad> keypad = registry.keypad(device);
    CountDownLatch down = new CountDownLatch(1);
    CountDownLatch up = new CountDownLatch(1);
    Consumer<Keypad.Scan> observer =
        scan -> {
          if (scan.down().stream()
              .anyMatch(held -> held.name().equals(key) || key.equals("KD" + Panel.number(held)))) {
            down.countDown();
          } else if (down.getCount() == 0) {
            up.countDown();
          }
        };
    simulator.hold(device, key);
    keypad.ifPresent(keys -> keys.observe(observer));
    try {
      try {
        Thread.sleep(millis);
      } finally {
        simulator.release(device, key);
      }
      if (down.await(NOTICE_MILLIS, MILLISECONDS) && !up.await(RELEASE_SECONDS, SECONDS)) {
        throw new IllegalStateException(
            key + " still reads as down; release the other keys that make it a ghost");
      }
    } finally {
      keypad.ifPresent(keys -> keys.forget(observer));
    }
    if (registry.optionalAdmin().isPresent()) {
      Call.await(registry.admin().delivered());
    }
  }
}
