package org.faceplate.web.view;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.faceplate.spi.settings.Refusal;
import org.faceplate.spi.settings.Settings;

/** The parameters after a request's question mark. */
public record Query(Map<String, String> parameters) {
  /** Reads a query as it was sent, and refuses parameters other than these. */
  public static Query parse(String raw, String... known) throws HttpError {
    Map<String, String> parameters = new HashMap<>();
    for (String pair : raw.isEmpty() ? new String[0] : raw.split("&")) {
      String[] parts = pair.split("=", 2);
      if (!List.of(known).contains(parts[0])) {
        throw new HttpError(
            400,
            Refusal.quote(parts[0])
                + " is no parameter here; use "
                + Settings.alternatives(List.of(known)));
      }
      try {
        parameters.put(parts[0], parts.length == 1 ? "" : URLDecoder.decode(parts[1], UTF_8));
      } catch (IllegalArgumentException e) {
        throw new HttpError(400, "the query has a broken escape; write % as %25");
      }
    }
    return new Query(parameters);
  }

  String text(String name) {
    return parameters.getOrDefault(name, "");
  }

  int count(String name, int otherwise) throws HttpError {
    String text = parameters.get(name);
    if (text != null && !text.matches("[0-9]{1,9}")) {
      throw new HttpError(
          400, name + " cannot be " + Refusal.quote(text) + "; use a whole number from 0");
    }
    return text == null ? otherwise : Integer.parseInt(text);
  }
}
