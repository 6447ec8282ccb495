package org.faceplate.operator.plan;

import java.util.Optional;
import java.util.OptionalInt;

/** A tag's value as it is to be shown. The decimals and the unit replace the tag's own. */
public record TagView(String tag, OptionalInt decimals, Optional<String> unit) {
  /** Returns a value as its tag declares it. */
  public static TagView of(String tag) {
    return new TagView(tag, OptionalInt.empty(), Optional.empty());
  }
}
