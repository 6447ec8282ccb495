package org.faceplate.spi.chip;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A chip's pins at one duty.
 *
 * @param chip its name as printed on it
 * @param commons how many commons it drives; 0 for a dot matrix, whose segments are accessories
 * @param pins the S pins that have display bits, in the order of the bits
 * @param commonsReversed true if each pin's first bit is its last common
 * @param portCounts how many of S1, S2 and so on can be made outputs
 * @param keyRowCounts how many key rows can be scanned; empty on a chip without keys
 * @param keyRowPins the S pins that KS1, KS2 and so on share
 * @param ownPorts the outputs that have a pin to themselves
 * @param taken S pins that this configuration uses for something else, each with the cure
 */
public record Pinout(
    String chip,
    int commons,
    List<Integer> pins,
    boolean commonsReversed,
    List<Integer> portCounts,
    List<Integer> keyRowCounts,
    List<Integer> keyRowPins,
    List<Integer> ownPorts,
    Map<Integer, String> taken) {
  /** Takes unmodifiable copies. */
  public Pinout {
    pins = List.copyOf(pins);
    portCounts = List.copyOf(portCounts);
    keyRowCounts = List.copyOf(keyRowCounts);
    keyRowPins = List.copyOf(keyRowPins);
    ownPorts = List.copyOf(ownPorts);
    taken = Map.copyOf(taken);
  }

  /** Returns a chip with S1 to {@code lastPin}, and nothing else. */
  public static Pinout of(String chip, int commons, int lastPin) {
    return new Pinout(
        chip.toUpperCase(Locale.ROOT),
        commons,
        range(1, lastPin),
        false,
        List.of(),
        List.of(),
        List.of(),
        List.of(),
        Map.of());
  }

  /** Returns the numbers from one to another, both included. */
  public static List<Integer> range(int first, int last) {
    return IntStream.rangeClosed(first, last).boxed().toList();
  }

  /** Makes each pin's bits run from its last common to COM1. */
  public Pinout withCommonsReversed() {
    return new Pinout(
        chip, commons, pins, true, portCounts, keyRowCounts, keyRowPins, ownPorts, taken);
  }

  /** Lets the first S pins be outputs, in one of these counts. */
  public Pinout withPorts(List<Integer> counts) {
    return new Pinout(
        chip, commons, pins, commonsReversed, counts, keyRowCounts, keyRowPins, ownPorts, taken);
  }

  /** Adds outputs that take no segment away. */
  public Pinout withOwnPorts(List<Integer> ports) {
    return new Pinout(
        chip, commons, pins, commonsReversed, portCounts, keyRowCounts, keyRowPins, ports, taken);
  }

  /**
   * Adds six key rows, of which at least {@code fewest} are scanned, and the first share S pins.
   */
  public Pinout withKeyRows(int fewest, List<Integer> sharedPins) {
    return new Pinout(
        chip,
        commons,
        pins,
        commonsReversed,
        portCounts,
        range(fewest, KeyScan.ROWS),
        sharedPins,
        ownPorts,
        taken);
  }

  /** Makes a pin COM4 at 1/4 duty, where it then has no display bits. */
  public Pinout withCom4At(int pin) {
    if (commons < 4) {
      return this;
    }
    List<Integer> others = pins.stream().filter(other -> other != pin).toList();
    return new Pinout(
            chip,
            commons,
            others,
            commonsReversed,
            portCounts,
            keyRowCounts,
            keyRowPins,
            ownPorts,
            taken)
        .withTaken(pin, "COM4 at 1/4 duty; move the segment, or set duty = 1/3");
  }

  /** Keeps segments off a pin; {@code use} says what the pin is instead, and the cure. */
  public Pinout withTaken(int pin, String use) {
    Map<Integer, String> more = new HashMap<>(taken);
    more.put(pin, use);
    return new Pinout(
        chip, commons, pins, commonsReversed, portCounts, keyRowCounts, keyRowPins, ownPorts, more);
  }

  /** Returns how many display bits there are. */
  public int displayBits() {
    return pins.size() * Math.max(1, commons);
  }

  /** Returns where a display bit comes out: 1 for D1. */
  public SegmentPosition site(int bit) {
    if (commons == 0) {
      return new SegmentPosition(pins.get(bit - 1), SegmentPosition.ACCESSORY);
    }
    int place = (bit - 1) % commons;
    return new SegmentPosition(
        pins.get((bit - 1) / commons), commonsReversed ? commons - place : place + 1);
  }
}
