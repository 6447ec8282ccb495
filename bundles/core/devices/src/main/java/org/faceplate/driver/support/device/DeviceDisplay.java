package org.faceplate.driver.support.device;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.faceplate.api.display.Capability;
import org.faceplate.api.display.Display;
import org.faceplate.api.display.Face;
import org.faceplate.api.display.Picture;
import org.faceplate.driver.support.internal.DeviceSetup;
import org.faceplate.panel.internal.scene.PictureEdits;
import org.faceplate.support.internal.time.Time;
import org.osgi.util.promise.Promise;

/** The Display service of a device. */
final class DeviceDisplay implements Display {
  private record Configured(DeviceSetup setup, Face face, List<Capability> capabilities) {}

  private final WishBox box;
  private final Time time;
  private volatile Configured configured;

  DeviceDisplay(DeviceSetup setup, WishBox box, Time time) {
    this.box = box;
    this.time = time;
    configured = configured(setup, box, time);
  }

  void configure(DeviceSetup setup) {
    configured = configured(setup, box, time);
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
    PictureEdits sketch = new PictureEdits(face());
    edits.accept(sketch);
    long now = time.nanos();
    return box.change(
        wish -> {
          wish.scene = wish.scene.with(sketch, now);
          wish.rawBits = Set.of();
        });
  }

  @Override
  public Promise<Void> refresh() {
    return box.refresh();
  }

  @Override
  public <T extends Capability> Optional<T> capability(Class<T> type) {
    return configured.capabilities.stream().filter(type::isInstance).map(type::cast).findFirst();
  }

  private static Configured configured(DeviceSetup setup, WishBox box, Time time) {
    return new Configured(
        setup, setup.panel().face(setup.keys()), Capabilities.of(setup.chip(), box, time));
  }
}
