package org.faceplate.api.screen;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import org.faceplate.api.display.Picture;
import org.faceplate.api.display.PictureContext;
import org.jspecify.annotations.Nullable;
import org.osgi.util.promise.Promise;

/**
 * A dialog that edits a {@link Setting}. It waits for the result of a confirmed value, and shows
 * it: SAVED for a moment, and REFUSED or UNKNOWN until a key.
 *
 * @param <T> the type of the value
 */
public abstract class Entry<T> extends Dialog {
  private final Setting<T> setting;
  private volatile @Nullable T start;
  private volatile @Nullable Saving saving;

  /** Creates a closed entry. */
  protected Entry(MenuKeys keys, Setting<T> setting) {
    super(keys);
    this.setting = setting;
  }

  /** Begins to edit a value, which is empty if it is unknown. */
  protected void startEditing(Optional<T> value) {}

  /** Draws the value that is being edited, and returns what {@link #onDraw} does. */
  protected Object drawEditing(Picture picture) {
    return super.onDraw(picture);
  }

  /** Handles an input while the value is being edited. */
  protected void onEditingInput(DialogInput input) {
    super.onInput(input);
  }

  /** Saves a value. Call it only for one that {@link DialogInput#saw} the operator see. */
  protected final void saveEdited(T value) {
    if (setting.changesOnly && isSame(value, start)) {
      close();
    } else if (setting.awaited) {
      // Set first, so that a save which throws is shown as unknown.
      saving = Saving.failed();
      saving = new Saving(requireNonNull(setting.save.apply(value)), setting.patience);
    } else {
      close();
      Promise<SaveResult> unused = setting.save.apply(value);
    }
  }

  @Override
  protected final void onOpen() {
    T value = setting.current.get();
    start = value instanceof Double number && !Double.isFinite(number) ? null : value;
    saving = null;
    startEditing(Optional.ofNullable(start));
  }

  @Override
  protected final Object onDraw(Picture picture) {
    Saving sent = saving;
    if (sent == null && !isBarred()) {
      return drawEditing(picture);
    } else if (sent == null) {
      Fields.dashes(picture);
      return PLAIN;
    }
    PictureContext panel = picture.context();
    Optional<SaveResult> result = sent.result();
    picture.text(
        result
            .map(
                known ->
                    switch (known) {
                      case SAVED -> word(panel, "SAVED", "DONE");
                      case REFUSED -> word(panel, "REFUSED", "Err");
                      case UNKNOWN -> word(panel, "UNKNOWN", "UNSURE");
                    })
            .orElseGet(() -> word(panel, "SAVING", "BUSY")));
    return result.isPresent() ? result.get() : PLAIN;
  }

  @Override
  protected final void onInput(DialogInput input) {
    Saving sent = saving;
    if (sent == null && !isBarred()) {
      onEditingInput(input);
    } else if (sent == null || sent.result().filter(input::saw).isPresent()) {
      super.onInput(input);
    }
  }

  @Override
  final void onTime(PictureContext context) {
    Saving sent = saving;
    if (sent != null && isActive() && sent.isOver(context)) {
      close();
    }
  }

  private boolean isBarred() {
    return setting.knownOnly && start == null;
  }

  private static boolean isSame(Object value, @Nullable Object other) {
    return (value instanceof Double one && other instanceof Double two)
        ? Decimals.of(one).compareTo(Decimals.of(two)) == 0
        : value.equals(other);
  }
}
