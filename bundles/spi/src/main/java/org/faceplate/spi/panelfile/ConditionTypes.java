package org.faceplate.spi.panelfile;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.faceplate.api.tag.TagInfo;
import org.faceplate.api.tag.TagInfo.Kind;
import org.faceplate.spi.panelfile.Expression.Operand;
import org.jspecify.annotations.Nullable;

/** Gives a condition's words their meaning, and notes each unknown name and each wrong type. */
final class ConditionTypes {
  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?([0-9]{1,40}(\\.[0-9]{0,40})?|\\.[0-9]{1,40})([eE][+-]?[0-9]{1,2})?");
  private static final Pattern HEXADECIMAL = Pattern.compile("0[xX][0-9a-fA-F]{1,16}");
  private static final Pattern LIKE_A_NUMBER = Pattern.compile("(?s)[+.-]?[0-9].*");

  private record Side(Kind kind, Operand operand) {}

  private final Node node;
  private final PanelFile file;
  private final Set<String> moreFlags;
  private final Set<String> names = new LinkedHashSet<>();
  private boolean sound = true;

  ConditionTypes(Node node, PanelFile file, Set<String> moreFlags) {
    this.node = node;
    this.file = file;
    this.moreFlags = moreFlags;
  }

  boolean isSound() {
    return sound;
  }

  Set<String> names() {
    return names;
  }

  /** Reads a word that stands by itself. */
  Expression flag(Token word) {
    Optional<Side> side = side(word, null);
    if (side.isEmpty()) {
      return faulty();
    }
    if (side.get().kind() != Kind.FLAG) {
      return refuse(
          "needs true or false, but "
              + word.quoted()
              + " is "
              + noun(side.get().kind())
              + "; compare a tag with a value, as in temp > 90 or mode = AUTO");
    }
    return Expression.compare(side.get().operand(), Comparison.EQUAL, constant(true).operand());
  }

  Expression comparison(Token left, Token sign, Token right) {
    Optional<Side> a = side(left, tag(right));
    // Without its tag, a state's name would only give a second, misleading fault.
    if (a.isEmpty() && tag(right) == null) {
      return faulty();
    }
    Optional<Side> b = side(right, tag(left));
    if (a.isEmpty() || b.isEmpty()) {
      return faulty();
    }
    Side first = asFlagIfDigit(a.get(), left, b.get());
    Side second = asFlagIfDigit(b.get(), right, a.get());
    if (first.kind() != second.kind()) {
      return refuse(
          "compares %s, which is %s, with %s, which is %s; compare values of one kind"
              .formatted(left.quoted(), noun(first.kind()), right.quoted(), noun(second.kind())));
    }
    Comparison comparison = Comparison.of(sign.text()).orElseThrow();
    if (comparison.needsNumbers() && first.kind() != Kind.NUMBER) {
      return refuse(
          "uses %s on %s, which is %s; use = or !="
              .formatted(sign.text(), left.quoted(), noun(first.kind())));
    }
    return Expression.compare(first.operand(), comparison, second.operand());
  }

  /** Reads one side. The tag on the other side, if there is one, lends it its states. */
  private Optional<Side> side(Token word, @Nullable TagInfo other) {
    TagInfo tag = tag(word);
    Optional<Object> literal = tag == null ? literal(word) : Optional.empty();
    Optional<Object> state = other == null ? Optional.empty() : state(other, word.text());
    // A state may be called 2, but the number 2 is still that number.
    boolean isNumber = literal.filter(BigDecimal.class::isInstance).isPresent();
    if (other != null && state.isPresent() && !isNumber) {
      if (tag != null && tag.kind() == other.kind()) {
        refuse(
            "has %s, which is both a tag and a state of %s; quote the state, or rename the tag"
                .formatted(word.quoted(), other.name()));
        return Optional.empty();
      }
      return state.map(ConditionTypes::constant);
    }
    if (tag != null || (word.type() == Token.Type.WORD && moreFlags.contains(word.text()))) {
      names.add(word.text());
      return Optional.of(
          new Side(tag == null ? Kind.FLAG : tag.kind(), values -> values.apply(word.text())));
    }
    if (other != null && !other.states().isEmpty() && !isNumber) {
      if (literal.filter(Boolean.class::isInstance).isEmpty() || other.kind() != Kind.FLAG) {
        node.refuseName("state of " + other.name(), word.text(), other.states().values());
        return Optional.empty();
      }
    }
    if (literal.isEmpty()) {
      refuseUnknown(word, other);
    }
    return literal.map(ConditionTypes::constant);
  }

  private void refuseUnknown(Token word, @Nullable TagInfo other) {
    String group = word.text().substring(0, word.text().indexOf('.') + 1);
    if (LIKE_A_NUMBER.matcher(word.text()).matches()) {
      refuse("cannot read " + word.quoted() + "; write a number with a point and no unit, as 0.5");
    } else if (other != null && other.kind() == Kind.TEXT) {
      refuse("has " + word.quoted() + ", which is no tag; put a text in quotes");
    } else if (!group.isEmpty() && moreFlags.stream().anyMatch(flag -> flag.startsWith(group))) {
      node.refuseName("flag", word.text(), moreFlags);
    } else {
      // This notes the fault with the nearest name, unless the tag has a fault of its own.
      file.tag(node, word.text());
    }
  }

  private @Nullable TagInfo tag(Token word) {
    return word.type() == Token.Type.WORD ? file.tags().get(word.text()) : null;
  }

  private static Optional<Object> state(TagInfo tag, String name) {
    return tag.states().entrySet().stream()
        .filter(state -> state.getValue().equalsIgnoreCase(name))
        .findFirst()
        .map(state -> tag.valueOfState(state.getKey()));
  }

  private static Optional<Object> literal(Token word) {
    if (word.type() == Token.Type.QUOTED) {
      return Optional.of(word.text());
    }
    if (word.is("true") || word.is("on") || word.is("false") || word.is("off")) {
      return Optional.of(word.is("true") || word.is("on"));
    }
    if (HEXADECIMAL.matcher(word.text()).matches()) {
      return Optional.of(new BigDecimal(new BigInteger(word.text().substring(2), 16)));
    }
    return DECIMAL.matcher(word.text()).matches()
        ? Optional.of(new BigDecimal(word.text()))
        : Optional.empty();
  }

  /** People who know PLCs write {@code pump = 1}. */
  private static Side asFlagIfDigit(Side side, Token word, Side other) {
    return other.kind() == Kind.FLAG && (word.is("0") || word.is("1"))
        ? constant(word.is("1"))
        : side;
  }

  private static Side constant(Object value) {
    Kind kind =
        value instanceof BigDecimal
            ? Kind.NUMBER
            : value instanceof Boolean ? Kind.FLAG : Kind.TEXT;
    Optional<Object> present = Optional.of(value);
    return new Side(kind, values -> present);
  }

  private static String noun(Kind kind) {
    return switch (kind) {
      case NUMBER -> "a number";
      case FLAG -> "true or false";
      case TEXT -> "a text";
    };
  }

  private Expression refuse(String why) {
    node.refuse(node.key() + " " + why);
    return faulty();
  }

  private Expression faulty() {
    sound = false;
    return values -> Optional.empty();
  }
}
