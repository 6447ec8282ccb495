package org.faceplate.spi.panelfile;

import java.util.Collections;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * A condition of a panel file, such as {@code mode = AUTO and pump and not flame}. It has
 * comparisons, {@code not}, {@code and}, {@code or} and brackets, and is checked by type when it is
 * read. It is true, false or unknown. Immutable.
 */
public final class Condition {
  private final String text;
  private final Expression expression;
  private final Set<String> names;

  private Condition(String text, Expression expression, Set<String> names) {
    this.text = text;
    this.expression = expression;
    this.names = Collections.unmodifiableSet(names);
  }

  /**
   * Reads a node's text. It is empty if the text has a fault, which is noted on the node.
   *
   * @param moreFlags names that are true or false besides the file's tags, such as {@code
   *     alarms.active}
   */
  public static Optional<Condition> read(Node node, PanelFile file, Set<String> moreFlags) {
    Optional<String> text = node.text();
    if (text.isEmpty()) {
      return Optional.empty();
    }
    ConditionTypes types = new ConditionTypes(node, file, moreFlags);
    try {
      Expression expression = new ConditionParser(Token.split(text.get()), types).parse();
      return types.isSound()
          ? Optional.of(new Condition(text.get().strip(), expression, types.names()))
          : Optional.empty();
    } catch (ConditionFault e) {
      node.refuse(node.key() + " " + e.getMessage());
      return Optional.empty();
    }
  }

  /** Returns the tags and further flags that it reads, in the order in which it names them. */
  public Set<String> names() {
    return names;
  }

  /**
   * Returns whether it holds; empty if that is unknown. An unknown part matters only where it could
   * change the result: {@code false and unknown} is false, and {@code true or unknown} is true.
   *
   * @param values gives a name's BigDecimal, Boolean or String, and nothing unless it is good. A
   *     value of another kind than the file declared counts as unknown
   */
  public Optional<Boolean> evaluate(Function<String, Optional<Object>> values) {
    return expression.evaluate(values);
  }

  /** Returns it as it was typed. */
  @Override
  public String toString() {
    return text;
  }
}
