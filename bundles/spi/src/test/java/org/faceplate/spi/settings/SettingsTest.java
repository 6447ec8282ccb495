package org.faceplate.spi.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SettingsTest {
  private static final Setting<String> BIAS =
      Setting.choice("bias", List.of("1/3", "1/2"), "").orElse("1/3");
  private static final Setting<Integer> ROWS = Setting.integer("rows", 4, 6, "");
  private static final Setting<String> BUS = Setting.text("bus", "").required("name one");
  private static final Setting<String> DESCRIPTION = Setting.text("description", "");
  private static final Setting<String> TOKEN = Setting.secret("token", "");
  private static final Setting<Path> PANEL = Setting.file("panel", "");

  private record Declared(String pid, String title, List<Setting<?>> settings)
      implements Configurable {}

  private static final Configurable OWNER =
      new Declared("faceplate.x", "X", List.of(BIAS, ROWS, BUS, DESCRIPTION, TOKEN, PANEL));

  @TempDir Path folder;

  @Test
  void theDeclarationAloneFindsEveryFaultWithItsLineAndTheAllowedValues() throws Exception {
    Path file =
        Files.writeString(
            folder.resolve("faceplate.x-front.cfg"),
            "# a panel\nbias = 1/4\nrows = seven\nbais = 1/2\n");

    assertThatThrownBy(() -> new Settings(asLatin1(file)).finish(OWNER))
        .hasMessage(
            String.join(
                "\n",
                file + ":2: bias cannot be \"1/4\"; use 1/3 or 1/2",
                file + ":3: rows cannot be \"seven\"; use a whole number from 4 to 6",
                file + ": bus is missing; name one",
                file
                    + ":4: bais is not a key here; use one of bias, bus, description, name, panel,"
                    + " rows, token"));
  }

  @Test
  void aSettingThatIsReadWithoutBeingDeclaredIsThePluginsBug() {
    Settings settings = new Settings(Map.of("bus", "main"));
    settings.get(Setting.flag("hidden", ""));
    assertThatThrownBy(() -> settings.finish(OWNER))
        .isInstanceOf(IllegalStateException.class)
        .hasMessageContaining("reads hidden without declaring it");
  }

  @Test
  void getGivesTheDefaultAndFindOnlyWhatWasSet() {
    Settings settings = new Settings(Map.of("rows", " 5 "));
    assertThat(settings.get(BIAS)).isEqualTo("1/3");
    assertThat(settings.find(BIAS)).isEmpty();
    assertThat(settings.find(ROWS)).contains(5);
    assertThat(settings.find(ROWS.among(List.of(4, 6)))).isEmpty();
    assertThatThrownBy(settings::finish)
        .hasMessage("configuration: rows cannot be \"5\"; use 4 or 6");
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,\uFEFF,Tür 1",
    "UTF-8,\uFEFF# first\\n,Насос",
    "x-UTF-16LE-BOM,'',Tür 1",
    "UTF-16,'',Насос",
    "windows-1252,'',Tür €",
    "windows-1251,# encoding: windows-1251\\n,Насос"
  })
  void aFileThatItsInstallerTookForLatin1IsUnderstood(
      String charset, String start, String description) throws Exception {
    String text =
        start.replace("\\n", "\n")
            + "Bus = main  # the only one\r\ndescription = \""
            + description
            + "\"\r\n";
    Settings settings =
        new Settings(
            asLatin1(
                Files.write(
                    folder.resolve("faceplate.x-front-left.cfg"),
                    text.getBytes(Charset.forName(charset)))));

    assertThat(List.of(settings.name(), settings.get(BUS), settings.get(DESCRIPTION)))
        .containsExactly("front-left", "main", description);
    settings.finish(OWNER);
  }

  @Test
  void substitutionsAndEditsCountAlsoBesideALetterThatIsNotAscii() throws Exception {
    Map<String, Object> properties =
        asLatin1(
            Files.writeString(
                folder.resolve("faceplate.x-front.cfg"),
                "bus = ${env:PANEL_BUS}\ndescription = Küche\n"));
    properties.put("bus", "substituted");
    assertThat(new Settings(properties).get(BUS)).isEqualTo("substituted");
    assertThat(new Settings(properties).get(DESCRIPTION)).isEqualTo("Küche");

    properties.put("description", "Büro");
    assertThat(new Settings(properties).get(DESCRIPTION)).isEqualTo("Büro");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "faceplate.x-three.cfg.json",
        "faceplate.x~three.cfg.json",
        "faceplate.x-three.config"
      })
  void aFileOfAnotherFormatIsNotReadAsProperties(String name) throws Exception {
    Path file =
        Files.writeString(
            folder.resolve(name), "{\n \"bus\": \"main\",\n \"description\": \"Küche\"\n}");
    Settings settings =
        new Settings(
            Map.of(
                ConfigurationFile.ORIGIN,
                file.toUri().toString(),
                "bus",
                "main",
                "description",
                "Küche"));

    assertThat(List.of(settings.name(), settings.get(DESCRIPTION)))
        .containsExactly("three", "Küche");
    settings.finish(OWNER);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "kura.service.pid",
        "service.factoryPid",
        "felix.fileinstall.x",
        "_felix_.cm.newConfiguration",
        "org.apache.karaf.features.configKey",
        ":configurator:ranking",
        "Bus.target",
        ".private"
      })
  void aContainersOwnKeyIsIgnored(String key) {
    assertThatCode(() -> new Settings(Map.of("bus", "main", key, "x")).finish(OWNER))
        .doesNotThrowAnyException();
  }

  @Test
  void aKeyMayBeMarkedPrivateByADotAndASecretIsNeverQuoted() {
    assertThat(new Settings(Map.of(".token", "s3cret")).get(TOKEN)).isEqualTo("s3cret");

    Settings twice = new Settings(Map.of("bus", "main", ".token", "s3cret", "token", "s3cret"));
    twice.refuseValue(TOKEN, "a longer one");
    assertThatThrownBy(() -> twice.finish(OWNER))
        .hasMessageContaining("token is set as well as .token")
        .hasMessageNotContaining("s3cret");
  }

  @Test
  void aWindowsPathGetsItsCure() throws Exception {
    Path file =
        Files.writeString(
            folder.resolve("faceplate.x-front.cfg"), "bus = main\npanel = C:\\data\\front.csv\n");
    assertThatThrownBy(() -> new Settings(asLatin1(file)).finish(OWNER))
        .hasMessageStartingWith(file + ":2: panel")
        .hasMessageEndingWith("with / and not with \\");
  }

  @Test
  void aSecondReadingSeesTheFilesOfTheFirst() throws Exception {
    Path table = Files.writeString(folder.resolve("front.csv"), "good");
    Settings first = new Settings(Map.of("bus", "main", "panel", table.toString()));
    first.textFile(PANEL);
    Files.delete(table);

    Settings second = first.again();
    assertThat(second.textFile(PANEL).orElseThrow().file().text()).isEqualTo("good");
    second.finish(OWNER);
  }

  @Test
  void typedValuesFromConfigAdminAreRead() {
    Settings settings =
        new Settings(
            Map.of(
                "service.pid",
                "faceplate.x~main",
                "chips",
                new String[] {"a", "b"},
                "khz",
                500,
                "inh",
                true,
                "start",
                "0000 0001",
                "stop",
                "0xC0"));

    assertThat(settings.name()).isEqualTo("main");
    assertThat(settings.get(Setting.list("chips", ""))).containsExactly("a", "b");
    assertThat(settings.get(Setting.integer("khz", 1, 3125, ""))).isEqualTo(500);
    assertThat(settings.get(Setting.flag("inh", ""))).isTrue();
    assertThat(settings.get(Setting.bytes("start", ""))).containsExactly(0x80);
    assertThat(settings.get(Setting.bytes("stop", ""))).containsExactly(0xC0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"a*)(b", "two words", "a/b", "#"})
  void aNameThatWouldBreakAFilterOrATopicIsRefused(String name) {
    Settings settings = new Settings(Map.of("name", name));
    settings.name();
    assertThatThrownBy(settings::finish).hasMessageContaining("is not a name");
  }

  /** Reads a file as Karaf's installer does. */
  private static Map<String, Object> asLatin1(Path file) throws IOException {
    Properties read = new Properties();
    read.load(new ByteArrayInputStream(Files.readAllBytes(file)));
    Map<String, Object> properties =
        new HashMap<>(Map.of(ConfigurationFile.ORIGIN, file.toUri().toString()));
    read.forEach((key, value) -> properties.put(key.toString(), value));
    return properties;
  }
}
