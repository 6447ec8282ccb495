package org.faceplate.it.harness;

import java.nio.file.Path;
import java.util.List;

/**
 * sigrok-cli has no CCB decoder. Its SPI decoder finds addresses while CE is low, and payloads
 * while it is high.
 */
public final class Sigrok {
  private Sigrok() {}

  /**
   * Returns the bytes of one direction, {@code mosi} or {@code miso}, for each time that CE is
   * high. They may be none.
   */
  public static List<String> payloads(Path vcd, String channels, String direction) {
    return decode(vcd, channels + ":cs_polarity=active-high", direction + "-transfer");
  }

  /** Returns the bytes that are sent while CE is low. */
  public static List<String> addresses(Path vcd, String channels) {
    return decode(vcd, channels + ":cs_polarity=active-low", "mosi-data");
  }

  private static List<String> decode(Path vcd, String options, String annotation) {
    ProcessBuilder sigrok =
        new ProcessBuilder(
            "sigrok-cli",
            "-I",
            "vcd",
            "-i",
            vcd.toString(),
            "-P",
            "spi:bitorder=lsb-first:" + options,
            "-A",
            "spi=" + annotation);
    return Run.of(sigrok, "").ok().stream().map(line -> line.replaceFirst("spi-1: ?", "")).toList();
  }
}
