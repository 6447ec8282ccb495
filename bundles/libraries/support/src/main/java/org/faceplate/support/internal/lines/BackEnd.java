package org.faceplate.support.internal.lines;

import java.util.List;
import org.faceplate.spi.settings.ConfigurationCheck;
import org.faceplate.spi.settings.Settings;

/** One kind of lines. */
public interface BackEnd extends ConfigurationCheck {
  /** Reads a configuration. The plan is used only if {@link Settings#finish} passes. */
  LinesPlan plan(Settings settings);

  @Override
  default List<String> check(Settings settings) {
    return List.of(plan(settings).describe());
  }
}
