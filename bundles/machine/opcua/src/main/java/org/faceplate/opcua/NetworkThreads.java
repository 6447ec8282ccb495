package org.faceplate.opcua;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.NANOSECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;

import io.netty.channel.ChannelOption;
import io.netty.channel.nio.NioEventLoopGroup;
import io.netty.util.HashedWheelTimer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeoutException;
import org.eclipse.milo.opcua.stack.transport.client.tcp.OpcTcpClientTransportConfig;

/**
 * The threads and sockets of one attempt to connect. Milo's shared threads are never started: they
 * would outlive the bundle, and go on reconnecting a client that was given up.
 */
final class NetworkThreads implements AutoCloseable {
  private static final int PATIENCE_SECONDS = 2;

  private final NioEventLoopGroup sockets = new NioEventLoopGroup(1, named("net"));
  private final HashedWheelTimer timeouts = new HashedWheelTimer(named("timeouts"));
  private final ThreadPoolExecutor answers =
      new ThreadPoolExecutor(
          2,
          2,
          0,
          SECONDS,
          new LinkedBlockingQueue<>(),
          named("answers"),
          new ThreadPoolExecutor.DiscardPolicy());
  private final ScheduledThreadPoolExecutor timer =
      new ScheduledThreadPoolExecutor(1, named("timer"), new ThreadPoolExecutor.DiscardPolicy());
  private final List<SingleUseTransport> transports = new ArrayList<>();

  static ThreadFactory named(String job) {
    return work -> {
      Thread thread = new Thread(work, "faceplate-opcua-" + job);
      thread.setDaemon(true);
      return thread;
    };
  }

  SingleUseTransport newTransport(Duration patience) {
    SingleUseTransport transport =
        new SingleUseTransport(
            OpcTcpClientTransportConfig.newBuilder()
                .setEventLoop(sockets)
                .setExecutor(answers)
                .setScheduledExecutor(timer)
                .setWheelTimer(timeouts)
                .setConnectTimeout(uint(patience.toMillis()))
                .setAcknowledgeTimeout(uint(patience.toMillis()))
                // A close then drops what is unsent, so no write arrives after it was given up.
                .setBootstrapCustomizer(socket -> socket.option(ChannelOption.SO_LINGER, 0))
                .build());
    transports.add(transport);
    return transport;
  }

  /** Runs work after a delay, unless these threads have ended by then. */
  void schedule(Runnable work, Duration delay) {
    Future<?> unused = timer.schedule(work, delay.toNanos(), NANOSECONDS);
  }

  @Override
  public void close() {
    timer.shutdownNow();
    for (SingleUseTransport transport : transports) {
      awaitBriefly(transport.disconnect());
    }
    answers.shutdownNow();
    sockets
        .shutdownGracefully(0, PATIENCE_SECONDS, SECONDS)
        .awaitUninterruptibly(PATIENCE_SECONDS, SECONDS);
    timeouts.stop();
  }

  /** For a farewell, whose failure changes nothing. It is also said when the thread is to end. */
  static void awaitBriefly(Future<?> farewell) {
    boolean interrupted = Thread.interrupted();
    try {
      farewell.get(500, MILLISECONDS);
    } catch (InterruptedException e) {
      interrupted = true;
    } catch (ExecutionException | TimeoutException e) {
      // The server will notice by itself.
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }
}
