package org.faceplate.it.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.faceplate.spi.panelfile.SectionReader;
import org.faceplate.spi.source.SourceDriver;
import org.faceplate.tags.file.FileReading;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.provider.MethodSource;

/** Whatever the bytes, a panel file is read by every plug-in, or refused with a place. */
class PanelFilesTest {
  @TempDir static Path folder;

  static Stream<byte[]> files() throws IOException {
    List<byte[]> seeds = new ArrayList<>();
    try (Stream<Path> shipped =
        Files.walk(Path.of("../../features/felix/src/main/gateway/examples"))) {
      for (Path file : shipped.filter(FileReading::isPanelFile).toList()) {
        seeds.add(Files.readAllBytes(file));
      }
    }
    Stream.of(
            """
            format: 1
            sources: {p: {type: modbus-tcp, host: 127.0.0.1, unit-id: 1, addresses: from-0, order: CDAB}}
            tags:
              a: {from: p, at: 40001, type: float32, scale: 1e-3, offset: -1, invalid: [0xFFFF, 1], write: 0..9}
              b: {from: p, at: holding 9, type: text, length: 5}
              c: {keep: ON, type: bool, states: {0: OFF, 1: ON}, write: true}
            """,
            "format: 1\ntags: &a [*a, !b c, \"\\U0001F600\", {? [x]: y}, |\n  z]\n---\n")
        .forEach(text -> seeds.add(text.getBytes(UTF_8)));
    return seeds.stream();
  }

  @MethodSource("files")
  @FuzzTest(maxDuration = "3m")
  void panelFile(byte[] bytes) throws IOException {
    Path file = Files.write(folder.resolve("f.hmi.yaml"), bytes);
    List<SourceDriver> drivers = new ArrayList<>();
    ServiceLoader.load(SourceDriver.class).forEach(drivers::add);
    List<SectionReader<?>> readers = new ArrayList<>();
    ServiceLoader.load(SectionReader.class).forEach(readers::add);

    FileReading reading = FileReading.read(file, drivers, readers);

    assertThat(drivers).hasSizeGreaterThanOrEqualTo(3);
    assertThat(readers).hasSize(2);
    assertThat(reading.faults())
        .allMatch(fault -> fault.startsWith("/") || fault.startsWith("and more"))
        // Outside quotes, since a fuzzer learns to type these words.
        .noneMatch(fault -> fault.matches("[^ ]+ the plug-in org.faceplate.*"));
    if (reading.faults().isEmpty()) {
      assertThat(reading.describe()).hasSizeGreaterThan(reading.tags().size());
    }
  }
}
