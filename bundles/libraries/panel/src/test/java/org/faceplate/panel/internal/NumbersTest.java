package org.faceplate.panel.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.faceplate.api.display.NumberStyle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumbersTest {
  private static final Panel FOUR = Panels.FOUR_DIGITS;

  @ParameterizedTest
  @CsvSource({
    "9.9996,,10.00",
    "999.96,,1000",
    "2.46,1,'  2.5'",
    "-0.5,1,' -0.5'",
    "-0.04,1,'  0.0'",
    "10000,,----",
    "-1000,,----",
    "9999.5,0,----",
    "-999.4,3,-999",
    "123.456,3,123.5",
    "2.675,2,' 2.68'",
    "0.00001,,0.000",
    "7,2,' 7.00'"
  })
  void aNumberIsRoundedOrDashedInEveryLocale(String value, Integer decimals, String shown) {
    NumberStyle style = decimals == null ? NumberStyle.NATURAL : NumberStyle.decimals(decimals);
    List<Number> forms = new ArrayList<>(List.of(Double.valueOf(value), new BigDecimal(value)));
    if (!value.contains(".")) {
      forms.add(Long.valueOf(value));
    }
    Locale before = Locale.getDefault();
    try {
      for (String locale : List.of("en-US", "de-DE", "ar-EG-u-nu-arab", "tr-TR")) {
        Locale.setDefault(Locale.forLanguageTag(locale));
        assertThat(forms)
            .allSatisfy(number -> assertThat(show(FOUR, number, style)).isEqualTo(shown));
      }
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void whatIsNoNumberOrIsAbsurdCostsNothing() {
    assertThat(
            List.<Number>of(
                Double.NaN,
                Double.POSITIVE_INFINITY,
                Float.NEGATIVE_INFINITY,
                Long.MIN_VALUE,
                new BigDecimal("1E+999999999")))
        .allSatisfy(
            number -> assertThat(show(FOUR, number, NumberStyle.NATURAL)).isEqualTo("----"));
    assertThat(show(FOUR, new BigDecimal("-1E-999999999"), NumberStyle.decimals(Integer.MAX_VALUE)))
        .isEqualTo("0.000");
    assertThat(show(FOUR, 0.1f, NumberStyle.NATURAL)).isEqualTo("  0.1");
    assertThat(show(FOUR, -0.0, NumberStyle.NATURAL)).isEqualTo("   0");
  }

  @Test
  void zerosGoAfterTheSign() {
    assertThat(show(FOUR, -7, NumberStyle.NATURAL.withZeros())).isEqualTo("-007");
  }

  @Test
  void oldDigitsDoNotStay() {
    assertThat(
            Panels.glass(
                    FOUR,
                    0,
                    List.of(
                        picture -> picture.number(100.0, 1), picture -> picture.number(99.9, 1)))
                .text())
        .isEqualTo(" 99.9");
  }

  @Test
  void aNumberGoesWhereItsPointIsOrLosesItsDecimals() {
    assertThat(show(Panels.row(4, Panels.SEVEN), 21.5, NumberStyle.NATURAL)).isEqualTo("  22");
    assertThat(
            show(
                Panels.of(
                    List.of(Panels.SEVEN, Panels.SEVEN + " DP", Panels.SEVEN, Panels.SEVEN), ""),
                21.5,
                NumberStyle.NATURAL))
        .isEqualTo("21.5 ");
  }

  @Test
  void aUnitOrALabelNeverPassesForADigit() {
    assertThat(show(FOUR, 21, NumberStyle.NATURAL.withUnit("°C"))).isEqualTo("21°C");
    assertThat(show(FOUR, 21.5, NumberStyle.NATURAL.withUnit("°C"))).isEqualTo(" 21.5");
    assertThat(show(FOUR, 60, NumberStyle.NATURAL.withUnit("s"))).isEqualTo("  60");
    assertThat(show(FOUR, 7, NumberStyle.NATURAL.withLabel("P1"))).isEqualTo("P1 7");
    assertThat(show(FOUR, 77, NumberStyle.NATURAL.withLabel("P1"))).isEqualTo("  77");
  }

  @Test
  void anyNumberOnAnyFieldReadsBackAsItsRoundedValueOrAsDashes() {
    Random random = new Random(75854);
    List<String> kinds =
        List.of(
            Panels.SEVEN,
            Panels.SEVEN,
            Panels.FOURTEEN,
            Panels.SIXTEEN,
            Panels.SEVEN + " J+M",
            "B+C",
            "B C G",
            "A+D B C E F G");
    int readable = 0;
    for (int field = 0; field < 300; field++) {
      List<String> cells =
          IntStream.range(0, random.nextInt(1, 10))
              .mapToObj(
                  i ->
                      kinds.get(random.nextInt(i == 0 || random.nextInt(9) == 0 ? kinds.size() : 5))
                          + (random.nextBoolean() ? " DP" : ""))
              .toList();
      Panel panel = field % 20 == 0 ? Panels.MATRIX : Panels.of(cells, "");
      for (int i = 0; i < 25; i++) {
        BigDecimal exact =
            BigDecimal.valueOf(random.nextLong(-99_999, 99_999), random.nextInt(-2, 8));
        Number value =
            List.<Number>of(exact, exact.doubleValue(), exact.longValue()).get(random.nextInt(3));
        NumberStyle style =
            random.nextBoolean() ? NumberStyle.NATURAL : NumberStyle.decimals(random.nextInt(5));
        String shown =
            show(panel, value, random.nextInt(5) == 0 ? style.withZeros() : style).strip();
        if (!shown.matches("[- ]*")) {
          readable++;
          assertThat(shown)
              .as("%s on %s", value, cells)
              .matches("-?[0-9]+(\\.[0-9]+)?")
              .doesNotMatch("-[0.]+");
          BigDecimal read = new BigDecimal(shown);
          assertThat(read)
              .as("%s on %s", value, cells)
              .isEqualByComparingTo(
                  new BigDecimal(value.toString()).setScale(read.scale(), RoundingMode.HALF_UP));
        }
      }
    }
    assertThat(readable).as("dashes alone would pass too").isGreaterThan(4000);
  }

  private static String show(Panel panel, Number value, NumberStyle style) {
    return Panels.read(panel, picture -> picture.number(value, style));
  }
}
