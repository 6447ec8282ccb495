package org.faceplate.spi.panelfile;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Proxy;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import org.faceplate.api.tag.TagInfo;
import org.faceplate.api.tag.TagInfo.Kind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConditionTest {
  private final Map<String, TagInfo> tags = new HashMap<>();
  private final Map<String, Object> values = new HashMap<>();
  private final List<String> faults = new ArrayList<>();

  ConditionTest() {
    tag("temp", Kind.NUMBER, Map.of(), new BigDecimal("21.50"));
    tag("limit", Kind.NUMBER, Map.of(), new BigDecimal("90"));
    tag("mode", Kind.NUMBER, Map.of(0L, "OFF", 1L, "AUTO", 2L, "BY HAND"), BigDecimal.ONE);
    tag("gear", Kind.NUMBER, Map.of(0L, "LIMIT", 1L, "PUMP"), BigDecimal.ONE);
    tag("door", Kind.FLAG, Map.of(0L, "SHUT", 1L, "OPEN"), true);
    tag("pump", Kind.FLAG, Map.of(), true);
    tag("flame", Kind.FLAG, Map.of(), false);
    tag("batch", Kind.TEXT, Map.of(), "A 7");
    tag("broken", Kind.FLAG, Map.of(), true);
    values.remove("broken");
    values.put("alarms.active", true);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
          mode = AUTO and pump and not flame ; true
          auto = mode                        ; true
          mode = OFF                         ; false
          mode != 'BY HAND'                  ; true
          gear = pump                        ; true
          temp = 21.5                        ; true
          temp>21.5                          ; false
          temp>=21.5 AND temp<=21.5          ; true
          temp<21.5                          ; false
          temp > -5 and temp < 0x16          ; true
          temp <> limit                      ; true
          not temp > limit                   ; true
          pump or flame and flame            ; true
          (pump or flame) and flame          ; false
          not pump and flame                 ; false
          pump = 1 and flame == off          ; true
          door = OPEN and door = true        ; true
          batch = "A 7"                      ; true
          batch = "a 7"                      ; false
          alarms.active                      ; true
          false                              ; false
          broken                             ; unknown
          not broken                         ; unknown
          broken != pump                     ; unknown
          broken and pump                    ; unknown
          broken and flame                   ; false
          broken or pump                     ; true
          broken or flame                    ; unknown
          """)
  void evaluates(String text, String expected) {
    assertThat(evaluate(text).map(String::valueOf).orElse("unknown")).isEqualTo(expected);
    assertThat(faults).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
          ` `               ; is empty
          temp              ; needs true or false
          "AUTO" > 3        ; one kind
          pump = temp       ; one kind
          pump = 2          ; one kind
          batch > "A"       ; use = or !=
          batch = A7        ; in quotes
          mode = AUTP       ; no state of mode AUTP
          mode = on         ; no state of mode on
          mdoe = AUTO       ; no tag mdoe
          gear = limit      ; both a tag and a state
          alarms.activ      ; no flag alarms.activ
          temp > 0,5        ; with a point
          temp > 90 °C      ; leave units out
          temp + 5 > limit  ; cannot calculate
          20 < temp < 90    ; two comparisons
          pump && flame     ; write and
          !pump             ; write not
          temp => 5         ; compare with
          pump and          ; ends after
          and pump          ; where a tag or a value belongs
          (pump             ; not closed
          pump)             ; closes nothing
          batch = "A        ; does not end
          """)
  void refusesWithOneFault(String text, String fault) {
    assertThat(read(text)).isEmpty();
    assertThat(faults).singleElement().asString().contains(fault);
  }

  @Test
  void notesEveryWrongName() {
    assertThat(read("pmup and tmep > 3")).isEmpty();
    assertThat(faults).containsExactly("no tag pmup", "no tag tmep");
  }

  @Test
  void boundsDepthAndLength() {
    assertThat(read("(".repeat(900) + "pump" + ")".repeat(900))).isEmpty();
    assertThat(read("not ".repeat(400) + "pump")).isEmpty();
    assertThat(read("pump or ".repeat(5000) + "pump")).isEmpty();
    assertThat(faults).hasSize(3).last().asString().contains("longer than");
  }

  @Test
  void namesItsTagsAndNoStates() {
    assertThat(read("gear = pump or temp > limit or alarms.active").orElseThrow().names())
        .containsExactly("gear", "temp", "limit", "alarms.active");
  }

  @Test
  void takesAValueOfAnotherKindForUnknown() {
    values.put("temp", "21.5");
    values.put("pump", BigDecimal.ONE);
    assertThat(evaluate("temp != 3")).isEmpty();
    assertThat(evaluate("pump")).isEmpty();
  }

  /** In Kleene's logic false, unknown and true are 0, 1 and 2: and is min, and or is max. */
  @Test
  void agreesWithKleenesLogic() {
    Random random = new Random(16);
    for (int i = 0; i < 2000; i++) {
      Model model = model(random, 4);
      assertThat(evaluate(model.text()).map(truth -> truth ? 2 : 0).orElse(1))
          .as(model.text())
          .isEqualTo(model.truth());
    }
  }

  private record Model(String text, int truth) {}

  private static Model model(Random random, int depth) {
    int pick = random.nextInt(3);
    if (depth == 0) {
      return new Model(List.of("flame", "broken", "pump").get(pick), pick);
    }
    Model a = model(random, random.nextInt(depth));
    Model b = model(random, depth - 1);
    return switch (pick) {
      case 0 -> new Model("not (" + b.text() + ")", 2 - b.truth());
      case 1 ->
          new Model("(" + a.text() + ") and (" + b.text() + ")", Math.min(a.truth(), b.truth()));
      default -> new Model(a.text() + " or " + b.text(), Math.max(a.truth(), b.truth()));
    };
  }

  private void tag(String name, Kind kind, Map<Long, String> states, Object value) {
    values.put(name, value);
    tags.put(
        name,
        new TagInfo(
            name,
            Optional.empty(),
            kind,
            "",
            OptionalInt.empty(),
            states,
            TagInfo.Access.READ,
            Optional.empty(),
            Optional.empty(),
            false));
  }

  private Optional<Boolean> evaluate(String text) {
    return read(text).orElseThrow().evaluate(name -> Optional.ofNullable(values.get(name)));
  }

  private Optional<Condition> read(String text) {
    Object both =
        Proxy.newProxyInstance(
            getClass().getClassLoader(),
            new Class<?>[] {Node.class, PanelFile.class},
            (proxy, method, arguments) ->
                switch (method.getName()) {
                  case "key" -> "when";
                  case "text" -> Optional.of(text);
                  case "tags" -> tags;
                  case "refuse" -> note(arguments[0]);
                  case "refuseName" -> note("no " + arguments[0] + " " + arguments[1]);
                  case "tag" -> note("no tag " + arguments[1]);
                  default -> throw new UnsupportedOperationException(method.getName());
                });
    return Condition.read((Node) both, (PanelFile) both, Set.of("alarms.active"));
  }

  private Optional<Object> note(Object fault) {
    faults.add(fault.toString());
    return Optional.empty();
  }
}
