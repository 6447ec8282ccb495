package org.faceplate.panel.internal.scene;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import org.faceplate.api.display.NumberStyle;
import org.faceplate.api.display.Picture;
import org.faceplate.api.display.TextStyle;
import org.faceplate.panel.internal.font.Cell;
import org.faceplate.panel.internal.text.NumberLayout;
import org.faceplate.panel.internal.text.TextLayout;
import org.faceplate.spi.chip.Glyph;
import org.jspecify.annotations.Nullable;

/** What a field holds. */
sealed interface Content {
  /** Returns the field at each step of its scrolling. */
  List<List<Glyph>> steps(List<Cell> cells);

  /** Puts the same content into another picture. */
  void drawOn(Picture picture, String field);

  record Text(String text, TextStyle style) implements Content {
    @Override
    public List<List<Glyph>> steps(List<Cell> cells) {
      return new TextLayout(cells, text, style).steps();
    }

    @Override
    public void drawOn(Picture picture, String field) {
      picture.text(field, text, style);
    }
  }

  record Numeric(@Nullable BigDecimal value, NumberStyle style) implements Content {
    @Override
    public List<List<Glyph>> steps(List<Cell> cells) {
      List<Glyph> row = NumberLayout.of(cells, value, style);
      boolean trimmed = style.zeroPadded() && style.paddedDigits() < cells.size();
      return List.of(value != null && trimmed ? Digits.padded(row, cells, value, style) : row);
    }

    @Override
    public void drawOn(Picture picture, String field) {
      picture.number(field, Objects.<Number>requireNonNullElse(value, Double.NaN), style);
    }
  }
}
