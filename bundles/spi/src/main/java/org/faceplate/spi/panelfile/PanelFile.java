package org.faceplate.spi.panelfile;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.faceplate.api.tag.TagInfo;
import org.osgi.annotation.versioning.ProviderType;

/** One {@code NAME.hmi.yaml} as it is being read. Do not keep it after the reading. */
@ProviderType
public interface PanelFile {
  /** Returns its NAME. */
  String name();

  /** Returns its top, a map. */
  Node root();

  /** Returns the devices that its {@code panel} names. */
  List<String> panels();

  /**
   * Returns those of its {@link #panels} that its folder configures, so that a reader can hold the
   * file against their tables. Only {@code check} knows them: in a gateway devices come and go, and
   * this is empty.
   */
  default List<PanelDevice> devices() {
    return List.of();
  }

  /** Returns the names of its sources. */
  Set<String> sources();

  /** Returns its tags by name, but for those that have a fault. */
  Map<String, TagInfo> tags();

  /**
   * Returns the tag that a node refers to. If the file has none of that name, the fault is noted on
   * the node with the nearest name. It is also empty for a tag whose own fault has been noted.
   */
  Optional<TagInfo> tag(Node where, String name);

  /** Returns whether a write to a tag may leave this computer. */
  boolean reachesOtherMachines(String tag);
}
