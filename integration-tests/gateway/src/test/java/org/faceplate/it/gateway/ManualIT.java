package org.faceplate.it.gateway;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.faceplate.it.harness.Checkout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The manual's links lead somewhere, and the code that it quotes is the code that runs. */
class ManualIT {
  private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#]+)[^)]*\\)");

  @Test
  void everyLinkLeadsToAFile() throws IOException {
    try (Stream<Path> docs = Files.list(Checkout.path("docs"))) {
      for (Path page :
          Stream.concat(
                  Stream.of(Checkout.path("README.md")),
                  docs.filter(file -> file.toString().endsWith(".md")))
              .toList()) {
        assertThat(
                LINK.matcher(Files.readString(page))
                    .results()
                    .map(link -> page.resolveSibling(link.group(1))))
            .as(page.toString())
            .allMatch(Files::exists);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "docs/karaf.md,class SetpointIT,docs/containers/src/test/java/example/SetpointIT.java",
    "docs/karaf.md,-runfw,docs/containers/felix.bndrun",
    "docs/karaf.md,<features,docs/containers/feature.xml",
    "README.md,WallClock,docs/examples/clock/src/main/java/example/clock/WallClock.java",
    "docs/writing-an-app.md,class"
        + " Setpoint,docs/examples/setpoint/src/main/java/example/setpoint/Setpoint.java",
    "docs/writing-an-app.md,class"
        + " OverheatAlarm,bundles/demo/src/main/java/org/faceplate/demo/OverheatAlarm.java",
    "docs/writing-an-app.md,class"
        + " SettingsScreen,bundles/demo/src/main/java/org/faceplate/demo/SettingsScreen.java",
    "docs/writing-an-app.md,SimulatedPanel.start,docs/examples/counter/src/test/java/example/counter/CounterTest.java",
    "docs/writing-a-plugin.md,class"
        + " Ex100Driver,docs/examples/plugins/driver/src/main/java/example/driver/Ex100Driver.java",
    "docs/writing-a-plugin.md,class Ex100"
        + " extends,docs/examples/plugins/driver/src/main/java/example/driver/Ex100.java",
    "docs/writing-a-plugin.md,new"
        + " ChipPort,docs/examples/plugins/driver/src/test/java/example/driver/Ex100Test.java"
  })
  void quotedCodeIsReal(String page, String mark, String source) throws IOException {
    String quoted =
        Stream.of(Files.readString(Checkout.path(page)).split("```(java|xml)?"))
            .filter(block -> block.contains(mark))
            .findFirst()
            .orElseThrow();

    assertThat(Files.readString(Checkout.path(source))).containsIgnoringWhitespaces(quoted);
  }
}
