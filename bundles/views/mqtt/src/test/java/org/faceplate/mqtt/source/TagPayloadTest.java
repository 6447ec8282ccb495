package org.faceplate.mqtt.source;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.faceplate.spi.settings.Refusal;
import org.faceplate.spi.settings.Settings;
import org.faceplate.spi.source.SourcePlan;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TagPayloadTest {
  /** The example of RFC 6901, section 5. */
  private static final String RFC =
      """
      {"foo":["bar","baz"],"":0,"a/b":1,"c%d":2,"e^f":3,"g|h":4,"i\\\\j":5,"k\\"l":6," ":7,"m~n":8}\
      """;

  @ParameterizedTest
  @CsvSource({
    "/foo/0,bar",
    "/,0",
    "/a~1b,1",
    "/c%d,2",
    "/e^f,3",
    "/g|h,4",
    "/i\\j,5",
    "/k\"l,6",
    "'/ ',7",
    "/m~0n,8"
  })
  void pointersFindWhatTheRfcSays(String pointer, String value) {
    assertThat(read(RFC, "type=text;pointer=" + pointer)).isEqualTo(value);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          21.5                    | type=number                  | 21.5
          "-3"                    | type=number                  | -3
          18446744073709551615    | type=uint64                  | 18446744073709551615
          {"t":"21.5"}            | pointer=/t                   | 21.5
          {"t":0.1234567890123456789} | pointer=/t               | 0.1234567890123456789
          0042                    | type=text                    | 0042
          {"t":1.10}              | type=text;pointer=/t         | 1.10
          ON                      | type=bool                    | true
          {"t":false}             | type=bool;pointer=/t         | false
          Open                    | type=bool;payload.true=open  | true
          0                       | type=bool;payload.true=0;payload.false=1 | true
          {"t":1,"u":2,"u":3}     | pointer=/t                   | 1
          """)
  void aValueIsReadAsItsTagsKind(String payload, String keys, String value) {
    assertThat(read(payload, keys)).isEqualTo(value);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          21,5            | type=number | is no number
          unavailable     | type=number | is no number
          ``              | type=number | is no number
          1e999999999     | type=number | is no number
          {"t":1}         | type=number | name its member
          {"t":true}      | pointer=/t  | is no number
          {"t":1,"t":2}   | pointer=/t  | twice
          {"t":[1]}       | pointer=/t  | holds several values
          {"t":1          | pointer=/t  | not strict JSON
          {"t":1}{"t":2}  | pointer=/t  | not strict JSON
          [1,2]           | pointer=/01 | has no
          [1,2]           | pointer=/2  | has no
          7               | pointer=/t  | has no
          maybe           | type=bool   | neither true nor false
          """)
  void whatIsNoValueIsRefusedWithACure(String payload, String keys, String why) {
    assertThat(read(payload, keys)).contains(why, "; ");
  }

  @Test
  void sizeDepthAndEncodingAreBounded() {
    assertThat(read(" ".repeat(TagPayload.MOST_BYTES - 1) + "1", "type=number")).isEqualTo("1");
    assertThat(read(" ".repeat(TagPayload.MOST_BYTES) + "1", "type=number"))
        .contains("send at most 65536");
    assertThat(read("[".repeat(30_000) + "]".repeat(30_000), "pointer=/0")).contains("32 levels");
    assertThat(read("x".repeat(1001), "type=text")).contains("too long");
    assertThatThrownBy(() -> new TagPayload(new byte[] {(byte) 0xB0}).valueAt(address("type=text")))
        .hasMessageContaining("UTF-8");
  }

  @Test
  void aWriteIsBareOrAMemberInWhichTextStaysText() {
    String flag = "type=bool;payload.true=ON;payload.false=0";

    assertThat(TagPayload.of(address("type=number"), new BigDecimal("1E+3"))).isEqualTo("1000");
    assertThat(TagPayload.of(address(flag), true)).isEqualTo("ON");
    assertThat(TagPayload.of(address(flag + ";write.pointer=/a/b"), true))
        .isEqualTo("{\"a\":{\"b\":\"ON\"}}");
    assertThat(TagPayload.of(address(flag + ";write.pointer=/a"), false)).isEqualTo("{\"a\":0}");
    assertThat(TagPayload.of(address("type=bool;write.pointer=/a"), true))
        .isEqualTo("{\"a\":true}");
    assertThat(TagPayload.of(address("type=text;write.pointer=/a"), "\",\"b\":\"1"))
        .isEqualTo("{\"a\":\"\\\",\\\"b\\\":\\\"1\"}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          topic=site/+                 | true  | without +, #
          topic=$share/g/t             | true  | without +, #
          write.topic=a/#              | true  | without +, #
          topic=                       | true  | topic is missing
          write.topic=                 | true  | write.topic is missing
          type=number                  | false | the tag has no write
          pointer=values.temp          | true  | a JSON Pointer such as
          pointer=/a~b                 | true  | ~0 is ~
          payload.true=ON              | true  | only for a flag
          type=bool;payload.true=false | true  | give each its own word
          """)
  void aTagsFaultNamesItsLineAndCure(String keys, boolean written, String cure) {
    Settings tag = settings(keys);
    TopicAddress.read(tag, written);

    assertThatThrownBy(tag::finish)
        .hasMessageContaining("a.hmi.yaml:9: ")
        .hasMessageContaining(cure);
  }

  @Test
  void aPlanWarnsWhileNoBrokerIsConfigured(@TempDir Path folder) throws IOException {
    SourcePlan<?> plan =
        new MqttSourceDriver()
            .plan(Settings.partOf(folder.resolve("a.hmi.yaml"), Map.of(), Map.of()));
    assertThat(plan.freshFor()).isEmpty();
    assertThat(plan.warnings()).singleElement().asString().contains("add faceplate.mqtt.cfg");

    Files.writeString(folder.resolve("faceplate.mqtt.cfg"), "");
    assertThat(plan.warnings()).isEmpty();
  }

  private static String read(String payload, String keys) {
    try {
      return new TagPayload(payload.getBytes(UTF_8)).valueAt(address(keys)).toString();
    } catch (Refusal e) {
      return e.getMessage();
    }
  }

  private static TopicAddress address(String keys) {
    return TopicAddress.read(settings(keys), true).orElseThrow();
  }

  private static Settings settings(String keys) {
    Map<String, String> values = new HashMap<>(Map.of("topic", "t", "write.topic", "t/set"));
    Stream.of(keys.split(";"))
        .map(pair -> pair.split("=", 2))
        .forEach(pair -> values.put(pair[0], pair[1]));
    return Settings.partOf(Path.of("a.hmi.yaml"), values, Map.of("", 9));
  }
}
