package org.faceplate.operator.screens;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.LongSupplier;
import java.util.function.Predicate;
import org.faceplate.api.alarm.Alarm;
import org.faceplate.api.alarm.Alarms;
import org.faceplate.api.display.Picture;
import org.faceplate.api.keys.KeyEvent;
import org.faceplate.api.keys.KeyEventType;
import org.faceplate.api.screen.Priority;
import org.faceplate.api.screen.Screen;
import org.faceplate.api.screen.ScreenOptions;
import org.faceplate.operator.plan.Operation;
import org.faceplate.operator.plan.OperatorPlan;
import org.jspecify.annotations.Nullable;

/**
 * One device with the files that run on it: pages and a menu for each file, and one screen for all
 * alarms. The operator's places and access are kept here, and so outlast the screens and any edit.
 */
public final class OperatorPanel {
  /** What screens are registered with. If an edit changes it, they are registered anew. */
  private record Shape(
      String file, Operation operation, Set<String> outputs, boolean shown, boolean paged) {
    // An output that a screen has once set stays as it is until that screen is unregistered.
    static Shape of(OperatorPlan plan) {
      return new Shape(
          plan.file(),
          plan.operation(),
          plan.indicators().outputs().keySet(),
          plan.showsAnything(),
          !plan.pages().isEmpty());
    }
  }

  private record FileScreens(PagesScreen pages, MenuScreen menu) {}

  private record LevelKey(String file, String level) {}

  final Machine machine;

  private final String device;
  private final ScreenRegistrar registrar;
  private final LongSupplier clock;
  private final AlarmQueue queue;
  private final Object alarmOrder = new Object();
  private final Map<String, PagePlace> places = new HashMap<>();
  private final Map<LevelKey, Access> access = new HashMap<>();
  private final List<Runnable> registrations = new ArrayList<>();
  private final Map<String, FileScreens> screens = new ConcurrentHashMap<>();
  private volatile @Nullable AlarmsScreen alarms;
  private volatile List<OperatorPlan> plans = List.of();
  private volatile Set<String> indicated = Set.of();
  private volatile Set<String> foreignTags = Set.of();

  /** Creates one that runs no file yet. The clock gives monotonic nanoseconds. */
  public OperatorPanel(
      String device, Machine machine, ScreenRegistrar registrar, LongSupplier clock) {
    this.device = device;
    this.machine = machine;
    this.registrar = registrar;
    this.clock = clock;
    queue = new AlarmQueue(clock);
  }

  /** Runs those of the gateway's files that name this device. For one thread at a time. */
  public void run(Collection<OperatorPlan> all) {
    List<OperatorPlan> next = all.stream().filter(plan -> plan.devices().contains(device)).toList();
    boolean reshaped =
        !next.stream().map(Shape::of).toList().equals(plans.stream().map(Shape::of).toList());
    if (reshaped) {
      unregister();
    }
    plans = next;
    indicated = next.stream().flatMap(plan -> plan.indicators().names().stream()).collect(toSet());
    foreignTags =
        all.stream()
            .filter(plan -> !plan.devices().contains(device))
            .flatMap(plan -> plan.tags().keySet().stream())
            .collect(toSet());
    next.stream().filter(OperatorPlan::showsAnything).forEach(this::runFile);
    if (reshaped && !next.isEmpty()) {
      registerAlarms(next.get(0).operation());
    }
    alarmsChanged();
  }

  /** Draws what shows a tag again. */
  public void tagChanged(String tag) {
    if (indicated.contains(tag)) {
      drawAll();
      return;
    }
    for (OperatorPlan plan : plans) {
      FileScreens own = screens.get(plan.file());
      if (own != null && plan.watched().contains(tag)) {
        own.pages.requestDraw();
        if (own.menu.isOpen()) {
          own.menu.requestDraw();
        }
      }
    }
  }

  /** Takes a change of the alarms or of the journal. */
  public void alarmsChanged() {
    boolean another;
    // Or an older list, read by another thread, could be taken after a newer one.
    synchronized (alarmOrder) {
      another = queue.take(standingAlarms());
    }
    AlarmsScreen screen = alarms;
    if (another && screen != null) {
      screen.showAnew();
    }
    drawAll();
  }

