package org.faceplate.api.tag;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.Optional;

/**
 * A tag at one moment. {@link #number}, {@link #flag} and {@link #text} are empty unless it is
 * good, so an old value cannot pass for a fresh one by mistake.
 *
 * @param quality whether it can be relied on
 * @param lastKnown a BigDecimal, a Boolean or a String; empty if the quality is BAD
 * @param reason why it is not good, with the cure if there is one; otherwise empty
 * @param time when the value last arrived, or when the tag went bad, by the gateway's clock
 */
public record Reading(Quality quality, Optional<Object> lastKnown, String reason, Instant time) {
  /** Refuses a value that does not suit the quality. */
  public Reading {
    if (lastKnown.isEmpty() != (quality == Quality.BAD)) {
      throw new IllegalArgumentException("a reading has a value unless it is BAD");
    }
  }

  /** Returns a good reading. */
  public static Reading good(Object value, Instant time) {
    return new Reading(Quality.GOOD, Optional.of(value), "", time);
  }

  /** Returns a bad reading. */
  public static Reading bad(String reason, Instant time) {
    return new Reading(Quality.BAD, Optional.empty(), reason, time);
  }

  /** Returns whether it can be relied on. */
  public boolean isGood() {
    return quality == Quality.GOOD;
  }

  /** Returns the value, if it is good. */
  public Optional<Object> value() {
    return isGood() ? lastKnown : Optional.empty();
  }

  /** Returns the value, if it is a good number. */
  public Optional<BigDecimal> number() {
    return as(BigDecimal.class);
  }

  /** Returns the value, if it is good and is true or false. */
  public Optional<Boolean> flag() {
    return as(Boolean.class);
  }

  /** Returns the value, if it is a good text. */
  public Optional<String> text() {
    return as(String.class);
  }

  private <T> Optional<T> as(Class<T> type) {
    return value().filter(type::isInstance).map(type::cast);
  }
}
