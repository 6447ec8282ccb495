package org.faceplate.screens;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The life of a screen: whether it wants the glass, and what changes that. */
enum ScreenPhase {
  /** It is inactive. */
  IDLE,
  /** It was inactive, and its app has called update(). It is about to be asked. */
  ANNOUNCED,
  /** Its app dismissed it before it was asked, so it is dismissed if it turns out to be active. */
  WITHDRAWN,
  /** It wants the glass for as long as it is active. */
  ACTIVE,
  /** It wants the glass until it is dismissed. */
  RAISED,
  /** The same, but it is known to have become inactive. */
  ENDED,
  /** It was dismissed, and has not been inactive since. */
  DISMISSED;

  /** What happens to a screen. The order is that of the table's columns. */
  enum Event {
    /** Its app called update(). */
    UPDATE,
    /** Its app called show(), and it is no alarm. */
    SHOW,
    /** Its app called raise(), or show() for an alarm. */
    RAISE,
    /** A key, a time limit or its app dismissed it. */
    DISMISS,
    /** It said that it is active, and it is no alarm. */
    IS_ACTIVE,
    /** It said that it is active, and it is an alarm. */
    IS_ALARMING,
    /** It said that it is inactive. */
    IS_INACTIVE,
    /** It was an alarm, and was given another priority. */
    DEMOTE
  }

  private static final String TABLE =
      """
                UPDATE    SHOW   RAISE  DISMISS   IS_ACTIVE IS_ALARMING IS_INACTIVE DEMOTE
      IDLE      ANNOUNCED ACTIVE RAISED -         ACTIVE    RAISED      -           -
      ANNOUNCED -         ACTIVE RAISED WITHDRAWN ACTIVE    RAISED      IDLE        -
      WITHDRAWN ANNOUNCED ACTIVE RAISED -         DISMISSED DISMISSED   IDLE        -
      ACTIVE    -         -      RAISED DISMISSED -         RAISED      IDLE        -
      RAISED    -         -      -      DISMISSED -         -           ENDED       ACTIVE
      ENDED     -         RAISED RAISED IDLE      RAISED    RAISED      -           IDLE
      DISMISSED -         ACTIVE RAISED -         -         -           IDLE        -
      """;

  private static final Map<ScreenPhase, List<ScreenPhase>> NEXT =
      TABLE
          .lines()
          .skip(1)
          .map(line -> List.of(line.split(" +")))
          .collect(
              Collectors.toUnmodifiableMap(
                  row -> valueOf(row.get(0)),
                  row ->
                      row.stream()
                          .skip(1)
                          .map(cell -> valueOf(cell.equals("-") ? row.get(0) : cell))
                          .toList()));

  ScreenPhase after(Event event) {
    return requireNonNull(NEXT.get(this)).get(event.ordinal());
  }

  boolean wantsGlass() {
    return this == ACTIVE || isLatched();
  }

  /** Returns whether it wants the glass whatever isActive() says. */
  boolean isLatched() {
    return this == RAISED || this == ENDED;
  }
}
