package org.faceplate.spi.layout;

/** What one clock of a transfer carries. */
public sealed interface Slot {
  /** A display bit: 1 for D1. */
  record Data(int number) implements Slot {}

  /** A control bit. */
  record Control(String name) implements Slot {}

  /** Padding, or a direction bit. */
  record Fixed(boolean one) implements Slot {}
}
