package org.faceplate.web.server;

import org.faceplate.api.runtime.ReasonCode;
import org.faceplate.api.runtime.State;
import org.faceplate.spi.status.Status;

/** What brings requests to a handler. */
public interface Server extends AutoCloseable {
  /** The path of the page, under which all others are. */
  String ROOT = "/faceplate";

  /** The status for as long as there is no whiteboard. */
  Status NO_WHITEBOARD =
      new Status(
          State.WAITING,
          ReasonCode.BUNDLE_MISSING,
          "no HTTP Whiteboard for javax.servlet is running; install one, or set server = own");

  /** Returns where the page is, or only its path if the rest is somebody else's choice. */
  String address();

  /** Returns whether requests can come. */
  Status status();

  @Override
  void close();
}
