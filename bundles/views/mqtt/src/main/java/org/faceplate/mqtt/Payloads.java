package org.faceplate.mqtt;

import com.google.gson.Gson;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import java.time.temporal.ChronoUnit;
import java.util.Collection;
import java.util.Map;
import org.faceplate.api.alarm.Alarm;
import org.faceplate.api.display.Display;
import org.faceplate.api.display.Face;
import org.faceplate.api.keys.KeyEvent;
import org.faceplate.api.runtime.ReasonCode;
import org.faceplate.api.runtime.Report;
import org.faceplate.api.runtime.State;
import org.faceplate.api.tag.Quality;
import org.faceplate.api.tag.Reading;
import org.faceplate.api.tag.TagInfo;

/** The JSON that goes out, apart from results. Members may be added, but never changed. */
final class Payloads {
  private static final Gson GSON = new Gson();

  private Payloads() {}

  static String gateway(Collection<String> devices) {
    JsonObject json = status(true, State.ONLINE, ReasonCode.OK, "the gateway is connected");
    json.add("devices", GSON.toJsonTree(devices));
    return json.toString();
  }

  static String will() {
    return status(
            false,
            State.OFFLINE,
            ReasonCode.IO_FAILED,
            "the gateway has stopped, or has lost the broker")
        .toString();
  }

  static String device(Report report, Collection<String> screens) {
    JsonObject json = status(true, report.state(), report.code(), report.reason());
    json.addProperty("simulated", report.simulated());
    json.add("screens", GSON.toJsonTree(screens));
    return json.toString();
  }

  static String description(LocalServices.Panel panel) {
    Map<String, ?> properties = panel.properties();
    Face face = panel.display().face();
    JsonObject json = new JsonObject();
    json.addProperty("device", panel.display().name());
    json.add("description", GSON.toJsonTree(properties.get("DEVICE_DESCRIPTION")));
    json.add("chip", GSON.toJsonTree(properties.get(Display.CHIP)));
    json.add("kind", GSON.toJsonTree(properties.get(Display.KIND)));
    json.add("simulated", GSON.toJsonTree(properties.get(Display.SIMULATED)));
    json.add("fields", GSON.toJsonTree(face.fields()));
    json.add("icons", GSON.toJsonTree(face.icons()));
    json.add("bars", GSON.toJsonTree(face.bars()));
    json.add("keys", GSON.toJsonTree(face.keys()));
    json.add("outputs", GSON.toJsonTree(face.outputs()));
    json.addProperty("remoteOutputs", RemoteOutputs.areRemote(panel));
    return json.toString();
  }

  static String key(KeyEvent event) {
    JsonObject json = new JsonObject();
    json.addProperty("device", event.device());
    json.addProperty("key", event.key());
    json.addProperty("type", event.type().name());
    json.addProperty("time", event.time().truncatedTo(ChronoUnit.MILLIS).toString());
    json.addProperty("sequence", event.sequence());
    json.addProperty("heldMs", event.held().toMillis());
    json.addProperty("cancelled", event.cancelled());
    return json.toString();
  }

  static String tag(TagInfo info, Reading reading) {
    JsonObject json = tag(info.name(), reading.quality(), reading.reason());
    reading.value().ifPresent(value -> json.add("value", GSON.toJsonTree(value)));
    reading.value().flatMap(info::stateOf).ifPresent(state -> json.addProperty("state", state));
    json.addProperty("unit", info.unit());
    json.addProperty("time", reading.time().truncatedTo(ChronoUnit.MILLIS).toString());
    return json.toString();
  }

  static String tagGone(String name) {
    return tag(name, Quality.BAD, "it is no longer published").toString();
  }

  static String alarm(Alarm alarm) {
    JsonObject json = new JsonObject();
    json.addProperty("alarm", alarm.name());
    json.addProperty("state", alarm.state().name());
    json.addProperty("active", alarm.state().isActive());
    json.addProperty("text", alarm.text());
    json.addProperty("priority", alarm.priority().name());
    json.addProperty("unknown", alarm.unknown());
    json.addProperty("silenced", alarm.silenced());
    json.addProperty("occurrence", alarm.occurrence());
    return json.toString();
  }

  static String alarmGone(String name) {
    JsonObject json = new JsonObject();
    json.addProperty("alarm", name);
    json.addProperty("removed", true);
    return json.toString();
  }

  /**
   * The value is null unless it is good, so that a reader who ignores the quality gets no number.
   */
  private static JsonObject tag(String name, Quality quality, String reason) {
    JsonObject json = new JsonObject();
    json.addProperty("tag", name);
    json.addProperty("quality", quality.name());
    json.add("value", JsonNull.INSTANCE);
    json.addProperty("reason", reason);
    return json;
  }

  private static JsonObject status(boolean connected, State state, ReasonCode code, String reason) {
    JsonObject json = new JsonObject();
    json.addProperty("connected", connected);
    json.addProperty("state", state.name());
    json.addProperty("reason", reason);
    json.addProperty("code", code.name());
    return json;
  }
}
