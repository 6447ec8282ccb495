package org.faceplate.operator.screens;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.faceplate.api.alarm.Alarm;
import org.faceplate.api.display.Picture;
import org.faceplate.operator.plan.Indicators;
import org.faceplate.operator.plan.OperatorPlan;

/**
 * Draws the icons, outputs and bars of all files on one panel. Where two files name the same icon
 * or output, it is on if either wants that.
 */
final class IndicatorDrawing {
  private IndicatorDrawing() {}

  static void draw(Picture picture, Collection<OperatorPlan> plans, Machine machine) {
    Map<String, Optional<Boolean>> icons = new HashMap<>();
    Map<String, Optional<Boolean>> outputs = new HashMap<>();
    List<String> files = plans.stream().map(OperatorPlan::file).toList();
    for (OperatorPlan plan : plans) {
      Indicators own = plan.indicators();
      own.icons()
          .forEach(
              (name, when) ->
                  icons.merge(
                      name,
                      when.evaluate(flag -> value(flag, false, files, machine)),
                      IndicatorDrawing::either));
      own.outputs()
          .forEach(
              (name, when) ->
                  outputs.merge(
                      name,
                      when.evaluate(flag -> value(flag, true, files, machine)),
                      IndicatorDrawing::either));
      own.bars().forEach((name, bar) -> drawBar(picture, name, bar, machine));
    }
    // What this panel lacks is in the status, and must not cost the rest of the picture.
    icons.keySet().retainAll(picture.face().icons());
    outputs.keySet().retainAll(picture.face().outputs());
    icons.forEach(
        (name, lit) ->
            lit.ifPresentOrElse(on -> picture.icon(name, on), () -> picture.blinkIcon(name)));
    outputs.forEach((name, on) -> picture.output(name, on.orElse(false)));
  }

  private static void drawBar(Picture picture, String name, Indicators.Bar bar, Machine machine) {
    if (picture.face().bars().containsKey(name)) {
      picture.bar(
          name,
          machine.tag(bar.tag()).flatMap(tag -> tag.read().number()).map(bar::percent).orElse(0.0));
    }
  }

  /** A silenced alarm no longer counts as unacknowledged for an output, which is the buzzer. */
  private static Optional<Object> value(
      String name, boolean audible, List<String> files, Machine machine) {
    boolean active = name.equals(Indicators.ACTIVE);
    if (!active && !name.equals(Indicators.UNACKNOWLEDGED)) {
      return machine.value(name);
    }
    Predicate<Alarm> counts =
        active
            ? alarm -> alarm.state().isActive()
            : alarm -> alarm.state().needsAcknowledging() && !(audible && alarm.silenced());
    return machine.standing(files).map(alarms -> alarms.stream().anyMatch(counts));
  }

  private static Optional<Boolean> either(Optional<Boolean> one, Optional<Boolean> other) {
    return one.orElse(false) || other.equals(Optional.of(false)) ? one : other;
  }
}
