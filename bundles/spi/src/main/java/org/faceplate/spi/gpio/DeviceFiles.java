package org.faceplate.spi.gpio;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The kernel's device files, and what to tell an operator who cannot use them. */
public final class DeviceFiles {
  private DeviceFiles() {}

  /** Returns the GPIO chips in a folder such as {@code /dev}, of which there is at least one. */
  public static List<Path> gpioChips(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      List<Path> chips =
          files
              .filter(file -> String.valueOf(file.getFileName()).matches("gpiochip\\d+"))
              // A Pi 5 keeps its chip's former number as a link.
              .filter(file -> !Files.isSymbolicLink(file))
              .sorted()
              .toList();
      if (chips.isEmpty()) {
        throw new IOException(
            "there is no "
                + folder.resolve("gpiochip*")
                + "; load the board's GPIO driver, or pass the device into the container");
      }
      return chips;
    }
  }

  /** Returns the error for a device that this user may not open, given its usual group. */
  public static IOException denied(Path device, String group) {
    return new IOException(
        String.format(
            "%s: permission denied; add user %s to the device's group (usually %s), or give the"
                + " device one with a udev rule, and restart the gateway",
            device, System.getProperty("user.name"), group));
  }

  /** Returns the error for native code that would not load, given the property of its folder. */
  public static IOException nativeCodeFails(String library, String property, LinkageError cause) {
    return new IOException(
        String.format(
            "the native code of %s does not load (%s); it is unpacked to a temporary folder, so"
                + " name one that allows execution with -D%s=FOLDER, and restart the gateway",
            library, String.valueOf(cause.getMessage()).lines().findFirst().orElse(""), property),
        cause);
  }
}
