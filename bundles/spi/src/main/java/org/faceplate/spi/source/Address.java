package org.faceplate.spi.source;

import org.osgi.annotation.versioning.ConsumerType;

/** Where one value is. Tags with equal addresses share it. */
@ConsumerType
public interface Address {
  /** What a source reads from an address, and is given to write there. */
  enum Shape {
    /** A Boolean. */
    BIT,
    /** A {@link Registers}, which Faceplate decodes by the tag's type and order. */
    REGISTERS,
    /**
     * A Boolean, a String, or a Number: a Float, a Double, a BigDecimal, a BigInteger or one of
     * Java's whole numbers. A number to write is a BigDecimal; refuse it if it does not fit.
     */
    VALUE
  }

  /** Returns what is read from it. */
  Shape shape();

  /** Returns it as it goes on the wire, for {@code check} and {@code hmi:tags}. */
  String describe();
}
