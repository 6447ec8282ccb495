package org.faceplate.api.screen;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.faceplate.api.display.Picture;
import org.jspecify.annotations.Nullable;

/**
 * Lets the operator page through items that may come and go, such as alarms or a history. It stays
 * on its item when others are added or removed, and shows the place, as in {@code 2/7}.
 *
 * @param <T> the type of the items, which are told apart by {@code equals}
 */
public class ItemList<T> extends Dialog {
  private record Shown(Object item) {}

  private final Supplier<List<T>> items;
  private final Function<? super T, String> text;
  private final @Nullable Consumer<? super T> choose;
  private final ListCursor<T> cursor = new ListCursor<>();
  private final Subject subject = new Subject();

  /** Creates a closed list that is only read. The items are asked for at each drawing. */
  public ItemList(MenuKeys keys, Supplier<List<T>> items, Function<? super T, String> text) {
    super(keys);
    this.items = items;
    this.text = text;
    choose = null;
  }

  /** Creates a closed list in which ENTER hands over the item on the glass, and stays open. */
  public ItemList(
      MenuKeys keys,
      Supplier<List<T>> items,
      Function<? super T, String> text,
      Consumer<? super T> choose) {
    super(keys);
    this.items = items;
    this.text = text;
    this.choose = choose;
  }

  @Override
  protected final void onOpen() {
    cursor.rewind();
    subject.forget();
  }

  @Override
  protected final Object onDraw(Picture picture) {
    List<T> all = List.copyOf(items.get());
    if (all.isEmpty()) {
      picture.text(word(picture.context(), "NONE", "NONE"));
      return PLAIN;
    }
    int index = cursor.move(all, 0);
    Fields.labelled(picture, (index + 1) + "/" + all.size(), text.apply(all.get(index)));
    if (choose != null) {
      subject.isIn(picture, Picture.MAIN, all.get(index));
    }
    return new Shown(all.get(index));
  }

  @Override
  protected final void onInput(DialogInput input) {
    List<T> all = input.is(DialogInput.Kind.BACK) ? List.of() : List.copyOf(items.get());
    if (all.isEmpty()) {
      super.onInput(input);
      return;
    }
    // A held key hurries only through a list that is long enough for that.
    int steps = Math.abs(input.steps()) * 4 < all.size() ? input.steps() : input.direction();
    T item = all.get(cursor.move(all, -steps));
    if (choose == null) {
      super.onInput(input);
    } else if (input.is(DialogInput.Kind.ENTER) && input.saw(new Shown(item))) {
      choose.accept(item);
    }
  }
}
