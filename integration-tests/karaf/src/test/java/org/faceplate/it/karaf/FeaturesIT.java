package org.faceplate.it.karaf;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;
import static org.ops4j.pax.exam.karaf.options.KarafDistributionOption.features;

import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.Principal;
import java.security.PrivilegedExceptionAction;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import javax.inject.Inject;
import javax.security.auth.Subject;
import org.apache.karaf.shell.api.console.Candidate;
import org.apache.karaf.shell.api.console.Completer;
import org.apache.karaf.shell.api.console.Parser;
import org.apache.karaf.shell.api.console.Session;
import org.apache.karaf.shell.api.console.SessionFactory;
import org.faceplate.api.runtime.Glass;
import org.faceplate.api.simulator.Simulator;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.ops4j.pax.exam.Option;
import org.ops4j.pax.exam.junit.PaxExam;
import org.ops4j.pax.exam.spi.reactors.ExamReactorStrategy;
import org.ops4j.pax.exam.spi.reactors.PerClass;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceReference;
import org.osgi.service.cm.ConfigurationAdmin;

/**
 * Installs the features from a staged repository, with no network and an empty local repository.
 */
@RunWith(PaxExam.class)
@ExamReactorStrategy(PerClass.class)
public class FeaturesIT {
  @Inject BundleContext context;
  @Inject SessionFactory sessions;
  @Inject Simulator simulator;
  @Inject ConfigurationAdmin admin;

  @org.ops4j.pax.exam.Configuration
  public Option[] karaf() throws IOException {

    return new Option[] {
      OfflineKaraf.bare(),
      features(
          "mvn:org.faceplate/org.faceplate.karaf/"
              + System.getProperty("faceplate.version")
              + "/xml/features",
          "faceplate-demo")
    };
  }

  @Test
  public void aDeviceIsConfiguredFromEtcAndWorkedFromTheConsole() throws Exception {
    Path etc = Path.of(System.getProperty("karaf.etc"));
    Files.writeString(etc.resolve("faceplate.bus.sim-own.cfg"), "chips = lc75854\n");
    Files.writeString(etc.resolve("lamps.csv"), "pin,COM1\nS5,PUMP\n\npin,KI1\nKS6,STOP\n");
    Files.writeString(
        etc.resolve("faceplate.lc75854-lamps.cfg"),
        "bus = own\npanel = lamps.csv\nrefresh.ms = 0\n");
    until("hmi:list", "lamps +ONLINE");

    run("hmi:icon lamps PUMP on");
    run("sim:press lamps STOP 200");

    assertTrue(run("hmi:wire own").contains("42 > 00 00 01 00 00 00 00"));
    assertTrue(run("sim:glass lamps").contains("icons: PUMP"));
    assertTrue(run("hmi:keys lamps").startsWith("lamps STOP PRESS"));
  }

  @Test
  public void aDriverIsUpdatedUnderARunningApp() throws Exception {
    until("hmi:list", "boiler +ONLINE");
    until("sim:glass boiler", "outputs: BACKLIGHT");
    // The recorder is for Faceplate's own tests, and not in the API.
    @SuppressWarnings("unchecked")
    Supplier<List<Glass>> recording =
        (Supplier<List<Glass>>)
            simulator.getClass().getMethod("record", String.class).invoke(simulator, "boiler");
    Bundle driver = bundle("org.faceplate.driver.lc75854");
    ServiceReference<?>[] before = driver.getRegisteredServices();

    driver.update();
    until("hmi:list", "boiler +ONLINE");
    run("sim:press boiler UP 200");
    until("sim:glass boiler", "main: \"SET  60.5\"");

    assertEquals(null, before[0].getBundle());
    for (Glass glass : recording.get()) {
      assertFalse(glass.text().isBlank());
      assertTrue(glass.outputs().get("BACKLIGHT"));
    }
  }

  @Test
  public void theWizardsQuestionIsSeenBeforeItWaitsForTheAnswer() throws Exception {
    until("hmi:list", "matrix +ONLINE");
    ByteArrayOutputStream terminal = new ByteArrayOutputStream();
    AtomicReference<String> seen = new AtomicReference<>();
    InputStream operator =
        new ByteArrayInputStream("/pause\n".getBytes(UTF_8)) {
          @Override
          public synchronized int read(byte[] into, int offset, int length) {
            seen.compareAndSet(null, terminal.toString(UTF_8));
            return super.read(into, offset, length);
          }
        };
    PrintStream buffered = new PrintStream(new BufferedOutputStream(terminal), false, UTF_8);

    try (Session session = sessions.create(operator, buffered, buffered)) {
      session.execute("hmi:map matrix");
    }

    assertTrue(seen.get(), seen.get().contains("what is lit?"));
  }

