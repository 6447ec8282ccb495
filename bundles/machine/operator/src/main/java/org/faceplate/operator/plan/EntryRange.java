package org.faceplate.operator.plan;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.faceplate.api.screen.ValueEntry;
import org.faceplate.api.tag.TagInfo;

/** The numbers that an entry offers for a tag. */
public record EntryRange(BigDecimal min, BigDecimal max, BigDecimal step) {
  /** No glass shows more, and the dialogs count in doubles, which hold fifteen digits. */
  private static final BigDecimal WIDEST = new BigDecimal("999999999999");

  /**
   * Returns a tag's own range, less what no glass could show.
   *
   * @param round whether its values are the multiples of the step, and not counted from its start
   */
  static EntryRange of(TagInfo tag, BigDecimal step, boolean round) {
    BigDecimal edge = WIDEST.divideToIntegralValue(step).multiply(step);
    TagInfo.Range range = tag.range().orElse(new TagInfo.Range(edge.negate(), edge));
    BigDecimal start =
        round ? range.min().divide(step, 0, RoundingMode.CEILING).multiply(step) : range.min();
    BigDecimal min = start.max(edge.negate()).min(range.max());
    return new EntryRange(min, range.max().min(edge).max(min), step);
  }

  /** Returns whether it has more values than anyone would step through. */
  public boolean isVast() {
    return max.subtract(min).compareTo(step.movePointRight(3)) > 0;
  }

  /** Returns it for a dialog. */
  public ValueEntry.Range withUnit(String unit) {
    return new ValueEntry.Range(min.doubleValue(), max.doubleValue(), step.doubleValue(), unit);
  }
}
