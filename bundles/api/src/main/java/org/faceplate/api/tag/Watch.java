package org.faceplate.api.tag;

import org.osgi.annotation.versioning.ProviderType;

/** A watcher's registration. It also ends when the watcher's bundle stops. */
@ProviderType
@FunctionalInterface
public interface Watch extends AutoCloseable {
  /** Ends it. A call that has already begun may still be running. */
  @Override
  void close();
}
