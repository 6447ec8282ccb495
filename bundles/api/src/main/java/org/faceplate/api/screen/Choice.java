package org.faceplate.api.screen;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.faceplate.api.display.Picture;
import org.faceplate.api.display.PictureContext;

/**
 * Lets the operator pick one of a few named values, such as a mode. It opens on the present one, or
 * on dashes if that is not among them.
 *
 * @param <T> the type of the values
 */
public class Choice<T> extends Entry<T> {
  private static final int NONE = -1;

  private final List<T> options;
  private final Function<? super T, String> names;
  private final Subject subject = new Subject();
  private volatile int selected = NONE;

  /** Creates a closed choice among values that are named by their {@code toString}. */
  public Choice(MenuKeys keys, List<T> options, Setting<T> setting) {
    this(keys, options, String::valueOf, setting);
  }

  /** Creates a closed choice among at least one value. */
  public Choice(
      MenuKeys keys, List<T> options, Function<? super T, String> names, Setting<T> setting) {
    super(keys, setting);
    if (options.isEmpty()) {
      throw new IllegalArgumentException("a choice needs at least one option");
    }
    this.options = List.copyOf(options);
    this.names = names;
  }

  /** Returns a closed choice between OFF and ON. */
  public static Choice<Boolean> onOff(MenuKeys keys, Setting<Boolean> setting) {
    return new Choice<>(keys, List.of(false, true), setting) {
      @Override
      String nameOn(PictureContext panel, Boolean on) {
        String name = on ? "ON" : "OFF";
        return word(panel, name, name);
      }
    };
  }

  @Override
  protected final void startEditing(Optional<T> start) {
    subject.forget();
    selected = start.map(options::indexOf).orElse(NONE);
  }

  @Override
  protected final Object drawEditing(Picture picture) {
    int index = selected;
    if (index == NONE) {
      Fields.dashes(picture).blink(Picture.MAIN, true);
    } else {
      String name = nameOn(picture.context(), options.get(index));
      // A name that scrolls is hard enough to read without blinking.
      picture.text(name).blink(Picture.MAIN, picture.context().fits(Picture.MAIN, name));
      subject.isIn(picture, Picture.MAIN, index);
    }
    return index;
  }

  @Override
  protected final void onEditingInput(DialogInput input) {
    int index = selected;
    if (input.direction() != 0) {
      selected = index == NONE ? 0 : Math.floorMod(index - input.direction(), options.size());
    } else if (!input.is(DialogInput.Kind.ENTER) || index == NONE) {
      super.onEditingInput(input);
    } else if (input.saw(index)) {
      saveEdited(options.get(index));
    }
  }

  String nameOn(PictureContext panel, T option) {
    return names.apply(option);
  }
}
