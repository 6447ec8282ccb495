package org.faceplate.mqtt.broker;

import static org.assertj.core.api.Assertions.assertThat;

import com.hivemq.client.mqtt.mqtt5.message.connect.connack.Mqtt5ConnAckReasonCode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FailuresTest {
  /** The codes are those of table 3-1 in the MQTT 5 standard. */
  @ParameterizedTest
  @CsvSource({
    "0x85, set client.id",
    "0x88, too busy",
    "0x89, too busy",
    "0x97, too busy",
    "0x9A, no retained messages",
    "0x9B, QoS 1",
    "0x8A, its log"
  })
  void aRefusalThatIsNotOfTheLoginDoesNotBlameThePassword(int code, String cause) {
    assertThat(Failures.explain(Mqtt5ConnAckReasonCode.fromCode(code)))
        .contains(cause)
        .doesNotContain("password");
  }
}
