package org.faceplate.devices;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import org.faceplate.api.display.Display;
import org.faceplate.api.runtime.ReasonCode;
import org.faceplate.simulator.ChipModels;
import org.faceplate.simulator.SimulatedBackEnd;
import org.faceplate.simulator.SimulatorService;
import org.faceplate.spi.settings.Settings;
import org.faceplate.support.internal.osgi.InstalledPlugin;
import org.faceplate.support.internal.threads.BoundedExecutor;
import org.faceplate.support.internal.time.Time;
import org.faceplate.transport.Bus;
import org.junit.jupiter.api.Test;
import org.osgi.util.promise.Promise;

class BlockedCallbacksTest {
  @Test
  void threeHundredCallbacksThatBlockTakeAFewThreadsAndStopNoPicture() throws Exception {
    Time time = Time.system();
    Set<Thread> blocked = ConcurrentHashMap.newKeySet();
    CountDownLatch free = new CountDownLatch(1);
    CountDownLatch done = new CountDownLatch(300);
    CompletableFuture<Device> published = new CompletableFuture<>();
    DeviceManager manager =
        new DeviceManager(
            time,
            new DeviceRegistry() {
              @Override
              public void publish(Device device, Map<String, Object> properties) {
                published.complete(device);
              }

              @Override
              public void withdraw(Device device) {}
            });
    try (SimulatorService simulator = new SimulatorService(time);
        Bus bus =
            new Bus(
                new SimulatedBackEnd(new ChipModels(), simulator)
                    .plan(new Settings(Map.of("name", "main", "chips", "lc75854")))
                    .open(() -> {}),
                time)) {
      manager.addBus(bus);
      manager.host().add(new InstalledPlugin<>(new TestDriver(), "driver", why -> {}));
      manager.host().configure("front", TestDriver.PID, Map.of("name", "front", "bus", "main"));
      Display display = published.get().display();

      for (int i = 0; i < 300; i++) {
        Promise<Void> sent = display.refresh();
        sent.onResolve(
            () -> {
              blocked.add(Thread.currentThread());
              await().forever().until(() -> free.getCount() == 0);
              done.countDown();
            });
        sent.getValue();
      }
      await()
          .atMost(Duration.ofMinutes(1))
          .until(() -> manager.reports().get(0).code().equals(ReasonCode.APP_FAILED));
      assertThat(blocked).hasSize(BoundedExecutor.THREADS);
    } finally {
      free.countDown();
      done.await();
      manager.close(true);
    }
  }
}
