package org.faceplate.api.screen;

import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.faceplate.api.display.Picture;
import org.jspecify.annotations.Nullable;

/**
 * Lets the operator set a time of day, to the minute: first the hours and then the minutes with UP,
 * DOWN and ENTER, or all four digits on digit keys. A glass without a colon shows a point or
 * nothing in its place.
 */
public class TimeEntry extends Entry<LocalTime> {
  private static final int DIGITS = 4;

  /** A time, whether its minutes blink, and how many of its digits have been typed. */
  private record State(@Nullable LocalTime time, boolean atMinutes, int typed) {}

  private volatile State state = new State(null, false, 0);

  /** Creates a closed entry. */
  public TimeEntry(MenuKeys keys, Setting<LocalTime> setting) {
    super(keys, setting);
  }

  @Override
  protected final void startEditing(Optional<LocalTime> start) {
    state =
        new State(start.map(time -> time.truncatedTo(ChronoUnit.MINUTES)).orElse(null), false, 0);
  }

  @Override
  protected final Object drawEditing(Picture picture) {
    State now = state;
    Optional<String> text =
        Stream.ofNullable(now.time)
            .flatMap(time -> Stream.of(":", ".", "").map(mark -> written(time, mark)))
            .filter(form -> picture.context().fits(Picture.MAIN, form))
            .findFirst();
    if (text.isEmpty()) {
      Fields.dashes(picture).blink(Picture.MAIN, true);
      return PLAIN;
    }
    picture.text(text.get());
    if (now.typed == DIGITS) {
      picture.blink(Picture.MAIN, true);
    } else if (now.typed > 0) {
      picture.blinkDigits(Picture.MAIN, DIGITS - 1 - now.typed, DIGITS - now.typed);
    } else {
      picture.blinkDigits(Picture.MAIN, now.atMinutes ? 0 : 2, now.atMinutes ? 2 : DIGITS);
    }
    return now;
  }

  @Override
  protected final void onEditingInput(DialogInput input) {
    State now = state;
    LocalTime time = now.time;
    if (input.digit().isPresent()) {
      type(now, input.digit().getAsInt());
    } else if (input.direction() != 0) {
      state =
          new State(time == null ? LocalTime.MIDNIGHT : turned(time, now, input), now.atMinutes, 0);
    } else if (input.is(DialogInput.Kind.BACK) && (now.atMinutes || now.typed > 0)) {
      state = new State(time, false, 0);
    } else if (!input.is(DialogInput.Kind.ENTER) || time == null || input.saw(PLAIN)) {
      super.onEditingInput(input);
    } else if (!now.atMinutes) {
      state = new State(time, true, 0);
    } else if (input.saw(now)) {
      saveEdited(time);
    }
  }

  private void type(State now, int digit) {
    int place = now.typed == 0 && now.atMinutes ? 2 : now.typed % DIGITS;
    StringBuilder digits =
        new StringBuilder(written(Objects.requireNonNullElse(now.time, LocalTime.MIDNIGHT), ""));
    digits.setCharAt(place, Character.forDigit(digit, 10));
    int hour = Integer.parseInt(digits.substring(0, 2));
    int minute = Integer.parseInt(digits.substring(2));
    // A 2 typed over 19:00 gives 23:00, and the next key sets the second digit.
    hour = place == 0 && digit == 2 ? Math.min(hour, 23) : hour;
    if (hour < 24 && minute < 60) {
      state = new State(LocalTime.of(hour, minute), place >= 1, place + 1);
    }
  }

  private static LocalTime turned(LocalTime time, State now, DialogInput input) {
    int minutes = Math.max(-5, Math.min(5, input.steps()));
    return now.atMinutes
        ? time.withMinute(Math.floorMod(time.getMinute() + minutes, 60))
        : time.plusHours(input.direction());
  }

  private static String written(LocalTime time, String mark) {
    return String.format(Locale.ROOT, "%02d%s%02d", time.getHour(), mark, time.getMinute());
  }
}
