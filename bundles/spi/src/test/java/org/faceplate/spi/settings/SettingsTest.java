package org.faceplate.spi.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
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
import org.junit.jupiter.params.provider.ValueSource;

class SettingsTest {
  @TempDir Path folder;

  @Test
  void everyFaultNamesItsLineAndTheAllowedValues() throws Exception {
    Path file =
        Files.writeString(
            folder.resolve("faceplate.x-front.cfg"),
            "# a panel\nbias = 1/4\nrows = seven\nbais = 1/2\n");
    Settings settings = new Settings(CfgFile.read(file));
    settings.choice("bias", "1/3", "1/2");
    settings.integer("rows", 4, 6);
    settings.required("bus", "name one");

    assertThatThrownBy(settings::finish)
        .hasMessage(
            String.join(
                "\n",
                file + ":2: bias cannot be \"1/4\"; use 1/3 or 1/2",
                file + ":3: rows cannot be \"seven\"; use a whole number from 4 to 6",
                file + ": bus is missing; name one",
                file + ":4: bais is not a key here; use one of bias, bus, name, rows"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "x-UTF-16LE-BOM", "UTF-16", "windows-1252"})
  void aFileThatFileInstallMisreadsIsReadAgain(String charset) throws Exception {
    String text =
        (charset.equals("UTF-8") ? "\uFEFF" : "")
            + "Bus = main  # the only one\r\ndescription = \"Tür 1\"\r\n";
    Path file =
        Files.write(
            folder.resolve("faceplate.x-front-left.cfg"), text.getBytes(Charset.forName(charset)));
    Properties misread = new Properties();
    misread.load(new ByteArrayInputStream(Files.readAllBytes(file)));
    Map<String, Object> properties =
        new HashMap<>(
            Map.of(
                CfgFile.ORIGIN, file.toUri().toString(), "service.pid", "faceplate.x~front-left"));
    misread.forEach((key, value) -> properties.put(key.toString(), value));

    Settings settings = new Settings(properties);

    assertThat(
            List.of(
                settings.name(),
                settings.required("bus", ""),
                settings.required("description", "")))
        .containsExactly("front-left", "main", "Tür 1");
    settings.finish();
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
    assertThat(settings.list("chips")).containsExactly("a", "b");
    assertThat(settings.integer("khz", 1, 3125)).hasValue(500);
    assertThat(settings.flag("inh", false)).isTrue();
    assertThat(settings.bytes("start").orElseThrow()).containsExactly(0x80);
    assertThat(settings.bytes("stop").orElseThrow()).containsExactly(0xC0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"a*)(b", "two words", "a/b", "#"})
  void aNameThatWouldBreakAFilterOrATopicIsRefused(String name) {
    Settings settings = new Settings(Map.of("name", name));
    settings.name();
    assertThatThrownBy(settings::finish).hasMessageContaining("is not a name");
  }
}
