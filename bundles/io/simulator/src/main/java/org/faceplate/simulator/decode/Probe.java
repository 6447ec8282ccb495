package org.faceplate.simulator.decode;

import java.util.Arrays;
import java.util.Locale;
import java.util.Set;

/** The four signals of a capture, with the names that they usually go by. */
public enum Probe {
  CE("CE", "CS", "EN", "ENABLE"),
  CL("CL", "CLK", "CLOCK", "SCK", "SCL", "SCLK"),
  DI("DI", "DIN", "SDI", "MOSI", "DATA"),
  DO("DO", "DOUT", "SDO", "MISO");

  private final Set<String> words;

  Probe(String... words) {
    this.words = Set.of(words);
  }

  /**
   * Returns whether a signal's name, such as {@code LCD-CLK} or {@code data out}, means this one.
   */
  boolean matches(String name) {
    String plain = name.toUpperCase(Locale.ROOT).replaceAll("DATA[ _-]?OUT", "DO");
    return Arrays.stream(plain.split("[^A-Z0-9]+")).anyMatch(words::contains);
  }
}
