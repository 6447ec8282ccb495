package org.faceplate.panel.internal.scene;

import static java.util.stream.Collectors.toSet;

import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.faceplate.api.display.Picture;
import org.faceplate.panel.internal.Panel;
import org.faceplate.panel.internal.font.Cell;
import org.faceplate.spi.chip.Frame;
import org.faceplate.spi.chip.Glyph;
import org.faceplate.spi.chip.SegmentPosition;

/** Turns scenes into frames for one panel. For one thread at a time. */
public final class Renderer {
  /** A scrolling text rests at each end for this many steps. */
  private static final int REST_STEPS = 3;

  /**
   * A frame, and how long it holds.
   *
   * @param frame what to show now
   * @param holdsNanos the time until scrolling or blinking changes it; {@link Long#MAX_VALUE} if
   *     never
   */
  public record Rendered(Frame frame, long holdsNanos) {}

  private record LaidOut(
      Content content, Map<Integer, Long> glyphs, List<Cell> cells, List<List<Glyph>> steps) {}

  private final Panel panel;
  private final long stepNanos;
  private final long blinkNanos;
  private final Map<String, LaidOut> laidOut = new HashMap<>();
  private long holds;

  /**
   * Creates one that scrolls a character each {@code step}, and blinks on and off each {@code
   * blink}.
   */
  public Renderer(Panel panel, Duration step, Duration blink) {
    this.panel = panel;
    this.stepNanos = step.toNanos();
    this.blinkNanos = blink.toNanos();
  }

  /**
   * Renders a scene, with an app's glyphs, at a time. Names that the panel has lost are skipped.
   */
  public Rendered render(PictureContent scene, Map<Integer, Long> glyphs, long now) {
    holds = Long.MAX_VALUE;
    Set<SegmentPosition> lit = new HashSet<>();
    panel
        .fields()
        .forEach(
            (name, characters) -> {
              List<Glyph> marks = field(scene, name, glyphs, now);
              for (int i = 0; i < marks.size(); i++) {
                long shape = marks.get(i).shape();
                characters
                    .get(i)
                    .forEach(
                        (site, strokes) -> {
                          if ((strokes & ~shape) == 0) {
                            lit.add(site);
                          }
                        });
              }
            });
    scene.icons.forEach(
        (name, lamp) -> {
          if (lamp == PictureEdits.Lamp.ON
              || (lamp == PictureEdits.Lamp.BLINKING && isBlinkOn(now))) {
            lit.addAll(panel.icons().getOrDefault(name, Set.of()));
          }
        });
    scene.bars.forEach(
        (name, percent) -> {
          List<SegmentPosition> steps = panel.bars().getOrDefault(name, List.of());
          lit.addAll(
              steps.subList(
                  0, (int) Math.round(Math.max(0, Math.min(100, percent)) * steps.size() / 100)));
        });
    List<Glyph> characters =
        panel.matrix().isPresent() ? field(scene, Picture.MAIN, glyphs, now) : List.of();
    Set<Integer> highPorts =
        panel.outputs().entrySet().stream()
            .filter(port -> scene.outputs.getOrDefault(port.getValue(), false))
            .map(Map.Entry::getKey)
            .collect(toSet());
    return new Rendered(new Frame(lit, characters, highPorts), holds);
  }

  private List<Glyph> field(
      PictureContent scene, String name, Map<Integer, Long> glyphs, long now) {
    PictureContent.Shown shown = scene.fields.get(name);
    if (shown == null) {
      return List.of();
    }
    long age = Math.max(0, now - shown.since());
    List<Glyph> marks = scrolled(steps(name, shown.content(), glyphs), age);
    PictureEdits.Span blink = scene.blinks.get(name);
    if (blink == null || blink.from() >= blink.to() || isBlinkOn(age)) {
      return marks;
    }
    return IntStream.range(0, marks.size())
        .mapToObj(i -> i >= blink.from() && i < blink.to() ? Glyph.BLANK : marks.get(i))
        .toList();
  }

  private List<List<Glyph>> steps(String name, Content content, Map<Integer, Long> glyphs) {
    LaidOut known = laidOut.get(name);
    if (known == null || !known.content.equals(content) || !known.glyphs.equals(glyphs)) {
      List<Cell> cells =
          known != null && known.glyphs.equals(glyphs) ? known.cells : panel.cells(name, glyphs);
      known = new LaidOut(content, glyphs, cells, content.steps(cells));
      laidOut.put(name, known);
    }
    return known.steps;
  }

  private List<Glyph> scrolled(List<List<Glyph>> steps, long age) {
    if (steps.size() == 1) {
      return steps.get(0);
    }
    int tick = (int) (ticks(age, stepNanos) % (steps.size() + 2 * (REST_STEPS - 1)));
    return steps.get(Math.max(0, Math.min(steps.size() - 1, tick - (REST_STEPS - 1))));
  }

  private boolean isBlinkOn(long age) {
    return ticks(age, blinkNanos) % 2 == 0;
  }

  /** Counts periods, and notes that the frame holds only until the next one. */
  private long ticks(long age, long period) {
    holds = Math.min(holds, period - Math.floorMod(age, period));
    return Math.floorDiv(age, period);
  }
}
