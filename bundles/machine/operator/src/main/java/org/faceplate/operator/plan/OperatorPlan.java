package org.faceplate.operator.plan;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.faceplate.api.tag.TagInfo;

/**
 * The upper half of one panel file.
 *
 * @param devices the panels that run it
 * @param tags all of the file's tags
 * @param watched the tags whose values its pages and its menu show
 * @param needs the parts that it expects of a panel
 * @param usesAlarms whether it has alarms, lists them or shows their states
 */
public record OperatorPlan(
    String file,
    List<String> devices,
    Indicators indicators,
    List<Page> pages,
    MenuPlan menu,
    Operation operation,
    Map<String, TagInfo> tags,
    Set<String> watched,
    Set<Need> needs,
    boolean usesAlarms) {

  /** Returns whether it has anything to show while there is no alarm. */
  public boolean showsAnything() {
    return !pages.isEmpty() || !menu.items().isEmpty() || !indicators.isEmpty();
  }
}
