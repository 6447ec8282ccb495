package org.faceplate.api.screen;

import java.time.Duration;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.faceplate.api.display.Face;
import org.faceplate.api.display.Picture;
import org.faceplate.api.display.PictureContext;
import org.faceplate.api.display.TextStyle;

/**
 * Asks for a PIN, and then opens another dialog. The PIN is typed on digit keys and ended with
 * ENTER, or set digit by digit with UP, DOWN and ENTER. Its keys reach no listener, list or log.
 *
 * <p>It guards against accidents, not against an attacker. Give each panel its own, with {@link
 * PerPanel}, or the PIN typed on one opens the dialog on all.
 */
public class PinEntry extends Dialog {
  private static final int LONGEST = 12;
  private static final int NONE = -1;

  private final int length;
  private final Predicate<String> check;
  private final Dialog guarded;
  private volatile PinTries tries = new PinTries(5, Duration.ofMinutes(1));
  private volatile BooleanSupplier granted = () -> false;
  private volatile String digits = "";
  private volatile int dialled = NONE;
  private volatile boolean wrong;

  /**
   * Creates a closed entry, which takes no PIN for a minute after five wrong ones in a row.
   *
   * @param length the number of digits
   * @param check gets the digits, and returns whether they are right
   * @param guarded is opened by the right PIN; when it closes, so does this entry
   */
  public PinEntry(MenuKeys keys, int length, Predicate<String> check, Dialog guarded) {
    super(keys);
    if (length < 1 || length > LONGEST) {
      throw new IllegalArgumentException("a PIN cannot have " + length + " digits; use 1 to 12");
    }
    this.length = length;
    this.check = check;
    this.guarded = guarded;
  }

  /** Sets after how many wrong PINs in a row it takes none, and for how long. */
  public final PinEntry lockingAfter(int wrongTries, Duration lockout) {
    return countingIn(new PinTries(wrongTries, lockout));
  }

  /** Counts its wrong PINs together with other entries, or with the one that it replaces. */
  public final PinEntry countingIn(PinTries shared) {
    tries = shared;
    return this;
  }

  /** Lets the operator through without a PIN while a condition holds, such as recent access. */
  public final PinEntry skippedWhile(BooleanSupplier condition) {
    granted = condition;
    return this;
  }

  @Override
  protected final void onOpen() {
    if (granted.getAsBoolean()) {
      openChild(guarded, dialogLabel());
    }
  }

  @Override
  protected final void onChildClosed() {
    close();
  }

  @Override
  protected final Object onDraw(Picture picture) {
    PictureContext panel = picture.context();
    if (isActive()) {
      panel.markSecret();
    }
    if (tries.isLocked()) {
      picture.text(word(panel, "LOCKED", "LOC"));
    } else if (wrong) {
      picture.text(word(panel, "WRONG", "Err"));
    } else {
      drawDigits(picture);
    }
    return PLAIN;
  }

  @Override
  protected final void onInput(DialogInput input) {
    String before = digits;
    if (tries.isLocked() || (input.is(DialogInput.Kind.BACK) && before.isEmpty())) {
      super.onInput(input);
    } else if (input.sawDialog()) {
      // A key from before the entry was on the glass was public, and so is no part of the PIN.
      boolean dismisses = wrong && input.digit().isEmpty();
      wrong = false;
      if (!dismisses) {
        edit(before, input);
      }
    }
  }

  @Override
  final void onTime(PictureContext context) {
    tries.look(context);
  }

  @Override
  final void onClose() {
    digits = "";
    dialled = NONE;
    wrong = false;
  }

  private void edit(String before, DialogInput input) {
    int offered = input.panel().map(panel -> offered(panel.face())).orElse(NONE);
    dialled = NONE;
    switch (input.kind()) {
      case UP, DOWN ->
          dialled = offered == NONE ? 0 : Math.floorMod(offered + input.direction(), 10);
      case BACK -> digits = before.substring(0, before.length() - 1);
      case OTHER -> {
        if (input.digit().isPresent() && before.length() < length) {
          digits = before + input.digit().getAsInt();
        }
      }
      case ENTER -> {
        digits = offered == NONE ? before : before + offered;
        if (digits.length() == length) {
          submit(digits);
        }
      }
    }
  }

  private void submit(String pin) {
    digits = "";
    // Counted first, so that a check which throws is a wrong try.
    wrong = true;
    tries.count();
    if (check.test(pin)) {
      wrong = false;
      tries.reset();
      openChild(guarded, dialogLabel());
    }
  }

  /** Returns the digit that ENTER would add. A panel with digit keys has none until UP or DOWN. */
  private int offered(Face face) {
    if (digits.length() == length) {
      return NONE;
    }
    return Fields.hasDigitKeys(face) ? dialled : Math.max(0, dialled);
  }

  private void drawDigits(Picture picture) {
    int offered = offered(picture.face());
    String row = "-".repeat(digits.length()) + (offered == NONE ? "" : offered);
    int width = picture.face().characters();
    int start = Math.max(0, row.length() - width);
    row = (row + "_".repeat(Math.max(0, length - row.length()))).substring(start);
    String titled = word(picture.context(), "PIN", "PIN") + " " + row;
    picture.text(
        Picture.MAIN,
        picture.context().fits(Picture.MAIN, titled) ? titled : row,
        TextStyle.CLIPPED);
    picture.blinkDigits(Picture.MAIN, 0, offered == NONE ? 0 : 1);
  }
}
