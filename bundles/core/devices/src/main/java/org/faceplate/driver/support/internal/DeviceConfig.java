package org.faceplate.driver.support.internal;

import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Option;

/** The Metatype of the keys that every device has. */
public interface DeviceConfig {
  @AttributeDefinition(
      description = "The device's name; by default the NAME of PID-NAME.cfg.",
      required = false)
  String name();

  @AttributeDefinition(description = "The bus that the chip is on.")
  String bus();

  @AttributeDefinition(
      description = "The panel table, relative to this configuration's folder.",
      required = false)
  String panel();

  @AttributeDefinition(description = "What people call this panel.", required = false)
  String description();

  @AttributeDefinition(
      description = "Milliseconds between full refreshes; 0 turns them off.",
      required = false,
      defaultValue = "2000")
  int refresh_ms();

  @AttributeDefinition(
      description = "Milliseconds for each step of scrolling text.",
      required = false,
      defaultValue = "350")
  int scroll_ms();

  @AttributeDefinition(
      description = "Milliseconds for which blinking things are on, and off.",
      required = false,
      defaultValue = "500")
  int blink_ms();

  @AttributeDefinition(
      description = "Milliseconds without a key until sleep; 0 for never.",
      required = false,
      defaultValue = "0")
  int sleep_after_ms();

  @AttributeDefinition(
      description = "What a stop does to the glass and the outputs.",
      required = false,
      defaultValue = "blank",
      options = {@Option(value = "blank"), @Option(value = "keep")})
  String on_stop();

  @AttributeDefinition(
      description = "Whether its outputs may be switched from outside the gateway, as over MQTT.",
      required = false,
      defaultValue = "false")
  boolean remote_outputs();

  /** The keys of a segment chip. */
  interface Segments {
    @AttributeDefinition(description = "A file that replaces the frame layout.", required = false)
    String layout();

    @AttributeDefinition(
        description = "The glass's duty: 1/3 or 1/4, as far as the chip has it.",
        required = false)
    String duty();

    @AttributeDefinition(
        description = "The glass's bias: 1/3 or 1/2, as far as the chip has it.",
        required = false,
        defaultValue = "1/3")
    String bias();
  }

  /** The key of a chip whose first segment pins can be outputs. */
  interface Ports {
    @AttributeDefinition(
        description = "How many pins are outputs; by default those that the table names.",
        required = false)
    int ports();
  }

  /** The keys of a chip that scans a keypad. */
  interface Keys {
    @AttributeDefinition(
        description =
            "How many rows scan keys, counted from KS6; by default all that the table leaves free.",
        required = false)
    int key_rows();

    @AttributeDefinition(
        description = "Whether each key has a diode.",
        required = false,
        defaultValue = "false")
    boolean key_diodes();

    @AttributeDefinition(
        description = "How many rows can wake the chip, counted from KS6.",
        required = false)
    int wake_rows();

    @AttributeDefinition(
        description = "What becomes of the key that wakes the chip.",
        required = false,
        defaultValue = "swallow",
        options = {@Option(value = "swallow"), @Option(value = "deliver")})
    String wake_key();

    @AttributeDefinition(
        description = "The oscillator's nominal kHz, with which releases are noticed sooner.",
        required = false)
    int oscillator_khz();
  }

  /** The keys of a chip with a choice of clocks, whose key scan can be switched off. */
  interface Clocks {
    @AttributeDefinition(
        description = "What drives the OSC pin.",
        required = false,
        defaultValue = "rc",
        options = {@Option(value = "rc"), @Option(value = "external")})
    String oscillator();

    @AttributeDefinition(
        description = "The oscillator's periods in a frame: 768, 576, 384, 288 or 192.",
        required = false,
        defaultValue = "384")
    int frame_divider();

    @AttributeDefinition(
        description = "Whether keys are scanned at all.",
        required = false,
        defaultValue = "true")
    boolean key_scan();
  }
}
