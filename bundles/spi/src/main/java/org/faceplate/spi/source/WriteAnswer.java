package org.faceplate.spi.source;

/** What a source knows of a write. */
public sealed interface WriteAnswer {
  /** The machine accepted a write that was not to be read back. */
  record Accepted() implements WriteAnswer {}

  /** The machine accepted it, and then held this value. Faceplate compares the two. */
  record ReadBack(Object raw) implements WriteAnswer {}

  /** It was not sent, or the machine said no. */
  record Refused(String reason) implements WriteAnswer {}

  /** It may have arrived, but no answer came, or it could not be read back. */
  record Unknown(String reason) implements WriteAnswer {}
}
