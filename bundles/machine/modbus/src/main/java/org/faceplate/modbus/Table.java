package org.faceplate.modbus;

import java.util.Locale;

/** The four tables of a Modbus unit. */
enum Table {
  COIL('0', 1, true, true),
  DISCRETE('1', 2, true, false),
  INPUT('3', 4, false, false),
  HOLDING('4', 3, false, true);

  /** The first digit of a reference such as 40001. */
  final char digit;

  final int readFunction;
  final boolean holdsBits;
  final boolean writable;

  Table(char digit, int readFunction, boolean holdsBits, boolean writable) {
    this.digit = digit;
    this.readFunction = readFunction;
    this.holdsBits = holdsBits;
    this.writable = writable;
  }

  /** Returns its name in a panel file. */
  String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
