package org.faceplate.opcua;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Consumer;
import org.faceplate.opcua.Counters.Counter;
import org.faceplate.spi.source.Connection;
import org.faceplate.spi.source.SourceSink;
import org.faceplate.spi.source.WriteAnswer;
import org.faceplate.spi.status.Status;
import org.jspecify.annotations.Nullable;

/**
 * An open source. Its thread makes one session after another, and runs the writes. That thread ends
 * with the source, so what Milo and Netty keep for each thread ends too.
 */
final class OpcUaConnection implements Connection<NodeAddress> {
  private static final Duration FIRST_PAUSE = Duration.ofMillis(250);
  private static final Duration LONGEST_PAUSE = Duration.ofSeconds(10);
  private static final Duration MISSING_NODES_PAUSE = Duration.ofSeconds(5);
  private static final Duration CLOSE_PATIENCE = Duration.ofSeconds(4);
  private static final int MOST_WAITING = 64;

  /** Work for the source's thread. */
  private interface Job {
    void run() throws SessionFailure, InterruptedException;
  }

  /** A session that is up, with its own queue, so that no job reaches a later one. */
  private record Live(
      ServerSession session,
      NetworkThreads threads,
      MonitoredNodes nodes,
      BlockingQueue<Job> jobs) {}

  private final ServerSettings server;
  private final List<NodeAddress> addresses;
  private final SourceSink sink;
  private final CertificateFolder certificates;
  private final Consumer<OpcUaConnection> onEnd;
  private final Counters counters = new Counters();
  private final Set<NodeWrite> writes = ConcurrentHashMap.newKeySet();
  private final Thread thread = NetworkThreads.named("source").newThread(this::run);
  private volatile boolean closed;

  // Guarded by this.
  private @Nullable Live live;
  private String whyDown;

  OpcUaConnection(
      ServerSettings server,
      List<NodeAddress> addresses,
      SourceSink sink,
      CertificateFolder certificates,
      Consumer<OpcUaConnection> onEnd) {
    this.server = server;
    this.addresses = List.copyOf(addresses);
    this.sink = sink;
    this.certificates = certificates;
    this.onEnd = onEnd;
    whyDown = "connecting to " + server.url();
  }

  void start() {
    sink.status(Status.starting("connecting to " + server.url()));
    thread.start();
  }

  @Override
  public synchronized CompletionStage<WriteAnswer> write(
      NodeAddress address, Object raw, boolean readBack) {
    NodeWrite write = new NodeWrite(address, raw, readBack, server.timeout());
    Live now = live;
    if (now == null || closed) {
      write.refuse(closed ? "the source is closed" : whyDown);
    } else if (writes.size() >= MOST_WAITING) {
      write.refuse(MOST_WAITING + " writes are waiting; send fewer at once");
    } else {
      writes.add(write);
      now.jobs.add(() -> write.run(now.session, now.nodes, counters));
      now.threads.schedule(
          () -> write.refuse("it could not be sent in time; try again"), server.timeout());
    }
    return write.answer().whenComplete((answer, never) -> writes.remove(write));
  }

  @Override
  public Map<String, Long> counters() {
    return counters.totals();
  }

  /** Lets several sources end at the same time. */
  void beginClose() {
    synchronized (this) {
      if (closed) {
        return;
      }
      closed = true;
    }
    writes.forEach(write -> write.refuse("the source was closed"));
    thread.interrupt();
  }

  @Override
  public void close() {
    beginClose();
    try {
      if (!thread.equals(Thread.currentThread())) {
        thread.join(CLOSE_PATIENCE.toMillis());
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void run() {
    Duration pause = FIRST_PAUSE;
    try {
      while (!closed) {
        boolean wasSteady = attempt();
        pause =
            wasSteady
                ? FIRST_PAUSE
                : Collections.min(List.of(LONGEST_PAUSE, pause.multipliedBy(2)));
        if (!closed) {
          Thread.sleep(pause.toMillis());
        }
      }
    } catch (InterruptedException closing) {
      // Only a close interrupts this thread.
    } finally {
      onEnd.accept(this);
    }
  }

  /** Returns whether it had a session that lasted, so that one that fails at once backs off too. */
  private boolean attempt() {
    long upSince = 0;
    boolean wasUp = false;
    try (NetworkThreads threads = new NetworkThreads();
        ServerSession session = ServerSession.open(server, certificates, threads)) {
      upSince = System.nanoTime();
      wasUp = true;
      serve(session, threads);
    } catch (Throwable thrown) {
      down(thrown);
    }
    return wasUp && System.nanoTime() - upSince > LONGEST_PAUSE.toNanos();
  }

  /** Tells of a failure by itself, since saying goodbye to a dead server takes a while. */
  private void serve(ServerSession session, NetworkThreads threads)
      throws SessionFailure, InterruptedException {
    Subscription subscription = Subscription.create(session, server);
    MonitoredNodes nodes =
        new MonitoredNodes(session, server, subscription.id(), addresses, sink, counters);
    Live now = new Live(session, threads, nodes, new LinkedBlockingQueue<>());
    try {
      counters.count(Counter.CONNECTS);
      synchronized (this) {
        live = now;
      }
      Status online =
          Status.online("connected to " + server.url() + " with " + session.security())
              .with(subscription.problem());
      sink.status(online);
      subscription.listen(
          nodes,
          counters,
          thrown ->
              now.jobs.add(
                  () -> {
                    throw SessionFailure.of(thrown);
                  }));
      watchMissing(now, online);
      while (!closed) {
        now.jobs.take().run();
      }
    } catch (Throwable thrown) {
      nodes.end();
      down(thrown);
    } finally {
      nodes.end();
      writes.forEach(write -> write.giveUp("the source was closed"));
    }
  }

  private void watchMissing(Live now, Status online) throws SessionFailure, InterruptedException {
    now.nodes.watchMissing();
    sink.status(online.with(now.nodes.problem()));
    now.threads.schedule(() -> now.jobs.add(() -> watchMissing(now, online)), MISSING_NODES_PAUSE);
  }

  private void down(Throwable thrown) {
    if (closed) {
      return;
    }
    Status status = SessionFailure.of(thrown).status(server);
    synchronized (this) {
      live = null;
      whyDown = status.reason();
    }
    counters.count(Counter.FAILURES);
    sink.status(status);
    writes.forEach(write -> write.giveUp(status.reason()));
  }
}
