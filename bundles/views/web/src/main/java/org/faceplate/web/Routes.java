package org.faceplate.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URLDecoder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.faceplate.support.internal.time.Time;
import org.faceplate.web.server.Exchange;
import org.faceplate.web.server.Server;
import org.faceplate.web.view.Feed;
import org.faceplate.web.view.HeldKeys;
import org.faceplate.web.view.HttpError;
import org.faceplate.web.view.MachineViews;
import org.faceplate.web.view.Services;
import org.faceplate.web.view.Views;

/** Answers every request. */
final class Routes implements Exchange.Handler, AutoCloseable {
  private static final int MOST_VIEWERS = 32;
  private static final String API = Server.ROOT + "/api/";
  private static final Pattern ASSET = Pattern.compile(Server.ROOT + "/([a-z]+\\.(js|css|svg))");
  private static final Pattern DEVICE = Pattern.compile("devices/([^/]+)");
  private static final Pattern KEY = Pattern.compile("devices/([^/]+)/keys/([^/]+)");
  private static final Pattern MACHINE = Pattern.compile("tags(/[^/]+)?|alarms|journal(\\.csv)?");
  private static final Map<String, String> TYPES =
      Map.of(
          "html",
          "text/html",
          "js",
          "text/javascript",
          "css",
          "text/css",
          "svg",
          "image/svg+xml",
          "json",
          "application/json",
          "csv",
          "text/csv",
          "events",
          "text/event-stream");
  private static final Map<String, String> SAFEGUARDS =
      Map.of(
          "Content-Security-Policy",
          "default-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none';"
              + " require-trusted-types-for 'script'",
          "X-Content-Type-Options",
          "nosniff",
          "Cache-Control",
          "no-store",
          "X-Accel-Buffering",
          "no");

  private final Gate gate;
  private final Services services;
  private final Views views;
  private final MachineViews machine;
  private final Feed feed;
  private final HeldKeys keys;
  private final Semaphore seats = new Semaphore(MOST_VIEWERS);

  Routes(Gate gate, Services services, Time time) {
    this.gate = gate;
    this.services = services;
    views = new Views(services);
    machine = new MachineViews(services);
    feed = new Feed(services, time);
    keys = new HeldKeys(services, time);
  }

  @Override
  public void handle(Exchange exchange) throws IOException {
    try {
      gate.checkPlace(exchange);
      if (exchange.path().startsWith(API)) {
        api(exchange, exchange.path().substring(API.length()));
      } else {
        page(exchange);
      }
    } catch (HttpError e) {
      JsonObject json = new JsonObject();
      json.addProperty("error", e.getMessage());
      begin(exchange, e.status(), "json", e.headers()).write((json + "\n").getBytes(UTF_8));
    }
  }

  int viewers() {
    return MOST_VIEWERS - seats.availablePermits();
  }

  @Override
  public void close() {
    feed.close();
    keys.close();
  }

  private void page(Exchange exchange) throws IOException, HttpError {
    String path = exchange.path();
    Matcher asset = ASSET.matcher(path);
    allow(exchange, "GET", "HEAD");
    if (path.equals("/")) {
      exchange.respond(302, Map.of("Location", Server.ROOT));
    } else if (path.equals(Server.ROOT) || path.equals(Server.ROOT + "/")) {
      // The page holds no data, and is also the form that asks for the token.
      file(exchange, gate.isAuthorized(exchange) ? 200 : 401, "index.html", "html");
    } else if (asset.matches()) {
      file(exchange, 200, asset.group(1), asset.group(2));
    } else {
      throw notFound();
    }
  }

  private void api(Exchange exchange, String path) throws IOException, HttpError {
    if (!gate.isAuthorized(exchange)) {
      throw new HttpError(401, "the token is missing or wrong; send Authorization: Bearer TOKEN");
    }
    if (!services.hasRuntime()) {
      throw new HttpError(503, "nothing is known; start the bundle org.faceplate.runtime");
    }
    Matcher device = DEVICE.matcher(path);
    Matcher key = KEY.matcher(path);
    if (path.equals("devices")) {
      allow(exchange, "GET", "HEAD");
      send(exchange, 200, views.all());
    } else if (path.equals("events")) {
      allow(exchange, "GET");
      stream(exchange);
    } else if (device.matches()) {
      allow(exchange, "GET", "HEAD");
      String name = decode(device.group(1));
      send(exchange, 200, views.device(name).orElseThrow(() -> HttpError.noDevice(name)));
    } else if (key.matches()) {
      allow(exchange, "PUT", "DELETE");
      if (exchange.method().equals("PUT")) {
        keys.hold(decode(key.group(1)), decode(key.group(2)));
      } else {
        keys.release(decode(key.group(1)), decode(key.group(2)));
      }
      exchange.respond(204, SAFEGUARDS);
    } else if (MACHINE.matcher(path).matches()) {
      allow(exchange, "GET", "HEAD");
      machine(exchange, path);
    } else {
      throw notFound();
    }
  }

  private void machine(Exchange exchange, String path) throws IOException, HttpError {
    switch (path) {
      case "tags" -> send(exchange, 200, machine.tags(exchange.query()));
      case "alarms" -> send(exchange, 200, machine.alarms(exchange.query()));
      case "journal" -> send(exchange, 200, machine.journal(exchange.query()));
      case "journal.csv" -> {
        byte[] csv = machine.csv().getBytes(UTF_8);
        begin(
                exchange,
                200,
                "csv",
                Map.of("Content-Disposition", "attachment; filename=journal.csv"))
            .write(csv);
      }
      default -> send(exchange, 200, machine.tag(decode(path.substring("tags/".length()))));
    }
  }

  private void stream(Exchange exchange) throws IOException, HttpError {
    if (!seats.tryAcquire()) {
      throw new HttpError(503, MOST_VIEWERS + " pages are open already; close one");
    }
    try {
      feed.stream(begin(exchange, 200, "events"));
    } finally {
      seats.release();
    }
  }

  private static void file(Exchange exchange, int status, String name, String type)
      throws IOException, HttpError {
    try (InputStream in = Routes.class.getResourceAsStream("page/" + name)) {
      if (in == null) {
        throw notFound();
      }
      in.transferTo(begin(exchange, status, type));
    }
  }

  private static void send(Exchange exchange, int status, JsonObject json) throws IOException {
    begin(exchange, status, "json").write((json + "\n").getBytes(UTF_8));
  }

  private static OutputStream begin(Exchange exchange, int status, String type) throws IOException {
    return begin(exchange, status, type, Map.of());
  }

  private static OutputStream begin(
      Exchange exchange, int status, String type, Map<String, String> more) throws IOException {
    Map<String, String> headers = new HashMap<>(SAFEGUARDS);
    headers.putAll(more);
    headers.put("Content-Type", TYPES.get(type) + "; charset=utf-8");
    if (status == 401) {
      headers.put("WWW-Authenticate", "Bearer realm=\"faceplate\"");
    }
    return exchange.respond(status, headers);
  }

  private static void allow(Exchange exchange, String... methods) throws HttpError {
    if (!List.of(methods).contains(exchange.method())) {
      throw HttpError.wrongMethod(List.of(methods));
    }
  }

  private static String decode(String segment) throws HttpError {
    try {
      return URLDecoder.decode(segment.replace("+", "%2B"), UTF_8);
    } catch (IllegalArgumentException e) {
      throw new HttpError(400, "the path has a broken escape; write % as %25");
    }
  }

  private static HttpError notFound() {
    return new HttpError(404, "there is nothing here; the page is at " + Server.ROOT);
  }
}
