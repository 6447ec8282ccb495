package org.faceplate.lines.pi4j;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What decides whether Pi4J's native code can run. It is asked before that code is loaded, since an
 * instruction that the processor lacks would end the process.
 *
 * @param cpuinfo the text of {@code /proc/cpuinfo}
 * @param maps the text of {@code /proc/self/maps}, which names the C library
 */
record HostBoard(String processor, String cpuinfo, String maps) {
  static final String ELSEWHERE =
      "; use faceplate.bus.linux on this board, or faceplate.bus.sim without hardware";

  private static final int OLDEST_GLIBC = 33;
  private static final int NEW_STYLE_REVISION = 1 << 23;

  /** From 2.34 on, the library's file has no version in its name. */
  private static final Pattern GLIBC = Pattern.compile("/libc-2\\.([0-9]{1,2})\\.so");

  private static final Pattern REVISION =
      Pattern.compile("(?m)^Revision\\s*:\\s*(\\p{XDigit}{4,8})\\s*$");
  private static final Pattern ARMV6 = Pattern.compile("ARMv6|CPU part\\s*:\\s*0xb76");

  static HostBoard here() {
    return new HostBoard(
        System.getProperty("os.arch", ""), text("/proc/cpuinfo"), text("/proc/self/maps"));
  }

  /** Throws with the cause and the cure, unless Pi4J can run. */
  void requireUsable(BooleanSupplier isKnownToPi4j) throws IOException {
    if (!Set.of("arm", "arm64", "aarch64").contains(processor)) {
      throw new IOException(
          "Pi4J needs a Raspberry Pi, and this processor is " + processor + ELSEWHERE);
    }
    if (ARMV6.matcher(cpuinfo).find()) {
      throw new IOException(
          "Pi4J's native code needs ARMv7, and this Pi has ARMv6, as a Zero or a Pi 1 does"
              + cure());
    }
    Matcher glibc = GLIBC.matcher(maps);
    if (glibc.find() && Integer.parseInt(glibc.group(1)) < OLDEST_GLIBC) {
      throw new IOException(
          "Pi4J's native code needs glibc 2."
              + OLDEST_GLIBC
              + ", and this system has 2."
              + glibc.group(1)
              + cure());
    }
    if (!isKnownToPi4j.getAsBoolean()) {
      throw new IOException(
          (gpioChip().isPresent()
                  ? "Pi4J 2.8 does not know this model of Raspberry Pi"
                  : "Pi4J needs a Raspberry Pi, and /proc/cpuinfo shows no model that it knows")
              + cure());
    }
  }

  private String cure() {
    return gpioChip()
        .map(
            label ->
                "; rename this file to faceplate.bus.linux-NAME.cfg, keep its keys, and add"
                    + " gpiochip = "
                    + label)
        .orElse(ELSEWHERE);
  }

  /** Returns the label of the header's GPIO chip, by the processor in a Pi's revision code. */
  private Optional<String> gpioChip() {
    Matcher revision = REVISION.matcher(cpuinfo);
    long code = revision.find() ? Long.parseLong(revision.group(1), 16) : 0;
    if ((code & NEW_STYLE_REVISION) == 0) {
      return Optional.of("pinctrl-bcm2835").filter(unused -> cpuinfo.contains("BCM2835"));
    }
    return switch ((int) (code >> 12 & 0xF)) {
      case 0, 1, 2 -> Optional.of("pinctrl-bcm2835");
      case 3 -> Optional.of("pinctrl-bcm2711");
      case 4 -> Optional.of("pinctrl-rp1");
      default -> Optional.empty();
    };
  }

  private static String text(String file) {
    try {
      return Files.readString(Path.of(file), ISO_8859_1);
    } catch (IOException e) {
      return "";
    }
  }
}
