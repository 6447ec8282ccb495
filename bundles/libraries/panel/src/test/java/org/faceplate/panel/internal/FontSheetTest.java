package org.faceplate.panel.internal;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.faceplate.api.runtime.Glass;
import org.junit.jupiter.api.Test;

/**
 * Draws the manual's sheet of the fonts. After a change to a font, copy target/fonts.svg over it.
 */
class FontSheetTest {
  private static final int COLUMNS = 33;
  private static final String ASCII =
      IntStream.rangeClosed('!', '~').mapToObj(Character::toString).collect(joining());
  private static final String CAPITALS = "АБВГДЕЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯЂЄЉЊЋЏΔΘΛΞΣΨΩ";
  private static final String KATAKANA =
      IntStream.rangeClosed('｡', 'ﾟ').mapToObj(Character::toString).collect(joining());
  private static final Map<String, String> STROKES =
      Arrays.stream(
              "A:m4 0h12 A1:m4 0h4 A2:m12 0h4 B:m20 3v10 C:m20 19v10 D:m4 32h12 D1:m4 32h4 D2:m12 32h4 E:m0 19v10 F:m0 3v10 G:m4 16h12 G1:m4 16h4 G2:m12 16h4 H:m3 4l4 8 J:m10 3v10 K:m17 4l-4 8 L:m3 28l4-8 M:m10 19v10 N:m17 28l-4-8 DP:m24 32h0"
                  .split(" (?=[A-Z])"))
          .collect(
              Collectors.toMap(stroke -> stroke.split(":")[0], stroke -> stroke.split(":")[1]));

  private final StringBuilder body = new StringBuilder();
  private int top;

  @Test
  void theManualShowsTheFontsAsTheyAre() throws IOException {
    font("7 segments", Panels.row(1, Panels.SEVEN + " DP"), ASCII + "°");
    font("14 segments", Panels.row(1, Panels.FOURTEEN + " DP"), ASCII + "°←→↑↓" + CAPITALS);
    font("16 segments", Panels.row(1, Panels.SIXTEEN + " DP"), ASCII + "°←→↑↓");
    font(
        "Dot matrix",
        Panels.MATRIX,
        ASCII + "°±²³µ·÷£¥€ßÆæØøŒœŁłαβπφ←→↑↓█ÄÖÜÉÅÇÑŠŽäöüéåçñšžığőą₂" + CAPITALS + KATAKANA);
    String svg =
        "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 "
            + (COLUMNS * 34 + 20)
            + " "
            + (top + 10)
            + "\" font-family=\"sans-serif\" font-size=\"12\" stroke-width=\"2.6\""
            + " stroke-linecap=\"round\">\n"
            + "<rect width=\"100%\" height=\"100%\" fill=\"#dfe6d5\"/>\n"
            + body
            + "</svg>\n";

    assertThat(Files.writeString(Path.of("target/fonts.svg"), svg))
        .hasSameBinaryContentAs(Path.of("../../../docs/images/fonts.svg"));
  }

  private void font(String title, Panel panel, String characters) {
    body.append(
        "<text x=\"14\" y=\""
            + (top + 26)
            + "\" font-size=\"16\" font-weight=\"bold\">"
            + title
            + "</text>\n");
    for (int i = 0; i < characters.length(); i++) {
      String character = characters.substring(i, i + 1);
      Glass.Cell cell =
          Panels.glass(panel, 0, List.of(picture -> picture.text(character)))
              .fields()
              .get(0)
              .cells()
              .get(0);
      body.append(
          "<g transform=\"translate("
              + (16 + i % COLUMNS * 34)
              + " "
              + (top + 42 + i / COLUMNS * 62)
              + ")\"><path stroke=\"#cbd3c0\" d=\""
              + path(cell, false)
              + "\"/><path stroke=\"#17200f\" d=\""
              + path(cell, true)
              + "\"/><text x=\"10\" y=\"48\" text-anchor=\"middle\" fill=\"#555\">&#"
              + (int) character.charAt(0)
              + ";</text></g>\n");
    }
    top += 36 + (characters.length() + COLUMNS - 1) / COLUMNS * 62;
  }

  private static String path(Glass.Cell cell, boolean lit) {
    String dots = String.join("", cell.dots());
    return cell.strokes().entrySet().stream()
            .filter(stroke -> stroke.getValue() == lit)
            .map(stroke -> "M" + STROKES.get(stroke.getKey()).substring(1))
            .collect(joining())
        + IntStream.range(0, dots.length())
            .filter(i -> lit && dots.charAt(i) == '#')
            .mapToObj(i -> "M" + (1 + i % 5 * 4) + " " + (4 + i / 5 * 4) + "h1v1h-1z")
            .collect(joining());
  }
}
