package org.faceplate.spi.panelfile;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.faceplate.spi.settings.Setting;
import org.faceplate.spi.settings.Settings;
import org.osgi.annotation.versioning.ProviderType;

/**
 * A text, a list or a map in a panel file. Nothing is thrown for a wrong one: the fault is noted
 * with its line, and the reader gets something empty, so that all faults are found at once.
 */
@ProviderType
public interface Node {
  /** Returns the key that it stands under; for an item of a list, the list's. */
  String key();

  /** Returns its line, from 1. */
  int line();

  /** Returns whether it is a map. */
  boolean isMap();

  /** Returns whether it is a list. */
  boolean isList();

  /** Returns its text as it was typed. A map or a list is a fault. */
  Optional<String> text();

  /** Returns a list's items. A text is a list of itself, and a map is a fault. */
  List<Node> items();

  /** Returns a map's members in their order. A text or a list is a fault. */
  List<Node> members();

  /** Returns one member of a map. It notes no fault. */
  Optional<Node> find(String key);

  /**
   * Returns a map's members as settings, whose faults are the file's. Any key that is neither
   * declared nor among {@code others} is a fault, with the nearest name.
   *
   * @param others the keys that are read with {@link #find}
   */
  Settings settings(List<Setting<?>> declared, String... others);

  /** Notes a fault. It is printed after the file and the line, and ends with the cure. */
  void refuse(String fault);

  /** Notes that a name is unknown, with the nearest one; {@code what} is a noun such as icon. */
  void refuseName(String what, String name, Collection<String> known);

  /** Notes a warning, which refuses nothing. */
  void warn(String warning);
}
