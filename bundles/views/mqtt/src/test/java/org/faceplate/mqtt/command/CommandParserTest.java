package org.faceplate.mqtt.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.faceplate.api.display.NumberStyle;
import org.faceplate.api.screen.Priority;
import org.faceplate.mqtt.command.Command.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandParserTest {
  private static final String FULL =
      """
      {"id":"hot","ref":"7","number":91.50,"decimals":1,"label":"T","unit":"°C","field":"main",
       "blink":true,"icons":["ALARM"],"bars":{"level":90},"priority":"alarm",
       "acknowledge":"ENTER","guard":0.25,"ttl":1.5,"expires":"2030-01-01T01:00:00+01:00"}\
      """;

  @Test
  void readsEveryMember() {
    assertThat(screen(FULL))
        .isEqualTo(
            new Command.Show(
                new Tag("7", "hot"),
                new Drawing(
                    "main",
                    "",
                    Optional.of(new BigDecimal("91.50")),
                    NumberStyle.decimals(1).withLabel("T").withUnit("°C"),
                    true,
                    List.of("ALARM"),
                    Map.of("level", 90.0)),
                Priority.ALARM,
                List.of("ENTER"),
                Duration.ofMillis(250),
                Optional.of(Duration.ofMillis(1500)),
                Optional.of(Instant.parse("2030-01-01T00:00:00Z"))));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''                                 | not valid JSON
          HELLO                              | not valid JSON at line 1
          ["text"]                           | not a JSON object
          {"text":"A"                        | not valid JSON
          {"text":"A"} {}                    | not valid JSON
          {text:"A"}                         | not valid JSON
          {"number":NaN}                     | not valid JSON
          {"text":[[[[[[[[[[1]]]]]]]]]]}     | not valid JSON
          {"text":"A","text":"B"}            | "text" is given twice
          {"txt":"A"}                        | "txt" is not a member here; use ref, id
          {}                                 | either text or number
          {"text":"A","number":1}            | either text or number
          {"text":[]}                        | text cannot be []; use a string
          {"number":[5]}                     | a number, or null for dashes
          {"number":1e999999999999}          | number cannot be
          {"number":1,"decimals":0.5}        | a whole number from 0 to 20
          {"text":"A","unit":"V"}            | go with number
          {"text":"A","ttl":0}               | seconds from 0.001
          {"text":"A","priority":"high"}     | use background, normal, foreground, notice or alarm
          {"text":"A","expires":"tomorrow"}  | a time with its zone
          {"text":"A","acknowledge":["UP"]}  | only an alarm
          {"text":"A","guard":61}            | seconds from 0 to 60
          {"text":"A","guard":1}             | only an alarm
          {"text":"A","icons":[1]}           | a list of names
          {"text":"A","bars":{"level":"x"}}  | names with percentages
          {"text":"A","id":"a b"}            | a word without spaces
          {"text":"A","output":"P1"}         | "output" is not a member
          {"remove":true,"text":"A"}         | "text" is not a member
          """)
  void refusesWithAReason(String payload, String reason) {
    assertThat(reason(screen(payload))).contains(reason);
  }

  @Test
  void aRefusalKeepsTheSendersMark() {
    assertThat(screen("{\"ttl\":-1,\"id\":\"a\",\"ref\":\"r\"}").tag())
        .isEqualTo(new Tag("r", "a"));
  }

  @Test
  void theSizeLimitIsExact() {
    String largest = "%-8192s".formatted("{\"text\":\"A\"}");

    assertThat(screen(largest)).isInstanceOf(Command.Show.class);
    assertThat(reason(screen(largest + " "))).contains("8193 bytes; keep it to 8192");
  }

  @Test
  void refusesOtherEncodings() {
    assertThat(reason(CommandParser.screen(new byte[] {'{', (byte) 0xB0, '}'}))).contains("UTF-8");
  }

  @Test
  void anOutputNeedsItsNameAndItsLevel() {
    assertThat(CommandParser.output("{\"output\":\"P1\",\"on\":false}".getBytes(UTF_8)))
        .isEqualTo(new Command.Switch(Tag.NONE, "P1", false, Optional.empty()));
    assertThat(reason(CommandParser.output("{\"output\":\"P1\"}".getBytes(UTF_8))))
        .contains("is missing");
  }

  @Test
  void damagedMessagesAreReadOrRefusedAndNeverThrow() {
    Random random = new Random(1);
    byte[] alphabet = "{}[]\",:\\-+.eE019u \0ÿ".getBytes(UTF_8);
    int read = 0;
    for (int i = 0; i < 20_000; i++) {
      byte[] payload = FULL.getBytes(UTF_8);
      for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
        payload[random.nextInt(payload.length)] = alphabet[random.nextInt(alphabet.length)];
      }
      assertThat(reason(CommandParser.output(payload))).isNotBlank();
      read += CommandParser.screen(payload) instanceof Command.Show ? 1 : 0;
    }
    assertThat(read).isBetween(100, 19_000);
  }

  private static Command screen(String payload) {
    return CommandParser.screen(payload.getBytes(UTF_8));
  }

  private static String reason(Command command) {
    return ((Command.Refused) command).reason();
  }
}
