package org.faceplate.it.gateway;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.faceplate.it.harness.LiveGateway;
import org.faceplate.it.harness.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the glass shows when a part of the gateway does not come back. */
class DeadlinesIT {
  private static final String GREEDY =
      """
      package example.app;

      @org.osgi.service.component.annotations.Component(
          service = App.class,
          property = {"osgi.command.scope=app", "osgi.command.function=fill"})
      public final class App {
        private Object[] held;

        public void fill() {
          long end = System.nanoTime() + 3_000_000_000L;
          for (int size = 1 << 16; System.nanoTime() < end; ) {
            try {
              Object[] more = new Object[size];
              more[0] = held;
              held = more;
            } catch (OutOfMemoryError full) {
              size = Math.max(1, size / 16);
            }
          }
          held = null;
        }
      }
      """;

  @TempDir Path folder;

  @Test
  void withoutItsDriverAPanelIsBlankedAndWithoutTheScreenManagerItShowsDashes() throws Exception {
    Folders.front(folder, "lc75854", "demo/front", "swap.ms = 300", "");
    try (LiveGateway gateway = LiveGateway.start("run", "--config", folder)) {
      String driver = LiveGateway.bundleId(gateway.type("lb -s"), "org.faceplate.driver.lc75854");
      String screens = LiveGateway.bundleId(gateway.type("lb -s"), "org.faceplate.screens");
      gateway.type("hmi:screen front reading normal 21.5; hmi:output front BACKLIGHT on");

      gateway.type("stop " + driver);
      gateway.until("sim:glass front", "main: \"        \"");
      assertThat(gateway.type("sim:glass front")).contains("outputs:");
      gateway.type("start " + driver);
      gateway.until("sim:glass front", "main: \"21.5");

      gateway.type("stop " + screens);
      gateway.until("sim:glass front", "main: \"--------\"");
      assertThat(gateway.type("hmi:status front"))
          .contains("state: DEGRADED", "code: SCREENS_MISSING");
      gateway.type("start " + screens);
      gateway.until("sim:glass front", "main: \"21.5");
      gateway.until("hmi:status front", "state: ONLINE");
    }
  }

  @Test
  void afterAnAppHasFilledTheHeapEverythingResumes() throws Exception {
    Folders.front(folder, "lc75854", "demo/front", "refresh.ms = 50\nscroll.ms = 20", "");
    new OutsideBuild("example.app")
        .source("example/app/App.java", GREEDY)
        .into(folder.resolve("app.jar"));
    ProcessBuilder small = new ProcessBuilder(Run.command("run", "--config", folder));
    // Felix's SCR runs a timer 5 s after a component has changed, as app:fill's does when it is
    // called. A heap that is still full then kills that thread, and the gateway exits as it should.
    small
        .environment()
        .put("JAVA_OPTS", "-Xmx32m -XX:+UseSerialGC -Dds.service.changecount.timeout=3600000");
    try (LiveGateway gateway = new LiveGateway(small)) {
      gateway.type("hmi:text front ABCDEFGHIJKLMNOP; sim:press front DOWN");
      gateway.type("app:fill");

      gateway.until("hmi:status front", "state: ONLINE");
      gateway.type("hmi:text front ALIVE; sim:fault main corrupt");
      gateway.until("sim:glass front", "main: \"ALIVE   \"");
      gateway.until("sim:press front UP; hmi:keys front", "front UP CLICK");
      Files.writeString(folder.resolve("faceplate.lc75850-late.cfg"), "bus = none\n");
      gateway.until("hmi:list", "bus none is not there");
    }
  }
}
