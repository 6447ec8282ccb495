package org.faceplate.spi.panelfile;

import java.util.ArrayList;
import java.util.List;

/** The grammar of a condition. A comparison binds first, then not, then and, and last or. */
final class ConditionParser {
  private static final int DEEPEST = 32;

  private final List<Token> tokens;
  private final ConditionTypes types;
  private int next;

  ConditionParser(List<Token> tokens, ConditionTypes types) {
    this.tokens = tokens;
    this.types = types;
  }

  Expression parse() throws ConditionFault {
    if (peek().type() == Token.Type.END) {
      throw new ConditionFault("is empty; write a condition such as temp > 90");
    }
    Expression whole = or(0);
    if (peek().type() != Token.Type.END) {
      throw leftOver();
    }
    return whole;
  }

  private Expression or(int depth) throws ConditionFault {
    List<Expression> parts = new ArrayList<>();
    do {
      parts.add(and(depth));
    } while (skip("or"));
    return parts.size() == 1 ? parts.get(0) : Expression.or(parts);
  }

  private Expression and(int depth) throws ConditionFault {
    List<Expression> parts = new ArrayList<>();
    do {
      parts.add(single(depth));
    } while (skip("and"));
    return parts.size() == 1 ? parts.get(0) : Expression.and(parts);
  }

  private Expression single(int depth) throws ConditionFault {
    if (depth > DEEPEST) {
      throw new ConditionFault("is nested more than " + DEEPEST + " deep; use fewer brackets");
    }
    if (skip("not")) {
      return Expression.not(single(depth + 1));
    }
    if (skip("(")) {
      Expression inner = or(depth + 1);
      if (!skip(")")) {
        throw leftOver();
      }
      return inner;
    }
    Token left = value();
    if (peek().type() != Token.Type.SIGN) {
      if (peek().isValue()) {
        throw leftOver();
      }
      return types.flag(left);
    }
    Token sign = tokens.get(next++);
    return types.comparison(left, sign, value());
  }

  private Token value() throws ConditionFault {
    Token token = peek();
    if (token.type() == Token.Type.END) {
      throw new ConditionFault(
          "ends after " + tokens.get(next - 1).quoted() + "; add a tag or a value");
    }
    if (!token.isValue()) {
      throw new ConditionFault(
          "has " + token.quoted() + " where a tag or a value belongs; add one before it");
    }
    next++;
    return token;
  }

  /** Explains the token that follows a complete part. */
  private ConditionFault leftOver() {
    Token token = peek();
    if (token.type() == Token.Type.END) {
      return new ConditionFault("has a ( that is not closed; add )");
    }
    if (token.is(")")) {
      return new ConditionFault("has a ) that closes nothing; remove it, or add (");
    }
    if (token.type() == Token.Type.SIGN) {
      return new ConditionFault(
          "compares the result of a comparison or a bracket; write two comparisons, as in"
              + " temp > 20 and temp < 90");
    }
    if (token.type() == Token.Type.WORD && "+-*/%".indexOf(token.text().charAt(0)) >= 0) {
      return new ConditionFault(
          "has "
              + token.quoted()
              + ", but a condition cannot calculate; use a tag's scale and offset");
    }
    return new ConditionFault(
        "has "
            + token.quoted()
            + " after "
            + tokens.get(next - 1).quoted()
            + "; join parts with and or or, leave units out, and quote a name that has a space");
  }

  private boolean skip(String word) {
    boolean found = peek().is(word);
    if (found) {
      next++;
    }
    return found;
  }

  private Token peek() {
    return tokens.get(next);
  }
}
