package org.faceplate.api.screen;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.faceplate.api.display.NumberStyle;
import org.faceplate.api.display.Picture;
import org.jspecify.annotations.Nullable;

/**
 * A list that shows one item at a time and wraps around. An item acts, opens another dialog, or
 * only shows a value.
 */
public class Menu extends Dialog {
  /** One line of a menu. Immutable. */
  public static final class Item {
    private final Supplier<String> label;
    private final BiConsumer<Picture, String> drawing;
    private final BiConsumer<Menu, String> choice;

    private Item(Supplier<String> label, BiConsumer<Menu, String> choice) {
      this(label, Picture::text, choice);
    }

    private Item(
        Supplier<String> label,
        BiConsumer<Picture, String> drawing,
        BiConsumer<Menu, String> choice) {
      this.label = label;
      this.drawing = drawing;
      this.choice = choice;
    }

    /** Returns this item with a drawing of your own, which is given the label to show. */
    public Item drawnBy(BiConsumer<Picture, String> drawing) {
      return new Item(label, drawing, choice);
    }

    /** Returns this item with a live text beside its label. Null shows as dashes. */
    public Item showing(Supplier<? extends @Nullable Object> value) {
      return new Item(
          label,
          (picture, text) -> Fields.labelled(picture, text, Objects.toString(value.get(), "--")),
          choice);
    }

    /** Returns this item with a live number beside its label. NaN shows as dashes. */
    public Item showing(DoubleSupplier value, NumberStyle style) {
      return new Item(
          label,
          (picture, text) -> Fields.labelled(picture, text, value.getAsDouble(), style),
          choice);
    }
  }

  /** An item with its label less the digits, so that a running count does not bar it. */
  private record Shown(Item item, String words) {
    static Shown of(Item item, String label) {
      return new Shown(item, label.replaceAll("[0-9]", ""));
    }
  }

  private final List<Item> items;
  private final AtomicInteger selected = new AtomicInteger();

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
    return item(() -> label, action);
  }

  /** Returns an item that shows another dialog, and then its own menu again. */
  public static Item item(String label, Dialog dialog) {
    return item(() -> label, dialog);
  }

  /** Returns an item that does nothing, for {@link Item#showing} to give a value. */
  public static Item item(String label) {
    return new Item(() -> label, (menu, text) -> {});
  }

  /**
   * Returns an item that closes its menu and acts, with a label that is asked for at each drawing.
   */
  public static Item item(Supplier<String> label, Runnable action) {
    return new Item(
        label,
        (menu, text) -> {
          menu.close();
          action.run();
        });
  }

  /** Returns an item that shows another dialog, with a label that is asked for at each drawing. */
  public static Item item(Supplier<String> label, Dialog dialog) {
    return new Item(label, (menu, text) -> menu.openChild(dialog, text));
  }

  @Override
  public final void draw(Picture picture) {
    super.draw(picture);
  }

  @Override
  protected final void onOpen() {
    selected.set(0);
  }

  @Override
  protected final Object onDraw(Picture picture) {
    Item item = items.get(selected.get());
    String label = item.label.get();
    item.drawing.accept(picture, label);
    return Shown.of(item, label);
  }

  @Override
  protected final void onInput(DialogInput input) {
    Item item = items.get(selected.get());
    if (input.is(DialogInput.Kind.ENTER)) {
      // A STOP that has just become START must not start the machine.
      String label = item.label.get();
      if (input.saw(Shown.of(item, label))) {
        item.choice.accept(this, label);
      }
    } else if (input.is(DialogInput.Kind.BACK)) {
      close();
    } else {
      selected.updateAndGet(index -> Math.floorMod(index - input.direction(), items.size()));
    }
  }
}
