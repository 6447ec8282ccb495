package org.faceplate.operator.screens;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.faceplate.api.alarm.Alarm;
import org.faceplate.api.alarm.Alarms;
import org.faceplate.api.display.Picture;
import org.faceplate.api.keys.KeyEventType;
import org.faceplate.api.screen.Dialog;
import org.faceplate.api.screen.DialogInput;
import org.faceplate.api.screen.ScreenHandle;
import org.faceplate.operator.plan.Operation;

/**
 * The alarms that wait for the operator, on one panel. ENTER acknowledges the one that has been
 * read, UP and DOWN page, and BACK puts them aside. All but ENTER silence the buzzer.
 */
final class AlarmsScreen extends Dialog {
  private record Raising(String name, long occurrence) {
    static Raising of(Alarm alarm) {
      return new Raising(alarm.name(), alarm.occurrence());
    }
  }

  private final OperatorPanel panel;
  private final Operation operation;
  private final AlarmQueue queue;
  private volatile ScreenHandle handle = ScreenHandle.NONE;

  /** The alarms that waited when the drawing under the last key was made. */
  private volatile List<Alarm> seen = List.of();

  private volatile String reading = "";
  private final AtomicLong readings = new AtomicLong();

  AlarmsScreen(OperatorPanel panel, Operation operation, AlarmQueue queue) {
    super(operation.keys());
    this.panel = panel;
    this.operation = operation;
    this.queue = queue;
    open();
  }

  /** Starts the guard time anew, since another alarm has come to the front. */
  void showAnew() {
    handle.show();
  }

  @Override
  public boolean isActive() {
    if (queue.tick()) {
      showAnew();
    }
    return queue.isShown();
  }

  @Override
  public void onAttached(ScreenHandle handle) {
    this.handle = handle;
    super.onAttached(handle);
  }

  @Override
  protected Object onDraw(Picture picture) {
    panel.drawIndicators(picture);
    queue.untilTick().ifPresent(picture.context()::redrawIn);
    Optional<AlarmQueue.Front> front = queue.front();
    picture
        .context()
        .beforeKey(legible -> seen = front.map(AlarmQueue.Front::waiting).orElse(List.of()));
    String name = front.map(shown -> shown.alarm().name()).orElse("");
    if (!name.equals(reading)) {
      reading = name;
      readings.incrementAndGet();
    }
    if (!picture.face().fields().isEmpty()) {
      front.ifPresentOrElse(
          shown -> drawAlarm(picture, shown), () -> Word.DASHES.draw(picture, Picture.MAIN));
    }
    // A panel without a field has shown nothing, and so acknowledges nothing.
    return front.isPresent() && !picture.face().fields().isEmpty()
        ? Raising.of(front.get().alarm())
        : queue;
  }

  @Override
  protected void onInput(DialogInput input) {
    Optional<Alarms> service = panel.machine.alarms();
    Optional<AlarmQueue.Front> front = queue.front();
    if (input.is(DialogInput.Kind.ENTER)) {
      front
          .map(AlarmQueue.Front::alarm)
          .filter(alarm -> input.saw(Raising.of(alarm)))
          .ifPresent(alarm -> service.ifPresent(alarms -> alarms.acknowledge(alarm)));
      return;
    }
    if (input.is(DialogInput.Kind.BACK)) {
      queue.putAside(seen);
    } else if (input.direction() != 0) {
      // A held key hurries only through a list that is long enough for that.
      queue.page(-(Math.abs(input.steps()) * 4 < seen.size() ? input.steps() : input.direction()));
    } else {
      return;
    }
    List<Alarm> sounding = seen.stream().filter(alarm -> !alarm.silenced()).toList();
    if (!sounding.isEmpty() && input.event().type() != KeyEventType.REPEAT) {
      service.ifPresent(alarms -> alarms.silence(sounding));
    }
  }

  private void drawAlarm(Picture picture, AlarmQueue.Front shown) {
    String text = AlarmLists.text(shown.alarm(), operation);
    int count = shown.waiting().size();
    String place = count == 1 ? "" : (shown.index() + 1) + "/" + count;
    Optional<String> labelField = labelField(picture.face());
    if (labelField.isPresent()) {
      picture.text(labelField.get(), place).text(text);
    } else if (picture.face().characters() < 2 * (place.length() + 1)) {
      // In front, the place would be most of what the operator sees at a glance.
      picture.text((text + " " + place).strip());
    } else {
      picture.text((place + " " + text).strip());
    }
    picture.context().requireReading(Picture.MAIN, readings.get());
  }
}
