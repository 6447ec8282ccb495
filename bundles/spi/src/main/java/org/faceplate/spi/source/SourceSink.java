package org.faceplate.spi.source;

import org.faceplate.spi.status.Status;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Where an open source reports. Any thread may call it, no call blocks or runs an app's code, and
 * after the close calls do nothing. Name each address by the object that {@code open} was given.
 */
@ProviderType
public interface SourceSink {
  /** Reports a value that has just arrived, also if it is the same as the last. */
  void value(Address address, Object raw);

  /** Reports a value of unknown age, such as a retained message. */
  void oldValue(Address address, Object raw);

  /** Reports that one address has no value, with the cause and the cure. */
  void bad(Address address, String reason);

  /** Reports that every value still holds, for a protocol that sends only changes. */
  void unchanged();

  /**
   * Reports how the source is doing. It begins as STARTING. A state that is not up makes every tag
   * bad until its next value; report ONLINE before that value, or it is ignored.
   */
  void status(Status status);
}
