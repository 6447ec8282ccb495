package org.faceplate.it.tools;

import java.nio.file.Path;
import java.util.List;
import org.faceplate.it.harness.Run;

/**
 * sigrok-cli has no CCB decoder. Its SPI decoder finds addresses while CE is low, and payloads
 * while it is high.
 */
final class Sigrok {
  private Sigrok() {}

  static List<String> payloads(Path vcd, String channels, String direction) {
    return decode(vcd, channels + ":cs_polarity=active-high", direction + "-transfer");
  }

  static List<String> addresses(Path vcd, String channels) {
    return decode(vcd, channels + ":cs_polarity=active-low", "mosi-data");
  }

  private static List<String> decode(Path vcd, String options, String annotation) {
    return Run.of(
            new ProcessBuilder(
                "sigrok-cli",
                "-I",
                "vcd",
                "-i",
                vcd.toString(),
                "-P",
                "spi:bitorder=lsb-first:" + options,
                "-A",
                "spi=" + annotation),
            "")
        .ok()
        .stream()
        .map(line -> line.replaceFirst("spi-1: ?", ""))
        .filter(line -> !line.isEmpty())
        .toList();
  }
}
