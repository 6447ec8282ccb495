package org.faceplate.screens;

import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The reasons to leave a panel's picture for a moment, so that no other screen flashes by. */
final class PictureHolds {
  /** A screen that has left while it was seen, and whose picture is kept for a successor. */
  private record Vacancy(Options options, long since, long until) {}

  private final Predicate<RegisteredScreen> hasDrawn;
  private long faceSince;
  private @Nullable Vacancy vacancy;

  PictureHolds(Predicate<RegisteredScreen> hasDrawn) {
    this.hasDrawn = hasDrawn;
  }

  void faceChanged(long now) {
    faceSince = now;
  }

  void vacate(Options options, long now, long until) {
    vacancy = new Vacancy(options, now, until);
  }

  /** Ends the vacancy, and returns the screens that succeed the one that left. */
  List<RegisteredScreen> fillVacancy(List<RegisteredScreen> wanted) {
    Vacancy left = vacancy;
    vacancy = null;
    return wanted.stream()
        .filter(entry -> left != null && entry.options.id().equals(left.options.id()))
        .toList();
  }

  /** Returns how long to keep the picture; not positive if it may change now. */
  long remaining(
      List<RegisteredScreen> own,
      List<RegisteredScreen> wanted,
      @Nullable RegisteredScreen chosen,
      long now) {
    List<RegisteredScreen> couldWin =
        own.stream().filter(entry -> !isOutranked(entry.options, wanted)).toList();
    long hold = Math.max(untilAllHaveDrawn(couldWin, now), forSuccessor(own, wanted, now));
    // A dismissed screen may ask for the glass again, as a list of alarms does.
    return chosen != null && couldWin.contains(chosen)
        ? Math.max(
            hold, Math.max(chosen.untilReplyIsOverdue(now), chosen.untilDrawingIsOverdue(now)))
        : hold;
  }

  /** Returns how long to wait for those screens that have not drawn on this panel yet. */
  long untilAllHaveDrawn(List<RegisteredScreen> screens, long now) {
    return screens.stream()
        .filter(hasDrawn.negate())
        .mapToLong(
            entry ->
                RegisteredScreen.ANSWER_NANOS - Math.min(now - entry.registeredAt, now - faceSince))
        .max()
        .orElse(0);
  }

  /** The app of a screen that has left may be in the middle of an update. */
  private long forSuccessor(List<RegisteredScreen> own, List<RegisteredScreen> wanted, long now) {
    Vacancy left = vacancy;
    if (left == null || isOutranked(left.options, wanted)) {
      return 0;
    }
    boolean filled =
        own.stream()
            .filter(entry -> entry.registeredAt - left.since >= 0 && entry.answer != null)
            .filter(entry -> entry.untilDrawingIsOverdue(now) <= 0)
            .anyMatch(
                entry ->
                    entry.options.id().equals(left.options.id())
                        || (entry.isWanted()
                            && entry.options.priority() == left.options.priority()));
    return filled ? 0 : left.until - now;
  }

  private static boolean isOutranked(Options options, List<RegisteredScreen> wanted) {
    return wanted.stream().anyMatch(entry -> entry.options.outranks(options));
  }
}
