package org.faceplate.it.schema;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.faceplate.opcua.OpcUaDriver;
import org.faceplate.spi.panelfile.SectionReader;
import org.faceplate.spi.settings.Setting;
import org.faceplate.spi.source.SourceDriver;
import org.faceplate.tags.file.FileReading;
import org.faceplate.tags.file.TagKeys;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** The shipped JSON Schema says what the readers declare, and takes every file that we ship. */
class SchemaTest {
  private static final Path GATEWAY = Path.of("../../features/felix/src/main/gateway");
  private static final JsonMapper JSON = new JsonMapper();
  private static final JsonNode TREE = JSON.readTree(GATEWAY.resolve("schema/hmi.schema.json"));
  private static final SchemaRegistry VALIDATOR =
      SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7);
  private static final Schema SCHEMA = VALIDATOR.getSchema(TREE);

  /** It has one of each map. The unknown word makes its reader name all that it knows. */
  private static final String EVERY_PART =
      """
      format: 1
      panel: front
      tags: {n: {keep: 1, write: 0..9}}
      bars: {level: {tag: n, range: 0..9}}
      pages: [{show: n}]
      menu: [{label: N, edit: n, access: service}]
      alarms: {high: {tag: n, above: 5, on-acknowledge: {set: n, to: 0}}}
      access: {service: {pin: 1234}}
      keys: {up: UP}
      timing: {guard: 1s}
      words: {UNHEARD: X}
      """;

  private static final AskedKeys ASKED = new AskedKeys(TREE);

  @BeforeAll
  static void askTheReaders(@TempDir Path folder) throws IOException {
    List<SourceDriver> drivers = new ArrayList<>(List.of(new OpcUaDriver()));
    ServiceLoader.load(SourceDriver.class).forEach(drivers::add);
    ASKED.note("/definitions/tag", TagKeys.OF_TAG, List.of("states", "invalid"));
    ASKED.note("/definitions/tag", TagKeys.OF_KEPT_TAG, List.of());
    for (SourceDriver driver : drivers) {
      ASKED.note("/definitions/" + driver.type(), TagKeys.OF_SOURCE, List.of());
      ASKED.note("/definitions/" + driver.type(), driver.settings(), List.of());
      ASKED.note("/definitions/tag", driver.tagSettings(), List.of());
    }
    ASKED.note("", List.of(), List.of("format", "panel", "sources", "tags"));
    List<SectionReader<?>> readers = new ArrayList<>();
    for (SectionReader<?> reader : ServiceLoader.load(SectionReader.class)) {
      ASKED.note("", List.of(), reader.sections());
      readers.add(ASKED.watching(reader));
    }
    Path file = Files.writeString(folder.resolve("every.hmi.yaml"), EVERY_PART);

    assertThat(FileReading.read(file, drivers, readers).faults())
        .singleElement()
        .asString()
        .contains("UNHEARD");
  }

  static Stream<String> parts() {
    return Stream.concat(ASKED.byPart.keySet().stream(), closedMaps("")).distinct();
  }

  @ParameterizedTest
  @MethodSource("parts")
  void eachMapHasTheKeysThatItsReaderDeclares(String part) {
    assertThat(ASKED.byPart).as("the parts that a reader has read").containsKey(part);
    AskedKeys.Declared declared = ASKED.byPart.get(part);
    Set<String> keys = new TreeSet<>(declared.others());
    keys.addAll(declared.settings().keySet());
    JsonNode properties = TREE.at(part).path("properties");

    assertThat(properties.propertyNames())
        .as("the keys at %s of hmi.schema.json", part)
        .containsExactlyInAnyOrderElementsOf(keys);
    assertThat(properties.values())
        .allMatch(key -> key.path("description").asString().endsWith("."));
    declared.settings().values().forEach(setting -> compare(part, setting));
  }

  @Test
  void theWordsAreThoseOfTheReader() {
    assertThat(texts(TREE.at("/properties/words/propertyNames").findPath("enum")))
        .containsExactlyInAnyOrderElementsOf(ASKED.names.get("/properties/words"));
  }

  @Test
  void itIsASchemaByItsOwnDraft() {
    // The validator has this one in its jar.
    assertThat(
            VALIDATOR.getSchema(SchemaLocation.of(TREE.get("$schema").asString())).validate(TREE))
        .isEmpty();
  }

  @Test
  void everyShippedFileIsValid() throws IOException {
    try (Stream<Path> files = Files.walk(GATEWAY)) {
      assertThat(files.filter(FileReading::isPanelFile))
          .hasSizeGreaterThanOrEqualTo(3)
          .allSatisfy(
              file ->
                  assertThat(SCHEMA.validate(Files.readString(file), InputFormat.YAML)).isEmpty());
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "page: []",
        "sources: {a: {type: modbus-tcp, host: h}}",
        "sources: {a: {type: modbus-tcp, host: h, addresses: from-1, line: 9600 8N1}}",
        "sources: {a: {type: modbus-tcp, host: h, addresses: from-1, poll: 250}}",
        "tags: {a: {from: plc, at: holding 1, type: int8}}",
        "tags: {a: {from: plc, keep: 1}}",
        "tags: {a: {keep: 1, scael: 2}}",
        "pages: [{label: A}]",
        "menu: [{label: A, menu: [{label: B, list: tags}]}]",
        "alarms: {a: {when: b, lost: c}}",
        "words: {HELLO: HI}"
      })
  void aMistakeIsMarked(String section) {
    assertThat(SCHEMA.validate("format: 1\n" + section, InputFormat.YAML)).isNotEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "tags:",
        "panel: [front, rear]",
        "sources: {a: {type: of-a-plugin, its-key: 1}}",
        "tags: {a: {from: plc, at: 40001, type: INT32, order: cdab, invalid: [0, 0x7FFF]}}"
      })
  void whatTheReadersTakeIsNotMarked(String section) {
    assertThat(SCHEMA.validate("format: 1\n" + section, InputFormat.YAML)).isEmpty();
  }

  private static void compare(String part, Setting<?> setting) {
    JsonNode key = TREE.at(part).path("properties").path(setting.key());
    String where = part + "/" + setting.key();
    assertThat(texts(key.findPath("enum")))
        .as("the options of " + where)
        .usingElementComparator(String.CASE_INSENSITIVE_ORDER)
        .containsExactlyInAnyOrderElementsOf(setting.options());
    assertThat(Optional.ofNullable(key.get("default")).map(JsonNode::asString))
        .as("the default of " + where)
        .isEqualTo(setting.defaultText());
    // What a tag needs depends on its source, which a schema cannot look up.
    if (!part.endsWith("/tag") && !setting.key().equals("type")) {
      assertThat(texts(TREE.at(part).path("required")).contains(setting.key()))
          .as("whether %s is required", where)
          .isEqualTo(setting.isRequired());
    }
    ObjectNode alone = (ObjectNode) key.deepCopy();
    Schema schema = VALIDATOR.getSchema(alone.set("definitions", TREE.get("definitions")));
    List<Object> samples =
        new ArrayList<>(
            List.of(
                -1, 0, 1, 9, 10, 100, 101, 125, 126, 247, 248, 255, 256, 2000, 2001, 65_535, 65_536,
                0.5, true, "off", "30s", "a word"));
    setting
        .options()
        .forEach(option -> samples.addAll(List.of(option, option.toUpperCase(Locale.ROOT))));
    for (Object sample : samples) {
      boolean read = setting.faultOf(sample.toString()).isEmpty();
      boolean valid = schema.validate(JSON.<JsonNode>valueToTree(sample)).isEmpty();
      // Only check knows how long or short a time may be.
      if (read || !sample.toString().matches("0|30s") || setting.kind() != Setting.Kind.TEXT) {
        assertThat(valid).as("whether %s may be %s", where, sample).isEqualTo(read);
      }
    }
  }

  /** Returns the pointers of the parts that allow only the keys that they list. */
  private static Stream<String> closedMaps(String part) {
    JsonNode node = TREE.at(part);
    return Stream.concat(
        node.path("additionalProperties").isBoolean() ? Stream.of(part) : Stream.empty(),
        node.propertyNames().stream().flatMap(name -> closedMaps(part + "/" + name)));
  }

  private static List<String> texts(JsonNode array) {
    return array.valueStream().map(JsonNode::asString).toList();
  }
}
