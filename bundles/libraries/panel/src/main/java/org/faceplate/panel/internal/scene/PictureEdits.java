package org.faceplate.panel.internal.scene;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.faceplate.api.display.Face;
import org.faceplate.api.display.NumberStyle;
import org.faceplate.api.display.Picture;
import org.faceplate.api.display.PictureContext;
import org.faceplate.api.display.TextStyle;
import org.faceplate.panel.internal.Names;
import org.faceplate.panel.internal.Panel;
import org.faceplate.panel.internal.text.NumberLayout;
import org.jspecify.annotations.Nullable;

/**
 * Records an app's edits and checks their names, so that they can be applied later, in one step.
 */
public final class PictureEdits implements Picture {
  static final int LONGEST_TEXT = 1000;

  /** How an icon is lit. */
  enum Lamp {
    OFF,
    ON,
    BLINKING
  }

  /** What blinks in a field: characters from the left, or digits from the right. */
  record Span(int from, int to, boolean digits) {}

  final Map<String, Content> fields = new HashMap<>();
  final Map<String, Span> blinks = new HashMap<>();
  final Map<String, Lamp> icons = new HashMap<>();
  final Map<String, Double> bars = new HashMap<>();
  final Map<String, Boolean> outputs = new HashMap<>();
  boolean cleared;
  @Nullable ScreenTicket ticket;

  private final Face face;
  private final DrawingContext context;

  /** Creates an empty sketch for a panel of which only the names are known. */
  public PictureEdits(Face face) {
    this(new DrawingContext("", face, Panel.EMPTY, 0, false));
  }

  /** Creates an empty sketch for a panel. */
  public PictureEdits(DrawingContext context) {
    this.context = context;
    face = context.face();
  }

  @Override
  public PictureContext context() {
    return context;
  }

  @Override
  public Face face() {
    return face;
  }

  @Override
  public Picture clear() {
    cleared = true;
    fields.clear();
    blinks.clear();
    icons.clear();
    bars.clear();
    return this;
  }

  @Override
  public Picture text(String field, String text, TextStyle style) {
    if (text.length() > LONGEST_TEXT) {
      throw new IllegalArgumentException(
          "a text of " + text.length() + " characters is too long; keep to " + LONGEST_TEXT);
    }
    fields.put(field(field), new Content.Text(text, requireNonNull(style)));
    return this;
  }

  @Override
  public Picture number(String field, Number value, NumberStyle style) {
    fields.put(
        field(field), new Content.Numeric(NumberLayout.decimal(value), requireNonNull(style)));
    return this;
  }

  @Override
  public Picture blink(String field, int from, int to) {
    blinks.put(field(field), new Span(from, to, false));
    return this;
  }

  @Override
  public Picture blinkDigits(String field, int from, int to) {
    blinks.put(field(field), new Span(from, to, true));
    return this;
  }

  @Override
  public Picture icon(String name, boolean on) {
    icons.put(known("icon", name, Names::upper, face.icons()), on ? Lamp.ON : Lamp.OFF);
    return this;
  }

  @Override
  public Picture blinkIcon(String name) {
    icons.put(known("icon", name, Names::upper, face.icons()), Lamp.BLINKING);
    return this;
  }

  @Override
  public Picture bar(String name, double percent) {
    bars.put(known("bar", name, Names::lower, face.bars().keySet()), percent);
    return this;
  }

  @Override
  public Picture output(String name, boolean on) {
    outputs.put(known("output", name, Names::upper, face.outputs()), on);
    return this;
  }

  /** Returns whether it replaces what another has put into every field of this one. */
  public boolean replacesFieldsOf(PictureEdits other) {
    return cleared || fields.keySet().containsAll(other.fields.keySet());
  }

  /** Returns the outputs that it sets. */
  public Map<String, Boolean> outputs() {
    return Collections.unmodifiableMap(outputs);
  }

  /** Makes the same edits to a device's picture, as the drawing of a screen. */
  public void drawOn(Picture picture, ScreenTicket screen) {
    drawOn(picture);
    if (picture instanceof PictureEdits own) {
      own.ticket = screen;
    }
  }

  /** Makes the same edits to another picture. */
  public void drawOn(Picture picture) {
    if (cleared) {
      picture.clear();
    }
    fields.forEach((field, content) -> content.drawOn(picture, field));
    blinks.forEach(
        (field, span) -> {
          if (span.digits) {
            picture.blinkDigits(field, span.from, span.to);
          } else {
            picture.blink(field, span.from, span.to);
          }
        });
    icons.forEach(
        (name, lamp) -> {
          if (lamp == Lamp.BLINKING) {
            picture.blinkIcon(name);
          } else {
            picture.icon(name, lamp == Lamp.ON);
          }
        });
    bars.forEach(picture::bar);
    outputs.forEach(picture::output);
  }

  /**
   * Returns a blank sketch with dashes in the main field, and in each field that this one fills.
   */
  public PictureEdits dashes() {
    PictureEdits dashes = new PictureEdits(context);
    dashes.clear();
    Stream.concat(fields.keySet().stream(), face.fields().keySet().stream().limit(1))
        .forEach(field -> dashes.number(field, Double.NaN, NumberStyle.NATURAL));
    return dashes;
  }

  private String field(String name) {
    return field(face, name);
  }

  static String field(Face face, String name) {
    Set<String> known = face.fields().keySet();
    return name.equalsIgnoreCase(MAIN) && !known.isEmpty()
        ? known.iterator().next()
        : known("field", name, Names::lower, known);
  }

  private static String known(
      String kind, String name, UnaryOperator<String> spelling, Set<String> known) {
    String spelt = known.contains(name) ? name : spelling.apply(name);
    if (!known.contains(spelt)) {
      throw Names.unknown(kind, name, known);
    }
    return spelt;
  }
}
