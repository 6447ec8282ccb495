package org.faceplate.api.display;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;
import org.osgi.util.promise.Promise;

/** Characters of the app's own drawing, on a dot matrix. */
@ProviderType
public interface CustomGlyphs extends Capability {
  /** Returns how many rows of five dots a character has: 7, 8 or 9. */
  int rows();

  /**
   * Gives a code point a drawing, wherever text uses it. Up to 256 may be defined.
   *
   * @param rows from the top, five characters each: {@code #} for a dot and {@code .} for none
   */
  Promise<Void> define(int codePoint, List<String> rows);
}
