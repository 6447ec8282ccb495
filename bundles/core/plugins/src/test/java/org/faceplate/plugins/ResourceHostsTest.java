package org.faceplate.plugins;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Proxy;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.faceplate.api.ccb.CcbLines;
import org.faceplate.api.ccb.Wiring;
import org.faceplate.api.keys.Keypad;
import org.faceplate.api.runtime.ReasonCode;
import org.faceplate.api.runtime.Report;
import org.faceplate.api.runtime.State;
import org.faceplate.spi.keypad.KeySink;
import org.faceplate.spi.keypad.KeypadDriver;
import org.faceplate.spi.keypad.KeypadPlan;
import org.faceplate.spi.layout.Slot;
import org.faceplate.spi.lines.LinesBackEnd;
import org.faceplate.spi.lines.LinesPlan;
import org.faceplate.spi.lines.OpenLines;
import org.faceplate.spi.settings.Setting;
import org.faceplate.spi.settings.Settings;
import org.faceplate.support.internal.osgi.InstalledPlugin;
import org.faceplate.support.internal.time.VirtualTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Back ends and keypad drivers that behave, and that do not, on virtual time. */
class ResourceHostsTest {
  private static final Setting<Integer> PORT = Setting.integer("port", 1, 9, "").orElse(1);
  private static final Keypad.Key UP = new Keypad.Key("UP", 1, 1);

  private final VirtualTime time = new VirtualTime();
  private final List<String> events = new ArrayList<>();
  private final List<String> rollbacks = new ArrayList<>();
  private final Map<Class<?>, Object> services = new HashMap<>();
  private final ResourceHosts hosts = new ResourceHosts(time, new Registry());
  private Runnable onOpen = () -> {};
  private String busy = "";
  private Runnable breakLines;
  private KeySink sink;
  private boolean onlyChanges;

  @Test
  void linesAreRetriedUntilTheyOpenAndReopenedWhenTheyBreak() {
    busy = "port 1 is busy";
    hosts.buses.add(backEnd());
    bus("port", 1);
    assertThat(report())
        .extracting(Report::state, Report::code, Report::reason)
        .containsExactly(State.OFFLINE, ReasonCode.IO_FAILED, "port 1 is busy");

    busy = "";
    pass(2000);
    assertThat(report())
        .extracting(Report::state, Report::reason)
        .containsExactly(State.ONLINE, "port 1");
    breakLines.run();
    pass(0);
    assertThat(events)
        .containsExactly("open 1", "publish", "withdraw", "close 1", "open 1", "publish");
    assertThat(rollbacks).isEmpty();
  }

  @Test
  void onlyAnEditThatChangesThePlanReopensAndADeletionRetiresTheLines() {
    hosts.buses.add(backEnd());
    bus("port", 1);
    bus("port", "1 # the same");
    bus("port", 2);
    hosts.buses.delete("main");

    assertThat(events)
        .containsExactly(
            "open 1",
            "publish",
            "withdraw",
            "close 1",
            "open 2",
            "publish",
            "retire",
            "withdraw",
            "close 2");
    assertThat(hosts.reports()).isEmpty();
  }

  @Test
  void theLastGoodConfigurationOutlivesItsBackEnd() {
    InstalledPlugin<LinesBackEnd> first = backEnd();
    hosts.buses.add(first);
    bus("port", 2);
    bus("port", 77);
    hosts.buses.remove(first, false);
    assertThat(report().code()).isEqualTo(ReasonCode.PLUGIN_MISSING);

    hosts.buses.add(backEnd());
    pass(0);
    assertThat(report().code()).isEqualTo(ReasonCode.EDIT_REFUSED);
    assertThat(report().reason()).contains("port cannot be \"77\"");
    assertThat(events)
        .containsExactly("open 2", "publish", "withdraw", "close 2", "open 2", "publish");
  }

  @Test
  void aBackEndThatThrowsIsAStatusAndAsksOnceForARollback() {
    onOpen =
        () -> {
          throw new UnsatisfiedLinkError("no native code");
        };
    hosts.buses.add(backEnd());
    bus("port", 1);
    pass(3000);

    assertThat(report().code()).isEqualTo(ReasonCode.PLUGIN_FAILED);
    assertThat(report().reason()).contains("acme.lines", "no native code");
    assertThat(rollbacks).singleElement().asString().contains("no native code");
  }

  @Test
  void anEditThatTheBackEndThrowsOnOpeningIsRefused() {
    hosts.buses.add(backEnd());
    bus("port", 1);
    onOpen =
        () -> {
          onOpen = () -> {};
          throw new IllegalStateException("no port 2");
        };
    bus("port", 2);
    pass(3000);

    assertThat(report().code()).isEqualTo(ReasonCode.EDIT_REFUSED);
    assertThat(events)
        .containsExactly("open 1", "publish", "withdraw", "close 1", "open 1", "publish");
    assertThat(rollbacks).isEmpty();
  }

  @Test
  void aBackEndThatHangsDoesNotHoldUpItsSuccessorAndWhatItOpensLateIsClosed() {
    InstalledPlugin<LinesBackEnd> hanging = backEnd();
    List<String> seen = new ArrayList<>();
    onOpen =
        () -> {
          onOpen = () -> {};
          pass(11_000);
          seen.add(report().reason());
          hosts.buses.remove(hanging, false);
          hosts.buses.add(backEnd());
          pass(0);
          seen.add(report().reason());
        };
    hosts.buses.add(hanging);
    bus("port", 1);
    pass(1000);

    assertThat(seen.get(0)).contains("does not return");
    assertThat(seen.get(1)).isEqualTo("port 1");
    assertThat(events).containsExactly("open 1", "publish", "open 1", "close 1");
  }

