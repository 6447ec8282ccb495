package org.faceplate.operator.screens;

import java.util.Optional;
import org.faceplate.api.display.Picture;
import org.faceplate.api.keys.KeyEvent;
import org.faceplate.api.screen.Dialog;
import org.faceplate.api.screen.DialogInput;
import org.faceplate.operator.plan.Operation;
import org.faceplate.operator.plan.Page;
import org.faceplate.operator.plan.TagView;

/** One file's pages on one panel. UP and DOWN turn them, and ENTER opens the menu. */
final class PagesScreen extends Dialog {
  private final OperatorPanel panel;
  private final Operation operation;
  private final PagePlace place;
  private final MenuScreen menu;

  PagesScreen(OperatorPanel panel, Operation operation, PagePlace place, MenuScreen menu) {
    super(operation.keys());
    this.panel = panel;
    this.operation = operation;
    this.place = place;
    this.menu = menu;
    open();
  }

  @Override
  public void onKey(KeyEvent event) {
    panel.noteKey(event);
    super.onKey(event);
  }

  @Override
  protected Object onDraw(Picture picture) {
    panel.drawIndicators(picture);
    if (!picture.face().fields().isEmpty()) {
      place
          .at(picture.context().nanoTime())
          .ifPresentOrElse(
              open -> drawPage(picture, open),
              () -> picture.text(menu.hasItems() ? operation.word("MENU") : ""));
    }
    return place;
  }

  @Override
  protected void onInput(DialogInput input) {
    if (input.direction() != 0) {
      place.turn(-input.direction());
    } else if (input.is(DialogInput.Kind.ENTER)) {
      input.panel().ifPresent(glass -> menu.open());
    } else if (input.is(DialogInput.Kind.BACK)) {
      panel.recallAlarms();
    }
  }

  private void drawPage(Picture picture, PagePlace.Open open) {
    Page page = open.page();
    page.fields()
        .forEach(
            (field, text) -> {
              if (picture.face().fields().containsKey(field)) {
                LineDrawing.drawText(picture, field, "", text, this::value, open.elapsed());
              }
            });
    Optional<String> labelField =
        labelField(picture.face()).filter(field -> !page.fields().containsKey(field));
    labelField.ifPresent(field -> picture.text(field, page.label()));
    String label = labelField.isPresent() ? "" : page.label();
    page.text()
        .ifPresent(
            text ->
                LineDrawing.drawText(
                    picture, Picture.MAIN, label, text, this::value, open.elapsed()));
    page.value()
        .map(this::value)
        .ifPresent(
            value -> {
              if (label.isEmpty()) {
                value.draw(picture, Picture.MAIN);
              } else if (!LineDrawing.drawBeside(picture, label, value)) {
                LineDrawing.drawAfter(picture, label, value, open.elapsed(), open.amongOthers());
              }
            });
  }

  private Word value(TagView view) {
    return Word.of(view, panel.machine, operation);
  }
}
