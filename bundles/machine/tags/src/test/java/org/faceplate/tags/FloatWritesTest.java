package org.faceplate.tags;

import static org.assertj.core.api.Assertions.assertThat;

import org.faceplate.api.tag.WriteResult;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A float32 has 24 bits of digits, and a float64 has 53 (IEEE 754). */
class FloatWritesTest extends OnPaper {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          at: r1, type: float32, order: ABCD              | 16777217         | 16777216
          at: v1, type: float32                           | 16777217         | 16777216
          at: r1, type: float32, order: ABCD, scale: 10   | 167772170        | 167772160
          at: r1, type: float32, order: ABCD, decimals: 2 | 2097152.01       | 2097152
          at: r1, type: float64, order: ABCD              | 9007199254740993 | 9007199254740992
          """)
  void aNumberThatWouldShowAsAnotherIsNotSent(String keys, String wanted, String nearest)
      throws Exception {
    save(HEAD + "  t: {from: plc, write: true, " + keys + "}");

    assertThat(write("t", wanted))
        .isEqualTo(
            WriteResult.refused(
                "the machine cannot hold " + wanted + "; the nearest value is " + nearest));
    assertThat(plc().sent).isEmpty();
    assertThat(write("t", nearest)).isEqualTo(WriteResult.SAVED);
  }

  @ParameterizedTest
  @CsvSource({"21.1, 1", "21.1, 6", "0.3333333333333333, 2", "21.123456789, 0", "-0.1, 3"})
  void digitsThatAreNotShownMayBeLost(String wanted, int decimals) throws Exception {
    save(
        HEAD
            + "  t: {from: plc, write: true, at: r1, type: float32, order: ABCD, decimals: "
            + decimals
            + "}");

    assertThat(write("t", wanted)).isEqualTo(WriteResult.SAVED);
  }
}
