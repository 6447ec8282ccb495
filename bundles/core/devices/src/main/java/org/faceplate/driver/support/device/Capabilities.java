package org.faceplate.driver.support.device;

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
import org.faceplate.driver.support.internal.Chip;
import org.faceplate.driver.support.internal.PinPlan;
import org.faceplate.panel.internal.font.DotFont;
import org.faceplate.spi.chip.SegmentPosition;
import org.faceplate.support.internal.time.Time;
import org.osgi.util.promise.Promise;

/** A chip's capabilities, each of which edits the wish. */
final class Capabilities {
  private static final int MOST_GLYPHS = 256;
  private static final long COVER_NANOS = TimeUnit.MINUTES.toNanos(10);

  private Capabilities() {}

  static List<Capability> of(Chip chip, WishBox box, Time time) {
    List<Capability> all =
        new ArrayList<>(List.of(new ChipPower(box), new Raw(chip.pins(), box, time)));
    if (chip.hasContrast()) {
      all.add(
          (Contrast)
              percent -> {
                requireWithin("a contrast of", Set.of(percent), 0, 100);
                return box.change(wish -> wish.contrast = OptionalInt.of(percent));
              });
    }
    chip.pins()
        .panel()
        .matrix()
        .ifPresent(
            matrix -> {
              all.add(new Glyphs(matrix.rows(), box));
              all.add(
                  (DigitBlanking)
                      digits -> {
                        Set<Integer> hidden =
                            requireWithin("digit", digits, 0, matrix.characters() - 1);
                        return box.change(wish -> wish.hiddenDigits = hidden);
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

  private record ChipPower(WishBox box) implements Power {
    @Override
    public Promise<Void> sleep() {
      return box.change(wish -> wish.asleep = true);
    }

    @Override
    public Promise<Void> wake() {
      return box.wake();
    }

    @Override
    public Promise<Void> blank(boolean blank) {
      return box.change(wish -> wish.blank = blank);
    }
  }

  private record Glyphs(int rows, WishBox box) implements CustomGlyphs {
    @Override
    public Promise<Void> define(int codePoint, List<String> drawing) {
      requireWithin("a row count of", Set.of(drawing.size()), 1, rows);
      long shape = DotFont.shape(drawing);
      return box.change(
          wish -> {
            Map<Integer, Long> glyphs = new HashMap<>(wish.glyphs);
            glyphs.put(codePoint, shape);
            requireWithin("a glyph count of", Set.of(glyphs.size()), 1, MOST_GLYPHS);
            wish.glyphs = glyphs;
          });
    }
  }

  private record Raw(PinPlan pins, WishBox box, Time time) implements RawSegments {
    @Override
    public List<Segment> segments() {
      return pins.segments();
    }

    @Override
    public Promise<Void> show(Set<Integer> bits) {
      Set<Integer> lit = checked(bits);
      return box.change(
          wish -> {
            wish.scene = wish.scene.cleared();
            wish.rawBits = lit;
            wish.rawPorts =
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
      return box.change(wish -> wish.cover = null);
    }

    private Promise<Void> cover(Set<Integer> bits, boolean allDots) {
      box.touch();
      return box.change(
          wish -> {
            wish.cover = new Wish.Cover(bits, allDots, time.nanos() + COVER_NANOS);
            wish.asleep = false;
          });
    }

    private Set<Integer> checked(Set<Integer> bits) {
      return requireWithin("display bit", bits, 1, pins.pinout().displayBits());
    }
  }
}
