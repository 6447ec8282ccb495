package org.faceplate.operator.plan;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.faceplate.api.tag.TagInfo;
import org.faceplate.spi.panelfile.Condition;

/** A file's icons, outputs and bars, by their names as a panel table spells them. */
public record Indicators(
    Map<String, Condition> icons, Map<String, Condition> outputs, Map<String, Bar> bars) {
  /** True while the cause of any alarm is present. */
  public static final String ACTIVE = "alarms.active";

  /** True while any alarm waits for the operator. */
  public static final String UNACKNOWLEDGED = "alarms.unacknowledged";

  /** A bar that is empty at the range's lower end and full at its upper one. */
  public record Bar(String tag, TagInfo.Range range) {
    /** Returns how full it is at a value. */
    public double percent(BigDecimal value) {
      return value
          .subtract(range.min())
          .movePointRight(2)
          .divide(range.max().subtract(range.min()), MathContext.DECIMAL64)
          .doubleValue();
    }
  }

  /** Returns the tags and the alarm flags that they follow. */
  public Set<String> names() {
    Set<String> names = new HashSet<>();
    icons.values().forEach(condition -> names.addAll(condition.names()));
    outputs.values().forEach(condition -> names.addAll(condition.names()));
    bars.values().forEach(bar -> names.add(bar.tag));
    return names;
  }

  boolean isEmpty() {
    return icons.isEmpty() && outputs.isEmpty() && bars.isEmpty();
  }
}
