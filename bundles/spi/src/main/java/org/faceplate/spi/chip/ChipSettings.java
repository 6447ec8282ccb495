package org.faceplate.spi.chip;

import java.nio.file.Path;
import java.util.List;
import org.faceplate.spi.settings.Setting;

/**
 * Settings that many chips have, so that all drivers use the same words. Declare those you need.
 */
public final class ChipSettings {
  /** A user's frame layout. Every {@link SegmentChip} reads it. */
  public static final Setting<Path> LAYOUT =
      Setting.file("layout", "A file that replaces the frame layout.");

  /** The glass's bias, which {@link Board#halfBias} reads. */
  public static final Setting<String> BIAS =
      Setting.choice("bias", List.of("1/3", "1/2"), "The glass's bias.").orElse("1/3");

  /** How many S pins are outputs. {@link Board#plan} reads it if the pinout has such pins. */
  public static final Setting<Integer> PORTS =
      Setting.integer(
          "ports", 0, 99, "How many pins are outputs; by default those that the table names.");

  /** How many key rows are scanned. {@link Board#plan} reads it if the pinout has keys. */
  public static final Setting<Integer> KEY_ROWS =
      Setting.integer(
          "key.rows",
          0,
          KeyScan.ROWS,
          "How many rows scan keys, counted from KS6; by default all that the table leaves free.");

  /** Whether each key has a diode. Faceplate reads it if the pinout has keys. */
  public static final Setting<Boolean> KEY_DIODES =
      Setting.flag("key.diodes", "Whether each key has a diode.").orElse(false);

  /** What becomes of the key that wakes the chip. Faceplate reads it if the pinout has keys. */
  public static final Setting<String> WAKE_KEY =
      Setting.choice(
              "wake.key",
              List.of("swallow", "deliver"),
              "What becomes of the key that wakes the chip.")
          .orElse("swallow");

  /** What drives the OSC pin. */
  public static final Setting<String> OSCILLATOR =
      Setting.choice("oscillator", List.of("rc", "external"), "What drives the OSC pin.")
          .orElse("rc");

  /** The oscillator's periods in a frame. */
  public static final Setting<Integer> FRAME_DIVIDER =
      Setting.oneOf(
              "frame.divider",
              List.of(768, 576, 384, 288, 192),
              "The oscillator's periods in a frame.")
          .orElse(384);

  /** Whether keys are scanned at all. */
  public static final Setting<Boolean> KEY_SCAN =
      Setting.flag("key.scan", "Whether keys are scanned at all.").orElse(true);

  /** The contrast. An edit of it replaces the one that an app has set. */
  public static final Setting<Integer> CONTRAST =
      Setting.integer("contrast", 0, 100, "From 0, the faintest, to 100.");

  /** Which transfers a change sends. Every {@link SegmentChip} reads it. */
  public static final Setting<String> WRITE_MODE =
      Setting.choice(
              "write.mode",
              List.of("changed", "whole"),
              "Whether a change sends only the transfers that differ, or all of them.")
          .orElse("changed");

  private ChipSettings() {}

  /** Returns the choice among some duties, such as {@code 1/4}, with the default first. */
  public static Setting<String> duty(String... duties) {
    return Setting.choice("duty", List.of(duties), "The glass's duty.").orElse(duties[0]);
  }

  /** Returns how many key rows can wake the chip, for one that can scan up to {@code most}. */
  public static Setting<Integer> wakeRows(int most) {
    return Setting.integer(
        "wake.rows", 0, most, "How many rows can wake the chip, counted from KS6; by default all.");
  }

  /** Returns the oscillator's nominal frequency, which {@link KeyScan#read} reads. */
  public static Setting<Integer> oscillatorKhz(int slowest, int fastest) {
    return Setting.integer(
        "oscillator.khz",
        slowest,
        fastest,
        "The oscillator's nominal kHz, with which releases are noticed sooner.");
  }
}
