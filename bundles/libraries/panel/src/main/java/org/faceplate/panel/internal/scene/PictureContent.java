package org.faceplate.panel.internal.scene;

import java.util.HashMap;
import java.util.Map;

/** Everything that apps have asked a panel to show. Immutable, and free of any app's objects. */
public final class PictureContent {
  /** A blank panel with its outputs low. */
  public static final PictureContent BLANK =
      new PictureContent(Map.of(), Map.of(), Map.of(), Map.of(), Map.of());

  /**
   * A field's content, and since when it has been there: scrolling and blinking count from then.
   */
  record Shown(Content content, long since) {}

  final Map<String, Shown> fields;
  final Map<String, PictureEdits.Span> blinks;
  final Map<String, PictureEdits.Lamp> icons;
  final Map<String, Double> bars;
  final Map<String, Boolean> outputs;

  private PictureContent(
      Map<String, Shown> fields,
      Map<String, PictureEdits.Span> blinks,
      Map<String, PictureEdits.Lamp> icons,
      Map<String, Double> bars,
      Map<String, Boolean> outputs) {
    this.fields = fields;
    this.blinks = blinks;
    this.icons = icons;
    this.bars = bars;
    this.outputs = outputs;
  }

  /** Returns this scene with a sketch's edits, made at a time. */
  public PictureContent with(PictureEdits edits, long now) {
    PictureContent base = edits.cleared ? BLANK : this;
    Map<String, Shown> shown = new HashMap<>(base.fields);
    edits.fields.forEach(
        (field, content) -> {
          Shown before = fields.get(field);
          shown.put(
              field,
              before != null && before.content.equals(content) ? before : new Shown(content, now));
        });
    return new PictureContent(
        shown,
        merged(base.blinks, edits.blinks),
        merged(base.icons, edits.icons),
        merged(base.bars, edits.bars),
        merged(outputs, edits.outputs));
  }

  /** Returns a blank scene with the same outputs. */
  public PictureContent cleared() {
    return new PictureContent(Map.of(), Map.of(), Map.of(), Map.of(), outputs);
  }

  private static <V> Map<String, V> merged(Map<String, V> base, Map<String, V> edits) {
    if (edits.isEmpty()) {
      return base;
    }
    Map<String, V> merged = new HashMap<>(base);
    merged.putAll(edits);
    return merged;
  }
}
