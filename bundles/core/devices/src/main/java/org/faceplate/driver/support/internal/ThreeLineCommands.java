package org.faceplate.driver.support.internal;

import java.util.Optional;
import org.faceplate.api.ccb.Transfer;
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

  /** Reads {@code command.start} and {@code command.stop}, if they are set. */
  public static Optional<ThreeLineCommands> read(Settings settings) {
    Optional<byte[]> start = settings.bytes("command.start");
    Optional<byte[]> stop = settings.bytes("command.stop");
    if (settings.text("command.start").isPresent() != settings.text("command.stop").isPresent()) {
      settings.refuse(
          settings.text("command.start").isPresent() ? "command.stop" : "command.start",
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
