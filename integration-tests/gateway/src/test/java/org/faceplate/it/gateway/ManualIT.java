package org.faceplate.it.gateway;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.faceplate.it.harness.Checkout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The manual's links lead somewhere, and the code that it quotes is the code that runs. */
class ManualIT {
  private static final Path README = Checkout.path("README.md");
  private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#]*)#?([^)]*)\\)");

  @Test
  void everyLinkLeadsToAFileAndToItsHeading() throws IOException {
    for (Path page : Stream.concat(Stream.of(README), pages().stream()).toList()) {
      for (MatchResult link : LINK.matcher(Files.readString(page)).results().toList()) {
        Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
        assertThat(target).as(page.toString()).exists();
        if (!link.group(2).isEmpty()) {
          assertThat(anchors(target)).as("%s: %s", page, link.group()).contains(link.group(2));
        }
      }
    }
  }

  @Test
  void theReadmeLinksEveryPage() throws IOException {
    assertThat(
            LINK.matcher(Files.readString(README))
                .results()
                .map(link -> README.resolveSibling(link.group(1))))
        .containsAll(pages());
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

  private static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(Checkout.path("docs"))) {
      return docs.filter(file -> file.toString().endsWith(".md")).toList();
    }
  }

  private static List<String> anchors(Path page) throws IOException {
    return Files.readAllLines(page).stream()
        .filter(row -> row.startsWith("##"))
        .map(heading -> heading.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9 -]", ""))
        .map(words -> words.strip().replace(' ', '-'))
        .toList();
  }
}
