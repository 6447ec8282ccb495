package org.faceplate.mqtt.broker;

import com.hivemq.client.mqtt.mqtt5.exceptions.Mqtt5ConnAckException;
import com.hivemq.client.mqtt.mqtt5.exceptions.Mqtt5DisconnectException;
import com.hivemq.client.mqtt.mqtt5.exceptions.Mqtt5PubAckException;
import com.hivemq.client.mqtt.mqtt5.exceptions.Mqtt5SubAckException;
import java.net.ConnectException;
import java.net.UnknownHostException;
import java.util.Objects;
import javax.net.ssl.SSLException;

/** Puts the client's exceptions into an operator's words. */
final class Failures {
  private static final String ACCESS_LIST = "); allow the topic in its access list";

  private Failures() {}

  static String explain(Throwable failure) {
    Throwable root = failure;
    boolean inTls = false;
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof Mqtt5ConnAckException refusal) {
        return "the broker refused the login ("
            + refusal.getMqttMessage().getReasonCode()
            + "); check username and password, and that it speaks MQTT 5";
      } else if (cause instanceof Mqtt5SubAckException refusal) {
        return "the broker refused a subscription ("
            + refusal.getMqttMessage().getReasonCodes().get(0)
            + ACCESS_LIST;
      } else if (cause instanceof Mqtt5PubAckException refusal) {
        return "the broker refused it (" + refusal.getMqttMessage().getReasonCode() + ACCESS_LIST;
      } else if (cause instanceof Mqtt5DisconnectException end) {
        return "the connection was ended (" + end.getMqttMessage().getReasonCode() + ")";
      }
      inTls |= cause instanceof SSLException;
      root = cause;
    }
    String said = Objects.requireNonNullElse(root.getMessage(), root.getClass().getSimpleName());
    if (inTls) {
      return "TLS failed ("
          + said
          + "); check tls.ca, and that the broker's certificate names this host";
    }
    if (root instanceof ConnectException || root instanceof UnknownHostException) {
      return "it cannot be reached (" + said + "); check the address, and that the broker runs";
    }
    return "the connection was lost ("
        + said
        + "); if this repeats, check that the port is right for mqtt or mqtts, and that no other"
        + " gateway has this name";
  }
}
