package org.faceplate.mqtt;

import static java.util.concurrent.TimeUnit.SECONDS;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.faceplate.api.display.Picture;
import org.faceplate.api.keys.KeyEvent;
import org.faceplate.api.keys.KeyEventType;
import org.faceplate.api.screen.Dismissal;
import org.faceplate.api.screen.Priority;
import org.faceplate.api.screen.Screen;
import org.faceplate.api.screen.ScreenHandle;
import org.faceplate.api.screen.ScreenOptions;
import org.faceplate.mqtt.Reply.Result;
import org.faceplate.mqtt.broker.Loop;
import org.faceplate.mqtt.command.Command;
import org.faceplate.support.internal.time.Worker;
import org.jspecify.annotations.Nullable;

/**
 * A screen that came over MQTT. The screen manager calls the methods of {@link Screen}, and all
 * others run on the loop.
 */
final class PostedScreen implements Screen {
  private static final long MANAGER_PATIENCE_NANOS = SECONDS.toNanos(2);

  private static final long CLOCK_LOOK_NANOS = SECONDS.toNanos(1);

  private final Loop loop;
  private final LocalServices site;
  private final String device;
  private final Consumer<PostedScreen> onEnd;
  private final Worker.Task expiry;
  private final Worker.Task clockWatch;
  private final Worker.Task impatience;

  /** The commands that have not been answered, oldest first. */
  private final List<Reply> owed = new ArrayList<>();

  private Reply latest;
  private @Nullable ScreenHandle handle;
  private volatile Command.Show command;
  private volatile boolean active = true;
  private volatile String lastKey = "";

  PostedScreen(
      Loop loop,
      LocalServices site,
      String device,
      Command.Show command,
      Reply reply,
      Consumer<PostedScreen> onEnd) {
    this.loop = loop;
    this.site = site;
    this.device = device;
    this.command = command;
    this.onEnd = onEnd;
    latest = reply;
    expiry = loop.timer(() -> end(Result.EXPIRED, "reason", "its time to live has passed"));
    clockWatch = loop.timer(this::watchClock);
    impatience =
        loop.timer(
            () ->
                answerOwed(
                    Result.WAITING,
                    "no screen manager answers; start the bundle org.faceplate.screens"));
  }

  @Override
  public void draw(Picture picture) {
    command.drawing().drawOn(picture);
  }

  @Override
  public boolean isActive() {
    return active;
  }

  @Override
  public void onKey(KeyEvent event) {
    if (event.type() == KeyEventType.PRESS || event.type() == KeyEventType.CHORD) {
      lastKey = event.key();
    }
  }

  @Override
  public void onAttached(ScreenHandle attached) {
    loop.execute(
        () -> {
          handle = attached;
          redraw();
        });
  }

  @Override
  public void onDismissed(Dismissal why) {
    String key = lastKey;
    loop.execute(() -> end(Result.ACKNOWLEDGED, "key", key));
  }

  /** A changed alarm is a new screen, so that the key for the old one cannot acknowledge it. */
  boolean canBecome(Command.Show next) {
    return next.priority() == command.priority() && next.priority() != Priority.ALARM;
  }

  void register() {
    site.post(this, properties(command.priority()));
  }

  /** Shows a command for some nanoseconds, or for good if that is {@link Long#MAX_VALUE}. */
  void show(Command.Show next, Reply reply, long lifeNanos) {
    command = next;
    latest = reply;
    owed.add(reply);
    expiry.cancel();
    if (lifeNanos != Long.MAX_VALUE) {
      expiry.runIn(lifeNanos);
    }
    if (next.expires().isPresent()) {
      clockWatch.runIn(CLOCK_LOOK_NANOS);
    }
    if (handle == null) {
      impatience.runIn(MANAGER_PATIENCE_NANOS);
    }
    redraw();
  }

  /** Leaves at once. The manager keeps its picture until a successor with the same id has drawn. */
  void withdraw(Result forUnanswered) {
    stopTimers();
    answerOwed(forUnanswered, "");
    site.withdraw(this);
    active = false;
  }

  /** Leaves the glass, and then runs {@code gone} on the loop. */
  void remove(Runnable gone) {
    active = false;
    stopTimers();
    answerOwed(Result.REPLACED, "");
    onEnd.accept(this);
    Runnable leave =
        () -> {
          site.withdraw(this);
          gone.run();
        };
    if (handle == null) {
      leave.run();
    } else {
      // As a background screen, even an alarm gives way without a key.
      site.post(this, properties(Priority.BACKGROUND));
      handle.update().onResolve(() -> loop.execute(leave));
    }
  }

  private void end(Result result, String member, String value) {
    if (active) {
      latest.tell(result, member, value);
      remove(() -> {});
    }
  }

  /** A gateway without a clock of its own learns the time late, and its clock then jumps. */
  private void watchClock() {
    if (command.expires().filter(end -> !loop.time().wall().isBefore(end)).isPresent()) {
      expiry.runIn(0);
    } else if (command.expires().isPresent()) {
      clockWatch.runIn(CLOCK_LOOK_NANOS);
    }
  }

  private void redraw() {
    if (handle != null && !owed.isEmpty()) {
      impatience.cancel();
      Reply last = latest;
      handle.update().onSuccess(seen -> loop.execute(() -> drawn(last, seen)));
    }
  }

  /** Answers every command up to one whose picture the manager has dealt with. */
  private void drawn(Reply last, boolean seen) {
    List<Reply> settled = owed.subList(0, owed.indexOf(last) + 1);
    for (Reply reply : settled) {
      reply.answer(
          seen ? Result.SHOWN : Result.WAITING,
          seen ? "" : "another screen is in front, or the device is not up; see its status");
    }
    settled.clear();
  }

  private void answerOwed(Result result, String reason) {
    owed.forEach(reply -> reply.answer(result, reason));
    owed.clear();
  }

  private void stopTimers() {
    expiry.cancel();
    clockWatch.cancel();
    impatience.cancel();
  }

  private Map<String, ?> properties(Priority priority) {
    return Map.of(
        ScreenOptions.PREFIX_ + "id",
        "mqtt:" + command.tag().id(),
        ScreenOptions.PREFIX_ + "device",
        device,
        ScreenOptions.PREFIX_ + "priority",
        priority.name(),
        ScreenOptions.PREFIX_ + "acknowledge",
        command.acknowledge(),
        ScreenOptions.PREFIX_ + "guard.ms",
        command.guard().toMillis());
  }
}
