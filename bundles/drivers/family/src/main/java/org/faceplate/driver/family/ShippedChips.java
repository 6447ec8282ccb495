package org.faceplate.driver.family;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.faceplate.spi.chipfile.ChipFile;
import org.faceplate.spi.model.ChipModel;
import org.faceplate.spi.model.ChipModelFactory;
import org.faceplate.spi.model.ChipSpec;
import org.faceplate.spi.settings.Refusal;
import org.osgi.service.component.annotations.Component;

/** The chips that come as files in this bundle, and their models. */
@Component
public final class ShippedChips implements ChipModelFactory {
  private static final Map<String, ChipFile> FILES =
      read("lc75826", "lc75834", "lc75847", "lc75874", "lc75884");

  static Optional<ChipFile> find(String chip) {
    return Optional.ofNullable(FILES.get(chip));
  }

  @Override
  public List<String> chips() {
    return List.copyOf(FILES.keySet());
  }

  @Override
  public ChipModel create(ChipSpec spec) throws Refusal {
    return find(spec.name()).orElseThrow().create(spec);
  }

  @Override
  public boolean isSecondReading() {
    return false;
  }

  private static Map<String, ChipFile> read(String... names) {
    Map<String, ChipFile> files = new TreeMap<>();
    for (String name : names) {
      ChipFile file = ChipFile.builtIn(ShippedChips.class, name);
      file.chips().forEach(chip -> files.put(chip, file));
    }
    return files;
  }
}
