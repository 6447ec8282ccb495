package org.faceplate.panel.internal.scene;

import static java.util.stream.Collectors.toSet;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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

  /**
   * A frame, and how long it holds.
   *
   * @param frame what to show now
   * @param holdsNanos the time until scrolling or blinking changes it; {@link Long#MAX_VALUE} if
   *     never
   */
  public record Rendered(Frame frame, long holdsNanos) {}

  private record LaidOut(
      Content content, Map<Integer, Long> glyphs, List<Cell> cells, ScrollRows rows) {}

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
    Playback playback = Objects.requireNonNullElseGet(scene.playback, Playback::new);
    Map<String, List<Glyph>> rows = new HashMap<>();
    holds = Long.MAX_VALUE;
    synchronized (playback) {
      Playback.Cue cue = playback.begin(scene.ticket().orElse(null));
      panel
          .fields()
          .keySet()
          .forEach(name -> rows.put(name, field(scene, name, glyphs, playback, cue, now)));
      if (panel.matrix().isPresent()) {
        rows.put(Picture.MAIN, field(scene, Picture.MAIN, glyphs, playback, cue, now));
      }
    }
    return new Rendered(frame(scene, rows, now), holds);
  }

  private Frame frame(PictureContent scene, Map<String, List<Glyph>> rows, long now) {
    Set<SegmentPosition> lit = new HashSet<>();
    panel
        .fields()
        .forEach(
            (name, characters) -> {
              List<Glyph> marks = rows.getOrDefault(name, List.of());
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
        panel.matrix().isPresent() ? rows.getOrDefault(Picture.MAIN, List.of()) : List.of();
    Set<Integer> highPorts =
        panel.outputs().entrySet().stream()
            .filter(port -> scene.outputs.getOrDefault(port.getValue(), false))
            .map(Map.Entry::getKey)
            .collect(toSet());
    return new Frame(lit, characters, highPorts);
  }

  private List<Glyph> field(
      PictureContent scene,
      String name,
      Map<Integer, Long> glyphs,
      Playback playback,
      Playback.Cue cue,
      long now) {
    PictureContent.Shown shown = scene.fields.get(name);
    PictureEdits.Span span = scene.blinks.get(name);
    boolean lit = true;
    if (shown == null || span == null || span.from() >= span.to()) {
      playback.blink(name).stop();
    } else {
      lit = isBlinkOn(playback.blink(name).age(shown, span, cue, now, blinkNanos));
    }
    Scroll scroll = playback.scroll(name);
    scroll.follow(
        scene.ticket().flatMap(ScreenTicket::reading).filter(own -> own.field().equals(name)), cue);
    if (shown == null) {
      scroll.stop(cue, now);
      return List.of();
    }
    ScrollRows text = rows(name, shown.content(), glyphs);
    List<Glyph> row = text.rows().get(0);
    if (text.rows().size() == 1) {
      scroll.stop(cue, now);
    } else {
      row = scroll.row(text, cue, shown.since(), now, stepNanos, lit);
      holds = Math.min(holds, scroll.untilNextStep(now, stepNanos));
    }
    return lit || span == null ? row : darkened(row, span);
  }

  private static List<Glyph> darkened(List<Glyph> row, PictureEdits.Span span) {
    List<Integer> cells =
        span.digits() ? Digits.fromRight(row) : IntStream.range(0, row.size()).boxed().toList();
    List<Glyph> dark = new ArrayList<>(row);
    for (int i = Math.max(0, span.from()); i < Math.min(cells.size(), span.to()); i++) {
      dark.set(cells.get(i), Glyph.BLANK);
    }
    return dark;
  }

  private ScrollRows rows(String name, Content content, Map<Integer, Long> glyphs) {
    LaidOut known = laidOut.get(name);
    if (known == null || !known.content.equals(content) || !known.glyphs.equals(glyphs)) {
      List<Cell> cells =
          known != null && known.glyphs.equals(glyphs) ? known.cells : panel.cells(name, glyphs);
      known = new LaidOut(content, glyphs, cells, ScrollRows.of(content, cells));
      laidOut.put(name, known);
    }
    return known.rows;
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
