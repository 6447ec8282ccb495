package org.faceplate.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.faceplate.web.server.Exchange;

/** A request from this machine, and what it was answered. */
final class Call implements Exchange {
  private final String method;
  private final String path;
  private final Map<String, String> headers = new TreeMap<>(Map.of("Host", "localhost:8080"));
  private final ByteArrayOutputStream body = new ByteArrayOutputStream();
  private boolean fromLoopback = true;
  Map<String, String> responseHeaders;
  int status;

  Call(String method, String path) {
    this.method = method;
    this.path = path;
  }

  Call with(String header, String value) {
    headers.put(header, value);
    return this;
  }

  Call fromAfar() {
    fromLoopback = false;
    return this;
  }

  Call to(Handler handler) {
    try {
      handler.handle(this);
      return this;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  String body() {
    return body.toString(UTF_8);
  }

  JsonObject json() {
    return JsonParser.parseString(body()).getAsJsonObject();
  }

  @Override
  public String method() {
    return method;
  }

  @Override
  public String path() {
    return path.replaceFirst("\\?.*", "");
  }

  @Override
  public String query() {
    return path.replaceFirst("[^?]*\\??", "");
  }

  @Override
  public Optional<String> header(String name) {
    return Optional.ofNullable(headers.get(name));
  }

  @Override
  public boolean isFromLoopback() {
    return fromLoopback;
  }

  @Override
  public OutputStream respond(int code, Map<String, String> sent) {
    status = code;
    responseHeaders = sent;
    return body;
  }
}
