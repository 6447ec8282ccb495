package org.faceplate.spi.panelfile;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** A part of a condition, in three-valued logic: empty stands for unknown. */
interface Expression {
  Optional<Boolean> evaluate(Function<String, Optional<Object>> values);

  /** One side of a comparison. */
  interface Operand {
    Optional<Object> value(Function<String, Optional<Object>> values);
  }

  static Expression not(Expression inner) {
    return values -> inner.evaluate(values).map(truth -> !truth);
  }

  static Expression and(List<Expression> parts) {
    return decidedBy(false, parts);
  }

  static Expression or(List<Expression> parts) {
    return decidedBy(true, parts);
  }

  static Expression compare(Operand left, Comparison comparison, Operand right) {
    return values ->
        left.value(values)
            .flatMap(a -> right.value(values).flatMap(b -> order(a, b)))
            .map(comparison::holds);
  }

  private static Expression decidedBy(boolean deciding, List<Expression> parts) {
    return values -> {
      boolean unknown = false;
      for (Expression part : parts) {
        Optional<Boolean> truth = part.evaluate(values);
        if (truth.isEmpty()) {
          unknown = true;
        } else if (truth.get() == deciding) {
          return truth;
        }
      }
      return unknown ? Optional.empty() : Optional.of(!deciding);
    };
  }

  private static Optional<Integer> order(Object left, Object right) {
    if (left instanceof BigDecimal a && right instanceof BigDecimal b) {
      return Optional.of(a.compareTo(b));
    }
    // An edit can change a tag's kind a moment before it replaces the condition.
    return left.getClass() == right.getClass()
        ? Optional.of(left.equals(right) ? 0 : 1)
        : Optional.empty();
  }
}
