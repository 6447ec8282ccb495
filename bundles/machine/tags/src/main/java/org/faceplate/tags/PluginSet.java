package org.faceplate.tags;

import java.util.List;
import org.faceplate.spi.panelfile.SectionReader;
import org.faceplate.spi.source.SourceDriver;
import org.faceplate.tags.file.Plugin;

/** The plug-ins at one moment, in the order in which they came. */
record PluginSet(List<Plugin<SourceDriver>> drivers, List<Plugin<SectionReader<?>>> readers) {
  static final PluginSet NONE = new PluginSet(List.of(), List.of());

  boolean hasMoreThan(PluginSet earlier) {
    return !earlier.drivers.containsAll(drivers) || !earlier.readers.containsAll(readers);
  }
}
