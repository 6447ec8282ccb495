package org.faceplate.spi.panelfile;

import java.util.ArrayList;
import java.util.List;
import org.faceplate.spi.settings.Refusal;

/** A word, a quoted text, a comparison's sign or a bracket of a condition. */
record Token(Type type, String text) {
  private static final int LONGEST_CONDITION = 2000;
  private static final String SIGNS = "=<>!&|";
  private static final String QUOTES = "\"'";

  enum Type {
    WORD,
    QUOTED,
    SIGN,
    BRACKET,
    END
  }

  /** Splits a condition. The last token is the end. */
  static List<Token> split(String text) throws ConditionFault {
    if (text.length() > LONGEST_CONDITION) {
      throw new ConditionFault(
          "is longer than " + LONGEST_CONDITION + " characters; let the machine work it out");
    }
    List<Token> tokens = new ArrayList<>();
    int at = 0;
    while (at < text.length()) {
      char first = text.charAt(at);
      int end = at + 1;
      if (QUOTES.indexOf(first) >= 0) {
        end = text.indexOf(first, end) + 1;
        if (end == 0) {
          throw new ConditionFault("has a text that does not end; close it with " + first);
        }
        tokens.add(new Token(Type.QUOTED, text.substring(at + 1, end - 1)));
      } else if (first == '(' || first == ')') {
        tokens.add(new Token(Type.BRACKET, String.valueOf(first)));
      } else if (SIGNS.indexOf(first) >= 0) {
        while (end < text.length() && SIGNS.indexOf(text.charAt(end)) >= 0) {
          end++;
        }
        tokens.add(sign(text.substring(at, end)));
      } else if (!isSpace(first)) {
        while (end < text.length() && !endsWord(text.charAt(end))) {
          end++;
        }
        tokens.add(new Token(Type.WORD, text.substring(at, end)));
      }
      at = end;
    }
    tokens.add(new Token(Type.END, ""));
    return tokens;
  }

  /** Returns whether it is this keyword, in any case, or this bracket. */
  boolean is(String word) {
    return type != Type.QUOTED && text.equalsIgnoreCase(word);
  }

  boolean isValue() {
    return type == Type.QUOTED || (type == Type.WORD && !is("and") && !is("or") && !is("not"));
  }

  String quoted() {
    return Refusal.quote(text);
  }

  private static Token sign(String sign) throws ConditionFault {
    if (Comparison.of(sign).isPresent()) {
      return new Token(Type.SIGN, sign);
    }
    String cure =
        switch (sign) {
          case "&", "&&" -> "write and";
          case "|", "||" -> "write or";
          case "!" -> "write not";
          default -> "compare with =, !=, <, <=, > or >=";
        };
    throw new ConditionFault("cannot use " + Refusal.quote(sign) + "; " + cure);
  }

  private static boolean endsWord(char c) {
    return isSpace(c) || (SIGNS + QUOTES + "()").indexOf(c) >= 0;
  }

  private static boolean isSpace(char c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c);
  }
}
