package org.faceplate.api.tag;

/** Whether a value can be relied on. Only a good one may be shown. */
public enum Quality {
  /** The machine has confirmed it lately. */
  GOOD,
  /** It was good once, but it is too old, or its age is unknown. */
  STALE,
  /** There is no value. Every tag starts so. */
  BAD
}
