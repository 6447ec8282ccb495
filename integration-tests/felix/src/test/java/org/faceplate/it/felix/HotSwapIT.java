package org.faceplate.it.felix;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertSame;
import static org.junit.Assert.assertTrue;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.faceplate.api.display.Display;
import org.faceplate.api.display.DisplayUnavailableException;
import org.faceplate.api.keys.KeyEventAdmin;
import org.faceplate.api.runtime.Glass;
import org.faceplate.api.runtime.State;
import org.junit.After;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.junit.runner.RunWith;
import org.ops4j.pax.exam.junit.PaxExam;
import org.ops4j.pax.exam.spi.reactors.ExamReactorStrategy;
import org.ops4j.pax.exam.spi.reactors.PerClass;
import org.osgi.framework.Bundle;
import org.osgi.framework.ServiceListener;
import org.osgi.framework.wiring.BundleWiring;
import org.osgi.util.promise.Promise;

/** Updates bundles, 20 times each, while text scrolls on two panels and a key is held. */
@RunWith(PaxExam.class)
@ExamReactorStrategy(PerClass.class)
public class HotSwapIT extends InFelix {
  private static final int UPDATES = 20;

  /** How many transfers a new picture takes at most, on each panel. */
  private static final Map<String, Integer> TRANSFERS = Map.of("front", 4, "matrix", 12);

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private static final Set<String> KEPT = Set.of("BACK RELEASE");
  private static final Set<String> CANCELLED = Set.of("BACK RELEASE cancelled");

  private Bundle app;

  @Before
  public void startScrolling() throws Exception {
    panel("front", "lc75854", Map.of("scroll.ms", 25, "refresh.ms", 200));
    panel("matrix", "lc75817", Map.of("scroll.ms", 25, "refresh.ms", 200));
    app = context.installBundle(ScrollingApp.jar(folder.getRoot().toPath()));
    app.start();
    untilWorking();
    // The first picture's outputs follow its text, and a recording must not begin in between.
    for (String name : TRANSFERS.keySet()) {
      until(name + " is lit", () -> simulator().glass(name).outputs().get("BACKLIGHT"));
    }
  }

  @After
  public void removeTheApp() throws Exception {
    app.uninstall();
  }

  @Test
  public void aSegmentDriver() throws Exception {
    swapDriver("driver.lc75854", "front");
  }

  @Test
  public void theDotMatrixDriver() throws Exception {
    swapDriver("driver.lc75817", "matrix");
  }

  @Test
  public void theTransport() throws Exception {
    swap(faceplate("transport"), "front", CANCELLED);
  }

  @Test
  public void theKeyEventAdmin() throws Exception {
    swap(faceplate("keys"), "front", CANCELLED);
  }

  @Test
  public void theScreenManager() throws Exception {
    swap(faceplate("screens"), "front", KEPT);
  }

  @Test
  public void theApp() throws Exception {
    swap(app, "front", KEPT);
  }

  @Test
  public void aPictureThatNoScreenRedrawsOutlivesItsDriver() throws Exception {
    app.stop();
    untilGlass("matrix", " +");
    display("matrix").update(picture -> picture.text("Größe \\ 5 €")).getValue();
    Supplier<List<Glass>> recording = Recordings.start(simulator(), "matrix");

    update(faceplate("driver.lc75817"));
    untilState("matrix", State.ONLINE);

    assertEquals(List.of("Größe \\ 5 € "), recording.get().stream().map(Glass::text).toList());
  }

  @Test
  public void aFailedPromiseThatAnAppKeepsHoldsOnToNoOldBundle() throws Exception {
    Bundle transport = faceplate("transport");
    Display display = display("front");
    List<Promise<Void>> kept = new CopyOnWriteArrayList<>();
    // A service listener runs with the transport's classes on its stack, while the bus is missing.
    ServiceListener drawing = event -> kept.add(display.refresh());
    transport.stop();
    context.addServiceListener(drawing, "(service.bundleid=" + transport.getBundleId() + ")");
    transport.start();
    context.removeServiceListener(drawing);
    WeakReference<ClassLoader> old = loaderOf(transport);

    update(transport);

    untilCollected(List.of(old));
    assertTrue(kept.get(0).getFailure() instanceof DisplayUnavailableException);
  }

