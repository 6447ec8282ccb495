package org.faceplate.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.faceplate.api.display.Display;
import org.faceplate.api.display.Face;
import org.faceplate.api.runtime.FaceplateRuntime;
import org.faceplate.api.runtime.Report;
import org.faceplate.api.runtime.Snapshot;
import org.faceplate.spi.status.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompletionsTest {
  private static final Face FACE =
      new Face(
          Map.of("main", 4), Set.of("BELL"), Map.of("level", 3), Set.of("BUZZER"), Set.of("UP"));
  private static final Snapshot SNAPSHOT =
      new Snapshot(
          List.of(
              report(Report.Kind.BUS, "main", true),
              report(Report.Kind.DEVICE, "front", true),
              report(Report.Kind.DEVICE, "real", false)));

  private final Registry registry = new Registry();
  private final Completions completions =
      new Completions(
          Stream.of(new DisplayCommands(registry).all(), new SimulatorCommands(registry).all())
              .flatMap(List::stream)
              .toList(),
          registry);

  @ParameterizedTest
  @CsvSource({
    "hmi:text, front real --help",
    "sim:glass, front --help",
    "sim:fault, main --help",
    "sim:press front, UP",
    "press front, UP",
    "hmi:icon front, BELL",
    "hmi:icon front BELL, on off blink",
    "hmi:output front, BUZZER",
    "hmi:bar front, level",
    "hmi:number front 1 2, main",
    "hmi:clear front, ''",
    "hmi:icon rear, ''",
    "lb, ''"
  })
  void offersWhatMayComeNext(String typed, String offered) {
    registry.displays = List.of(answering(Display.class, Map.of("name", "front", "face", FACE)));
    registry.runtimes = List.of(answering(FaceplateRuntime.class, Map.of("snapshot", SNAPSHOT)));

    assertThat(String.join(" ", completions.after(List.of(typed.split(" "))))).isEqualTo(offered);
  }

  @Test
  void constantsAreOfferedAsTheyAreTypedEvenWithNoOtherBundleRunning() {
    assertThat(completions.after(List.of("sim:fault", "main"))).contains("brown-out", "none");
    assertThat(completions.after(List.of("hmi:icon", "front"))).isEmpty();
  }

  private static Report report(Report.Kind kind, String name, boolean simulated) {
    return Status.online("")
        .report(
            kind,
            name,
            simulated,
            new Report.Facts(Optional.empty(), Optional.empty(), Optional.empty()),
            Map.of(),
            Map.of());
  }

  private static <T> T answering(Class<T> type, Map<String, Object> answers) {
    return type.cast(
        Proxy.newProxyInstance(
            type.getClassLoader(),
            new Class<?>[] {type},
            (proxy, method, arguments) -> answers.get(method.getName())));
  }
}
