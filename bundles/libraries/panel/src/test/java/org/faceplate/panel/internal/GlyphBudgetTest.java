package org.faceplate.panel.internal;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.faceplate.panel.internal.font.DotCell;
import org.faceplate.panel.internal.font.GlyphBudget;
import org.faceplate.spi.chip.Glyph;
import org.faceplate.spi.chip.Matrix;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GlyphBudgetTest {
  private static final Set<Integer> ASCII =
      IntStream.rangeClosed(' ', '~').boxed().collect(toSet());

  @ParameterizedTest
  @CsvSource({
    "ЖÄЖÖЯ, 4, true,  ЖÄЖÖЯ, ''",
    "ЖÄЖÖЯ, 2, true,  ЖÄЖO?, Ö Я",
    "AB 12, 5, false, AB 12, ''",
    "ABC 12, 5, false, A?? 12, B C"
  })
  void whatCgramCannotHoldFallsBackFromTheRightAndDigitsLast(
      String text, int slots, boolean hasRom, String shown, String replaced) {
    assertThat(GlyphBudget.fit(row(text), new Matrix(8, 7, hasRom ? ASCII : Set.of(), slots)))
        .isEqualTo(new GlyphBudget.Fitted(row(shown), replaced));
  }

  private static List<Glyph> row(String text) {
    return text.codePoints().mapToObj(DotCell::standard).toList();
  }
}
