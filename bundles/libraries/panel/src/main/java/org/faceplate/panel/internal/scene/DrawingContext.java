package org.faceplate.panel.internal.scene;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faceplate.api.display.Face;
import org.faceplate.api.display.NumberStyle;
import org.faceplate.api.display.PictureContext;
import org.faceplate.api.display.TextStyle;
import org.faceplate.panel.internal.Panel;
import org.faceplate.panel.internal.font.Cell;
import org.faceplate.panel.internal.text.NumberLayout;
import org.faceplate.spi.chip.Glyph;
import org.jspecify.annotations.Nullable;

/** The context of one drawing. For a screen, it collects what the drawing asks of the manager. */
public final class DrawingContext implements PictureContext {
  private static final Duration SOONEST = Duration.ofMillis(10);
  private static final Duration LATEST = Duration.ofDays(1);

  private final String device;
  private final Face face;
  private final Panel panel;
  private final long now;
  private final boolean ofScreen;
  private volatile List<Consumer<Boolean>> keyActions = List.of();
  private volatile long redrawNanos = Long.MAX_VALUE;
  private volatile boolean secret;
  private volatile Optional<Reading> reading = Optional.empty();

  /** Creates one for a screen's drawing, or for an update of a Display. */
  public DrawingContext(String device, Face face, Panel panel, long now, boolean ofScreen) {
    this.device = device;
    this.face = face;
    this.panel = panel;
    this.now = now;
    this.ofScreen = ofScreen;
  }

  @Override
  public String device() {
    return device;
  }

  @Override
  public Face face() {
    return face;
  }

  @Override
  public boolean fits(String field, String text) {
    List<Cell> cells = cells(field);
    if (cells.isEmpty() || text.length() > PictureEdits.LONGEST_TEXT) {
      return false;
    }
    List<List<Glyph>> steps = new Content.Text(text, TextStyle.LEFT).steps(cells);
    return steps.size() == 1
        && steps.get(0).stream().noneMatch(glyph -> glyph.codePoint() == Glyph.PLACEHOLDER)
        && digits(steps.get(0).stream().mapToInt(Glyph::codePoint)) >= digits(text.chars());
  }

  @Override
  public boolean showsExactly(String field, Number value, NumberStyle style) {
    List<Cell> cells = cells(field);
    BigDecimal exact = NumberLayout.decimal(value);
    if (cells.isEmpty() || exact == null) {
      return false;
    }
    int needed = Math.max(0, exact.stripTrailingZeros().scale());
    int decimals = style.decimals().orElse(Math.max(0, exact.scale()));
    List<Glyph> row = row(cells, exact, decimals);
    // A layout that had to drop a needed decimal is the same as one that was not given it.
    return decimals >= needed
        && !row.equals(row(cells, null, 0))
        && (needed == 0 || !row.equals(row(cells, exact, needed - 1)));
  }

  @Override
  public long nanoTime() {
    return now;
  }

  @Override
  public void redrawIn(Duration delay) {
    Duration bounded = Collections.min(List.of(LATEST, Collections.max(List.of(SOONEST, delay))));
    redrawNanos = Math.min(redrawNanos, bounded.toNanos());
  }

  @Override
  public void beforeKey(Consumer<Boolean> action) {
    if (ofScreen) {
      keyActions = Stream.concat(keyActions.stream(), Stream.of(action)).toList();
    } else {
      action.accept(true);
    }
  }

  @Override
  public void requireReading(String field, long subject) {
    reading = Optional.of(new Reading(PictureEdits.field(face, field), subject));
  }

  @Override
  public void markSecret() {
    secret = true;
  }

  /** Returns the app's code to run before each key that this drawing gets. */
  public List<Consumer<Boolean>> keyActions() {
    return keyActions;
  }

  /** Returns how long after the drawing another is wanted; {@link Long#MAX_VALUE} if none is. */
  public long redrawNanos() {
    return redrawNanos;
  }

  /** Returns what the operator must have read for the drawing to count as seen. */
  public Optional<Reading> reading() {
    return reading;
  }

  /** Returns whether a secret is typed on the drawing. */
  public boolean isSecret() {
    return secret;
  }

  private List<Cell> cells(String field) {
    return panel.cells(PictureEdits.field(face, field), Map.of());
  }

  private static List<Glyph> row(List<Cell> cells, @Nullable BigDecimal value, int decimals) {
    return new Content.Numeric(value, NumberStyle.decimals(decimals)).steps(cells).get(0);
  }

  private static long digits(IntStream characters) {
    return characters.filter(character -> character >= '0' && character <= '9').count();
  }
}
