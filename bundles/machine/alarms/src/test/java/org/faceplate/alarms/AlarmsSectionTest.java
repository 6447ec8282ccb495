package org.faceplate.alarms;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.faceplate.alarms.rules.AlarmsSection;
import org.faceplate.tags.file.FileReading;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AlarmsSectionTest {
  @TempDir Path folder;

  @Test
  void describesEachAlarm() throws IOException {
    FileReading reading =
        read(
            "hot: {text: \"TOO HOT\", tag: temp, above: limit, deadband: 2, delay: 3s, priority:"
                + " HIGH}",
            "noflame: {text: \"NO FLAME\", when: mode = AUTO and pump and not flame, delay: 10s}",
            "link: {lost: plc, delay: 500ms, on-acknowledge: {set: reset, to: on}}");

    assertThat(reading.faults()).isEmpty();
    assertThat(reading.describe())
        .endsWith(
            "alarm hot: high, when temp is above limit, deadband 2, after 3s",
            "alarm noflame: medium, when mode = AUTO and pump and not flame, after 10s",
            "alarm link: medium, when plc is lost, after 0.5s; acknowledging sets reset to true");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a: pump                                                  | needs keys
          a.b: {tag: pump}                                         | no name for an alarm
          a: {text: HOT}                                           | has no cause
          a: {when: pump, lost: plc}                               | several causes
          a: {when: tmep > 3}                                      | temp
          a: {when: pump, deadband: 2}                             | goes only with
          a: {tag: temp}                                           | add above or below
          a: {tag: pump, above: 1}                                 | is no number
          a: {tag: temp, above: pump}                              | is no number
          a: {tag: temp, above: limt}                              | limit
          a: {tag: temp, above: 90C}                               | no unit
          a: {tag: temp, above: 90, deadband: -1}                  | negative
          a: {tag: temp, above: 10, below: 90}                     | could never return
          a: {lost: pcl}                                           | plc
          a: {tag: pump, delay: 3}                                 | with its unit
          a: {tag: pump, priority: urgent}                         | critical
          a: {tag: pump, dealy: 3s}                                | delay
          a: {tag: pump, text: " "}                                | is empty
          a: {tag: pump, on-acknowledge: reset}                    | a tag and a value
          a: {tag: pump, on-acknowledge: {set: flame, to: true}}   | cannot be written
          a: {tag: pump, on-acknowledge: {set: reset, to: 7}}      | true or false
          a: {tag: pump, on-acknowledge: {set: limit, to: 99}}     | 60..95
          """)
  void refusesWithTheLineAndTheCure(String alarm, String cure) throws IOException {
    assertThat(read(alarm).faults()).singleElement().asString().contains(".hmi.yaml:12:", cure);
  }

  private FileReading read(String... alarms) throws IOException {
    return FileReading.read(
        Files.writeString(folder.resolve("boiler.hmi.yaml"), Rig.boiler(alarms)),
        List.of(new Plc()),
        List.of(new AlarmsSection()));
  }
}
