package org.faceplate.it.felix;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faceplate.api.display.Display;
import org.faceplate.api.keys.KeyEvent;
import org.faceplate.api.keys.KeyEventType;
import org.faceplate.api.keys.KeyListener;
import org.faceplate.api.runtime.FaceplateRuntime;
import org.faceplate.api.runtime.State;
import org.faceplate.api.simulator.Fault;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.ops4j.pax.exam.junit.PaxExam;

/** All five chips under random pictures, keys, faults, edits and updates, in a 64 MiB heap. */
@RunWith(PaxExam.class)
public class SoakIT extends InFelix {
  private static final Map<String, String> CHIPS =
      new TreeMap<>(
          Map.of(
              "front", "lc75854", "meter", "lc75850", "pump", "lc75857", "zone", "lc75806",
              "matrix", "lc75817"));
  private static final List<String> WITH_KEYS = List.of("front", "pump", "zone", "matrix");

  /** An update of one of these replaces the devices themselves, so that apps have to draw again. */
  private static final List<String> LIBRARIES = List.of("devices", "panel", "support", "spi");

  private static final List<String> BUNDLES =
      Stream.of(
              CHIPS.values().stream().map(chip -> "driver." + chip),
              Stream.of("transport", "keys", "screens", "runtime", "shell", "simulator", "plugins"),
              LIBRARIES.stream())
          .flatMap(names -> names)
          .toList();
  private static final long SLACK_BYTES = 3 << 20;

  private record Wanted(int number, boolean heat) {}

  private record Footprint(List<String> threads, long heap, long metaspace) {}

  private final Random random = new Random(Long.getLong("soak.seed", 1));
  private final Map<String, Wanted> wanted = new HashMap<>();
  private final Map<String, Integer> done = new TreeMap<>();
  private final Set<String> down = ConcurrentHashMap.newKeySet();
  private final List<KeyEvent> unbalanced = new CopyOnWriteArrayList<>();
  private final AtomicInteger presses = new AtomicInteger();
  private Fault lastFault = Fault.NONE;

  @Test
  public void theGlassSettlesKeysBalanceAndNothingGrows() throws Exception {
    for (String device : CHIPS.keySet()) {
      panel(device, CHIPS.get(device), options(device));
      draw(device);
    }
    register(
        KeyListener.class, this::heard, Map.of("faceplate.key.types", List.of("PRESS", "RELEASE")));
    for (String bundle : BUNDLES) {
      swap(bundle);
      step();
    }
    Footprint start = footprint("start");

    long quarter =
        Math.round(Double.parseDouble(System.getProperty("soak.minutes", "0.3")) * 60e9 / 4);
    for (int part = 1; part <= 4; part++) {
      long end = System.nanoTime() + quarter;
      while (System.nanoTime() < end) {
        step();
      }
      Footprint now = footprint(part + "/4");
      assertEquals(start.threads, now.threads);
      assertTrue("the heap grows", now.heap < start.heap + SLACK_BYTES);
      assertTrue("the metaspace grows", now.metaspace < start.metaspace + SLACK_BYTES);
    }
  }

  /**
   * Does one random thing, every other time with a key held through it, and waits for the glass.
   */
  private void step() throws Exception {
    String keypad = random.nextBoolean() ? pick(WITH_KEYS) : null;
    presses.set(0);
    lastFault = Fault.NONE;
    if (keypad != null) {
      count("keystrokes");
      hold(keypad, "UP");
      until("the press is heard", () -> !down.isEmpty());
    }
    String device = pick(List.copyOf(CHIPS.keySet()));
    switch (random.nextInt(5)) {
      case 0 -> fault(device, device.equals(keypad));
      case 1 -> edit(device);
      case 2 -> swap(pick(BUNDLES));
      default -> IntStream.range(0, 20).forEach(i -> draw(pick(List.copyOf(CHIPS.keySet()))));
    }
    settle();
    if (keypad != null) {
      release(keypad, "UP");
    }
    String what = "key on " + keypad + ", " + lastFault + " on " + device + ", after " + done;
    assertEquals(what, keypad == null ? 0 : 1, presses.get());
    assertEquals(what, Set.of(), down);
    assertEquals(List.of(), unbalanced);
  }

