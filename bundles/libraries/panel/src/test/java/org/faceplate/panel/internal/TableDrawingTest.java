package org.faceplate.panel.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.faceplate.panel.internal.table.TableDrawing;
import org.junit.jupiter.api.Test;

class TableDrawingTest {
  @Test
  void eachStrokeHasTheMakersNameWhereWeLightIt() {
    String table =
        """
        pin,COM1,COM2,COM3,COM4
        S5,1A,1B,1C,DP1
        S6,1D,1E,1F,MINUS
        S7,1G,1K,1H,1I
        S8,1J,1N,1M,1L
        """;
    assertThat(String.join("\n", TableDrawing.lines(Tables.parse(Tables.pasted(table)))))
        .isEqualTo(
            """

            main, character 1 of 1:
                    ----------- 1A ------------
                   |  \\          |          /  |
                   |    \\       1I        /    |
                   |     1H      |     1J      |
                  1F        \\    |    /       1B
                   |          \\  |  /          |
                    ---- 1G ----- ---- 1K -----
                   |          /  |  \\          |
                  1E        /    |    \\       1C
                   |     1N      |     1L      |
                   |    /       1M        \\    |
                   |  /          |          \\  |
                    ----------- 1D ------------     . DP1
            from the left: -(MINUS) [1A] .(DP1)\
            """);
  }
}
