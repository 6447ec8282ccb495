package org.faceplate.it.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.faceplate.spi.chip.Board;
import org.faceplate.spi.chip.ChipPort;
import org.faceplate.spi.chipfile.ChipFile;
import org.faceplate.spi.model.ChipModel;
import org.faceplate.spi.model.ChipSpec;
import org.faceplate.spi.settings.Refusal;
import org.faceplate.spi.settings.Settings;
import org.faceplate.spi.settings.TextFile;
import org.junit.jupiter.params.provider.MethodSource;

/** Whatever the bytes, a chip file gives a driver and a model that work, or a refusal. */
class ChipFilesTest {
  private static final Path SHIPPED =
      Path.of("../../bundles/drivers/family/src/main/resources/org/faceplate/driver/family");

  static Stream<byte[]> files() throws IOException {
    List<byte[]> seeds = new ArrayList<>();
    for (String chip : List.of("lc75826", "lc75847", "lc75857", "lc75806")) {
      seeds.add(Files.readAllBytes(SHIPPED.resolve(chip + ChipFile.ENDING)));
    }
    return seeds.stream();
  }

  @MethodSource("files")
  @FuzzTest(maxDuration = "2m")
  void chipFile(byte[] bytes) {
    try {
      ChipFile file = ChipFile.parse("c.chip", TextFile.decode("c.chip", bytes).text());
      ChipPort port = new ChipPort();
      file.configure(new Board("c", new Settings(Map.of()))).writer(List.of()).stop(port);
      ChipModel model = file.create(ChipSpec.plain("c"));
      model.powerOn(0);

      assertThat(port.payloads()).isNotEmpty();
      assertThat(model.shown().controls()).containsKey("duty");
    } catch (Refusal e) {
      assertThat(e.faults())
          .allMatch(fault -> fault.startsWith("c.chip") || fault.startsWith("and more"));
    }
  }
}
