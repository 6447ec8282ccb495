package org.faceplate.api.display;

import java.time.Duration;
import java.util.function.Consumer;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The panel on which a {@link Picture} is drawn, and what becomes of the drawing there. Its
 * questions about the glass may still be asked after the drawing is done.
 */
@ProviderType
public interface PictureContext {
  /** Returns the name of the device. */
  String device();

  /** Returns what the panel has. */
  Face face();

  /** Returns whether a field shows a whole text at once, and can draw each of its characters. */
  boolean fits(String field, String text);

  /** Returns whether a field shows a number in a style with nothing rounded away. */
  boolean showsExactly(String field, Number value, NumberStyle style);

  /** Returns the time of the drawing in monotonic nanoseconds. It is virtual in the test kit. */
  long nanoTime();

  /** Asks for a screen to be drawn again after a time. Outside a screen it does nothing. */
  void redrawIn(Duration delay);

  /**
   * Tells a screen which drawing a key was meant for. The action runs just before {@code onKey},
   * for each key that was pressed while this drawing had the glass. Outside a screen it runs at
   * once, with true.
   *
   * @param action gets false if the operator could not read the drawing, since the glass was dark
   *     or showed dashes in its place
   */
  void beforeKey(Consumer<Boolean> action);

  /**
   * Says that a screen's drawing counts as read only once a field has been shown from its beginning
   * to its end. For a key before that, {@link #beforeKey} gives false. A field that does not scroll
   * is read at once.
   *
   * @param subject stands for what the field shows. With another number the reading begins anew,
   *     and after a key so does the scrolling
   */
  void requireReading(String field, long subject);

  /**
   * Marks a screen's drawing as one on which a secret is typed. While it has the glass, the panel's
   * keys reach only the screen, and neither they nor the glass are recorded or mirrored.
   */
  void markSecret();
}