  @Test
  public void anyOrderOfStopsAndStartsEndsInAWorkingPanel() throws Exception {
    List<Bundle> bundles =
        Arrays.stream(context.getBundles())
            .filter(bundle -> bundle.getSymbolicName().startsWith("org.faceplate."))
            .collect(Collectors.toCollection(ArrayList::new));
    List<String> events = listen();
    for (int seed = 0; seed < 15; seed++) {
      Random random = new Random(seed);
      Collections.shuffle(bundles, random);
      for (Bundle bundle : bundles) {
        bundle.stop();
        if (seed % 2 == 1) {
          bundles.get(random.nextInt(bundles.size())).start();
        }
      }
      Collections.shuffle(bundles, random);
      for (Bundle bundle : bundles) {
        bundle.start();
      }
      untilWorking();
      events.clear();
      hold("front", "UP");
      release("front", "UP");
      assertEquals("seed " + seed, List.of("UP PRESS", "UP RELEASE"), events);
    }
  }

  /**
   * Whether the key stays held depends on how quick the machine is; HandoverTest has both cases.
   */
  private void swapDriver(String driver, String device) throws Exception {
    Display before = display(device);
    swap(faceplate(driver), device, Set.of("BACK RELEASE", "BACK RELEASE cancelled"));
    assertSame(before, display(device));
  }

  private void swap(Bundle bundle, String keypad, Set<String> releases) throws Exception {
    List<String> events = listen();
    Map<String, Supplier<List<Glass>>> recordings =
        TRANSFERS.keySet().stream()
            .collect(Collectors.toMap(name -> name, name -> Recordings.start(simulator(), name)));
    List<String> threadsBefore = restingThreads();
    List<WeakReference<ClassLoader>> loaders = new ArrayList<>();
    for (int i = 0; i < UPDATES; i++) {
      events.clear();
      hold(keypad, "BACK");
      until("the press is heard", () -> !events.isEmpty());
      loaders.add(loaderOf(bundle));

      if (i % 2 == 1 && !releases.equals(KEPT) && !bundle.equals(faceplate("keys"))) {
        bundle.stop();
        until("the last picture is whole", () -> isWhole(simulator().glass(keypad)));
        bundle.start();
      }
      update(bundle);
      untilWorking();
      release(keypad, "BACK");
      until(
          "the keys are seen again",
          () -> !scan(keypad).interrupted() && scan(keypad).down().isEmpty());
      service(KeyEventAdmin.class, null).delivered().getValue();

      assertEquals(events.toString(), 2, events.size());
      assertTrue(
          events.toString(),
          events.get(0).equals("BACK PRESS") && releases.contains(events.get(1)));
    }

    recordings.forEach((name, recording) -> assertSteady(name, recording.get()));
    TRANSFERS.keySet().forEach(bus -> assertEquals(List.of(), simulator().violations(bus)));
    until("the threads are " + threadsBefore, () -> restingThreads().equals(threadsBefore));
    untilCollected(loaders);
  }

  private void untilCollected(List<WeakReference<ClassLoader>> loaders) {
    until(
        "old class loaders are collected",
        () -> {
          System.gc();
          return loaders.stream().allMatch(loader -> loader.get() == null);
        });
  }

  private static WeakReference<ClassLoader> loaderOf(Bundle bundle) {
    return new WeakReference<>(bundle.adapt(BundleWiring.class).getClassLoader());
  }

  /**
   * Each state is a whole picture, or one of the few on the way from one whole picture to the next.
   */
  private static void assertSteady(String name, List<Glass> states) {
    assertTrue("the text did not scroll", states.size() > UPDATES);
    int partial = 0;
    for (Glass glass : states) {
      assertTrue(name + " went blank", glass.dark().isEmpty() && !glass.text().contains(" "));
      assertTrue(
          name + "'s backlight is off in state " + states.indexOf(glass),
          glass.outputs().get("BACKLIGHT"));
      partial = isWhole(glass) ? 0 : partial + 1;
      assertTrue(name + " stayed torn at " + glass.text(), partial < TRANSFERS.get(name));
    }
  }

  private static boolean isWhole(Glass glass) {
    return ScrollingApp.TEXT.contains(glass.text());
  }

  private void untilWorking() {
    for (String name : TRANSFERS.keySet()) {
      until(
          name + " shows the app",
          () ->
              untilState(name, State.ONLINE).details().containsKey("screen")
                  && isWhole(simulator().glass(name)));
    }
  }
}
