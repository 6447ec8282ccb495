package org.faceplate.support.internal.lines;

import org.faceplate.api.ccb.CcbLines;

/** Lines as their owner sees them. */
public interface OpenLines extends CcbLines, AutoCloseable {
  /** Returns what is wrong with lines that work all the same, or the empty string. */
  default String fault() {
    return "";
  }

  /** Gives every line and thread back. */
  @Override
  void close();
}
