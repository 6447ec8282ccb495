package org.faceplate.api.display;

import org.osgi.annotation.versioning.ProviderType;

/**
 * Edits to a panel, which take effect together. A picture is valid only during the call that it is
 * passed to, and only in that thread.
 *
 * <p>Every method that takes a name throws {@link IllegalArgumentException}, listing the names
 * there are, if the panel lacks it. An app for several kinds of panel asks {@link #face()} first.
 */
@ProviderType
public interface Picture {
  /** Stands for the main field: the one called {@code main}, or else the first by name. */
  String MAIN = "main";

  /** Returns what the panel has. */
  Face face();

  /** Returns which panel this is, what its glass can show, and what becomes of the drawing. */
  PictureContext context();

  /** Blanks every field, icon and bar, and ends all blinking. Outputs stay as they are. */
  Picture clear();

  /** Shows text in the main field, left-aligned. Text that does not fit scrolls. */
  default Picture text(String text) {
    return text(MAIN, text);
  }

  /** Shows text in a field, left-aligned. Text that does not fit scrolls. */
  default Picture text(String field, String text) {
    return text(field, text, TextStyle.LEFT);
  }

  /**
   * Shows text in a field, and blanks the rest of the field. A text that changes keeps its place in
   * the scroll, so that its end is seen.
   *
   * @throws IllegalArgumentException if the text is longer than 1,000 characters
   */
  Picture text(String field, String text, TextStyle style);

  /** Shows a number in the main field, with as many decimals as it has and the field can hold. */
  default Picture number(Number value) {
    return number(MAIN, value, NumberStyle.NATURAL);
  }

  /** Shows a number in a field, with as many decimals as it has and the field can hold. */
  default Picture number(String field, Number value) {
    return number(field, value, NumberStyle.NATURAL);
  }

  /** Shows a number in the main field, with at most this many decimals. */
  default Picture number(Number value, int decimals) {
    return number(value, NumberStyle.decimals(decimals));
  }

  /** Shows a number in the main field, in a style. */
  default Picture number(Number value, NumberStyle style) {
    return number(MAIN, value, style);
  }

  /**
   * Shows a number in a field, right-aligned and rounded half away from zero. Decimals that do not
   * fit, or for which the glass has no point, are rounded away. A number that still does not fit,
   * NaN and infinity show as dashes. The JVM's locale plays no part.
   */
  Picture number(String field, Number value, NumberStyle style);

  /** Starts or ends the blinking of a whole field. */
  default Picture blink(String field, boolean blinking) {
    return blink(field, 0, blinking ? Integer.MAX_VALUE : 0);
  }

  /**
   * Makes a field's characters blink from {@code from}, counted from 0, up to but not {@code to}.
   */
  Picture blink(String field, int from, int to);

  /**
   * Makes some of a field's digits blink, wherever the glass puts them: from {@code from}, counted
   * from 0 at the right, up to but not {@code to}.
   */
  Picture blinkDigits(String field, int from, int to);

  /** Switches an icon steadily on, or off. */
  Picture icon(String name, boolean on);

  /** Makes an icon blink, until {@link #icon} or {@link #clear} ends that. */
  Picture blinkIcon(String name);

  /** Fills a bar to the nearest step. Values outside 0 to 100 are clamped, and NaN is empty. */
  Picture bar(String name, double percent);

  /** Drives an output high or low. */
  Picture output(String name, boolean on);
}
