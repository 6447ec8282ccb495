package org.faceplate.opcua;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.net.SocketException;
import java.net.UnknownHostException;
import java.util.concurrent.TimeoutException;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.faceplate.api.runtime.ReasonCode;
import org.faceplate.api.runtime.State;
import org.faceplate.spi.status.Status;

/** Why a session could not be made or has ended, in an operator's words. */
final class SessionFailure extends Exception {
  static final ReasonCode SERVER_UNTRUSTED = new ReasonCode("SERVER_UNTRUSTED");
  static final ReasonCode GATEWAY_UNTRUSTED = new ReasonCode("GATEWAY_UNTRUSTED");
  static final ReasonCode SERVER_SLOW = new ReasonCode("SERVER_SLOW");
  static final ReasonCode LOGIN_REFUSED = new ReasonCode("LOGIN_REFUSED");
  static final ReasonCode SECURITY_NOT_OFFERED = new ReasonCode("SECURITY_NOT_OFFERED");

  private static final long serialVersionUID = 1L;

  private final String code;
  private final long statusCode;

  SessionFailure(ReasonCode code, String why) {
    this(code, why, 0);
  }

  private SessionFailure(ReasonCode code, String why, long statusCode) {
    super(why);
    this.code = code.name();
    this.statusCode = statusCode;
  }

  /** Explains whatever Milo or Netty threw. */
  static SessionFailure of(Throwable thrown) {
    Throwable root = thrown;
    long status = 0;
    for (Throwable cause = thrown; cause != null; cause = cause.getCause()) {
      if (cause instanceof SessionFailure known) {
        return known;
      } else if (cause instanceof UaException ua && !ua.getStatusCode().isGood()) {
        status = ua.getStatusCode().value();
      }
      root = cause;
    }
    String said = printable(requireNonNullElse(root.getMessage(), root.toString()));
    String why;
    if (root instanceof TimeoutException || status == StatusCodes.Bad_Timeout) {
      why = "it does not answer in time; check the network, or raise timeout";
    } else if ((root instanceof SocketException && !said.contains("reset"))
        || root instanceof UnknownHostException) {
      why = "it cannot be reached (" + said + "); check url, and that the server runs";
    } else if (root instanceof UaException || root instanceof IOException) {
      status = status == 0 ? StatusCodes.Bad_ConnectionClosed : status;
      why =
          "the session has ended ("
              + (root instanceof UaException ? name(new StatusCode(status)) : said)
              + "); if this repeats, check that url names an OPC UA server, and look into its log";
    } else {
      why =
          "its answer cannot be used ("
              + printable(root.toString())
              + "); look into the server's log";
    }
    return new SessionFailure(ReasonCode.IO_FAILED, why, status);
  }

  /** Returns a name such as Bad_NodeIdUnknown. */
  static String name(StatusCode status) {
    return StatusCodes.lookup(status.value() & 0xFFFF0000L)
        .map(nameAndText -> nameAndText[0])
        .orElse(String.format("0x%08X", status.value()));
  }

  /** Returns a server's text on one line, and not endless. */
  static String printable(String text) {
    String line = text.replaceAll("\\p{Cc}", " ");
    return line.length() > 200 ? line.substring(0, 197) + "..." : line;
  }

  /** Returns the protocol's code for it, or Good if it has none. */
  StatusCode statusCode() {
    return new StatusCode(statusCode);
  }

  String why() {
    return String.valueOf(getMessage());
  }

  Status status(ServerSettings server) {
    return new Status(State.OFFLINE, new ReasonCode(code), server.url() + ": " + why());
  }
}
