package org.faceplate.it.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.faceplate.mqtt.source.TagPayload;
import org.faceplate.mqtt.source.TopicAddress;
import org.faceplate.spi.settings.Refusal;
import org.faceplate.spi.settings.Settings;
import org.junit.jupiter.params.provider.MethodSource;

/** Any message on a tag's topic gives a value of the tag's kind, or a short reason with a cure. */
class TagPayloadsTest {
  private static final Map<String, Class<?>> KINDS =
      Map.of("number", BigDecimal.class, "bool", Boolean.class, "text", String.class);

  static Stream<byte[]> payloads() {
    return Stream.of(
            "21.5", "ON", "'1e3'", "{'a':-0.5,'b':null}", "{'a':[true,{'b':'\\u00b0'}]}", "[0,1]")
        .map(json -> json.replace('\'', '"').getBytes(UTF_8));
  }

  @MethodSource("payloads")
  @FuzzTest(maxDuration = "2m")
  void tagPayload(byte[] bytes) {
    TagPayload payload = new TagPayload(bytes);
    KINDS.forEach(
        (type, kind) -> {
          for (String pointer : List.of("", "/a", "/1", "/a/1/b")) {
            Settings tag = new Settings(Map.of("topic", "t", "type", type, "pointer", pointer));
            try {
              Object value = payload.valueAt(TopicAddress.read(tag, false).orElseThrow());
              assertThat(value).isInstanceOf(kind);
              assertThat(value.toString().length()).isLessThanOrEqualTo(1000);
            } catch (Refusal e) {
              assertThat(e.getMessage()).contains("; ").hasSizeLessThan(300);
            }
          }
        });
  }
}
