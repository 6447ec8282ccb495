package org.faceplate.tags.file;

import java.util.Map;
import org.faceplate.api.runtime.ReasonCode;
import org.faceplate.api.runtime.State;
import org.faceplate.spi.settings.Refusal;
import org.faceplate.spi.status.Status;

/** Where Faceplate's own source types and sections come from, for when their bundles are away. */
final class Providers {
  static final Map<String, String> SECTIONS =
      Map.of(
          "alarms",
          "alarms",
          "icons",
          "operator",
          "outputs",
          "operator",
          "bars",
          "operator",
          "pages",
          "operator",
          "menu",
          "operator",
          "access",
          "operator",
          "keys",
          "operator",
          "timing",
          "operator",
          "words",
          "operator");

  private static final String MODBUS =
      "start the bundle org.faceplate.modbus, which Karaf has in the feature faceplate-modbus";

  static final Map<String, String> TYPES =
      Map.of(
          "modbus-tcp",
          MODBUS,
          "modbus-rtu",
          MODBUS,
          "mqtt",
          "name the broker in faceplate.mqtt.cfg, and in Karaf install the feature faceplate-mqtt",
          "opcua",
          "put org.faceplate.opcua.jar into the gateway's folder, or in Karaf install the feature"
              + " faceplate-opcua; docs/opcua.md says where to get them");

  private Providers() {}

  static Status missing(String type) {
    return new Status(
        State.WAITING,
        ReasonCode.PLUGIN_MISSING,
        "no running bundle serves the type "
            + Refusal.quote(type)
            + "; "
            + TYPES.getOrDefault(type, "correct it, or add the jar of its plug-in"));
  }

  static String missingSection(String section) {
    String bundle = SECTIONS.get(section);
    return "no running bundle reads "
        + section
        + "; "
        + (bundle == null
            ? "add the jar of its plug-in"
            : "start the bundle org.faceplate."
                + bundle
                + ", which Karaf has in the feature faceplate-"
                + bundle);
  }
}
