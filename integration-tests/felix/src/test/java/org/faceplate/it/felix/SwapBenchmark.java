package org.faceplate.it.felix;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.junit.runner.RunWith;
import org.ops4j.pax.exam.junit.PaxExam;
import org.osgi.framework.Bundle;

/**
 * Times a driver's update beside an empty bundle's. No build runs it; docs/hot-swap.md has the
 * command.
 */
@RunWith(PaxExam.class)
public class SwapBenchmark extends InFelix {
  private static final int WARM_UP = 100;
  private static final int ROUNDS = 200;

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  @Test
  public void driverBesideEmptyBundle() throws Exception {
    panel("front", "lc75854", Map.of());
    display("front").update(picture -> picture.text("STEADY")).getValue();
    Bundle empty = context.installBundle(EmptyComponent.jar(folder.getRoot().toPath()));
    empty.start();
    Bundle driver = faceplate("driver.lc75854");
    List<Long> emptyNanos = new ArrayList<>();
    List<Long> driverNanos = new ArrayList<>();
    for (int i = 0; i < WARM_UP + ROUNDS; i++) {
      emptyNanos.add(time(empty, () -> service(Runnable.class, "(component.name=empty)")));
      driverNanos.add(time(driver, () -> display("front").update(picture -> {}).getValue()));
    }
    double emptyMillis = medianMillis(emptyNanos);
    double driverMillis = medianMillis(driverNanos);
    System.out.printf(
        Locale.ROOT,
        "median update: empty bundle %.2f ms, driver %.2f ms, ratio %.2f%n",
        emptyMillis,
        driverMillis,
        driverMillis / emptyMillis);
  }

  /**
   * Returns the time from the start of an update, with its refresh, until the bundle serves again.
   */
  private long time(Bundle bundle, Callable<?> use) throws Exception {
    long start = System.nanoTime();
    update(bundle);
    use.call();
    return System.nanoTime() - start;
  }

  private static double medianMillis(List<Long> nanos) {
    return nanos.stream().skip(WARM_UP).sorted().toList().get(ROUNDS / 2) / 1e6;
  }
}
