package org.faceplate.api.screen;

import java.util.Optional;
import java.util.function.UnaryOperator;
import org.faceplate.api.display.Face;
import org.faceplate.api.display.Picture;
import org.faceplate.api.display.PictureContext;
import org.faceplate.api.keys.KeyEvent;
import org.jspecify.annotations.Nullable;

/**
 * A screen that is opened, worked with four keys or a knob, and closes itself. It is active while
 * it is open. Put it into a {@link Menu}, extend it as a component with {@code service =
 * Screen.class}, or let a screen of your own pass its calls on to it. Any thread may call it, and
 * the app's callbacks run under no lock.
 *
 * <p>A dialog of your own overrides {@link #onDraw} and {@link #onInput}, and none of the public
 * methods: a menu does not call those on the dialogs within it.
 */
public abstract class Dialog implements Screen {
  /** The state of a dialog that has nothing to confirm. */
  static final Object PLAIN = "plain";

  private final InputReader reader;
  private volatile ScreenHandle handle = ScreenHandle.NONE;
  private volatile boolean open;

  /** Is another one each time that it opens, so that nothing seen earlier counts. */
  private volatile Object visit = new Object();

  private volatile @Nullable Dialog parent;
  private volatile @Nullable Dialog child;
  private volatile String ownLabel = "";
  private volatile String givenLabel = "";
  private volatile @Nullable UnaryOperator<String> translation;
  private volatile @Nullable Sight sight;

  /** Creates a closed dialog. */
  protected Dialog(MenuKeys keys) {
    reader = new InputReader(keys);
  }

  /** Returns a panel's field for labels: {@code label}, or else the widest after the main one. */
  public static Optional<String> labelField(Face face) {
    return Fields.second(face);
  }

  /** Opens the dialog, from its start. */
  public void open() {
    parent = null;
    begin("");
  }

  /** Closes the dialog and those that it has opened, and drops what was not confirmed. */
  public void close() {
    if (shut()) {
      Dialog opener = parent;
      if (opener != null && equals(opener.child)) {
        opener.child = null;
        opener.onChildClosed();
      }
    }
    requestDraw();
  }

  /** Says that a live value has changed. It counts as {@link ScreenHandle#update}. */
  public final void requestDraw() {
    for (Dialog dialog = this; dialog != null; dialog = dialog.parent) {
      dialog.handle.update();
    }
  }

  /** Gives it a label for a second field, in place of that of the menu item which opens it. */
  public final Dialog labelled(String label) {
    ownLabel = label;
    return this;
  }

  /** Translates the words that it and the dialogs within it supply, such as YES and SAVED. */
  public final Dialog translatedBy(UnaryOperator<String> words) {
    translation = words;
    return this;
  }

  @Override
  public boolean isActive() {
    return open;
  }

  @Override
  public void onAttached(ScreenHandle handle) {
    this.handle = handle;
  }

  @Override
  public void onDismissed(Dismissal why) {
    close();
  }

  /** Draws the dialog that is in front. Override {@link #onDraw}, and not this. */
  @Override
  public void draw(Picture picture) {
    PictureContext context = picture.context();
    front().onTime(context);
    Dialog front = front();
    Sight drawing = new Sight(context, front.visit);
    context.beforeKey(legible -> sight = legible ? drawing : new Sight(context, front.visit));
    String label = front.dialogLabel();
    Fields.second(picture.face()).ifPresent(field -> picture.text(field, label));
    drawing.shows(front.onDraw(picture));
  }

  @Override
  public void onKey(KeyEvent event) {
    if (open) {
      Dialog front = front();
      front.reader.read(event, front.visit, sight).ifPresent(front::onInput);
    }
  }

  /** Sets the dialog to its start. It is called each time that the dialog opens. */
  protected void onOpen() {}

  /**
   * Draws the dialog. Its label is in the second field already, if the panel has one.
   *
   * @return an immutable value that stands for what it drew, to ask {@link DialogInput#saw} about
   */
  protected Object onDraw(Picture picture) {
    picture.text(dialogLabel());
    return PLAIN;
  }

  /** Handles a key or a turn of the knob. Unless overridden, ENTER and BACK close the dialog. */
  protected void onInput(DialogInput input) {
    if (input.is(DialogInput.Kind.BACK)
        || (input.is(DialogInput.Kind.ENTER) && input.sawDialog())) {
      close();
    }
  }

  /** Learns that the dialog which this one opened has closed. */
  protected void onChildClosed() {}

  /** Opens another dialog in front of this one, which is shown again when that closes. */
  protected final void openChild(Dialog dialog, String label) {
    for (Dialog above = this; above != null; above = above.parent) {
      if (above.equals(dialog)) {
        throw new IllegalArgumentException("a dialog cannot open within itself; close it instead");
      }
    }
    dialog.parent = this;
    dialog.begin(label);
    child = dialog;
  }

  /** Returns its own label, or else that of the item which opened it, or the empty string. */
  protected final String dialogLabel() {
    return ownLabel.isEmpty() ? givenLabel : ownLabel;
  }

  /** Lets a supplied dialog act on the time, before it is drawn. */
  void onTime(PictureContext context) {}

  /** Lets a supplied dialog drop what it must not keep. */
  void onClose() {}

  /** Returns a supplied word, or the plainer one if only that suits the glass. */
  final String word(PictureContext context, String word, String plainer) {
    for (Dialog dialog = this; dialog != null; dialog = dialog.parent) {
      UnaryOperator<String> words = dialog.translation;
      String translated = words == null ? word : words.apply(word);
      if (!translated.equals(word)) {
        return translated;
      }
    }
    return context.fits(Picture.MAIN, word) ? word : plainer;
  }

  private void begin(String label) {
    shut();
    givenLabel = label;
    visit = new Object();
    onOpen();
    open = true;
    // Unlike update(), this also undoes a dismissal whose end the manager has not seen yet.
    handle.show();
  }

  private boolean shut() {
    boolean wasOpen = open;
    open = false;
    Dialog inFront = child;
    child = null;
    if (inFront != null && equals(inFront.parent) && inFront.shut()) {
      inFront.handle.update();
    }
    onClose();
    return wasOpen;
  }

  private Dialog front() {
    Dialog inFront = child;
    return inFront != null && inFront.open && equals(inFront.parent) ? inFront.front() : this;
  }
}
