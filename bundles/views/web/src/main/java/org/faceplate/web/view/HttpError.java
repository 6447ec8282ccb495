package org.faceplate.web.view;

import org.faceplate.spi.settings.Refusal;

/** A request that cannot be served, with the cause and the cure. */
public final class HttpError extends Exception {
  private static final long serialVersionUID = 1L;

  private final int status;

  /** Creates one. */
  public HttpError(int status, String message) {
    super(message);
    this.status = status;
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
