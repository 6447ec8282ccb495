package org.faceplate.web;

import static java.util.concurrent.TimeUnit.SECONDS;

import java.io.IOException;
import java.util.Optional;
import org.faceplate.api.runtime.ReasonCode;
import org.faceplate.api.runtime.State;
import org.faceplate.spi.status.Status;
import org.faceplate.support.internal.time.Time;
import org.faceplate.support.internal.time.Worker;
import org.faceplate.web.server.OwnServer;
import org.faceplate.web.server.Server;
import org.faceplate.web.server.WhiteboardServer;
import org.faceplate.web.view.Services;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;

/** The page under one configuration. It keeps trying for its server until it has one. */
final class Hosting implements AutoCloseable {
  private static final long RETRY_NANOS = SECONDS.toNanos(2);

  final Setup setup;
  private final BundleContext context;
  private final Time time;
  private final Routes routes;
  private final Worker worker;
  private final Worker.Task retry;
  private volatile @Nullable Server server;
  private volatile Status failure = Status.starting("opening its port");
  private boolean closed;

  /** Makes the first attempt. {@code onRetried} runs after each later one. */
  Hosting(Setup setup, Services services, BundleContext context, Time time, Runnable onRetried) {
    this.setup = setup;
    this.context = context;
    this.time = time;
    routes = new Routes(setup.gate(), services, time);
    worker = time.worker("web-port");
    retry =
        worker.task(
            false,
            () -> {
              open();
              onRetried.run();
            });
    open();
  }

  Status status() {
    Server running = server;
    return running == null ? failure : running.status();
  }

  Optional<String> address() {
    return Optional.ofNullable(server).map(Server::address);
  }

  int viewers() {
    return routes.viewers();
  }

  @Override
  public synchronized void close() {
    closed = true;
    worker.close();
    routes.close();
    Optional.ofNullable(server).ifPresent(Server::close);
  }

  private synchronized void open() {
    if (closed) {
      return;
    }
    if (setup.whiteboard()) {
      mount();
    } else {
      listen();
    }
    if (server == null) {
      retry.runIn(RETRY_NANOS);
    } else {
      worker.close();
    }
  }

  private void mount() {
    try {
      // Asked by name first, since a class that once fails to link fails for good.
      Hosting.class.getClassLoader().loadClass("javax.servlet.http.HttpServlet");
      server = new WhiteboardServer(context, routes);
    } catch (ClassNotFoundException noServletApi) {
      failure = Server.NO_WHITEBOARD;
    }
  }

  private void listen() {
    for (int port : setup.ports()) {
      try {
        server = new OwnServer(setup.host(), port, routes, time);
        return;
      } catch (IOException e) {
        failure =
            new Status(
                State.OFFLINE,
                ReasonCode.IO_FAILED,
                "port %s of %s cannot be opened (%s); choose another, or stop what uses it"
                    .formatted(port, setup.host(), e.getMessage()));
      } catch (NoClassDefFoundError e) {
        failure =
            new Status(
                State.OFFLINE,
                ReasonCode.IO_FAILED,
                "this Java lacks the module jdk.httpserver; add it, or set server = whiteboard");
      }
    }
  }
}
