package org.faceplate.operator.screens;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.faceplate.api.display.NumberStyle;
import org.faceplate.api.display.Picture;
import org.faceplate.api.display.PictureContext;
import org.faceplate.operator.plan.TagView;
import org.faceplate.operator.plan.Template;

/**
 * Puts labels, values and texts into a field. What does not fit at once is shown in parts, one
 * after the other, since a number that scrolls is cut for most of the time.
 */
final class LineDrawing {
  private static final Duration LABEL = Duration.ofSeconds(1);
  private static final Duration VALUE = Duration.ofSeconds(7);
  private static final Duration PART = Duration.ofMillis(1500);

  /** A part that scrolls gets this for each character, which is ample at the usual speed. */
  private static final Duration SCROLL_STEP = Duration.ofMillis(400);

  private static final int MOST_DASHES = 4;

  /** A word, and the spaces between it and the one before. */
  private record Spaced(String gap, Word word) {}

  private record Part(Word word, Duration time) {}

  private static final Pattern GAP_AND_WORD = Pattern.compile("( *)([^ ]*)");

  private LineDrawing() {}

  /** Draws a label and a value side by side in the main field, if both fit there. */
  static boolean drawBeside(Picture picture, String label, Word value) {
    PictureContext glass = picture.context();
    String line = label + " " + value.text();
    if (!glass.fits(Picture.MAIN, line)) {
      return false;
    }
    if (value.isDashes()) {
      int room = Math.max(2, glass.face().characters() - label.length() - 1);
      int dashes = Math.min(room, MOST_DASHES);
      String wide = label + " ".repeat(room - dashes + 1) + "-".repeat(dashes);
      picture.text(glass.fits(Picture.MAIN, wide) ? wide : line);
    } else if (value.number().isPresent()) {
      // The label says more than the unit, so the unit gives way first.
      NumberStyle style = value.style().withLabel(label);
      boolean withUnit = glass.fits(Picture.MAIN, line + style.unit());
      picture.number(value.number().get(), withUnit ? style : style.withUnit(""));
    } else {
      picture.text(line);
    }
    return true;
  }

  /**
   * Draws a label for a moment, and then its value.
   *
   * @param again whether the label comes back now and then, as it must among several pages
   */
  static void drawAfter(Picture picture, String label, Word value, long elapsed, boolean again) {
    Part first = part(picture, Picture.MAIN, Word.plain(label), LABEL);
    if (!again && elapsed >= first.time.toNanos()) {
      value.draw(picture, Picture.MAIN);
    } else {
      inTurn(
          picture,
          Picture.MAIN,
          List.of(first, part(picture, Picture.MAIN, value, VALUE)),
          elapsed);
    }
  }

  /** Draws a text with its values, after a label if that is not empty. */
  static void drawText(
      Picture picture,
      String field,
      String label,
      Template text,
      Function<TagView, Word> values,
      long elapsed) {
    List<Part> parts = new ArrayList<>();
    Word line = null;
    for (Spaced next : words(label, text, values)) {
      String longer = line == null ? "" : line.text() + next.gap + next.word.text();
      if (line != null && picture.context().fits(field, longer)) {
        line = Word.plain(longer);
      } else {
        if (line != null) {
          parts.add(part(picture, field, line, PART));
        }
        line = next.word;
      }
    }
    parts.add(part(picture, field, line == null ? Word.plain("") : line, PART));
    inTurn(picture, field, parts, elapsed);
  }

  private static List<Spaced> words(String label, Template text, Function<TagView, Word> values) {
    List<Spaced> words = new ArrayList<>();
    for (int i = 0; i < text.texts().size(); i++) {
      String gap = "";
      String plain = (i == 0 && !label.isEmpty() ? label + " " : "") + text.texts().get(i);
      for (Matcher found = GAP_AND_WORD.matcher(plain); found.find(); ) {
        if (found.group(2).isEmpty()) {
          gap += found.group(1);
        } else {
          words.add(new Spaced(found.group(1), Word.plain(found.group(2))));
        }
      }
      if (i < text.values().size()) {
        words.add(new Spaced(gap, values.apply(text.values().get(i))));
      }
    }
    return words;
  }

  private static Part part(Picture picture, String field, Word word, Duration least) {
    boolean scrolls = word.number().isEmpty() && !picture.context().fits(field, word.text());
    Duration needed = scrolls ? SCROLL_STEP.multipliedBy(word.text().length() + 2L) : least;
    return new Part(word, needed.compareTo(least) > 0 ? needed : least);
  }

  private static void inTurn(Picture picture, String field, List<Part> parts, long elapsed) {
    long into = Math.floorMod(elapsed, parts.stream().mapToLong(part -> part.time.toNanos()).sum());
    for (Part part : parts) {
      into -= part.time.toNanos();
      if (into < 0) {
        part.word.draw(picture, field);
        break;
      }
    }
    if (parts.size() > 1) {
      picture.context().redrawIn(Duration.ofNanos(-into));
    }
  }
}
