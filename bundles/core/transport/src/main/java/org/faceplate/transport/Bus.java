package org.faceplate.transport;

import static java.util.concurrent.TimeUnit.SECONDS;
import static java.util.stream.Collectors.joining;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import org.faceplate.api.ccb.CcbBus;
import org.faceplate.api.ccb.CcbChannel;
import org.faceplate.api.ccb.CcbLines;
import org.faceplate.api.ccb.CcbWire;
import org.faceplate.api.ccb.Transfer;
import org.faceplate.api.ccb.Wiring;
import org.faceplate.api.runtime.ReasonCode;
import org.faceplate.api.runtime.Report;
import org.faceplate.api.runtime.State;
import org.faceplate.spi.status.Reporter;
import org.faceplate.spi.status.Status;
import org.faceplate.support.internal.time.Time;
import org.faceplate.support.internal.time.Worker;
import org.jspecify.annotations.Nullable;

/** Who has which address, and whose turn it is. */
public final class Bus implements CcbBus, Reporter, AutoCloseable {
  private static final long TURN_PATIENCE_SECONDS = 4;

  private final Wiring wiring;
  private final Worker worker;
  private final Framer framer;
  private final History history = new History();
  private final TraceRecorder recorder;
  private final List<Claim> claims = new CopyOnWriteArrayList<>();
  private final boolean reportsEdges;

  /** Held for a whole task, so that nobody closes anything in the middle of a picture. */
  private final ReentrantLock turn = new ReentrantLock(true);

  private boolean closed;

  /** Takes over lines that are at rest. */
  public Bus(CcbLines lines, Time time) {
    wiring = lines.wiring();
    recorder = new TraceRecorder(wiring, time);
    framer = new Framer(lines, time, history, recorder);
    worker = time.worker("bus-" + wiring.bus());
    reportsEdges = framer.watchDataOut(() -> claims.forEach(Claim::dataOutFell));
  }

  @Override
  public Wiring wiring() {
    return wiring;
  }

  @Override
  public synchronized CcbChannel claim(String owner, Set<Integer> addresses) {
    if (closed) {
      throw new IllegalStateException("bus " + wiring.bus() + " has gone");
    }
    for (Claim other : claims) {
      for (int address : new TreeSet<>(addresses)) {
        if (other.addresses.contains(address)) {
          throw new IllegalStateException(
              String.format(
                  "address %02XH on bus %s is taken by %s; two chips with one address need a bus"
                      + " each",
                  address, wiring.bus(), other.owner));
        }
      }
    }
    Claim claim = new Claim(owner, Set.copyOf(addresses));
    claims.add(claim);
    return claim;
  }

  @Override
  public List<Transfer> recent(int count) {
    return history.recent(count);
  }

  @Override
  public Trace startTrace() {
    return recorder.start();
  }

  @Override
  public List<Report> reports() {
    Map<String, String> details = new LinkedHashMap<>();
    details.put(
        "clock", wiring.clockKhz() + " kHz, resting " + (wiring.clockRestsHigh() ? "high" : "low"));
    details.put("key requests", keyRequests());
    details.put(
        "devices", claims.stream().map(claim -> claim.owner).sorted().collect(joining(" ")));
    String failure = framer.failure();
    return List.of(
        (failure.isEmpty()
                ? Status.online("")
                : new Status(State.OFFLINE, ReasonCode.IO_FAILED, failure))
            .report(
                Report.Kind.BUS,
                wiring.bus(),
                wiring.simulated(),
                Report.Facts.NONE,
                details,
                history.counters()));
  }

  /** Waits for the running task, and leaves the lines at rest for the next transport. */
  @Override
  public void close() {
    synchronized (this) {
      closed = true;
    }
    claims.forEach(Claim::close);
    framer.watchDataOut(null);
    worker.close();
  }

  private String keyRequests() {
    if (wiring.dataOut() == Wiring.DataOut.NONE) {
      return "none, since DO is not wired";
    }
    return reportsEdges ? "by edge, with a poll behind it" : "by poll";
  }

  private final class Claim implements CcbChannel {
    private final String owner;
    private final Set<Integer> addresses;
    private final List<Worker.Task> tasks = new CopyOnWriteArrayList<>();
    private final ClaimedWire wire;
    private volatile @Nullable Task onFall;
    private volatile boolean open = true;

    Claim(String owner, Set<Integer> addresses) {
      this.owner = owner;
      this.addresses = addresses;
      this.wire = new ClaimedWire(framer, addresses, () -> open && turn.isHeldByCurrentThread());
    }

    @Override
    public Task task(Urgency urgency, Consumer<CcbWire> work) {
      Worker.Task task = worker.task(urgency == Urgency.KEY_READ, () -> inTurn(work));
      tasks.add(task);
      return nanos -> {
        if (open) {
          task.runIn(nanos);
        }
      };
    }

    @Override
    public boolean runOnDataOutFall(Task task) {
      onFall = task;
      return reportsEdges;
    }

    void dataOutFell() {
      Task task = onFall;
      if (task != null) {
        task.runIn(0);
      }
    }

    @Override
    public void closeAfter(Consumer<CcbWire> last) {
      boolean hasTurn = awaitTurn();
      try {
        if (hasTurn && open) {
          last.accept(wire);
        }
      } finally {
        open = false;
        tasks.forEach(Worker.Task::cancel);
        claims.remove(this);
        if (hasTurn) {
          framer.conceal(false);
          turn.unlock();
        }
      }
    }

    /** Lines that never return from a call must not hold whoever wants to replace them. */
    private boolean awaitTurn() {
      try {
        return turn.tryLock(TURN_PATIENCE_SECONDS, SECONDS);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        return turn.tryLock();
      }
    }

    @Override
    public void close() {
      closeAfter(unused -> {});
    }

    private void inTurn(Consumer<CcbWire> work) {
      turn.lock();
      try {
        if (open) {
          work.accept(wire);
        }
      } finally {
        framer.conceal(false);
        turn.unlock();
      }
    }
  }
}