  void drawIndicators(Picture picture) {
    IndicatorDrawing.draw(picture, plans, machine);
  }

  Optional<List<Alarm>> standingAlarms() {
    return machine.standing(plans.stream().map(OperatorPlan::file).toList());
  }

  /** Returns a test for the journal's subjects, which fails for those of other panels' files. */
  Predicate<String> ownSubjects() {
    Set<String> files = plans.stream().map(OperatorPlan::file).collect(toSet());
    Set<String> foreignAlarms =
        machine.alarms().map(Alarms::all).orElse(List.of()).stream()
            .filter(alarm -> !alarm.file().map(files::contains).orElse(true))
            .map(Alarm::name)
            .collect(toSet());
    return subject -> !foreignTags.contains(subject) && !foreignAlarms.contains(subject);
  }

  /** Notes that the operator is at work, so that alarms which were put aside stay there. */
  void noteKey(KeyEvent event) {
    if (event.type() == KeyEventType.PRESS) {
      queue.noteKey();
    }
  }

  void recallAlarms() {
    queue.recall();
    alarmsChanged();
  }

  private void runFile(OperatorPlan plan) {
    PagePlace place = places.computeIfAbsent(plan.file(), unused -> new PagePlace());
    place.setPages(plan.pages());
    FileScreens running = screens.get(plan.file());
    if (running == null) {
      MenuScreen menu = new MenuScreen(this, tree(plan));
      PagesScreen pages = new PagesScreen(this, plan.operation(), place, menu);
      screens.put(plan.file(), new FileScreens(pages, menu));
      // Without pages, it must not take turns with the screens of Java apps.
      register(
          pages,
          plan.file() + ".pages",
          plan.pages().isEmpty() ? Priority.BACKGROUND : Priority.NORMAL,
          Map.of());
      register(
          menu,
          plan.file() + ".menu",
          Priority.FOREGROUND,
          Map.of("timeout.ms", plan.operation().menuTimeout().toMillis()));
    } else if (running.menu.plan().equals(plan.menu())) {
      running.menu.confirm(plan.tags());
    } else {
      running.menu.replace(tree(plan));
    }
  }

  private MenuTree tree(OperatorPlan plan) {
    Map<String, Access> levels = new HashMap<>();
    plan.menu()
        .levels()
        .forEach(
            (name, level) -> {
              Access own =
                  access.computeIfAbsent(
                      new LevelKey(plan.file(), name), unused -> new Access(level, clock));
              own.setLevel(level);
              levels.put(name, own);
            });
    return new MenuTree(this, plan.menu(), plan.operation(), levels);
  }

  private void registerAlarms(Operation operation) {
    queue.setRemind(operation.remind());
    AlarmsScreen screen = new AlarmsScreen(this, operation, queue);
    alarms = screen;
    register(
        screen,
        "alarms",
        Priority.ALARM,
        Map.of("guard.ms", operation.guard().toMillis(), "acknowledge", ScreenOptions.NO_KEY));
  }

  private void register(Screen screen, String id, Priority priority, Map<String, Object> more) {
    Map<String, Object> options = new HashMap<>(more);
    options.putAll(Map.of("id", id + "@" + device, "device", device, "priority", priority.name()));
    Map<String, Object> properties = new HashMap<>();
    options.forEach((key, value) -> properties.put(ScreenOptions.PREFIX_ + key, value));
    registrations.add(registrar.register(screen, properties));
  }

  private void unregister() {
    screens.values().forEach(own -> own.menu.retire());
    screens.clear();
    alarms = null;
    registrations.forEach(Runnable::run);
    registrations.clear();
  }

  private void drawAll() {
    for (FileScreens own : screens.values()) {
      own.pages.requestDraw();
      own.menu.requestDraw();
    }
    AlarmsScreen screen = alarms;
    if (screen != null) {
      screen.requestDraw();
    }
  }
}
