package org.faceplate.web.view;

import static java.util.stream.Collectors.toSet;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.faceplate.api.alarm.Alarm;
import org.faceplate.api.alarm.AlarmState;
import org.faceplate.api.alarm.JournalRecord;
import org.faceplate.api.tag.Quality;
import org.faceplate.api.tag.Reading;
import org.faceplate.api.tag.Tag;
import org.faceplate.api.tag.TagInfo;
import org.faceplate.spi.settings.Refusal;

/**
 * Writes the JSON of tags, alarms and the journal. It only reads. Members may be added, but never
 * changed.
 */
public record MachineViews(Services services) {
  private static final int ALL = Integer.MAX_VALUE;
  private static final int USUAL_RECORDS = 100;

  /** Returns some of the tags, by name, with totals of them all. */
  public JsonObject tags(String rawQuery) throws HttpError {
    Query query = Query.parse(rawQuery, "find", "quality", "offset", "limit");
    String find = query.text("find").strip().toLowerCase(Locale.ROOT);
    Set<Quality> qualities = qualities(query.text("quality"));
    int offset = query.count("offset", 0);
    int limit = query.count("limit", ALL);
    int[] totals = new int[Quality.values().length];
    int found = 0;
    JsonArray shown = new JsonArray();
    for (Tag tag : services.tags.get().values()) {
      TagInfo info = tag.info();
      Reading reading = tag.read();
      totals[reading.quality().ordinal()]++;
      if (qualities.contains(reading.quality()) && matches(info, find)) {
        if (found >= offset && shown.size() < limit) {
          shown.add(json(info, reading));
        }
        found++;
      }
    }
    JsonObject byQuality = new JsonObject();
    Stream.of(Quality.values())
        .forEach(quality -> byQuality.addProperty(quality.name(), totals[quality.ordinal()]));
    JsonObject json = new JsonObject();
    json.add("tags", shown);
    json.addProperty("found", found);
    json.add("totals", byQuality);
    return json;
  }

  /** Returns one tag with its details. */
  public JsonObject tag(String name) throws HttpError {
    Tag tag = services.tags.get().get(name);
    if (tag == null) {
      throw new HttpError(
          404, "there is no tag " + Refusal.quote(name) + "; /faceplate/api/tags lists them");
    }
    JsonObject json = json(tag.info(), tag.read());
    JsonObject details = new JsonObject();
    tag.details().forEach(details::addProperty);
    json.add("details", details);
    return json;
  }

  /** Returns the most urgent alarms, with totals of them all. */
  public JsonObject alarms(String rawQuery) throws HttpError {
    int limit = Query.parse(rawQuery, "limit").count("limit", ALL);
    List<Alarm> all = one(services.alarms).all();
    JsonObject totals = new JsonObject();
    for (AlarmState state : AlarmState.values()) {
      totals.addProperty(state.name(), all.stream().filter(one -> one.state() == state).count());
    }
    JsonObject json = new JsonObject();
    json.add(
        "alarms", Views.array(all.subList(0, Math.min(limit, all.size())), MachineViews::json));
    json.add("totals", totals);
    return json;
  }

  /** Returns the latest records, oldest first. */
  public JsonObject journal(String rawQuery) throws HttpError {
    int limit = Query.parse(rawQuery, "limit").count("limit", USUAL_RECORDS);
    JsonObject json = new JsonObject();
    json.add("records", Views.array(one(services.journals).latest(limit), MachineViews::json));
    return json;
  }

  /** Returns the whole journal as CSV. */
  public String csv() throws HttpError {
    return one(services.journals).csv();
  }

  private static Set<Quality> qualities(String text) throws HttpError {
    try {
      return text.isEmpty()
          ? Set.of(Quality.values())
          : Stream.of(text.toUpperCase(Locale.ROOT).split(","))
              .map(Quality::valueOf)
              .collect(toSet());
    } catch (IllegalArgumentException e) {
      throw new HttpError(
          400,
          "quality cannot be "
              + Refusal.quote(text)
              + "; use GOOD, STALE, BAD or some, with commas");
    }
  }

  private static boolean matches(TagInfo info, String find) {
    return find.isEmpty()
        || info.name().toLowerCase(Locale.ROOT).contains(find)
        || info.source().filter(find::equalsIgnoreCase).isPresent();
  }

  /** An empty list would read as "all is well". */
  private static <T> T one(List<T> present) throws HttpError {
    return present.stream()
        .findFirst()
        .orElseThrow(
            () ->
                new HttpError(
                    503,
                    "nothing is known of alarms and the journal; add a NAME.hmi.yaml, or start the"
                        + " bundle org.faceplate.alarms"));
  }

  private static JsonObject json(TagInfo info, Reading reading) {
    JsonObject json = new JsonObject();
    json.addProperty("name", info.name());
    json.addProperty("source", info.source().orElse(null));
    json.addProperty("quality", reading.quality().name());
    Object value = reading.value().orElse(null);
    if (value instanceof Number number) {
      json.addProperty("value", number);
    } else if (value instanceof Boolean flag) {
      json.addProperty("value", flag);
    } else {
      json.addProperty("value", (String) value);
    }
    json.addProperty("text", reading.value().map(info::format).orElse(null));
    json.addProperty("unit", info.unit());
    json.addProperty("reason", reading.reason());
    json.addProperty("time", time(reading.time()));
    json.addProperty("writable", info.isWritable());
    return json;
  }

  private static JsonObject json(Alarm alarm) {
    JsonObject json = new JsonObject();
    json.addProperty("name", alarm.name());
    json.addProperty("text", alarm.text());
    json.addProperty("priority", alarm.priority().name());
    json.addProperty("state", alarm.state().name());
    json.addProperty("unknown", alarm.unknown());
    json.addProperty("silenced", alarm.silenced());
    return json;
  }

  private static JsonObject json(JournalRecord record) {
    JsonObject json = new JsonObject();
    json.addProperty("sequence", record.sequence());
    json.addProperty("time", time(record.time()));
    json.addProperty("subject", record.subject());
    json.addProperty("event", record.event());
    JsonArray details = new JsonArray();
    record.details().forEach(details::add);
    json.add("details", details);
    return json;
  }

  private static String time(Instant time) {
    return time.truncatedTo(ChronoUnit.MILLIS).toString();
  }
}
