package org.faceplate.plugins;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.util.List;
import java.util.stream.Stream;
import org.faceplate.api.runtime.Report;
import org.faceplate.spi.keypad.KeypadDriver;
import org.faceplate.spi.lines.LinesBackEnd;
import org.faceplate.spi.status.Reporter;
import org.faceplate.support.internal.osgi.ConfigurationOwner;
import org.faceplate.support.internal.osgi.PluginHost;
import org.faceplate.support.internal.time.Pool;
import org.faceplate.support.internal.time.Time;
import org.faceplate.support.internal.time.Worker;

/** Every configured bus and keypad. It knows no framework, so it also runs on virtual time. */
final class ResourceHosts implements Reporter, ConfigurationOwner {
  private static final long TICK_NANOS = MILLISECONDS.toNanos(250);

  /** A change of state is logged at once. What an open resource says of itself has to be asked. */
  private static final int TICKS_TO_A_LOG = 8;

  final PluginHost<LinesBackEnd, HostedResource<LinesBackEnd>> buses;
  final PluginHost<KeypadDriver, HostedResource<KeypadDriver>> keypads;

  private final Pool pool;
  private final Worker timers;
  private final Worker.Task tick;
  private int ticks;

  ResourceHosts(Time time, Registrar registrar) {
    pool = time.pool("plugin");
    timers = time.worker("plugins");
    buses =
        new PluginHost<>(
            (pid, first) -> new HostedResource<>(new LinesKind(registrar), pid, time, pool));
    keypads =
        new PluginHost<>(
            (pid, first) ->
                new HostedResource<>(new KeypadKind(registrar, time, timers), pid, time, pool));
    tick = timers.task(false, this::tick);
    tick.runIn(TICK_NANOS);
  }

  @Override
  public List<Report> reports() {
    return all().map(HostedResource::report).toList();
  }

  @Override
  public boolean serves(String pid) {
    return buses.serves(pid) || keypads.serves(pid);
  }

  void close(boolean forGood) {
    keypads.close(forGood);
    buses.close(forGood);
    timers.close();
    pool.close();
  }

  private Stream<HostedResource<?>> all() {
    return Stream.concat(buses.all().stream(), keypads.all().stream());
  }

  private void tick() {
    tick.runIn(TICK_NANOS);
    all().forEach(HostedResource::tick);
    ticks = (ticks + 1) % TICKS_TO_A_LOG;
    if (ticks == 0) {
      all().forEach(HostedResource::log);
    }
  }
}
