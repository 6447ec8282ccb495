package org.faceplate.panel.internal.scene;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Everything that apps have asked a panel to show. Immutable but for its playback, and free of any
 * app's objects.
 */
public final class PictureContent {
  /** A blank panel with its outputs low. */
  public static final PictureContent BLANK =
      new PictureContent(Map.of(), Map.of(), Map.of(), Map.of(), Map.of(), null, null);

  /**
   * A field's content, and since when it has been there: scrolling and blinking count from then.
   */
  record Shown(Content content, long since) {}

  final Map<String, Shown> fields;
  final Map<String, PictureEdits.Span> blinks;
  final Map<String, PictureEdits.Lamp> icons;
  final Map<String, Double> bars;
  final Map<String, Boolean> outputs;
  final @Nullable Playback playback;
  private final @Nullable ScreenTicket ticket;

  private PictureContent(
      Map<String, Shown> fields,
      Map<String, PictureEdits.Span> blinks,
      Map<String, PictureEdits.Lamp> icons,
      Map<String, Double> bars,
      Map<String, Boolean> outputs,
      @Nullable Playback playback,
      @Nullable ScreenTicket ticket) {
    this.fields = fields;
    this.blinks = blinks;
    this.icons = icons;
    this.bars = bars;
    this.outputs = outputs;
    this.playback = playback;
    this.ticket = ticket;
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
    // Whoever writes over a screen's text has taken the glass from it.
    ScreenTicket next =
        edits.ticket != null || edits.cleared || !edits.fields.isEmpty() ? edits.ticket : ticket;
    return new PictureContent(
        shown,
        merged(base.blinks, edits.blinks),
        merged(base.icons, edits.icons),
        merged(base.bars, edits.bars),
        merged(outputs, edits.outputs),
        playbackFor(next),
        next);
  }

  /** Returns the drawing of a screen that this is, if it is one. */
  public Optional<ScreenTicket> ticket() {
    return Optional.ofNullable(ticket);
  }

  /** Returns a blank scene with the same outputs. */
  public PictureContent cleared() {
    return new PictureContent(Map.of(), Map.of(), Map.of(), Map.of(), outputs, null, null);
  }

  private Playback playbackFor(@Nullable ScreenTicket next) {
    if (next == null) {
      return ticket == null && playback != null ? playback : new Playback();
    }
    if (ticket != null
        && ticket.screen().equals(next.screen())
        && !ticket.playback().equals(next.playback())) {
      next.playback().succeed(ticket.playback());
    }
    return next.playback();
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
