package org.faceplate.api.screen;

/** What became of a value that the operator confirmed. */
public enum SaveResult {
  /** The machine has it. */
  SAVED,
  /** The machine has kept its old value. */
  REFUSED,
  /** No answer came, so the machine may have either value. */
  UNKNOWN
}
