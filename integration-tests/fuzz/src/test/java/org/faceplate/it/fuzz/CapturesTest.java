package org.faceplate.it.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.faceplate.panel.internal.Panel;
import org.faceplate.simulator.ChipModels;
import org.faceplate.simulator.decode.Capture;
import org.faceplate.simulator.decode.CaptureDecoder;
import org.faceplate.spi.model.ChipSpec;
import org.faceplate.spi.settings.Refusal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.provider.MethodSource;

/** Whatever a logic analyser's file holds, it is decoded or refused by name. */
class CapturesTest {
  private static final String METADATA =
      "samplerate=1 MHz\nunitsize=1\nprobe1=CE\nprobe2=CL\nprobe3=DI\ncapturefile=logic-1\n";

  /** Parts a session's metadata from its samples. */
  private static final String SAMPLES = "~";

  @TempDir static Path folder;

  /** Returns one transfer to 42H, with CE, CL and DI in the bits 0, 1 and 2 of each sample. */
  private static String samples() {
    StringBuilder samples = new StringBuilder();
    for (int bit = 0; bit < 16; bit++) {
      int levels = (bit < 8 ? 0 : 1) | (0xC142 >> bit & 1) << 2;
      samples.append((char) levels).append((char) (levels | 2));
      if (bit == 7) {
        samples.append((char) (levels | 3));
      }
    }
    return samples.append((char) 2).toString();
  }

  static Stream<byte[]> exports() {
    StringBuilder csv = new StringBuilder(" [s],CE,CL,DI\n");
    char[] samples = samples().toCharArray();
    for (int i = 0; i < samples.length; i++) {
      csv.append(
          "%de-6,%d,%d,%d\n".formatted(i, samples[i] & 1, samples[i] >> 1 & 1, samples[i] >> 2));
    }
    return Stream.of(csv.toString().getBytes(ISO_8859_1));
  }

  static Stream<byte[]> sessions() {
    return Stream.of((METADATA + SAMPLES + samples()).getBytes(ISO_8859_1));
  }

  @Test
  void theSeedsReachTheChip() throws Exception {
    assertThat(decode(export(exports().findFirst().orElseThrow())).writes()).isOne();
    assertThat(decode(session(sessions().findFirst().orElseThrow())).writes()).isOne();
  }

  @MethodSource("exports")
  @FuzzTest(maxDuration = "1m")
  void saleaeCsv(byte[] bytes) throws IOException {
    assertDecodedOrRefused(export(bytes));
  }

  @MethodSource("sessions")
  @FuzzTest(maxDuration = "1m")
  void sigrokSession(byte[] bytes) throws IOException {
    assertDecodedOrRefused(session(bytes));
  }

  private static Path export(byte[] bytes) throws IOException {
    return Files.writeString(
        folder.resolve("c.csv"), "Time" + new String(bytes, ISO_8859_1), ISO_8859_1);
  }

  /** The archive is always sound, or the fuzzer would not get past its checksums. */
  private static Path session(byte[] bytes) throws IOException {
    Path file = folder.resolve("c.sr");
    String[] parts = new String(bytes, ISO_8859_1).split(SAMPLES, -1);
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      for (int i = 0; i < parts.length; i++) {
        zip.putNextEntry(new ZipEntry(i == 0 ? "metadata" : "logic-1-" + i));
        zip.write(parts[i].getBytes(ISO_8859_1));
      }
    }
    return file;
  }

  private static void assertDecodedOrRefused(Path file) throws IOException {
    try {
      CaptureDecoder.Totals totals = decode(file);
      assertThat(totals.misfits()).isBetween(0L, totals.writes());
    } catch (Refusal e) {
      assertThat(e.faults()).isNotEmpty().allMatch(fault -> fault.startsWith(file.toString()));
    }
  }

  private static CaptureDecoder.Totals decode(Path file) throws IOException, Refusal {
    CaptureDecoder decoder =
        new CaptureDecoder(
            new ChipModels().find(ChipSpec.plain("lc75857")), Panel.EMPTY, false, line -> {});
    return Capture.read(file, Map.of(), decoder::decode);
  }
}
