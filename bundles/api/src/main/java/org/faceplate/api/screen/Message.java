package org.faceplate.api.screen;

import java.util.function.Supplier;
import org.faceplate.api.display.Picture;

/** Shows a text until ENTER or BACK. */
public class Message extends Dialog {
  private final Supplier<String> text;

  /** Creates a closed message. */
  public Message(MenuKeys keys, String text) {
    this(keys, () -> text);
  }

  /** Creates a closed message whose text is asked for at each drawing. */
  public Message(MenuKeys keys, Supplier<String> text) {
    super(keys);
    this.text = text;
  }

  @Override
  protected final Object onDraw(Picture picture) {
    picture.text(text.get());
    return PLAIN;
  }
}
