package org.faceplate.simulator;

import static java.util.stream.Collectors.joining;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faceplate.api.runtime.Glass;
import org.faceplate.api.runtime.Report;
import org.faceplate.api.runtime.State;
import org.faceplate.api.simulator.Fault;
import org.faceplate.api.simulator.Simulator;
import org.faceplate.panel.internal.InstalledPanel;
import org.faceplate.panel.internal.Names;
import org.faceplate.panel.internal.Panel;
import org.faceplate.spi.model.ModelOutputs;
import org.faceplate.spi.settings.Refusal;
import org.faceplate.spi.settings.Settings;
import org.faceplate.spi.status.Reporter;
import org.faceplate.support.internal.time.Time;
import org.faceplate.support.internal.time.Worker;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;

/** All simulated boards, and the panels that are fitted to them. */
@Component(
    service = {SimulatorService.class, Simulator.class, Reporter.class},
    immediate = true)
public final class SimulatorService implements Simulator, Reporter, AutoCloseable {
  private static final int MOST_RECORDED = 100_000;

  /** A panel on a chip. It is a copy, which holds on to no driver that has gone. */
  private record Fitted(String bus, int address, Panel panel) {}

  private final Time time;
  private final Worker worker;
  private final Map<String, SimulatedBoard> boards = new ConcurrentHashMap<>();
  private final Map<String, Fitted> fitted = new ConcurrentHashMap<>();

  /** Called by Declarative Services. */
  public SimulatorService() {
    this(Time.system());
  }

  /** Creates one with no board. */
  public SimulatorService(Time time) {
    this.time = time;
    worker = time.worker("simulator");
  }

  /** Learns which panel a device has. */
  @Reference(
      cardinality = ReferenceCardinality.MULTIPLE,
      policy = ReferencePolicy.DYNAMIC,
      updated = "fit",
      unbind = "keepFitted")
  public void fit(InstalledPanel device) {
    fitted.put(
        device.device(),
        new Fitted(device.bus(), device.address(), device.panel().withoutMatrix()));
  }

  /** Forgets nothing, as real glass stays when its driver goes. */
  void keepFitted(InstalledPanel device) {}

  /** Returns a bus's board. It is built anew only if it is to have other chips. */
  public synchronized SimulatedBoard board(String bus, List<SimulatedChip> chips) throws Refusal {
    SimulatedBoard board = boards.get(bus);
    if (board == null || !board.specs().equals(chips)) {
      board = new SimulatedBoard(bus, chips, time, worker);
      boards.put(bus, board);
    }
    return board;
  }

  /** Returns the board of a bus that has been opened. */
  public SimulatedBoard board(String bus) {
    SimulatedBoard board = boards.get(bus);
    if (board == null) {
      throw new IllegalArgumentException(
          "there is no simulated bus "
              + Refusal.quote(bus)
              + (boards.isEmpty()
                  ? ""
                  : "; use " + Settings.alternatives(new TreeSet<>(boards.keySet()))));
    }
    return board;
  }

  @Override
  public Glass glass(String device) {
    Fitted at = fitted(device);
    return ModelGlass.of(board(at.bus).shown(at.address), at.panel);
  }

  @Override
  public void hold(String device, String key) {
    setContact(device, key, true);
  }

  @Override
  public void release(String device, String key) {
    setContact(device, key, false);
  }

  @Override
  public void inject(String bus, Fault fault) {
    board(bus).inject(fault);
  }

  @Override
  public List<String> violations(String bus) {
    return board(bus).violations();
  }

  /**
   * Starts to record a device's glass, so that a test can look for flicker.
   *
   * @return ends the recording, and gives the glass at its start and after each change
   */
  public Supplier<List<Glass>> record(String device) {
    Fitted at = fitted(device);
    Deque<ModelOutputs> states = new ArrayDeque<>();
    Runnable stop =
        board(at.bus)
            .observe(
                at.address,
                shown -> {
                  if (states.size() < MOST_RECORDED
                      && (states.isEmpty() || !states.getLast().looksLike(shown))) {
                    states.add(shown);
                  }
                });
    return () -> {
      stop.run();
      return states.stream().map(shown -> ModelGlass.of(shown, at.panel)).toList();
    };
  }

  @Override
  public List<Report> reports() {
    return boards.entrySet().stream()
        .filter(board -> board.getValue().isOpen())
        .map(board -> report(board.getKey(), board.getValue()))
        .toList();
  }

  @Deactivate
  @Override
  public void close() {
    worker.close();
    boards.clear();
    fitted.clear();
  }

  private static Report report(String bus, SimulatedBoard board) {
    String faults =
        board.faults().stream()
            .map(fault -> fault.name().toLowerCase(Locale.ROOT).replace('_', '-'))
            .collect(joining(" "));
    return new Report(
        Report.Kind.BUS,
        bus,
        State.ONLINE,
        "",
        true,
        faults.isEmpty() ? Map.of() : Map.of("injected", faults),
        Map.of("violations", board.violationCount()));
  }

  private void setContact(String device, String key, boolean closed) {
    Fitted at = fitted(device);
    String name = Names.upper(key);
    int number =
        IntStream.rangeClosed(1, Panel.KEY_ROWS * Panel.KEY_COLUMNS)
            .filter(
                candidate ->
                    at.panel.key(candidate).name().equals(name) || name.equals("KD" + candidate))
            .findFirst()
            .orElseThrow(
                () ->
                    Names.unknown(
                        "key",
                        key,
                        Stream.concat(at.panel.keys().values().stream(), Stream.of("KD1 to KD30"))
                            .toList()));
    board(at.bus).setContact(at.address, number, closed);
  }

  private Fitted fitted(String device) {
    Fitted at = fitted.get(device);
    if (at == null || !boards.containsKey(at.bus)) {
      throw new IllegalArgumentException(
          "there is no simulated device "
              + Refusal.quote(device)
              + "; hmi:list shows which are simulated");
    }
    return at;
  }
}
