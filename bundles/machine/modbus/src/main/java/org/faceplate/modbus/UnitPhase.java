package org.faceplate.modbus;

/** Whether a unit answers. One lost answer is common on a long line, so it takes two to give up. */
enum UnitPhase {
  STARTING,
  ANSWERING,
  /** Its last request got no good answer. Its values stand, and grow old. */
  DOUBTFUL,
  /** Its tags are bad, and it is tried less and less often. */
  OFFLINE;

  enum Event {
    ANSWER,
    MISS,
    /** Our own code threw. That is shown at once. */
    BUG
  }

  UnitPhase after(Event event) {
    boolean answer = event == Event.ANSWER;
    return switch (this) {
      case STARTING, DOUBTFUL, OFFLINE -> answer ? ANSWERING : OFFLINE;
      case ANSWERING -> answer ? ANSWERING : event == Event.MISS ? DOUBTFUL : OFFLINE;
    };
  }

  boolean isUp() {
    return this == ANSWERING || this == DOUBTFUL;
  }

  /** Returns whether its next request is likely to cost the line a time-out. */
  boolean isFailing() {
    return this == DOUBTFUL || this == OFFLINE;
  }
}
