package org.faceplate.web.view;

import java.util.List;
import java.util.Map;
import org.faceplate.spi.settings.Refusal;

/** A request that cannot be served, with the cause and the cure. */
public final class HttpError extends Exception {
  private static final long serialVersionUID = 1L;

  private final int status;
  private final String allow;

  /** Creates one. */
  public HttpError(int status, String message) {
    this(status, message, "");
  }

  private HttpError(int status, String message, String allow) {
    super(message);
    this.status = status;
    this.allow = allow;
  }

  /** Returns the error for a route that takes only some other methods. */
  public static HttpError wrongMethod(List<String> allowed) {
    return new HttpError(
        405,
        "the method is not allowed here; use " + String.join(" or ", allowed),
        String.join(", ", allowed));
  }

  /** Returns the headers that HTTP demands with this status. */
  public Map<String, String> headers() {
    return allow.isEmpty() ? Map.of() : Map.of("Allow", allow);
  }

  /** Returns the error for a device that is not configured. */
  public static HttpError noDevice(String name) {
    return new HttpError(
        404, "there is no device " + Refusal.quote(name) + "; /faceplate/api/devices lists them");
  }

  /** Returns the HTTP status. */
  public int status() {
    return status;
  }
}