  private void draw(String device) {
    count("pictures");
    Wanted next = new Wanted(random.nextInt(-999, 10_000), random.nextBoolean());
    wanted.put(device, next);
    display(device).update(picture -> picture.number(next.number).icon("HEAT", next.heat));
  }

  private void fault(String device, boolean keyHeld) {
    count("faults");
    // A chip in reset is as silent as one whose key has come up, so a held key is pressed anew.
    Fault fault =
        pick(
            Stream.of(Fault.values()).filter(kind -> !keyHeld || kind != Fault.BROWN_OUT).toList());
    lastFault = fault;
    simulator().inject(device, fault);
    draw(device);
    switch (fault) {
      case LINES_THROW -> {
        display(device).refresh();
        untilState(device, State.OFFLINE);
      }
      case UNPLUG -> untilState(device, State.WAITING);
      case DO_STUCK_LOW, DO_FLOATING ->
          untilState(device, WITH_KEYS.contains(device) ? State.DEGRADED : State.ONLINE);
      default -> untilShown(device);
    }
    simulator().inject(device, Fault.NONE);
  }

  private void edit(String device) throws IOException {
    count("edits");
    String pid = "faceplate." + CHIPS.get(device);
    if (random.nextInt(4) == 0) {
      configure(pid, device, Map.of("bus", device, "no.such.key", 1));
      untilState(device, State.DEGRADED);
    }
    Map<String, Object> properties = new HashMap<>(options(device));
    String mark = "edit " + done.get("edits");
    properties.putAll(Map.of("bus", device, "panel", table(device), "description", mark));
    configure(pid, device, properties);
    draw(device);
    service(Display.class, "(DEVICE_DESCRIPTION=" + mark + " *)");
  }

  private void swap(String bundle) throws Exception {
    count("updates");
    update(faceplate(bundle));
    if (LIBRARIES.contains(bundle)) {
      CHIPS.keySet().forEach(this::draw);
    }
    settle();
  }

  private void settle() {
    for (String device : CHIPS.keySet()) {
      untilState(device, State.ONLINE);
      untilShown(device);
    }
  }

  private void untilShown(String device) {
    Wanted last = wanted.get(device);
    until(
        device + " shows " + last,
        () ->
            service(FaceplateRuntime.class, null)
                .glass(device)
                .filter(
                    glass ->
                        glass.text().strip().equals(String.valueOf(last.number))
                            && glass.icons().get("HEAT") == last.heat)
                .isPresent());
  }

  private void heard(KeyEvent event) {
    boolean press = event.type() == KeyEventType.PRESS;
    presses.addAndGet(press ? 1 : 0);
    if (!(press ? down.add(event.device()) : down.remove(event.device()))) {
      unbalanced.add(event);
    }
  }

  private Map<String, Object> options(String device) {
    return device.equals("pump")
        ? Map.of("refresh.ms", random.nextInt(100, 300), "duty", "1/3")
        : Map.of("refresh.ms", random.nextInt(100, 300));
  }

  private Footprint footprint(String when) {
    List<String> threads = restingThreads();
    System.gc();
    System.gc();
    long metaspace =
        ManagementFactory.getMemoryPoolMXBeans().stream()
            .filter(pool -> pool.getName().equals("Metaspace"))
            .findFirst()
            .orElseThrow()
            .getUsage()
            .getUsed();
    Footprint now =
        new Footprint(
            threads, ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed(), metaspace);
    System.out.printf(
        Locale.ROOT,
        "soak %s: %d threads (%d in the JVM), heap %.1f MiB, metaspace %.1f MiB, %s%n",
        when,
        threads.size(),
        ManagementFactory.getThreadMXBean().getThreadCount(),
        now.heap / 1048576.0,
        metaspace / 1048576.0,
        done);
    return now;
  }

  private void count(String what) {
    done.merge(what, 1, Integer::sum);
  }

  private <T> T pick(List<T> items) {
    return items.get(random.nextInt(items.size()));
  }
}
