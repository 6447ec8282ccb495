package org.faceplate.panel.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.faceplate.api.display.Picture;
import org.faceplate.api.runtime.Glass;
import org.faceplate.panel.internal.scene.PictureContent;
import org.faceplate.panel.internal.scene.PictureEdits;
import org.faceplate.panel.internal.scene.Renderer;
import org.faceplate.panel.internal.table.PanelTable;
import org.faceplate.spi.chip.Matrix;
import org.faceplate.spi.settings.TextFile;

/** Small panels, and what they show. */
final class Panels {
  static final String SEVEN = "A B C D E F G";
  static final String FOURTEEN = "A B C D E F G1 G2 H J K L M N";
  static final String SIXTEEN = "A1 A2 B C D1 D2 E F G1 G2 H J K L M N";
  static final Panel FOUR_DIGITS = row(4, SEVEN + " DP");
  static final Panel MATRIX = Panel.EMPTY.with(new Matrix(12, 7, Set.of()));

  private Panels() {}

  static Panel row(int characters, String strokes) {
    return of(Collections.nCopies(characters, strokes), "");
  }

  /** Returns a panel whose characters have these strokes, with more rows of table after them. */
  static Panel of(List<String> characters, String more) {
    StringBuilder csv = new StringBuilder("pin,COM1\n");
    int pin = 0;
    for (int i = 0; i < characters.size(); i++) {
      for (String stroke : characters.get(i).split(" ")) {
        csv.append("S").append(++pin).append(",").append(i + 1).append(stroke).append("\n");
      }
    }
    PanelTable table = PanelTable.parse("panel.csv", new TextFile(csv + more, false));
    assertThat(table.faults()).isEmpty();
    return table.panel();
  }

  /** Returns the glass some scroll steps after the edits were made, one after the other. */
  static Glass glass(Panel panel, int step, List<Consumer<Picture>> edits) {
    PictureContent scene = PictureContent.BLANK;
    for (Consumer<Picture> edit : edits) {
      PictureEdits sketch = new PictureEdits(panel.face(List.of()));
      edit.accept(sketch);
      scene = scene.with(sketch, 0);
    }
    Renderer renderer = new Renderer(panel, Duration.ofNanos(1), Duration.ofSeconds(1));
    return Readback.of(panel, renderer.render(scene, Map.of(), step).frame(), List.of(), "");
  }

  static String read(Panel panel, Consumer<Picture> edit) {
    return glass(panel, 0, List.of(edit)).text();
  }

  static String text(Panel panel, String text) {
    return read(panel, picture -> picture.text(text));
  }
}
