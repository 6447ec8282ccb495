package org.faceplate.it.felix;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertSame;
import static org.junit.Assert.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import org.faceplate.api.ccb.CcbBus;
import org.faceplate.api.ccb.Transfer;
import org.faceplate.api.display.Display;
import org.faceplate.api.display.DisplayUnavailableException;
import org.faceplate.api.keys.KeyEventAdmin;
import org.faceplate.api.runtime.Glass;
import org.faceplate.api.runtime.Report;
import org.faceplate.api.runtime.State;
import org.faceplate.api.screen.Screen;
import org.faceplate.api.simulator.Fault;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.junit.runner.RunWith;
import org.ops4j.pax.exam.junit.PaxExam;
import org.ops4j.pax.exam.spi.reactors.ExamReactorStrategy;
import org.ops4j.pax.exam.spi.reactors.PerClass;
import org.osgi.framework.FrameworkUtil;
import org.osgi.service.cm.Configuration;
import org.osgi.service.event.EventHandler;

@RunWith(PaxExam.class)
@ExamReactorStrategy(PerClass.class)
public class ServicesIT extends InFelix {
  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  @Test
  public void anAppFindsItsDisplayByWhatItNeeds() throws Exception {
    panel("front", "lc75854", Map.of());
    panel("matrix", "lc75817", Map.of("description", "Boiler room"));

    Display front =
        service(
            Display.class,
            "(&(faceplate.chip=lc75854)(faceplate.kind=segment)(faceplate.characters>=8)(faceplate.keys=ENTER)(faceplate.simulated=true)(DEVICE_CATEGORY=org.faceplate.panel)(DEVICE_SERIAL=front))");
    front.update(picture -> picture.text("FOUND")).getValue();

    assertEquals("FOUND   ", simulator().glass("front").text());
    assertEquals(
        "matrix",
        service(Display.class, "(&(faceplate.characters>=10)(DEVICE_DESCRIPTION=Boiler room*))")
            .name());
    assertFalse(find(Display.class, "(faceplate.simulated=false)").isPresent());
  }

  @Test
  public void aDeviceWaitsForABusThatAppearsLate() throws Exception {
    configure("faceplate.bus.sim", "other", Map.of("chips", "lc75854"));
    configure("faceplate.lc75854", "front", Map.of("bus", "late"));
    until(
        "its reason names its bus, and the one that is there",
        () ->
            untilState("front", State.WAITING)
                .reason()
                .matches("(?s)bus late is not there.*that are there: other"));
    assertFalse(find(Display.class, null).isPresent());

    configure("faceplate.bus.sim", "late", Map.of("chips", "lc75854"));

    assertTrue(untilState("front", State.ONLINE).simulated());
  }

  @Test
  public void anEditAppliesLiveAndARefusedOneChangesNothing() throws Exception {
    Configuration device = panel("front", "lc75854", Map.of());
    Display display = display("front");
    display.update(picture -> picture.text("STEADY").output("BACKLIGHT", true)).getValue();
    Supplier<List<Glass>> recording = Recordings.start(simulator(), "front");

    device.update(
        FrameworkUtil.asDictionary(Map.of("bus", "front", "panel", table("front"), "bias", "1/2")));
    CcbBus bus = service(CcbBus.class, null);
    until(
        "DR is sent",
        () -> bus.recent(8).stream().anyMatch(transfer -> transfer.payload().endsWith(" 28")));
    device.update(
        FrameworkUtil.asDictionary(Map.of("bus", "front", "bais", "1/3", "name", "renamed")));
    String reason = untilState("front", State.DEGRADED).reason();

    assertTrue(reason, reason.contains("bais is not a key here; use one of bias,"));
    assertSame(display, display("front"));
    assertEquals(1, snapshot().all(Report.Kind.DEVICE).size());
    assertEquals(1, recording.get().size());
  }

  @Test
  public void aRefusedEditStillChangesNothingAfterADriverUpdate() throws Exception {
    Path table =
        Files.copy(Path.of(table("front")), folder.getRoot().toPath().resolve("front.csv"));
    panel("front", "lc75854", Map.of("panel", table.toString()));
    Files.writeString(table, "pin,COM1\nS99,PUMP\n");
    untilState("front", State.DEGRADED);

    update(faceplate("driver.lc75854"));

    assertTrue(untilState("front", State.DEGRADED).reason().contains("has no pin S99"));
    display("front").update(picture -> picture.text("ALIVE")).getValue();
    assertEquals("ALIVE   ", simulator().glass("front").text());
    Files.writeString(table, "pin,COM1\nS9,PUMP\n");
    untilState("front", State.ONLINE);
    assertEquals(Set.of("PUMP"), display("front").face().icons());
  }

  @Test
  public void aSecondDeviceAtOneAddressIsRefusedUntilTheFirstGoes() throws Exception {
    Configuration first = panel("front", "lc75854", Map.of());
    configure("faceplate.lc75857", "twin", Map.of("bus", "front"));

    String reason = untilState("twin", State.REFUSED).reason();
    assertTrue(reason, reason.contains("address 42H on bus front is taken by front"));

    first.delete();
    untilState("twin", State.ONLINE);
  }

