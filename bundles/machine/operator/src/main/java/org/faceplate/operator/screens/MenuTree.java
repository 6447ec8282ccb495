package org.faceplate.operator.screens;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faceplate.api.display.Picture;
import org.faceplate.api.display.PictureContext;
import org.faceplate.api.keys.KeyEvent;
import org.faceplate.api.screen.Dialog;
import org.faceplate.api.screen.Menu;
import org.faceplate.api.screen.MenuKeys;
import org.faceplate.api.screen.Message;
import org.faceplate.api.screen.PinEntry;
import org.faceplate.operator.plan.MenuPlan;
import org.faceplate.operator.plan.Operation;
import org.faceplate.operator.plan.TagView;
import org.jspecify.annotations.Nullable;

/** The dialogs of one version of a file's menu, on one panel. */
final class MenuTree {
  /** A dialog behind a PIN. */
  private record Gate(Access access, PinEntry pin, Dialog guarded) {}

  /** A list, and whether the service that fills it is there. */
  private record Listing(Dialog list, BooleanSupplier known) {}

  final MenuPlan plan;
  final Writes writes;
  final Dialog root;

  private final OperatorPanel panel;
  private final Operation operation;
  private final Map<String, Access> levels;
  private final List<Gate> gates = new ArrayList<>();
  private final List<Listing> listings = new ArrayList<>();
  private volatile boolean hasDigitKeys;

  /** The entry that was opened last, until a key is pressed in it. */
  private volatile @Nullable Opener untouched;

  MenuTree(OperatorPanel panel, MenuPlan plan, Operation operation, Map<String, Access> levels) {
    this.panel = panel;
    this.plan = plan;
    this.operation = operation;
    this.levels = levels;
    writes = new Writes(panel.machine);
    Dialog top =
        plan.items().isEmpty() ? new Message(operation.keys(), "") : menu(plan.items(), List.of());
    root = top.translatedBy(operation::word);
  }

  void draw(Picture picture) {
    Set<String> keys = picture.face().keys();
    hasDigitKeys = IntStream.range(0, 10).mapToObj(Integer::toString).allMatch(keys::contains);
    // A screen is drawn even while it is hidden, so access also ends behind an alarm.
    gates.stream()
        .filter(gate -> gate.guarded.isActive())
        .forEach(gate -> watch(gate, picture.context()));
    Opener entry = untouched;
    if (entry != null) {
      entry.follow();
    }
    root.draw(picture);
    if (listings.stream()
        .anyMatch(listing -> listing.list.isActive() && !listing.known.getAsBoolean())) {
      // NONE would say that all is well.
      Word.DASHES.draw(picture, Picture.MAIN);
    }
  }

  void onKey(KeyEvent event) {
    if (event.isPressOrRepeat()) {
      untouched = null;
    }
    root.onKey(event);
  }

  private void watch(Gate gate, PictureContext glass) {
    Duration left = gate.access.remaining();
    if (!left.isZero()) {
      glass.redrawIn(left);
    } else if (!writes.isShowingResult()) {
      gate.pin.close();
    }
  }

  private Menu menu(List<MenuPlan.Item> items, List<Access> above) {
    return new Menu(
        operation.keys(), items.stream().map(item -> item(item, above)).toArray(Menu.Item[]::new));
  }

  private Menu.Item item(MenuPlan.Item item, List<Access> above) {
    Optional<Access> own = item.access().map(name -> requireNonNull(levels.get(name)));
    Dialog dialog = dialog(item, Stream.concat(above.stream(), own.stream()).toList());
    if (own.isPresent()) {
      return Menu.item(item.label(), behind(own.get(), dialog));
    }
    Menu.Item plain = Menu.item(item.label(), dialog);
    if (item.action() instanceof MenuPlan.Show show) {
      return plain.drawnBy((picture, label) -> drawItem(picture, label, show.value()));
    } else if (item.action() instanceof MenuPlan.Edit edit) {
      TagView value = TagView.of(edit.target().info().name());
      return plain.drawnBy((picture, label) -> drawItem(picture, label, value));
    }
    return plain;
  }

  private Dialog dialog(MenuPlan.Item item, List<Access> needed) {
    MenuKeys keys = operation.keys();
    Machine machine = panel.machine;
    MenuPlan.Action action = item.action();
    if (action instanceof MenuPlan.Submenu submenu) {
      return menu(submenu.items(), needed);
    } else if (action instanceof MenuPlan.Edit edit) {
      return new Opener(
          keys,
          () -> machine.value(edit.target().info().name()),
          () -> Entries.edit(keys, edit, hasDigitKeys, writes.begin(edit.target(), needed)));
    } else if (action instanceof MenuPlan.SetTo set) {
      return new Opener(
          keys,
          Optional::empty,
          () -> Entries.set(keys, item.label(), set, writes.begin(set.target(), needed)));
    } else if (action instanceof MenuPlan.Show show) {
      return new Dialog(keys) {
        @Override
        protected Object onDraw(Picture picture) {
          Word.of(show.value(), machine, operation).draw(picture, Picture.MAIN);
          return show;
        }
      };
    }
    Listing listing =
        action instanceof MenuPlan.ListAlarms
            ? new Listing(AlarmLists.alarms(panel, operation), () -> machine.alarms().isPresent())
            : new Listing(
                AlarmLists.history(panel, operation), () -> machine.journal().isPresent());
    listings.add(listing);
    return listing.list;
  }

  private Dialog behind(Access access, Dialog guarded) {
    PinEntry pin =
        new PinEntry(operation.keys(), access.pinLength(), access::tryPin, guarded)
            .countingIn(access.tries)
            .skippedWhile(access::isGranted);
    gates.add(new Gate(access, pin, guarded));
    return pin;
  }

  /** Where there is no room for both, the label stands alone, and ENTER shows the value. */
  private void drawItem(Picture picture, String label, TagView view) {
    Word value = Word.of(view, panel.machine, operation);
    Optional<String> labelField = Dialog.labelField(picture.face());
    if (labelField.isPresent()) {
      value.draw(picture.text(labelField.get(), label), Picture.MAIN);
    } else if (!LineDrawing.drawBeside(picture, label, value)) {
      picture.text(label);
    }
  }

  /**
   * Makes a dialog each time that it opens, so that an entry is bound to its tag as that is then.
   */
  private final class Opener extends Dialog {
    private final Supplier<Optional<Object>> shownValue;
    private final Supplier<Dialog> maker;
    private volatile Optional<Object> openedOn = Optional.empty();

    Opener(MenuKeys keys, Supplier<Optional<Object>> shownValue, Supplier<Dialog> maker) {
      super(keys);
      this.shownValue = shownValue;
      this.maker = maker;
    }

    /** Starts the entry anew if its tag has changed, or the glass would show an old value. */
    void follow() {
      if (isActive() && !shownValue.get().equals(openedOn)) {
        openEntry();
      }
    }

    @Override
    protected void onOpen() {
      openEntry();
      untouched = this;
    }

    private void openEntry() {
      openedOn = shownValue.get();
      openChild(maker.get(), dialogLabel());
    }

    @Override
    protected void onChildClosed() {
      close();
    }
  }
}
