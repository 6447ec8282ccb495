package org.faceplate.spi.status;

import java.util.List;
import org.faceplate.api.runtime.Report;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A whiteboard service. The runtime merges reports of the same kind and name; the worst state wins.
 */
@ConsumerType
@FunctionalInterface
public interface Reporter {
  /** Returns reports on the present, without waiting for anything. */
  List<Report> reports();
}
