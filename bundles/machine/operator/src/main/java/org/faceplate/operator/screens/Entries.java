package org.faceplate.operator.screens;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.faceplate.api.screen.Choice;
import org.faceplate.api.screen.Dialog;
import org.faceplate.api.screen.Entry;
import org.faceplate.api.screen.MenuKeys;
import org.faceplate.api.screen.NumberEntry;
import org.faceplate.api.screen.Question;
import org.faceplate.api.screen.Setting;
import org.faceplate.api.screen.ValueEntry;
import org.faceplate.api.tag.TagInfo;
import org.faceplate.operator.plan.EntryRange;
import org.faceplate.operator.plan.MenuPlan;
import org.jspecify.annotations.Nullable;

/** Chooses the dialog that suits a tag. */
final class Entries {
  /** As many digits as a double holds exactly. */
  private static final MathContext DOUBLE_DIGITS = new MathContext(15);

  private Entries() {}

  static Dialog edit(MenuKeys keys, MenuPlan.Edit edit, boolean hasDigitKeys, Writes.Write write) {
    TagInfo tag = edit.target().info();
    if (tag.kind() == TagInfo.Kind.FLAG) {
      Setting<Boolean> flag =
          setting(write, value -> value instanceof Boolean on ? on : null, on -> on);
      return write.by(
          tag.states().isEmpty()
              ? Choice.onOff(keys, flag)
              : new Choice<>(keys, List.of(false, true), tag::format, flag));
    }
    List<Long> states =
        tag.states().keySet().stream()
            .filter(
                state ->
                    tag.range()
                        .map(range -> range.contains(BigDecimal.valueOf(state)))
                        .orElse(true))
            .toList();
    if (!states.isEmpty()) {
      return write.by(
          new Choice<>(
              keys,
              states,
              state -> tag.format(tag.valueOfState(state)),
              setting(write, Entries::whole, tag::valueOfState)));
    }
    EntryRange range = edit.target().range();
    Setting<Double> number = setting(write, value -> asShown(value, tag, range), Entries::decimal);
    boolean byDigits =
        edit.byDigits().orElse(hasDigitKeys || (tag.step().isEmpty() && range.isVast()));
    return write.by(
        byDigits
            ? new NumberEntry(keys, range.withUnit(tag.unit()), number)
            : new ValueEntry(keys, range.withUnit(tag.unit()), number));
  }

  static Dialog set(MenuKeys keys, String label, MenuPlan.SetTo set, Writes.Write write) {
    Setting<Boolean> setting = Setting.awaited(() -> false, yes -> write.send(set.value()));
    if (set.confirm()) {
      return write.by(new Question(keys, label + "?", setting));
    }
    // The ENTER on the menu's item was the confirmation, so only the result is left to show.
    return write.by(
        new Entry<>(keys, setting) {
          @Override
          protected void startEditing(Optional<Boolean> unused) {
            saveEdited(true);
          }
        });
  }

  private static <T> Setting<T> setting(
      Writes.Write write, Function<Object, @Nullable T> toEntry, Function<T, Object> toTag) {
    return Setting.<T>awaited(
            () -> write.value().map(toEntry).orElse(null), value -> write.send(toTag.apply(value)))
        .knownOnly()
        .changesOnly();
  }

  /** A good value that is none of the states opens on dashes, from which one can be chosen. */
  private static Long whole(Object value) {
    return value instanceof BigDecimal number && number.stripTrailingZeros().scale() <= 0
        ? number.longValue()
        : Long.MIN_VALUE;
  }

  /** Rounds as the pages do, or the entry could not show a float that has many decimals. */
  private static @Nullable Double asShown(Object value, TagInfo tag, EntryRange range) {
    if (!(value instanceof BigDecimal number)) {
      return null;
    }
    int ofStep = Math.max(0, range.step().stripTrailingZeros().scale());
    int decimals = Math.max(ofStep, tag.decimals().orElse(Math.max(ofStep, 2)));
    return number.setScale(decimals, RoundingMode.HALF_UP).doubleValue();
  }

  private static BigDecimal decimal(Double value) {
    BigDecimal meant = BigDecimal.valueOf(value).round(DOUBLE_DIGITS).stripTrailingZeros();
    return meant.setScale(Math.max(0, meant.scale()));
  }
}
