package org.faceplate.it.gateway;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.faceplate.it.harness.Checkout;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The rules of docs/architecture.md, held against the built bundles. */
class ArchitectureIT {
  private static final Set<String> LIBRARIES = Set.of("support", "panel", "driver.support");
  private static final Map<String, Attributes> MANIFESTS = new TreeMap<>();
  private static JavaClasses classes;

  @BeforeAll
  static void read() throws IOException {
    List<JarFile> jars = new ArrayList<>();
    try (Stream<Path> files = Files.list(Checkout.gateway("bundles"))) {
      for (Path file :
          files.filter(jar -> jar.getFileName().toString().startsWith("org.faceplate.")).toList()) {
        JarFile jar = new JarFile(file.toFile());
        jars.add(jar);
        MANIFESTS.put(
            file.getFileName().toString().replaceAll("^org\\.faceplate\\.|\\.jar$", ""),
            jar.getManifest().getMainAttributes());
      }
    }
    classes =
        new ClassFileImporter()
            .withImportOption(location -> location.contains("!/org/faceplate/"))
            .importJars(jars);
  }

  @Test
  void aFoldersNameIsItsBundlesName() throws IOException {
    try (Stream<Path> folders = Files.list(Checkout.path("bundles"))) {
      assertThat(
              folders
                  .filter(folder -> Files.exists(folder.resolve("pom.xml")))
                  .map(folder -> folder.getFileName().toString().replace('-', '.'))
                  .filter(name -> !name.equals("testkit")))
          .containsExactlyInAnyOrderElementsOf(MANIFESTS.keySet());
    }
    MANIFESTS.forEach(
        (name, manifest) ->
            assertThat(manifest.getValue("Bundle-SymbolicName"))
                .isEqualTo(
                    "org.faceplate."
                        + name
                        + ";singleton:="
                        + clauses(manifest, "Export-Package").isEmpty()));
  }

  @Test
  void onlyTheApiAndTheLibrariesExportAndTheLibrariesSayThatItIsInternal() {
    MANIFESTS.forEach(
        (name, manifest) -> {
          List<String> exports = clauses(manifest, "Export-Package");
          if (name.equals("api")) {
            assertThat(exports)
                .isNotEmpty()
                .allMatch(
                    export ->
                        export.startsWith("org.faceplate.api.") && export.contains("version="));
          } else if (LIBRARIES.contains(name)) {
            assertThat(exports)
                .isNotEmpty()
                .allMatch(
                    export ->
                        export.startsWith("org.faceplate." + name + ".internal")
                            && export.contains("x-internal:=true"));
          } else {
            assertThat(exports).as(name).isEmpty();
          }
        });
  }

  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
          api            | api
          demo           | api.(display|keys|screen)
          transport      | api|support
          lines.*        | api|support
          keys           | api.(keys|runtime)|support
          screens        | api.(display|keys|screen|runtime)|support|panel
          simulator      | api|support|panel
          driver.lc.*    | api.(ccb|display|keys)|support|panel|driver.support
          driver.support | api.(ccb|display|keys|runtime)|support|panel|driver.support
          shell          | api|support|panel
          web|health|mqtt | api|support
          """,
      delimiterString = " | ")
  void aLayerImportsOnlyWhatItMayKnow(String bundles, String allowed) {
    MANIFESTS.entrySet().stream()
        .filter(bundle -> bundle.getKey().matches(bundles))
        .forEach(
            bundle ->
                assertThat(clauses(bundle.getValue(), "Import-Package"))
                    .as(bundle.getKey())
                    .filteredOn(clause -> clause.startsWith("org.faceplate."))
                    .allMatch(
                        clause -> clause.matches("org\\.faceplate\\.(" + allowed + ")[.;].*")));
  }

  @Test
  void noDriverTouchesAPinAndNoModelKnowsADriver() {
    noClasses()
        .that()
        .resideInAPackage("org.faceplate.driver..")
        .should()
        .dependOnClassesThat()
        .haveNameMatching("com\\.pi4j\\..*|.*\\.CcbLines\\$.*|.*\\.simulator\\..*")
        .check(classes);
    noClasses()
        .that()
        .resideInAPackage("org.faceplate.simulator.chip..")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(".*\\.driver\\..*|.*\\.Ccb(Bus|Wire|Channel)|.*\\.Transfer")
        .check(classes);
  }

  @Test
  void theCoreTakesItsTimeFromOutside() {
    noClasses()
        .that()
        .resideInAnyPackage(
            "org.faceplate.transport..",
            "org.faceplate.driver..",
            "org.faceplate.keys..",
            "org.faceplate.screens..",
            "org.faceplate.simulator..",
            "org.faceplate.panel..")
        .should()
        .callMethod(System.class, "nanoTime")
        .orShould()
        .callMethod(System.class, "currentTimeMillis")
        .orShould()
        .callMethod(Instant.class, "now")
        .orShould()
        .callMethod(Thread.class, "sleep", long.class)
        .check(classes);
  }

  @Test
  void everyPackageIsNullMarked() {
    assertThat(classes)
        .isNotEmpty()
        .allMatch(type -> type.getPackage().isAnnotatedWith("org.jspecify.annotations.NullMarked"));
  }

  private static List<String> clauses(Attributes manifest, String header) {
    return Stream.ofNullable(manifest.getValue(header))
        .flatMap(value -> Stream.of(value.split(",(?=(?:[^\"]*+\"[^\"]*+\")*+[^\"]*+$)")))
        .toList();
  }
}
