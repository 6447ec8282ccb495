package org.faceplate.demo.plc;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import org.faceplate.api.runtime.ReasonCode;
import org.faceplate.api.runtime.Report;
import org.faceplate.api.runtime.State;
import org.faceplate.spi.settings.Refusal;
import org.faceplate.spi.settings.Settings;
import org.faceplate.spi.status.Reporter;
import org.faceplate.spi.status.Status;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import org.osgi.service.component.annotations.Deactivate;

/** Runs the PLC while it has a configuration. An edit starts it afresh. */
@Component(
    immediate = true,
    configurationPid = PlcSettings.PID,
    configurationPolicy = ConfigurationPolicy.REQUIRE)
public final class DemoPlc implements Reporter {
  private final PumpProgram program = new PumpProgram();
  private final ScheduledExecutorService clock =
      Executors.newSingleThreadScheduledExecutor(work -> new Thread(work, "faceplate-demo-scan"));
  private final int port;
  private @Nullable PlcServer server;
  private volatile Status status = Status.starting("it opens its port");

  /** Called by Declarative Services. */
  @Activate
  public DemoPlc(Map<String, Object> properties) {
    Settings settings = new Settings(properties);
    port = settings.get(PlcSettings.PORT);
    try {
      settings.finish(new PlcSettings());
      scan();
      Future<?> unused =
          clock.scheduleAtFixedRate(
              this::scan, PumpProgram.SCAN_MILLIS, PumpProgram.SCAN_MILLIS, MILLISECONDS);
    } catch (Refusal e) {
      status = Status.refused(e.getMessage());
    }
  }

  @Deactivate
  synchronized void stop() {
    clock.shutdown();
    if (server != null) {
      server.close();
    }
  }

  @Override
  public List<Report> reports() {
    return List.of(
        status.report(
            Report.Kind.SERVICE, PlcSettings.PID, true, Report.Facts.NONE, Map.of(), Map.of()));
  }

  private synchronized void scan() {
    program.scan();
    if (server == null && !clock.isShutdown()) {
      try {
        server = new PlcServer(program, port);
        status = Status.online("a made-up PLC at " + PlcServer.HOST + ":" + port);
      } catch (IOException e) {
        status =
            new Status(
                State.OFFLINE,
                ReasonCode.IO_FAILED,
                "port %d cannot be opened (%s); choose another, in %s.cfg and in the panel file"
                    .formatted(port, e.getMessage(), PlcSettings.PID));
      }
    }
  }
}
