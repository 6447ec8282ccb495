package org.faceplate.web.view;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.faceplate.api.ccb.Transfer;
import org.faceplate.api.keys.KeyEvent;
import org.faceplate.api.keys.KeyEventAdmin;
import org.faceplate.api.keys.Keypad;
import org.faceplate.api.runtime.Glass;
import org.faceplate.api.runtime.Report;
import org.faceplate.api.runtime.Snapshot;

/** Writes the JSON of the API. Members may be added, but never changed. */
public final class Views {
  private static final int RECENT = 20;
  private static final Gson GSON = new Gson();

  private final Services services;

  /** Creates views of whatever services are there at each call. */
  public Views(Services services) {
    this.services = services;
  }

  /** Returns everything. */
  public JsonObject all() {
    return all(services.snapshot(), this::deviceWithGlass);
  }

  /** Returns one device, if it is configured. */
  public Optional<JsonObject> device(String name) {
    return services.snapshot().find(Report.Kind.DEVICE, name).map(this::deviceWithGlass);
  }

  JsonObject withoutGlass(Snapshot snapshot) {
    return all(snapshot, this::deviceWithoutGlass);
  }

  Optional<Glass> glass(String device) {
    return services.runtimes.stream().findFirst().flatMap(runtime -> runtime.glass(device));
  }

  static JsonElement json(Optional<Glass> shown) {
    if (shown.isEmpty()) {
      return JsonNull.INSTANCE;
    }
    Glass glass = shown.get();
    JsonObject json = new JsonObject();
    json.add("fields", array(glass.fields(), Views::field));
    json.add("icons", GSON.toJsonTree(glass.icons()));
    json.add("bars", GSON.toJsonTree(glass.bars()));
    json.add("outputs", GSON.toJsonTree(glass.outputs()));
    json.add("lit", GSON.toJsonTree(glass.lit()));
    json.addProperty("dark", glass.dark());
    return json;
  }

  private JsonObject all(Snapshot snapshot, Function<Report, JsonObject> device) {
    JsonObject json = new JsonObject();
    json.add("devices", array(snapshot.all(Report.Kind.DEVICE), device));
    json.add("buses", array(snapshot.all(Report.Kind.BUS), this::bus));
    json.add("services", array(snapshot.all(Report.Kind.SERVICE), Views::report));
    json.addProperty("machine", services.hasMachine(snapshot));
    return json;
  }

  private JsonObject deviceWithGlass(Report report) {
    JsonObject json = deviceWithoutGlass(report);
    json.add("glass", json(glass(report.name())));
    return json;
  }

  private JsonObject deviceWithoutGlass(Report report) {
    String name = report.name();
    Optional<KeyEventAdmin> admin = services.admins.stream().findFirst();
    Set<String> down = admin.map(present -> present.down(name)).orElse(Set.of());
    List<Keypad.Key> keys =
        services.keypads.stream()
            .filter(keypad -> keypad.device().equals(name))
            .flatMap(keypad -> keypad.keys().stream())
            .toList();
    List<KeyEvent> events =
        admin.stream()
            .flatMap(present -> present.recent().stream())
            .filter(event -> event.device().equals(name))
            .toList();
    JsonObject json = report(report);
    json.add("keys", array(keys, key -> key(key, down.contains(key.name()))));
    json.addProperty("keysLocked", admin.filter(present -> present.isLocked(name)).isPresent());
    json.add(
        "keyEvents",
        array(events.subList(Math.max(0, events.size() - RECENT), events.size()), Views::event));
    return json;
  }

  private JsonObject bus(Report report) {
    List<Transfer> transfers =
        services.buses.stream()
            .filter(bus -> bus.wiring().bus().equals(report.name()))
            .flatMap(bus -> bus.recent(RECENT).stream())
            .toList();
    JsonObject json = report(report);
    json.add("transfers", array(transfers, transfer -> transfer(report.name(), transfer)));
    return json;
  }

  private JsonObject transfer(String bus, Transfer transfer) {
    JsonObject json = new JsonObject();
    json.addProperty("sequence", transfer.sequence());
    json.addProperty("address", "%02X".formatted(transfer.address()));
    json.addProperty("read", transfer.read());
    json.addProperty("payload", transfer.payload());
    json.addProperty(
        "bits",
        services.runtimes.stream()
            .findFirst()
            .map(runtime -> runtime.explain(bus, transfer))
            .orElse(""));
    return json;
  }

  private static JsonObject report(Report report) {
    JsonObject json = new JsonObject();
    json.addProperty("name", report.name());
    json.addProperty("state", report.state().name());
    json.addProperty("reason", report.reason());
    json.addProperty("code", report.code().name());
    report.facts().configuration().ifPresent(place -> json.addProperty("configuration", place));
    report.facts().bus().ifPresent(bus -> json.addProperty("bus", bus));
    report.facts().chip().ifPresent(chip -> json.addProperty("chip", chip));
    report.facts().source().ifPresent(source -> json.addProperty("source", source));
    report.facts().panelFile().ifPresent(file -> json.addProperty("panelFile", file));
    json.addProperty("simulated", report.simulated());
    json.add("details", GSON.toJsonTree(report.details()));
    json.add("counters", GSON.toJsonTree(report.counters()));
    return json;
  }

  private static JsonObject key(Keypad.Key key, boolean down) {
    JsonObject json = new JsonObject();
    json.addProperty("name", key.name());
    json.addProperty("row", key.row());
    json.addProperty("column", key.column());
    json.addProperty("down", down);
    return json;
  }

  private static JsonObject event(KeyEvent event) {
    JsonObject json = new JsonObject();
    json.addProperty("sequence", event.sequence());
    json.addProperty("time", event.time().truncatedTo(ChronoUnit.MILLIS).toString());
    json.addProperty("key", event.key());
    json.addProperty("type", event.type().name());
    json.addProperty("heldMs", event.held().toMillis());
    json.addProperty("cancelled", event.cancelled());
    return json;
  }

  private static JsonObject field(Glass.Field field) {
    JsonObject json = new JsonObject();
    json.addProperty("name", field.name());
    json.addProperty("text", field.text());
    json.add("cells", array(field.cells(), Views::cell));
    return json;
  }

  private static JsonObject cell(Glass.Cell cell) {
    JsonObject json = new JsonObject();
    json.add("strokes", GSON.toJsonTree(cell.strokes()));
    json.add("dots", GSON.toJsonTree(cell.dots()));
    return json;
  }

  static <T> JsonArray array(List<T> items, Function<T, JsonObject> view) {
    JsonArray array = new JsonArray();
    items.stream().map(view).forEach(array::add);
    return array;
  }
}
