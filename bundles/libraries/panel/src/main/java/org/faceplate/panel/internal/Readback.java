package org.faceplate.panel.internal;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.faceplate.api.display.Picture;
import org.faceplate.api.runtime.Glass;
import org.faceplate.panel.internal.font.Cell;
import org.faceplate.panel.internal.font.DotFont;
import org.faceplate.panel.internal.font.Stroke;
import org.faceplate.spi.chip.Frame;
import org.faceplate.spi.chip.Glyph;
import org.faceplate.spi.chip.Matrix;
import org.faceplate.spi.chip.SegmentPosition;

/** Reads a frame as an operator would. */
public final class Readback {
  private Readback() {}

  /** Returns the glass of a frame, given the display bits that are lit and why it may be dark. */
  public static Glass of(Panel panel, Frame frame, List<Integer> litBits, String dark) {
    List<Glass.Field> fields = new ArrayList<>();
    panel.matrix().ifPresent(matrix -> fields.add(matrixField(panel, matrix, frame)));
    panel
        .fields()
        .forEach((name, characters) -> fields.add(segmentField(panel, name, characters, frame)));
    Map<String, Boolean> icons = new HashMap<>();
    panel
        .icons()
        .forEach((name, sites) -> icons.put(name, !Collections.disjoint(sites, frame.lit())));
    icons.keySet().removeAll(panel.formerIcons());
    Map<String, List<Boolean>> bars = new HashMap<>();
    panel
        .bars()
        .forEach(
            (name, steps) -> bars.put(name, steps.stream().map(frame.lit()::contains).toList()));
    Map<String, Boolean> outputs = new HashMap<>();
    frame
        .highPorts()
        .forEach(port -> outputs.put(panel.outputs().getOrDefault(port, "P" + port), true));
    panel.outputs().values().forEach(name -> outputs.putIfAbsent(name, false));
    return new Glass(fields, icons, bars, outputs, litBits, dark);
  }

  private static Glass.Field matrixField(Panel panel, Matrix matrix, Frame frame) {
    Cell cell = panel.cells(Picture.MAIN, Map.of()).get(0);
    List<Glyph> marks = IntStream.range(0, matrix.characters()).mapToObj(frame::character).toList();
    return new Glass.Field(
        Picture.MAIN,
        marks.stream().map(cell::read).collect(joining()),
        marks.stream()
            .map(mark -> new Glass.Cell(Map.of(), DotFont.rows(mark.shape(), matrix.rows())))
            .toList());
  }

  private static Glass.Field segmentField(
      Panel panel, String name, List<Map<SegmentPosition, Long>> characters, Frame frame) {
    List<Cell> cells = panel.cells(name, Map.of());
    StringBuilder text = new StringBuilder();
    List<Glass.Cell> views = new ArrayList<>();
    for (int i = 0; i < cells.size(); i++) {
      long shape = 0;
      Map<String, Boolean> strokes = new HashMap<>();
      for (Map.Entry<SegmentPosition, Long> wire : characters.get(i).entrySet()) {
        boolean lit = frame.lit().contains(wire.getKey());
        shape |= lit ? wire.getValue() : 0;
        Stroke.names(wire.getValue()).forEach(stroke -> strokes.put(stroke, lit));
      }
      text.append(cells.get(i).read(new Glyph(Glyph.PLACEHOLDER, shape, false)));
      views.add(new Glass.Cell(strokes, List.of()));
    }
    return new Glass.Field(name, text.toString(), views);
  }
}
