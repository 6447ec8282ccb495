package org.faceplate.operator.screens;

import java.util.Map;
import org.faceplate.api.display.Picture;
import org.faceplate.api.keys.KeyEvent;
import org.faceplate.api.screen.Dismissal;
import org.faceplate.api.screen.Screen;
import org.faceplate.api.screen.ScreenHandle;
import org.faceplate.api.tag.TagInfo;
import org.faceplate.operator.plan.MenuPlan;

/** One file's menu on one panel. An edit that changes the menu closes it, and builds it anew. */
final class MenuScreen implements Screen {
  private final OperatorPanel panel;
  private volatile ScreenHandle handle = ScreenHandle.NONE;

  /** The menu of the file as it is now. */
  private volatile MenuTree latest;

  /** The one that was opened last, which is older while it still shows the result of a write. */
  private volatile MenuTree opened;

  MenuScreen(OperatorPanel panel, MenuTree tree) {
    this.panel = panel;
    latest = tree;
    opened = tree;
  }

  MenuPlan plan() {
    return latest.plan;
  }

  boolean hasItems() {
    return !latest.plan.items().isEmpty();
  }

  void replace(MenuTree next) {
    retire();
    latest = next;
    requestDraw();
  }

  /** Learns that an edit has left the menu and its tags as they were. */
  void confirm(Map<String, TagInfo> tags) {
    latest.writes.confirm(tags);
  }

  /** Lets no entry that is open write any more. */
  void retire() {
    latest.writes.retire();
  }

  void open() {
    if (hasItems() && !isActive()) {
      MenuTree tree = latest;
      opened = tree;
      tree.root.onAttached(handle);
      tree.root.open();
    }
  }

  void requestDraw() {
    handle.update();
  }

  boolean isOpen() {
    return opened.root.isActive();
  }

  @Override
  public boolean isActive() {
    return isOpen() && (!opened.writes.isRetired() || opened.writes.isShowingResult());
  }

  @Override
  public void draw(Picture picture) {
    panel.drawIndicators(picture);
    MenuTree tree = opened;
    if (!picture.face().fields().isEmpty()) {
      if (!isActive() && isOpen() && tree.writes.isRetired()) {
        tree.root.close();
      }
      tree.draw(picture);
    }
  }

  @Override
  public void onKey(KeyEvent event) {
    panel.noteKey(event);
    if (isActive()) {
      opened.onKey(event);
    }
  }

  @Override
  public void onAttached(ScreenHandle handle) {
    this.handle = handle;
    opened.root.onAttached(handle);
  }

  @Override
  public void onDismissed(Dismissal why) {
    opened.root.close();
  }
}
