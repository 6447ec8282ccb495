package org.faceplate.devices.picture;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.faceplate.api.display.Capability;
import org.faceplate.api.display.Display;
import org.faceplate.api.display.Face;
import org.faceplate.api.display.Picture;
import org.faceplate.api.keys.Keypad;
import org.faceplate.devices.setup.DeviceSetup;
import org.faceplate.panel.internal.scene.DrawingContext;
import org.faceplate.panel.internal.scene.PictureEdits;
import org.faceplate.support.internal.time.Time;
import org.osgi.util.promise.Promise;

/** The Display service of a device. */
public final class DeviceDisplay implements Display {
  private record Configured(DeviceSetup setup, Face face, List<Capability> capabilities) {}

  private final PendingPicture picture;
  private final Time time;
  private volatile Configured configured;

  /** Creates the display of a picture. */
  public DeviceDisplay(DeviceSetup setup, PendingPicture picture, Time time) {
    this.picture = picture;
    this.time = time;
    configured = configured(setup, List.of(), picture, time);
  }

  /** Takes an edit, or other keys of the keypads that have joined it. */
  public void configure(DeviceSetup setup, List<Keypad.Key> joined) {
    configured = configured(setup, joined, picture, time);
  }

  @Override
  public String name() {
    return configured.setup.name();
  }

  @Override
  public Face face() {
    return configured.face;
  }

  @Override
  public Promise<Void> update(Consumer<Picture> edits) {
    Configured present = configured;
    PictureEdits recorded =
        new PictureEdits(
            new DrawingContext(
                present.setup.name(), present.face, present.setup.panel(), time.nanos(), false));
    edits.accept(recorded);
    long now = time.nanos();
    return picture.change(
        request -> {
          request.content = request.content.with(recorded, now);
          request.rawBits = Set.of();
          if (request.orphan != null && recorded.replacesFieldsOf(request.orphan.dashes())) {
            request.orphan = null;
          }
        });
  }

  @Override
  public Promise<Void> refresh() {
    return picture.refresh();
  }

  @Override
  public <T extends Capability> Optional<T> capability(Class<T> type) {
    return configured.capabilities.stream().filter(type::isInstance).map(type::cast).findFirst();
  }

  private static Configured configured(
      DeviceSetup setup, List<Keypad.Key> joined, PendingPicture picture, Time time) {
    picture.glass().configure(setup.panel());
    return new Configured(
        setup,
        setup.panel().face(Stream.concat(setup.keys().stream(), joined.stream()).toList()),
        Capabilities.of(setup, picture, time));
  }
}
