package org.faceplate.api.screen;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.faceplate.api.display.Picture;
import org.faceplate.api.keys.KeyEvent;
import org.faceplate.api.keys.KeyEventType;
import org.jspecify.annotations.Nullable;

/** A list that shows one item at a time and wraps around. An item acts, or opens another dialog. */
public non-sealed class Menu extends Dialog {
  /** One line of a menu. */
  public static final class Item {
    private final String label;
    private final Consumer<Menu> choice;

    private Item(String label, Consumer<Menu> choice) {
      this.label = label;
      this.choice = choice;
    }
  }

  private final List<Item> items;
  private final AtomicInteger selected = new AtomicInteger();
  private volatile @Nullable Dialog child;

  /** Creates a closed menu of at least one item. */
  public Menu(MenuKeys keys, Item... items) {
    super(keys);
    if (items.length == 0) {
      throw new IllegalArgumentException("a menu needs at least one item");
    }
    this.items = List.of(items);
  }

  /** Returns an item that closes its menu and runs an action. */
  public static Item item(String label, Runnable action) {
    return new Item(
        label,
        menu -> {
          menu.close();
          action.run();
        });
  }

  /** Returns an item that shows a submenu or a value entry, and then its own menu again. */
  public static Item item(String label, Dialog dialog) {
    return new Item(
        label,
        menu -> {
          dialog.open();
          menu.child = dialog;
        });
  }

  @Override
  public final void draw(Picture picture) {
    openChild()
        .ifPresentOrElse(
            dialog -> dialog.draw(picture), () -> picture.text(items.get(selected.get()).label));
  }

  @Override
  final void reset() {
    selected.set(0);
    child = null;
  }

  @Override
  final void handle(KeyEvent event) {
    Optional<Dialog> inFront = openChild();
    if (inFront.isPresent()) {
      inFront.get().onKey(event);
    } else if (event.is(keys.enter(), KeyEventType.PRESS)) {
      items.get(selected.get()).choice.accept(this);
    } else if (event.is(keys.back(), KeyEventType.PRESS)) {
      close();
    } else {
      selected.updateAndGet(index -> Math.floorMod(index - direction(event), items.size()));
    }
  }

  private Optional<Dialog> openChild() {
    return Optional.ofNullable(child).filter(Dialog::isActive);
  }
}
