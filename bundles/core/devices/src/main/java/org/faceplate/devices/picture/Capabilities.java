package org.faceplate.devices.picture;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.TimeUnit;
import org.faceplate.api.display.Capability;
import org.faceplate.api.display.Contrast;
import org.faceplate.api.display.CustomGlyphs;
import org.faceplate.api.display.DigitBlanking;
import org.faceplate.api.display.Power;
import org.faceplate.api.display.RawSegments;
import org.faceplate.devices.setup.DeviceSetup;
import org.faceplate.panel.internal.ScreenHold;
import org.faceplate.panel.internal.font.DotFont;
import org.faceplate.panel.internal.scene.PictureEdits;
import org.faceplate.spi.chip.PinPlan;
import org.faceplate.spi.chip.SegmentPosition;
import org.faceplate.support.internal.time.Time;
import org.osgi.util.promise.Promise;

/** A chip's capabilities, each of which edits the request. */
final class Capabilities {
  private static final int MOST_GLYPHS = 256;
  private static final long COVER_NANOS = TimeUnit.MINUTES.toNanos(10);

  private Capabilities() {}

  static List<Capability> of(DeviceSetup setup, PendingPicture picture, Time time) {
    List<Capability> all =
        new ArrayList<>(
            List.of(
                new ChipPower(picture),
                new Raw(setup.pins(), picture, time),
                new Hold(picture, time),
                picture.glass()));
    if (setup.hasContrast()) {
      all.add(
          (Contrast)
              percent -> {
                requireWithin("a contrast of", Set.of(percent), 0, 100);
                return picture.change(request -> request.contrast = OptionalInt.of(percent));
              });
    }
    setup
        .pins()
        .matrix()
        .ifPresent(
            matrix -> {
              all.add(new Glyphs(matrix.rows(), picture));
              all.add(
                  (DigitBlanking)
                      digits -> {
                        Set<Integer> hidden =
                            requireWithin("digit", digits, 0, matrix.characters() - 1);
                        return picture.change(request -> request.hiddenDigits = hidden);
                      });
            });
    return all;
  }

  private static Set<Integer> requireWithin(String what, Set<Integer> values, int min, int max) {
    Set<Integer> copy = Set.copyOf(values);
    for (int value : new TreeSet<>(copy)) {
      if (value < min || value > max) {
        throw new IllegalArgumentException(
            what + " " + value + " is out of range; use " + min + " to " + max);
      }
    }
    return copy;
  }

  private record ChipPower(PendingPicture picture) implements Power {
    @Override
    public Promise<Void> sleep() {
      return picture.change(request -> request.asleep = true);
    }

    @Override
    public Promise<Void> wake() {
      return picture.wake();
    }

    @Override
    public Promise<Void> blank(boolean blank) {
      return picture.change(request -> request.blank = blank);
    }
  }

  private record Hold(PendingPicture picture, Time time) implements ScreenHold {
    @Override
    public void leave(PictureEdits dashes) {
      picture.change(request -> request.orphan = new RequestedState.Orphan(dashes, time.nanos()));
    }

    @Override
    public boolean takeOver() {
      return picture.current().orphan != null;
    }
  }

  private record Glyphs(int rows, PendingPicture picture) implements CustomGlyphs {
    @Override
    public Promise<Void> define(int codePoint, List<String> drawing) {
      requireWithin("a row count of", Set.of(drawing.size()), 1, rows);
      long shape = DotFont.shape(drawing);
      return picture.change(
          request -> {
            Map<Integer, Long> glyphs = new HashMap<>(request.glyphs);
            glyphs.put(codePoint, shape);
            requireWithin("a glyph count of", Set.of(glyphs.size()), 1, MOST_GLYPHS);
            request.glyphs = glyphs;
          });
    }
  }

  private record Raw(PinPlan pins, PendingPicture picture, Time time) implements RawSegments {
    @Override
    public List<Segment> segments() {
      return pins.segments();
    }

    @Override
    public Promise<Void> show(Set<Integer> bits) {
      Set<Integer> lit = checked(bits);
      return picture.change(
          request -> {
            request.content = request.content.cleared();
            request.orphan = null;
            request.rawBits = lit;
            request.rawPorts =
                lit.stream()
                    .map(pins.pinout()::site)
                    .filter(pins::isPortBit)
                    .map(SegmentPosition::pin)
                    .collect(toSet());
          });
    }

    @Override
    public Promise<Void> cover(Set<Integer> bits) {
      return cover(checked(bits), false);
    }

    @Override
    public Promise<Void> lampTest() {
      return cover(segments().stream().map(Segment::bit).collect(toSet()), true);
    }

    @Override
    public Promise<Void> uncover() {
      return picture.change(request -> request.cover = null);
    }

    private Promise<Void> cover(Set<Integer> bits, boolean allDots) {
      picture.touch();
      return picture.change(
          request -> {
            request.cover = new RequestedState.Cover(bits, allDots, time.nanos() + COVER_NANOS);
            request.asleep = false;
          });
    }

    private Set<Integer> checked(Set<Integer> bits) {
      return requireWithin("display bit", bits, 1, pins.pinout().displayBits());
    }
  }
}
