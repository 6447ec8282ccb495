package org.faceplate.mqtt.broker;

import com.hivemq.client.mqtt.mqtt5.exceptions.Mqtt5ConnAckException;
import com.hivemq.client.mqtt.mqtt5.exceptions.Mqtt5DisconnectException;
import com.hivemq.client.mqtt.mqtt5.exceptions.Mqtt5PubAckException;
import com.hivemq.client.mqtt.mqtt5.exceptions.Mqtt5SubAckException;
import com.hivemq.client.mqtt.mqtt5.message.connect.connack.Mqtt5ConnAckReasonCode;
import com.hivemq.client.mqtt.mqtt5.message.disconnect.Mqtt5DisconnectReasonCode;
import java.net.ConnectException;
import java.net.UnknownHostException;
import java.util.Objects;
import javax.net.ssl.SSLException;

/** Puts the client's exceptions into an operator's words. */
final class Failures {
  private static final String ACCESS_LIST = "); allow the topic in its access list";

  private static final String SAME_NAME =
      "that no other gateway has this name; if the broker takes the username for the client id, set"
          + " connections = one";

  private Failures() {}

  static String explain(Throwable failure) {
    Throwable root = failure;
    boolean inTls = false;
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof Mqtt5ConnAckException refusal) {
        return explain(refusal.getMqttMessage().getReasonCode());
      } else if (cause instanceof Mqtt5SubAckException refusal) {
        return "the broker refused a subscription ("
            + refusal.getMqttMessage().getReasonCodes().get(0)
            + ACCESS_LIST;
      } else if (cause instanceof Mqtt5PubAckException refusal) {
        return "the broker refused it (" + refusal.getMqttMessage().getReasonCode() + ACCESS_LIST;
      } else if (cause instanceof Mqtt5DisconnectException end) {
        Mqtt5DisconnectReasonCode code = end.getMqttMessage().getReasonCode();
        return "the connection was ended ("
            + code
            + ")"
            + (code == Mqtt5DisconnectReasonCode.SESSION_TAKEN_OVER ? "; check " + SAME_NAME : "");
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
        + "); if this repeats, check that the port is right for mqtt or mqtts, and "
        + SAME_NAME;
  }

  static String explain(Mqtt5ConnAckReasonCode code) {
    String refusal =
        switch (code) {
          case BAD_USER_NAME_OR_PASSWORD, NOT_AUTHORIZED, BAD_AUTHENTICATION_METHOD ->
              "refused the login (%s); check username and password";
          case RETAIN_NOT_SUPPORTED ->
              "keeps no retained messages (%s), which the status needs; switch them on in the"
                  + " broker";
          case QOS_NOT_SUPPORTED ->
              "does not take QoS 1 (%s), which every message uses; allow it in the broker";
          case SERVER_BUSY, SERVER_UNAVAILABLE, QUOTA_EXCEEDED, CONNECTION_RATE_EXCEEDED ->
              "is too busy for another connection (%s); wait, or raise its limits";
          case CLIENT_IDENTIFIER_NOT_VALID ->
              "refused the client id (%s); set client.id to one that it takes";
          case UNSUPPORTED_PROTOCOL_VERSION -> "does not speak MQTT 5 (%s); use one that does";
          default ->
              "refused the connection (%s); look into its log, and check that it speaks MQTT 5";
        };
    return "the broker " + refusal.formatted(code);
  }
}
