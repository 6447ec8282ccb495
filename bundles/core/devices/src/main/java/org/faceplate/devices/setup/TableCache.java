package org.faceplate.devices.setup;

import org.faceplate.panel.internal.table.PanelTable;
import org.faceplate.spi.settings.NamedText;
import org.jspecify.annotations.Nullable;

/** The last panel table of one device, so that a driver's update does not parse it again. */
public final class TableCache {
  private record Parsed(NamedText text, PanelTable table) {}

  private volatile @Nullable Parsed last;

  PanelTable parse(NamedText text) {
    Parsed known = last;
    if (known == null || !known.text.equals(text)) {
      known = new Parsed(text, PanelTable.parse(text.source(), text.file()));
      last = known;
    }
    return known.table;
  }
}
