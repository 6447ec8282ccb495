package org.faceplate.tags;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.faceplate.tags.file.FileReading;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FileReadingTest {
  private static final String HEAD = OnPaper.HEAD;

  @TempDir Path folder;

  private FileReading read(byte[] bytes) throws IOException {
    return FileReading.read(
        Files.write(folder.resolve("a.hmi.yaml"), bytes), List.of(new PaperSource()), List.of());
  }

  private List<String> faults(String text) throws IOException {
    return read(text.getBytes(UTF_8)).faults().stream()
        .map(fault -> fault.replace(folder.resolve("a.hmi.yaml") + ":", ""))
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          t: {from: plc, at: r1}                                   | type is missing
          t: {from: plc, at: r1, type: int32}                      | order is missing
          t: {from: plc, at: r1, type: text, order: ABCD}          | length is missing
          t: {from: plc, at: r1, type: bool}                       | type cannot be bool for a register
          t: {from: plc, at: b1, type: int16}                      | type cannot be int16 for a bit
          t: {from: plc, at: b1, scale: 2}                         | scale is only for numbers
          t: {from: plc, at: v1, scale: 0,1}                       | write 0.1 and not 0,1
          t: {from: plc, at: v1, scale: "0,1"}                     | a number with a point
          t: {from: plc, at: v1, scale: 0}                         | a number other than 0
          t: {from: plc, at: v1, scael: 2}                         | did you mean scale?
          t: {from: pcl, at: v1}                                   | did you mean plc?
          t: {from: plc, at: v1, at: v2}                           | "at" is also on line 5
          t: {from: plc, at: v1, stale: 10}                        | with its unit
          t: {from: plc, at: v1, write: 80..30}                    | runs backwards
          t: {from: plc, at: r1, type: int16, write: 0..40000}     | goes beyond the -32768..32767
          t: {from: plc, at: r1, type: int16, invalid: 65535}      | invalid cannot be "65535"
          t: {from: plc, at: v1, invalid: 0x8000}                  | may be 32768 or -32768
          t: {from: plc, at: v1, invalid: [0x7FFF, 0xffffffff]}    | may be 4294967295 or -1
          t: {from: plc, at: r1, type: int16, write: true, step: 0.5} | finer than the machine counts
          t: {from: plc, at: v1, states: {0: A, 1: a}}             | a name of its own
          t: {from: plc, at: v1, write: true, heartbeat: 1s}       | heartbeat is for a plain number
          t: {from: plc, at: v1, unit: !a and b}                   | write not
          t: &a {from: plc, at: v1}                                | an alias
          t: {from: plc, at: *a}                                   | an alias
          t: {from: plc, at: v1, unit: “C”}                        | straight ones
          t: {from: plc, at: v1                                    | close it
          t: {from: plc, at: v1, unit: "C}                         | a quote is not closed
          t: {keep: 50, write: 60..95}                             | keep does not fit
          t: {keep: hot}                                           | a text needs type: text
          t: {keep: 1, from: plc}                                  | both from and keep
          t: 5                                                     | neither from nor keep
          not: {keep: 1}                                           | has a meaning in conditions
          a b: {keep: 1}                                           | is not a name
          """)
  void aFaultHasItsLineAndItsCure(String tag, String words) throws IOException {
    assertThat(faults(HEAD + "  " + tag + "\n"))
        .anySatisfy(fault -> assertThat(fault).startsWith("5: ").contains(words));
  }

  @Test
  void aTextThatACommentWouldCutIsRefusedAndACommentIsNot() throws IOException {
    String tag = "format: 1 # the first\ntags:\n  t:\n    type: text\n    keep: ";
    for (String cut : List.of("PUMP #2", "#2 PUMP", "😀 PUMP # 2\n")) {
      assertThat(faults(tag + cut))
          .anyMatch(fault -> fault.startsWith("5: YAML ends this value at its #"));
    }
    assertThat(faults(tag + "\"PUMP #2\" #2")).isEmpty();
    assertThat(faults(tag + "PUMP  #2")).isEmpty();
  }

  @Test
  void allFaultsComeAtOnceAndInOrder() throws IOException {
    assertThat(
            faults(
                """
                format: 1
                sources:
                  a: {type: paper, polled: no}
                  b: {type: papre}
                tags:
                  t: {from: a, at: v1}
                  u:
                    keep:
                alrams: {}
                """))
        .extracting(fault -> fault.replaceFirst("(?<=.{12});.*", ""))
        .containsExactly(
            "4: there is no type of source \"papre\"",
            "6: stale is missing",
            "8: keep has no value",
            "9: there is no section \"alrams\"");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "x-UTF-16LE-BOM", "UTF-16BE", "windows-1252"})
  void itIsReadAsPeopleSaveItAndAsTheyTypedIt(String charset) throws IOException {
    String text =
        """
        format: 1\r
        tags:\r
          a: {keep: 0042, type: text, unit: °C}\r
          b: {keep: OFF, states: {0: OFF, 1: NO}}\r
          c: {keep: 40001.10}\r
        """;
    FileReading reading =
        read(((charset.equals("UTF-8") ? "\uFEFF" : "") + text).getBytes(Charset.forName(charset)));
    assertThat(reading.faults()).isEmpty();
    assertThat(reading.tags())
        .extracting(tag -> tag.info().format(tag.keep().orElseThrow()) + tag.info().unit())
        .containsExactly("0042°C", "OFF", "40001.1");
    assertThat(reading.warnings()).hasSize(charset.startsWith("windows") ? 1 : 0);
  }

  @Test
  void whatIsTooLargeOrTooDeepIsRefused() throws IOException {
    assertThat(faults("format: 1\ntags: " + "[".repeat(5000)))
        .singleElement()
        .asString()
        .contains("nested more than");
    assertThat(faults("#".repeat((1 << 20) + 1)))
        .singleElement()
        .asString()
        .contains("larger than 1 MiB");
    String many =
        IntStream.range(0, 20_000)
            .mapToObj(i -> "  t" + i + ": {from: plc, at: v" + i + "}\n")
            .collect(joining());
    assertThat(faults(HEAD + many)).isEmpty();
    assertThat(faults(HEAD + many + "  one: {keep: 1}"))
        .singleElement()
        .asString()
        .contains("20001 tags");
    assertThat(faults(HEAD + many.replace("at:", "ta:"))).hasSize(101);
  }

  @Test
  void whatIsNoPanelFileIsRefused() throws IOException {
    assertThat(faults("")).containsExactly("1: format is missing; begin the file with format: 1");
    assertThat(faults("```yaml\nformat: 1\n```"))
        .singleElement()
        .asString()
        .contains("delete the lines with ```");
    assertThat(faults("format: 1\npanel: front, rear"))
        .singleElement()
        .asString()
        .startsWith("2: panel takes");
    assertThat(faults("format: 2\nnews: 1"))
        .containsExactly("1: format cannot be \"2\"; this release reads format: 1");
    assertThat(faults("format: 1\n---\nformat: 1"))
        .singleElement()
        .asString()
        .startsWith("2: a second document");
    assertThat(faults("format: 1\ntags:\n\tt: {keep: 1}"))
        .containsExactly("3: YAML takes no tab here; use spaces");
    assertThat(faults("format: 1\n\u0007"))
        .singleElement()
        .asString()
        .startsWith("2: ")
        .contains("U+0007");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "hun,ter2",
        "*hunter2",
        "!hunter2",
        "@hunter2",
        "\"hunter2",
        "hun: ter2",
        "[hunter2]",
        "hun #ter2"
      })
  void noFaultShowsAPartOfASecret(String typed) throws IOException {
    assertThat(faults("format: 1\nsources:\n  plc: {type: paper, password: " + typed + "}\n"))
        .isNotEmpty()
        .noneMatch(fault -> fault.contains("hun") || fault.contains("ter2"));
  }
}
