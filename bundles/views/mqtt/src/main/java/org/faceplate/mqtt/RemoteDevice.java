package org.faceplate.mqtt;

import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.faceplate.api.display.Face;
import org.faceplate.api.runtime.Report;
import org.faceplate.mqtt.Reply.Result;
import org.faceplate.mqtt.broker.Loop;
import org.faceplate.mqtt.command.Command;
import org.faceplate.mqtt.command.Drawing;
import org.faceplate.spi.settings.Refusal;
import org.jspecify.annotations.Nullable;

/** One configured device as the plant sees it. It outlives its driver and the connection. */
final class RemoteDevice {
  static final int MOST_SCREENS = 32;

  private static final Duration FAR_OFF = Duration.ofDays(3650);

  private final Loop loop;
  private final LocalServices site;
  private final Map<String, PostedScreen> screens = new TreeMap<>();
  private Report report;
  private @Nullable Face face;
  private String description = "";

  RemoteDevice(Loop loop, LocalServices site, Report report) {
    this.loop = loop;
    this.site = site;
    this.report = report;
  }

  void refresh(Report latest) {
    report = latest;
    panel().ifPresent(panel -> description = Payloads.description(panel));
  }

  String name() {
    return report.name();
  }

  /** Returns the empty string until the device has had a display. */
  String description() {
    return description;
  }

  String status() {
    return Payloads.device(report, screens.keySet());
  }

  void obey(Command command, Reply reply) throws Refusal {
    if (command instanceof Command.Show show) {
      show(show, reply);
    } else if (command instanceof Command.Switch change) {
      drive(change, reply);
    } else {
      remove(command.tag().id(), reply);
    }
  }

  void withdrawScreens() {
    screens.values().forEach(screen -> screen.withdraw(Result.REMOVED));
    screens.clear();
  }

  private void show(Command.Show command, Reply reply) throws Refusal {
    Face known = panel().map(panel -> panel.display().face()).orElse(face);
    if (known == null) {
      throw notUp();
    }
    command.drawing().check(known);
    Drawing.checkNames("key", command.acknowledge(), known.keys());
    long life =
        Math.min(
            command.ttl().map(Duration::toNanos).orElse(Long.MAX_VALUE),
            nanosUntil(command.expires()));
    if (life <= 0) {
      answerLate(reply);
      return;
    }
    String id = command.tag().id();
    PostedScreen screen = screens.get(id);
    if (screen == null && screens.size() >= MOST_SCREENS) {
      throw new Refusal(
          name() + " has " + MOST_SCREENS + " screens; remove one, or use an id again");
    }
    if (screen == null || !screen.canBecome(command)) {
      if (screen != null) {
        screen.withdraw(Result.REPLACED);
      }
      screen =
          new PostedScreen(loop, site, name(), command, reply, ended -> screens.remove(id, ended));
      screens.put(id, screen);
      screen.register();
    }
    screen.show(command, reply, life);
  }

  private void remove(String id, Reply reply) {
    PostedScreen screen = screens.get(id);
    if (screen == null) {
      reply.answer(Result.REMOVED, "there was no such screen");
    } else {
      screen.remove(() -> reply.answer(Result.REMOVED, ""));
    }
  }

  private void drive(Command.Switch command, Reply reply) throws Refusal {
    if (nanosUntil(command.expires()) <= 0) {
      answerLate(reply);
      return;
    }
    // A display would keep the change, and a relay must not move when a bus comes back hours later.
    site.devices().stream()
        .filter(latest -> latest.name().equals(name()))
        .forEach(latest -> report = latest);
    RemoteOutputs.drive(
        panel().filter(unused -> report.state().isUp()).orElseThrow(this::notUp),
        command,
        reply,
        loop);
  }

  private void answerLate(Reply reply) {
    reply.answer(
        Result.EXPIRED,
        "it arrived after its expires; the gateway's time is " + loop.time().wall());
  }

  private long nanosUntil(Optional<Instant> expires) {
    return expires
        .map(end -> Duration.between(loop.time().wall(), end))
        .filter(left -> left.compareTo(FAR_OFF) < 0)
        .map(left -> left.isNegative() ? 0 : left.toNanos())
        .orElse(Long.MAX_VALUE);
  }

  /** Returns the display that is there now, and remembers its face for the time of a swap. */
  private Optional<LocalServices.Panel> panel() {
    Optional<LocalServices.Panel> found =
        site.panels().stream().filter(panel -> panel.display().name().equals(name())).findFirst();
    found.ifPresent(panel -> face = panel.display().face());
    return found;
  }

  private Refusal notUp() {
    return new Refusal(name() + " is " + report.state() + ": " + report.reason());
  }
}