  @Test
  public void deletingADeviceBlanksItAndItsOldDisplayFailsCleanly() throws Exception {
    Configuration device = panel("front", "lc75854", Map.of());
    Display stale = display("front");
    stale.update(picture -> picture.text("BYE").output("BACKLIGHT", true)).getValue();

    device.delete();
    until("the display has gone", () -> find(Display.class, null).isEmpty());
    CcbBus bus = service(CcbBus.class, null);
    List<Transfer> last = bus.recent(1);

    assertTrue(
        stale.update(picture -> picture.text("GHOST")).getFailure()
            instanceof DisplayUnavailableException);
    assertEquals(last, bus.recent(1));
    assertEquals(List.of(), simulator().glass("front").lit());
    assertFalse(simulator().glass("front").outputs().containsValue(true));
  }

  @Test
  public void deletingTheBusBlanksTooUnlessTheDeviceOptsOut() throws Exception {
    panel("front", "lc75854", Map.of());
    panel("matrix", "lc75817", Map.of("on.stop", "keep"));
    for (String name : List.of("front", "matrix")) {
      display(name).update(picture -> picture.text("LAST")).getValue();
      admin.getFactoryConfiguration("faceplate.bus.sim", name, "?").delete();
      untilState(name, State.WAITING);
    }

    assertEquals("", simulator().glass("front").text().strip());
    assertEquals("LAST", simulator().glass("matrix").text().strip());
  }

  @Test
  public void aDeviceWhoseDriverIsStoppedSaysSo() throws Exception {
    panel("front", "lc75854", Map.of());
    faceplate("driver.lc75854").stop();
    try {
      assertTrue(
          untilState("front", State.WAITING)
              .reason()
              .contains("no running bundle serves faceplate.lc75854"));
    } finally {
      faceplate("driver.lc75854").start();
    }
    untilState("front", State.ONLINE);
  }

  @Test
  public void configuredChordsReachEventAdmin() throws Exception {
    panel("front", "lc75854", Map.of());
    configure("faceplate.keys", "service", Map.of("device", "front", "chords", "MY.CHORD:UP+DOWN"));
    until(
        "the rule is read",
        () ->
            snapshot()
                .find(Report.Kind.SERVICE, "faceplate.keys-service")
                .filter(rule -> rule.state().isUp())
                .isPresent());
    List<String> heard = new CopyOnWriteArrayList<>();
    register(
        EventHandler.class,
        event -> heard.add(event.getProperty("device") + " " + event.getProperty("key")),
        Map.of("event.topics", "org/faceplate/key/CHORD"));

    simulator().hold("front", "UP");
    hold("front", "DOWN");
    until("the chord is heard", () -> !heard.isEmpty());
    simulator().release("front", "UP");
    release("front", "DOWN");

    assertEquals(List.of("front MY.CHORD"), heard);
  }

  @Test
  public void aLockOutlastsAnUpdateOfTheAdmin() throws Exception {
    service(KeyEventAdmin.class, null).setLocked("front", true);
    update(faceplate("keys"));

    assertTrue(service(KeyEventAdmin.class, null).isLocked("front"));
    service(KeyEventAdmin.class, null).setLocked("front", false);
  }

  @Test
  public void anAlarmInterruptsAnotherBundlesScreenUntilItIsAcknowledged() throws Exception {
    panel("front", "lc75854", Map.of());
    admin
        .getConfiguration("org.faceplate.demo", "?")
        .update(FrameworkUtil.asDictionary(Map.of("enabled", true)));
    untilGlass("front", " +[0-9.]+°C");

    register(
        Screen.class,
        picture -> picture.text("FIRE"),
        Map.of("faceplate.screen.priority", "ALARM"));
    untilGlass("front", "FIRE +");
    hold("front", "ENTER");
    release("front", "ENTER");

    untilGlass("front", " +[0-9.]+°C");
    assertEquals("reading (normal)", untilState("front", State.ONLINE).details().get("screen"));
  }

  @Test
  public void theDemoKeepsItsStateThroughAnUpdateOfTheScreenManager() throws Exception {
    panel("front", "lc75854", Map.of());
    admin
        .getConfiguration("org.faceplate.demo", "?")
        .update(FrameworkUtil.asDictionary(Map.of("enabled", true)));
    untilGlass("front", " +[0-9.]+°C");
    Screen reading = service(Screen.class, "(faceplate.screen.id=reading)");

    context
        .getServiceReferences(Screen.class, null)
        .forEach(
            reference -> {
              while (context.ungetService(reference)) {
                // Until the manager is its only user.
              }
            });

    update(faceplate("screens"));

    assertSame(reading, service(Screen.class, "(faceplate.screen.id=reading)"));
  }

  @Test
  public void anUnpluggedBusComesBackWithItsPicture() throws Exception {
    panel("front", "lc75854", Map.of());
    simulator().inject("front", Fault.UNPLUG);
    untilState("front", State.WAITING);

    assertTrue(
        display("front").update(picture -> picture.text("KEPT")).getFailure()
            instanceof DisplayUnavailableException);
    simulator().inject("front", Fault.NONE);

    untilGlass("front", "KEPT +");
  }
}
