package org.faceplate.support.internal.status;

import java.util.List;
import org.faceplate.api.runtime.Report;

/**
 * A whiteboard service. The runtime merges reports of the same kind and name; the worst state wins.
 */
@FunctionalInterface
public interface Reporter {
  /** Returns reports on the present, without waiting for anything. */
  List<Report> reports();
}
