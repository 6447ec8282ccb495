package org.faceplate.simulator.decode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.faceplate.panel.internal.Panel;
import org.faceplate.simulator.ChipModels;
import org.faceplate.spi.model.ChipSpec;
import org.junit.jupiter.api.Test;

class CaptureDecoderTest {
  private static final String SIGROK =
      """
      META samplerate: 1000000
      $date Mon Jan  5 10:00:00 2026 $end
      $version libsigrok 0.5.2 $end
      $comment
        Acquisition with 3/8 channels at 1 MHz
      $end
      $timescale 1 us $end
      $scope module libsigrok $end
      $var wire 1 ! LCD CE $end
      $var wire 1 " LCD clock $end
      $var wire 1 # Data $end
      $upscope $end
      $enddefinitions $end
      #0 0! 0" 0#
      """;

  /**
   * One word a line, a timescale without its space, first values in $dumpvars, and numbered
   * channels.
   */
  private static final String NUMBERED =
      """
      $timescale
        1ns
      $end
      $scope module top $end
      $var wire 1 ! Channel_0 $end
      $var wire 1 " Channel_1 $end
      $var wire 1 # Channel_2 $end
      $var wire 8 % bus [7:0] $end
      $upscope $end
      $enddefinitions $end
      #0
      $dumpvars
      x!
      b0 "
      0#
      b00000000 %
      $end
      """
          .replace("\n", "\r\n");

  private final List<String> lines = new ArrayList<>();

  @Test
  void signalsAreFoundByTheirUsualNames() throws Exception {
    decode(SIGROK + transfer(0x42, 0x41, 0x05, 0xA0), Map.of());
    assertThat(lines).startsWith("at 0.000066 s", "main: \"     A      \"");
  }

  @Test
  void numberedChannelsAreNamedByTheUser() throws Exception {
    String vcd = NUMBERED + transfer(0x42, 0x41, 0x00, 0xA0).replace(" ", "\r\n");
    assertThatThrownBy(() -> decode(vcd, Map.of()))
        .hasMessageContaining(
            "no signal for CE; choose with --ce from [\"Channel_0\", \"Channel_1\","
                + " \"Channel_2\"]");

    decode(vcd, Map.of(Probe.CE, "channel_0", Probe.CL, "Channel_1", Probe.DI, "Channel_2"));
    assertThat(lines).contains("main: \"A           \"");
  }

  /** Saleae's Logic 1 gives the first levels at a late time, with no $dumpvars. */
  @Test
  void aCaptureMayBeginLateWithItsClockHigh() throws Exception {
    String header =
        """
        $timescale 1 ns $end
        $scope module top $end
        $var wire 1 ! CE $end
        $var wire 1 " CL $end
        $var wire 1 # DI $end
        $upscope $end
        $enddefinitions $end
        """;
    String changes =
        Pattern.compile("#([0-9]+)")
            .matcher("#0 0! 1\" 1# " + transfer(0x42, 0x41, 0x05, 0xA0))
            .replaceAll(time -> "#" + (5_000_000_000L + 1000 * Long.parseLong(time.group(1))));

    assertThat(decode(header + changes.replace(' ', '\n'), Map.of()))
        .isEqualTo(new CaptureDecoder.Totals(1, 0, 0, 0));
    assertThat(lines).startsWith("at 5.000066 s", "main: \"     A      \"");
  }

  @Test
  void writesThatDoNotFitAndOtherAddressesAreCounted() throws Exception {
    assertThat(decode(SIGROK + transfer(0x42, 0x00, 0x00) + transfer(0x41, 0xFF), Map.of()))
        .isEqualTo(new CaptureDecoder.Totals(1, 0, 1, 1));
  }

  @Test
  void whatIsNoCaptureIsRefusedWithItsLine() {
    assertThatThrownBy(() -> decode("Time,CE,CL\n".repeat(5000), Map.of()))
        .hasMessageContaining("c.vcd:1001: no $enddefinitions");
    assertThatThrownBy(() -> decode("x".repeat(100_000), Map.of()))
        .hasMessageContaining("a word of more than 4096 characters");
    assertThatThrownBy(() -> decode(SIGROK + "#soon", Map.of()))
        .hasMessageContaining("c.vcd:15: \"#soon\" is no time");
  }

  private CaptureDecoder.Totals decode(String vcd, Map<Probe, String> names) throws Exception {
    return new CaptureDecoder(
            new ChipModels().find(ChipSpec.plain("lc75817")), Panel.EMPTY, false, lines::add)
        .decode("c.vcd", new StringReader(vcd), names);
  }

  /**
   * Returns an address and its payload, with CE as {@code !}, CL as {@code "} and DI as {@code #}.
   */
  private static String transfer(int... bytes) {
    StringBuilder vcd = new StringBuilder();
    int time = 0;
    for (int i = 0; i < bytes.length * 8; i++) {
      vcd.append(
          String.format("#%d 0\" %d# #%d 1\" ", time + 1, (bytes[i / 8] >> (i % 8)) & 1, time + 2));
      time += 2;
      if (i == 7 || i == bytes.length * 8 - 1) {
        vcd.append(String.format("#%d %d! ", ++time, i == 7 ? 1 : 0));
      }
    }
    return vcd.toString();
  }
}