  @Test
  void aKeypadsKeysJoinADeviceAndNoneIsInventedOrLeftDown() {
    hosts.keypads.add(new InstalledPlugin<>(new Buttons(), "acme.keys", rollbacks::add));
    hosts.keypads.configure("door", "faceplate.buttons", Map.of("name", "door", "device", "front"));
    pass(1000);
    Keypad keypad = (Keypad) services.get(Keypad.class);
    List<Keypad.Scan> scans = new ArrayList<>();
    keypad.observe(scans::add);
    KeySink first = sink;

    first.scanned(Set.of(UP));
    first.scanned(Set.of(new Keypad.Key("UNDECLARED", 9, 9)));
    first.scanned(Set.of(UP));
    first.broken();
    first.scanned(Set.of(UP));
    pass(0);

    Keypad.Scan unseen = new Keypad.Scan(Set.of(), Set.of(), true);
    assertThat(scans)
        .containsExactly(
            unseen,
            new Keypad.Scan(Set.of(UP), Set.of(UP), false),
            new Keypad.Scan(Set.of(), Set.of(), false),
            new Keypad.Scan(Set.of(UP), Set.of(), false),
            unseen,
            unseen);
    assertThat(keypad.device()).isEqualTo("front");
    assertThat(services.get(Keypad.class)).as("reopened").isNotNull().isNotSameAs(keypad);
    assertThat(report())
        .extracting(Report::name, Report::reason)
        .containsExactly("faceplate.buttons-door", "one button, for device front");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aKeyThatNoScanFindsForASecondIsReleasedUnlessOnlyChangesAreReported(boolean declared) {
    onlyChanges = declared;
    hosts.keypads.add(new InstalledPlugin<>(new Buttons(), "acme.keys", rollbacks::add));
    hosts.keypads.configure("door", "faceplate.buttons", Map.of("name", "door", "device", "front"));
    pass(1000);
    List<Keypad.Scan> scans = new ArrayList<>();
    ((Keypad) services.get(Keypad.class)).observe(scans::add);
    for (int i = 0; i < 3; i++) {
      sink.scanned(Set.of(UP));
      pass(900);
    }
    assertThat(scans).last().extracting(Keypad.Scan::down).isEqualTo(Set.of(UP));

    pass(200);
    assertThat(scans).last().extracting(Keypad.Scan::interrupted).isEqualTo(!declared);
  }

  private InstalledPlugin<LinesBackEnd> backEnd() {
    return new InstalledPlugin<>(new BackEnd(), "acme.lines", rollbacks::add);
  }

  private void bus(String key, Object value) {
    hosts.buses.configure("main", "faceplate.bus.acme", Map.of("name", "main", key, value));
    pass(0);
  }

  private Report report() {
    return hosts.reports().get(0);
  }

  private void pass(long millis) {
    time.advance(Duration.ofMillis(millis));
  }

  private final class Registry implements Registrar {
    @Override
    public <T> Slot<T> slot(Class<T> type) {
      return new Slot<>() {
        private boolean published;

        @Override
        public void publish(T service, Map<String, ?> properties) {
          published = true;
          services.put(type, service);
          events.add(properties.containsKey(CcbLines.RETIRED) ? "retire" : "publish");
        }

        @Override
        public void withdraw() {
          if (published) {
            services.remove(type);
            events.add("withdraw");
          }
        }
      };
    }
  }

  private interface Lines extends OpenLines, CcbLines.Pins {}

  private record Plan(Wiring wiring, int port, ResourceHostsTest test) implements LinesPlan {
    @Override
    public String describe() {
      return "port " + port;
    }

    @Override
    public OpenLines open(Runnable onBroken) throws IOException {
      test.onOpen.run();
      if (!test.busy.isEmpty()) {
        throw new IOException(test.busy);
      }
      test.breakLines = onBroken;
      test.events.add("open " + port);
      return (Lines)
          Proxy.newProxyInstance(
              Lines.class.getClassLoader(),
              new Class<?>[] {Lines.class},
              (proxy, method, arguments) ->
                  switch (method.getName()) {
                    case "wiring" -> wiring;
                    case "problem" -> Optional.empty();
                    case "close" -> test.events.add("close " + port);
                    default -> throw new AssertionError("the host called " + method);
                  });
    }
  }

  private final class BackEnd implements LinesBackEnd {
    @Override
    public String pid() {
      return "faceplate.bus.acme";
    }

    @Override
    public String title() {
      return "Acme";
    }

    @Override
    public List<Setting<?>> settings() {
      return List.of(PORT);
    }

    @Override
    public LinesPlan plan(Settings settings) {
      return new Plan(
          LinesPlan.wiring(settings, Wiring.DataOut.NONE, Set.of(), false),
          settings.get(PORT),
          ResourceHostsTest.this);
    }
  }

  private final class Buttons implements KeypadDriver, KeypadPlan {
    @Override
    public boolean reportsOnlyChanges() {
      return onlyChanges;
    }

    @Override
    public String pid() {
      return "faceplate.buttons";
    }

    @Override
    public String title() {
      return "Buttons";
    }

    @Override
    public List<Setting<?>> settings() {
      return List.of();
    }

    @Override
    public KeypadPlan plan(Settings settings) {
      return this;
    }

    @Override
    public List<Keypad.Key> keys() {
      return List.of(UP);
    }

    @Override
    public String describe() {
      return "one button";
    }

    @Override
    public AutoCloseable open(KeySink opened) {
      sink = opened;
      return () -> {};
    }
  }
}
