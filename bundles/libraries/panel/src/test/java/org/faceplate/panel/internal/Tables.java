package org.faceplate.panel.internal;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.faceplate.api.display.NumberStyle;
import org.faceplate.api.display.Picture;
import org.faceplate.panel.internal.scene.PictureContent;
import org.faceplate.panel.internal.scene.PictureEdits;
import org.faceplate.panel.internal.scene.Renderer;
import org.faceplate.panel.internal.table.PanelTable;
import org.faceplate.spi.chip.Frame;
import org.faceplate.spi.chip.SegmentPosition;
import org.faceplate.spi.settings.TextFile;

/** Reads tables as a user does, and says which segments an edit lights. */
final class Tables {
  /** Four digits on S7 to S14, each with a point. */
  static final String FOUR_DIGITS =
      """
      pin,COM1,COM2,COM3,COM4
      S7,1A,1F,1E,1D
      S8,1B,1G,1C,1DP
      S9,2A,2F,2E,2D
      S10,2B,2G,2C,2DP
      S11,3A,3F,3E,3D
      S12,3B,3G,3C,3DP
      S13,4A,4F,4E,4D
      S14,4B,4G,4C,4DP
      """;

  private Tables() {}

  static PanelTable parse(String text) {
    return PanelTable.parse("t.csv", new TextFile(text, false));
  }

  /** Returns the panel of a table that has no fault and gets no warning. */
  static Panel clean(String text) {
    PanelTable table = parse(text);
    assertThat(table.faults()).isEmpty();
    assertThat(table.remarks()).isEmpty();
    return table.panel();
  }

  /** Returns the one warning of a table that loads. */
  static String warning(String text) {
    PanelTable table = parse(text);
    assertThat(table.faults()).isEmpty();
    assertThat(table.remarks()).singleElement().asString().startsWith("warning: t.csv:");
    return table.remarks().get(0);
  }

  /** Returns a table with the rows that its warnings give pasted under it. */
  static String pasted(String text) {
    return parse(text).remarks().stream()
        .flatMap(String::lines)
        .filter(line -> line.startsWith(" "))
        .collect(joining("\n", text + "\n", "\n"));
  }

  static Frame frame(Panel panel, int step, Consumer<Picture> edit) {
    PictureEdits edits = new PictureEdits(panel.face(List.of()));
    edit.accept(edits);
    return new Renderer(panel, Duration.ofNanos(1), Duration.ofSeconds(1))
        .render(PictureContent.BLANK.with(edits, 0), Map.of(), step)
        .frame();
  }

  /**
   * Returns each pin with its lit commons: {@code 7:134 8:12} for S7 on COM1, 3 and 4, and so on.
   */
  static String lit(Panel panel, Consumer<Picture> edit) {
    Map<Integer, String> pins = new TreeMap<>();
    frame(panel, 0, edit).lit().stream()
        .sorted(Comparator.comparingInt(SegmentPosition::common))
        .forEach(site -> pins.merge(site.pin(), String.valueOf(site.common()), String::concat));
    return pins.entrySet().stream()
        .map(pin -> pin.getKey() + ":" + pin.getValue())
        .collect(joining(" "));
  }

  static String text(Panel panel, String text) {
    return lit(panel, picture -> picture.text(text));
  }

  static String number(Panel panel, double value) {
    return lit(panel, picture -> picture.number(Picture.MAIN, value, NumberStyle.NATURAL));
  }

  static String icon(Panel panel, String name) {
    return lit(panel, picture -> picture.icon(name, true));
  }
}
