package org.faceplate.spi.panelfile;

import java.util.Optional;

/** How a condition compares two values. */
enum Comparison {
  EQUAL,
  DIFFERENT,
  BELOW,
  AT_MOST,
  ABOVE,
  AT_LEAST;

  static Optional<Comparison> of(String sign) {
    return Optional.ofNullable(
        switch (sign) {
          case "=", "==" -> EQUAL;
          case "!=", "<>" -> DIFFERENT;
          case "<" -> BELOW;
          case "<=" -> AT_MOST;
          case ">" -> ABOVE;
          case ">=" -> AT_LEAST;
          default -> null;
        });
  }

  boolean needsNumbers() {
    return this != EQUAL && this != DIFFERENT;
  }

  /** Takes the result of {@code compareTo}. */
  boolean holds(int order) {
    return switch (this) {
      case EQUAL -> order == 0;
      case DIFFERENT -> order != 0;
      case BELOW -> order < 0;
      case AT_MOST -> order <= 0;
      case ABOVE -> order > 0;
      case AT_LEAST -> order >= 0;
    };
  }
}
