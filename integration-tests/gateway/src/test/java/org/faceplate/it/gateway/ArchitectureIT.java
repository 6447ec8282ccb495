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
import org.junit.jupiter.params.provider.MethodSource;

/** The rules of docs/architecture.md, held against the built bundles. */
class ArchitectureIT {
  private static final String OPC_UA = "features/opcua/target/org.faceplate.opcua.jar";
  private static final Set<String> LIBRARIES = Set.of("support", "panel");

  /** A bundle's folder, its symbolic name after {@code org.faceplate.}, and what it may import. */
  record Row(String folder, String bundle, String mayImport) {}

  private static final String TABLE =
      """
      api               | api              | api
      spi               | spi              | api|spi
      libraries/support | support          | api.(keys|runtime)|spi.(settings|status)|support
      libraries/panel   | panel            | api|spi.(chip|settings)|panel
      core/transport    | transport        | api|spi.(layout|status)|support
      core/devices      | devices          | api|spi.(chip|layout|settings|status)|support|panel
      core/plugins      | plugins          | api|spi|support
      core/keys         | keys             | api.(keys|runtime)|spi.(settings|status)|support
      core/screens      | screens          | api.(display|keys|screen|runtime)|spi.(settings|status)|support|panel
      core/runtime      | runtime          | api|spi|support|panel
      drivers/lc75850   | driver.lc75850   | api|spi
      drivers/lc75854   | driver.lc75854   | api|spi
      drivers/lc75857   | driver.lc75857   | api|spi
      drivers/lc75806   | driver.lc75806   | api|spi
      drivers/lc75817   | driver.lc75817   | api|spi
      drivers/lc75824   | driver.lc75824   | api|spi
      drivers/family    | driver.family    | api|spi
      io/evdev          | keypad.evdev     | api|spi
      io/pi4j           | lines.pi4j       | api|spi
      io/linux          | lines.linux      | api|spi
      io/simulator      | simulator        | api|spi|support|panel
      machine/tags      | tags             | api|spi.(panelfile|settings|source|status)|support
      machine/modbus    | modbus           | api|spi
      machine/opcua     | opcua            | api|spi
      machine/alarms    | alarms           | api|spi.(panelfile|settings|status)|support
      machine/operator  | operator         | api|spi
      views/shell       | shell            | api|spi|support|panel
      views/web         | web              | api|spi.(settings|status)|support
      views/health      | health           | api|spi.(settings|status)|support
      views/mqtt        | mqtt             | api|spi.(settings|source|status)|support
      demo              | demo             | api.(display|keys|runtime|screen)|spi.(settings|status)
      """;

  private static final Map<String, Attributes> MANIFESTS = new TreeMap<>();
  private static JavaClasses classes;

  @BeforeAll
  static void read() throws IOException {
    List<JarFile> jars = new ArrayList<>();
    try (Stream<Path> shipped = Files.list(Checkout.gateway("bundles"))) {
      Stream<Path> files = Stream.concat(shipped, Stream.of(Checkout.path(OPC_UA)));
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
  void everyBundleHasARowAndLiesInItsFolderWithItsTests() throws IOException {
    List<Row> rows = rows().toList();
    try (Stream<Path> files = Files.walk(Checkout.path("bundles"), 3)) {
      assertThat(
              files
                  .filter(file -> Files.isDirectory(file.resolve("src/main/java")))
                  .map(folder -> Checkout.path("bundles").relativize(folder).toString())
                  .filter(folder -> !folder.startsWith("testing/")))
          .containsExactlyInAnyOrderElementsOf(rows.stream().map(Row::folder).toList());
    }
    assertThat(MANIFESTS.keySet())
        .containsExactlyInAnyOrderElementsOf(rows.stream().map(Row::bundle).toList());
    assertThat(rows)
        .filteredOn(row -> !Files.isDirectory(Checkout.path("bundles/" + row.folder + "/src/test")))
        .as("bundles with no test beside their code")
        .isEmpty();
  }

  @Test
  void theOpcUaExtraIsInNeitherTheGatewayNorTheBaseKar() throws IOException {
    assertThat(Checkout.gateway("bundles/org.faceplate.opcua.jar")).doesNotExist();
    try (JarFile base =
            new JarFile(Checkout.path("features/karaf/target/faceplate-karaf.kar").toFile());
        JarFile extra =
            new JarFile(Checkout.path("features/opcua/target/faceplate-opcua.kar").toFile())) {
      assertThat(base.stream().map(entry -> entry.getName()))
          .noneMatch(name -> name.contains("opcua"));
      assertThat(extra.stream().map(entry -> entry.getName()))
          .filteredOn(name -> name.endsWith(".jar"))
          .singleElement()
          .asString()
          .contains("org.faceplate.opcua");
    }
  }

  @Test
  void aBundleThatExportsNothingIsASingleton() {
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
  void onlyTheContractsAndTheLibrariesExportAndTheLibrariesSayThatItIsInternal() {
    MANIFESTS.forEach(
        (name, manifest) -> {
          List<String> exports = clauses(manifest, "Export-Package");
          if (name.equals("api") || name.equals("spi")) {
            assertThat(exports)
                .isNotEmpty()
                .allMatch(
                    export ->
                        export.startsWith("org.faceplate." + name + ".")
                            && export.contains("version="));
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

  static Stream<Row> rows() {
    return TABLE
        .lines()
        .map(line -> line.split(" +\\| +"))
        .map(cells -> new Row(cells[0], cells[1], cells[2]));
  }

  @ParameterizedTest
  @MethodSource("rows")
  void aBundleImportsOnlyWhatItMayKnow(Row row) {
    assertThat(MANIFESTS).as("the bundles that a row can be for").containsKey(row.bundle);
    assertThat(clauses(MANIFESTS.get(row.bundle), "Import-Package"))
        .filteredOn(clause -> clause.startsWith("org.faceplate."))
        .allMatch(clause -> clause.matches("org\\.faceplate\\.(" + row.mayImport + ")[.;].*"));
  }

  @Test
  void whatIsNotBaselinedIsImportedAtItsExactVersion() {
    assertThat(
            MANIFESTS.values().stream()
                .flatMap(manifest -> clauses(manifest, "Import-Package").stream()))
        .filteredOn(clause -> clause.matches("org\\.faceplate\\.(?!api\\.|spi\\.).*"))
        .isNotEmpty()
        .allMatch(clause -> clause.matches(".*;version=\"\\[([^,]+),\\1]\".*"));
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
        .haveNameMatching(
            ".*\\.(driver|panel|support)\\..*|.*\\.Ccb(Bus|Wire|Channel)|.*\\.Transfer")
        .check(classes);
  }

  @Test
  void theCoreTakesItsTimeFromOutside() {
    noClasses()
        .that()
        .resideInAnyPackage(
            "org.faceplate.transport..",
            "org.faceplate.driver..",
            "org.faceplate.devices..",
            "org.faceplate.plugins..",
            "org.faceplate.spi..",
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
