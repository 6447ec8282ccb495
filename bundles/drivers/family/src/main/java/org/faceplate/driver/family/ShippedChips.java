package org.faceplate.driver.family;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.faceplate.spi.chipfile.ChipFile;
import org.faceplate.spi.model.ChipModel;
import org.faceplate.spi.model.ChipModelFactory;
import org.faceplate.spi.model.ChipSpec;
import org.faceplate.spi.settings.Refusal;
import org.osgi.service.component.annotations.Component;

/** The chips that come as files in this bundle, and their models. */
@Component
public final class ShippedChips implements ChipModelFactory {
  /** The file of each chip. Reading one is slow, so that waits until the chip is used. */
  private static final Map<String, String> FILES =
      new TreeMap<>(
          Map.of(
              "lc75826", "lc75826", "lc75834", "lc75834", "lc75847", "lc75847", "lc75874",
              "lc75874", "lc75884", "lc75884", "pt6526", "lc75826"));

  private static final Map<String, ChipFile> READ = new ConcurrentHashMap<>();

  static Optional<ChipFile> find(String chip) {
    return Optional.ofNullable(FILES.get(chip))
        .map(
            file -> READ.computeIfAbsent(file, name -> ChipFile.builtIn(ShippedChips.class, name)));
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
}
