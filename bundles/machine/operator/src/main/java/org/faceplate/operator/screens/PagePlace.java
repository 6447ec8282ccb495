package org.faceplate.operator.screens;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faceplate.operator.plan.Page;

/** Which page of a file one panel shows. It outlasts an edit of the file. */
final class PagePlace {
  /** A page, whether there are others, and for how many nanoseconds it has been the one. */
  record Open(Page page, boolean amongOthers, long elapsed) {}

  private List<Page> pages = List.of();
  private int index;
  private OptionalLong turnedAt = OptionalLong.empty();

  /** Stays on the same page, or on the one most like it, wherever that has moved. */
  synchronized void setPages(List<Page> next) {
    if (!pages.isEmpty() && !next.equals(pages)) {
      Page old = pages.get(index);
      index =
          Stream.<Predicate<Page>>of(
                  old::equals,
                  page -> !old.label().isEmpty() && page.label().equals(old.label()),
                  page -> !old.tags().isEmpty() && page.tags().equals(old.tags()))
              .flatMap(
                  alike ->
                      IntStream.range(0, next.size()).filter(i -> alike.test(next.get(i))).boxed())
              .findFirst()
              .orElse(Math.max(0, Math.min(index, next.size() - 1)));
      if (next.isEmpty() || !next.get(index).label().equals(old.label())) {
        turnedAt = OptionalLong.empty();
      }
    }
    pages = next;
  }

  synchronized void turn(int steps) {
    if (!pages.isEmpty()) {
      index = Math.floorMod(index + steps, pages.size());
      turnedAt = OptionalLong.empty();
    }
  }

  synchronized Optional<Open> at(long now) {
    if (pages.isEmpty()) {
      return Optional.empty();
    }
    long since = turnedAt.orElse(now);
    turnedAt = OptionalLong.of(since);
    return Optional.of(new Open(pages.get(index), pages.size() > 1, Math.max(0, now - since)));
  }
}
