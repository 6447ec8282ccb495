package org.faceplate.web.server;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;
import java.util.Optional;

/** One request and its response. */
public interface Exchange {
  /** Answers requests. It may block, and returns once the response is complete. */
  @FunctionalInterface
  interface Handler {
    /** Answers one. */
    void handle(Exchange exchange) throws IOException;
  }

  /** Returns the method, such as {@code GET}. */
  String method();

  /** Returns the path as it was sent, with its percent escapes. */
  String path();

  /** Returns what follows the question mark, as it was sent; empty if there is none. */
  String query();

  /** Returns a header, named in any case. */
  Optional<String> header(String name);

  /** Returns whether the other end of the connection is a loopback address. */
  boolean isFromLoopback();

  /** Sends the status and the headers, and returns where the body goes. */
  OutputStream respond(int status, Map<String, String> headers) throws IOException;
}
