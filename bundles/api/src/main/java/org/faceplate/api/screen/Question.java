package org.faceplate.api.screen;

import java.util.Optional;
import java.util.stream.Stream;
import org.faceplate.api.display.Picture;
import org.faceplate.api.display.PictureContext;
import org.faceplate.api.keys.KeyEventType;

/**
 * Asks before something is done. The answer is NO until UP or DOWN makes it YES, so that a second
 * ENTER does no harm. A narrow glass shows the question first, and then the answer.
 */
public class Question extends Entry<Boolean> {
  private enum Answer {
    UNTOUCHED,
    NO,
    YES
  }

  private final String question;
  private final Subject subject = new Subject();
  private volatile Answer answer = Answer.UNTOUCHED;

  /** Creates a closed question, which closes and runs an action if the answer is yes. */
  public Question(MenuKeys keys, String question, Runnable action) {
    this(keys, question, Setting.<Boolean>of(() -> false, yes -> action.run()));
  }

  /** Creates a closed question, which saves true if the answer is yes, and otherwise nothing. */
  public Question(MenuKeys keys, String question, Setting<Boolean> setting) {
    super(keys, setting);
    this.question = question;
  }

  @Override
  protected final void startEditing(Optional<Boolean> start) {
    subject.forget();
    answer = Answer.UNTOUCHED;
  }

  @Override
  protected final Object drawEditing(Picture picture) {
    PictureContext panel = picture.context();
    Answer now = answer;
    String yes = word(panel, "YES", "YES");
    String no = word(panel, "NO", "NO");
    String said = now == Answer.YES ? yes : no;
    if (Fields.second(picture.face()).isPresent()
        || Stream.of(yes, no).allMatch(word -> panel.fits(Picture.MAIN, question + " " + word))) {
      Fields.labelled(picture, question, said);
    } else {
      picture.text(now == Answer.UNTOUCHED ? question : said);
    }
    subject.isIn(picture, Fields.second(picture.face()).orElse(Picture.MAIN), question);
    return now;
  }

  @Override
  protected final void onEditingInput(DialogInput input) {
    if (input.direction() != 0) {
      // A held key would leave the answer to chance.
      if (input.event().type() == KeyEventType.PRESS && input.sawDialog()) {
        answer = answer == Answer.YES ? Answer.NO : Answer.YES;
      }
    } else if (!input.is(DialogInput.Kind.ENTER)) {
      super.onEditingInput(input);
    } else if (answer != Answer.YES) {
      // Saying no needs no reading.
      close();
    } else if (input.saw(Answer.YES)) {
      saveEdited(true);
    }
  }
}
