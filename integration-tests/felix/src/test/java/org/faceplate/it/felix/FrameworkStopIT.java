package org.faceplate.it.felix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.felix.framework.Felix;
import org.faceplate.api.display.Display;
import org.faceplate.api.runtime.Glass;
import org.faceplate.api.simulator.Simulator;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.launch.Framework;
import org.osgi.service.cm.ConfigurationAdmin;

/**
 * Bundles stop in the reverse order of their installation, so each order here is another way down.
 */
class FrameworkStopIT {
  /**
   * The API comes from the class path, so that the test can look on after the framework has gone.
   */
  private static final String SHARED =
      "org.faceplate.api.alarm;org.faceplate.api.tag;org.faceplate.api.display;org.faceplate.api.keys;org.faceplate.api.screen;org.faceplate.api.ccb;org.faceplate.api.runtime;version=1.1.0,org.faceplate.api.simulator;version=1.0.0,org.osgi.util.promise;version=1.3.0,org.osgi.util.function;version=1.2.0,org.osgi.service.cm;version=1.6.1,org.slf4j;version=2.0.17";

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6})
  void aStopBlanksTheGlassAndDropsTheOutputs(int seed, @TempDir Path cache) throws Exception {
    Framework framework =
        new Felix(
            Map.of(
                Constants.FRAMEWORK_STORAGE,
                cache.toString(),
                Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA,
                SHARED));
    framework.start();
    Supplier<List<Glass>> recording;
    try {
      BundleContext context = framework.getBundleContext();
      install(context, new Random(seed));
      ConfigurationAdmin admin = service(context, ConfigurationAdmin.class);
      admin
          .getFactoryConfiguration("faceplate.bus.sim", "main", "?")
          .update(FrameworkUtil.asDictionary(Map.of("chips", "lc75854")));
      admin
          .getFactoryConfiguration("faceplate.lc75854", "front", "?")
          .update(
              FrameworkUtil.asDictionary(Map.of("bus", "main", "panel", InFelix.table("front"))));
      service(context, Display.class)
          .update(picture -> picture.text("LAST").output("BACKLIGHT", true))
          .getValue();
      // A stopped framework loads no more classes, so those that read a recording are loaded now.
      assertThat(Recordings.start(service(context, Simulator.class), "front").get().get(0).text())
          .isEqualTo("LAST    ");
      recording = Recordings.start(service(context, Simulator.class), "front");
    } finally {
      framework.stop();
      framework.waitForStop(60_000);
    }

    assertThat(recording.get())
        .last()
        .matches(glass -> glass.lit().isEmpty() && !glass.outputs().containsValue(true));
  }

  private static void install(BundleContext context, Random random) throws Exception {
    List<String> names =
        new ArrayList<>(
            List.of(
                "org.osgi.service.component",
                "org.apache.felix.scr",
                "org.apache.felix.configadmin"));
    Stream.of(
            "spi",
            "support",
            "panel",
            "transport",
            "simulator",
            "devices",
            "plugins",
            "driver.lc75854")
        .forEach(name -> names.add("org.faceplate." + name));
    Collections.shuffle(names, random);
    List<Bundle> bundles = new ArrayList<>();
    for (String name : names) {
      bundles.add(
          context.installBundle(InFelix.built("bundles/" + name + ".jar").toUri().toString()));
    }
    for (Bundle bundle : bundles) {
      bundle.start();
    }
  }

  private static <T> T service(BundleContext context, Class<T> type) {
    return context.getService(
        await()
            .atMost(Duration.ofMinutes(1))
            .until(() -> context.getServiceReference(type), Objects::nonNull));
  }
}