  @Test
  public void theStatusNamesAFailedComponentAndTheOldBundleHealsIt() throws Exception {
    until("hmi:list", "matrix +ONLINE");
    Bundle driver = bundle("org.faceplate.driver.lc75817");

    driver.update(FailingDriver.inPlaceOf(driver));
    until(
        "hmi:status matrix",
        "the component failing.driver of the bundle org.faceplate.driver.lc75817 cannot start:"
            + " .*the driver is broken");
    driver.update();

    until("hmi:list", "matrix +ONLINE");
    assertFalse(run("hmi:list").contains("cannot start"));
  }

  @Test
  public void savingAFormUnchangedChangesNothing() throws Exception {
    run(
        "config:edit --factory --alias form faceplate.bus.sim; config:property-set chips lc75850;"
            + " config:update");
    until("hmi:list", "bus +form +ONLINE");
    String fromFile = "(felix.fileinstall.filename=*sim-form.cfg)";

    // As the Web Console does: the form's fields, and nothing else.
    admin.listConfigurations(fromFile)[0].update(
        FrameworkUtil.asDictionary(Map.of("name", "", "chips", "lc75850", "clock.khz", 400)));

    assertEquals(1, admin.listConfigurations(fromFile).length);
    until("hmi:status form", "(?s)state: ONLINE.*400");
  }

  @Test
  public void aDeviceMadeWithATildeIsToldTheCure() throws Exception {
    run("config:edit faceplate.lc75854~two; config:property-set bus none; config:update");

    until("hmi:list", "config:edit --factory --alias two faceplate.lc75854");
    run("config:delete faceplate.lc75854~two");
  }

  @Test
  public void aDeviceInATypedFileIsNamedWithoutTheEnding() throws Exception {
    Path file = Path.of(System.getProperty("karaf.etc"), "faceplate.lc75854-three.config");
    Files.writeString(file, "bus=\"none\"\n");

    until("hmi:list", "device +three +WAITING");
    Files.delete(file);
  }

  private Bundle bundle(String name) {
    return Arrays.stream(context.getBundles())
        .filter(bundle -> name.equals(bundle.getSymbolicName()))
        .findFirst()
        .orElseThrow();
  }

  @Test
  public void tabCompletesDevicesKeysAndOptions() throws Exception {
    until("hmi:list", "boiler +ONLINE");
    PrintStream nowhere = new PrintStream(OutputStream.nullOutputStream(), true, UTF_8);
    try (Session session = sessions.create(InputStream.nullInputStream(), nowhere, nowhere)) {
      // This is what the console asks when Tab is pressed.
      Completer console =
          (Completer)
              sessions
                  .getClass()
                  .getClassLoader()
                  .loadClass("org.apache.karaf.shell.impl.console.CommandsCompleter")
                  .getConstructors()[0]
                  .newInstance(sessions, session);
      Parser parser =
          (Parser)
              sessions
                  .getClass()
                  .getClassLoader()
                  .loadClass("org.apache.karaf.shell.support.parsing.DefaultParser")
                  .getConstructor()
                  .newInstance();
      for (Map.Entry<String, String> next :
          Map.of(
                  "sim:press boi",
                  "boiler",
                  "sim:press boiler ent",
                  "ENTER",
                  "hmi:icon boiler HEAT bl",
                  "blink")
              .entrySet()) {
        List<Candidate> offered = new ArrayList<>();
        console.completeCandidates(
            session, parser.parse(session, next.getKey(), next.getKey().length()), offered);
        assertEquals(List.of(next.getValue()), offered.stream().map(Candidate::value).toList());
      }
    }
  }

  @Test
  public void theCommandsHaveHelp() throws Exception {
    until("help hmi:text", "hmi:text DEV TEXT \\[FIELD]");
    until("help", "hmi:list.*Lists buses and devices");
  }

  private String run(String command) throws Exception {
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    PrintStream out = new PrintStream(printed, true, UTF_8);

    try (Session session = sessions.create(InputStream.nullInputStream(), out, out)) {
      Subject.doAs(
          administrator(), (PrivilegedExceptionAction<Object>) () -> session.execute(command));
    }
    return printed.toString(UTF_8);
  }

  /** Karaf hides its config commands from anyone else. */
  private static Subject administrator() throws ReflectiveOperationException {
    Class<?> type =
        ClassLoader.getSystemClassLoader()
            .loadClass("org.apache.karaf.jaas.boot.principal.RolePrincipal");
    Subject user = new Subject();
    for (String role : List.of("admin", "manager", "viewer")) {
      user.getPrincipals().add((Principal) type.getConstructor(String.class).newInstance(role));
    }
    return user;
  }

  private void until(String command, String regex) throws Exception {
    long deadline = System.nanoTime() + SECONDS.toNanos(90);
    String printed = "";
    while (!Pattern.compile(regex).matcher(printed).find()) {
      assertTrue(
          command + " never matched " + regex + ":\n" + printed, System.nanoTime() < deadline);
      LockSupport.parkNanos(20_000_000);
      try {
        printed = run(command);
      } catch (Exception notYet) {
        printed = notYet.toString();
      }
    }
  }
}
