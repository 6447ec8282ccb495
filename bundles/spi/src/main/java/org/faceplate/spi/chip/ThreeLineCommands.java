package org.faceplate.spi.chip;

import java.util.Optional;
import org.faceplate.api.ccb.Transfer;
import org.faceplate.spi.settings.Setting;
import org.faceplate.spi.settings.Settings;

/**
 * What is sent to address 00H on a bus whose DI and DO share a wire.
 *
 * @param start goes before each write or read, and makes the chip let go of the wire
 * @param stop lets key requests show again
 */
public record ThreeLineCommands(Transfer start, Transfer stop) {
  /** The address of both commands. */
  public static final int ADDRESS = 0x00;

  /** The start command. */
  public static final Setting<byte[]> START =
      Setting.bytes("command.start", "The three-line bus's start command, from the datasheet.");

  /** The stop command. */
  public static final Setting<byte[]> STOP =
      Setting.bytes("command.stop", "The three-line bus's stop command, from the datasheet.");

  /** Reads {@link #START} and {@link #STOP}, if they are set. */
  public static Optional<ThreeLineCommands> read(Settings settings) {
    Optional<byte[]> start = settings.find(START);
    Optional<byte[]> stop = settings.find(STOP);
    if (settings.text(START).isPresent() != settings.text(STOP).isPresent()) {
      settings.refuse(
          settings.text(START).isPresent() ? STOP : START,
          "is missing; set both commands or neither");
    }
    return start.flatMap(first -> stop.map(second -> of(first, second)));
  }

  /** Takes the commands' data bytes. */
  public static ThreeLineCommands of(byte[] start, byte[] stop) {
    return new ThreeLineCommands(
        Transfer.of(0, ADDRESS, false, start), Transfer.of(0, ADDRESS, false, stop));
  }
}
