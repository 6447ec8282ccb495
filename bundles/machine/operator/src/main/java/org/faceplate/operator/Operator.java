package org.faceplate.operator;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.LongSupplier;
import org.faceplate.api.display.Display;
import org.faceplate.api.display.Face;
import org.faceplate.api.runtime.Report;
import org.faceplate.operator.plan.OperatorPlan;
import org.faceplate.operator.plan.PlanReader;
import org.faceplate.operator.screens.Machine;
import org.faceplate.operator.screens.OperatorPanel;
import org.faceplate.operator.screens.ScreenRegistrar;
import org.faceplate.spi.panelfile.PanelFile;
import org.faceplate.spi.panelfile.SectionReader;
import org.faceplate.spi.status.Reporter;

/** Runs the upper half of every panel file as screens. It needs no framework and has no thread. */
public final class Operator implements SectionReader<OperatorPlan>, Reporter, AutoCloseable {
  private final ScreenRegistrar registrar;
  private final LongSupplier clock;

  /** A panel is never forgotten, so that taking it out of a file does not end a lock-out. */
  private final Map<String, OperatorPanel> panels = new ConcurrentHashMap<>();

  private final Set<Display> displays = ConcurrentHashMap.newKeySet();
  private final Machine machine =
      new Machine(
          tag -> panels.values().forEach(panel -> panel.tagChanged(tag)),
          () -> panels.values().forEach(OperatorPanel::alarmsChanged));
  private volatile List<OperatorPlan> running = List.of();
  private boolean closed;

  /** Creates one that runs no file yet. The clock gives monotonic nanoseconds. */
  public Operator(ScreenRegistrar registrar, LongSupplier clock) {
    this.registrar = registrar;
    this.clock = clock;
  }

  /** Returns where tags, alarms and the journal are handed in as they come and go. */
  public Machine machine() {
    return machine;
  }

  /** Takes a display, of which the status then knows what it has. */
  public void add(Display display) {
    displays.add(display);
  }

  /** Forgets a display. */
  public void remove(Display display) {
    displays.remove(display);
  }

  @Override
  public Set<String> sections() {
    return PlanReader.SECTIONS;
  }

  @Override
  public OperatorPlan read(PanelFile file) {
    return PlanReader.read(file);
  }

  @Override
  public List<String> describe(OperatorPlan plan) {
    return PlanReader.describe(plan);
  }

  @Override
  public synchronized void run(Map<String, OperatorPlan> plans, Set<String> refused) {
    if (closed) {
      return;
    }
    List<OperatorPlan> all = List.copyOf(new TreeMap<>(plans).values());
    running = all;
    Set<String> watched = new HashSet<>();
    for (OperatorPlan plan : all) {
      watched.addAll(plan.watched());
      watched.addAll(plan.indicators().names());
      plan.devices()
          .forEach(
              name ->
                  panels.computeIfAbsent(
                      name, device -> new OperatorPanel(device, machine, registrar, clock)));
    }
    machine.watch(watched);
    panels.values().forEach(panel -> panel.run(all));
  }

  @Override
  public List<Report> reports() {
    Map<String, Face> faces = new TreeMap<>();
    displays.forEach(display -> faces.put(display.name(), display.face()));
    return running.stream().flatMap(plan -> FileReport.of(plan, faces, machine).stream()).toList();
  }

  /** Unregisters every screen, and ends every watch. */
  @Override
  public synchronized void close() {
    run(Map.of(), Set.of());
    closed = true;
    machine.setAlarms(null);
    machine.setJournal(null);
  }
}
