package org.faceplate.support.internal.lines;

import org.faceplate.api.ccb.CcbLines;

/** Lines as their owner sees them. */
public interface OpenLines extends CcbLines, AutoCloseable {
  /** Gives every line and thread back. */
  @Override
  void close();
}
