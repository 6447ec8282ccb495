package org.faceplate.operator.plan;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.faceplate.api.tag.TagInfo;

/** A file's menu. Two are equal only if each item would write the same to the same place. */
public record MenuPlan(List<Item> items, Map<String, AccessLevel> levels) {
  /** One line of a menu, which may ask for the PIN of a level. */
  public record Item(String label, Optional<String> access, Action action) {}

  /** What ENTER does on an item. */
  public sealed interface Action {}

  /** Opens a menu within the menu. */
  public record Submenu(List<Item> items) implements Action {}

  /** Shows a value. */
  public record Show(TagView value) implements Action {}

  /** Opens an entry, which goes digit by digit or in steps if the file says which. */
  public record Edit(Target target, Optional<Boolean> byDigits) implements Action {}

  /** Writes a fixed value. */
  public record SetTo(Target target, Object value, boolean confirm) implements Action {}

  /** Lists the alarms that are not NORMAL. */
  public record ListAlarms() implements Action {}

  /** Lists the journal's latest records. */
  public record ListHistory() implements Action {}

  /**
   * A tag that an item writes.
   *
   * @param declaration a digest of the tag's and its source's lines, which tells when an edit has
   *     given the name another address or scale
   * @param range what an entry offers of a number
   */
  public record Target(TagInfo info, String declaration, EntryRange range) {}
}
