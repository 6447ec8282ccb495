package org.faceplate.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandTest {
  private final List<String> printed = new ArrayList<>();
  private final Command command =
      new Command(
          "hmi:say DEV TEXT [N]",
          "Says it",
          call -> call.print(call.text(1).repeat(call.integer(2, "N", 1, 3, 1))));

  @ParameterizedTest
  @CsvSource({"front ab, ab", "front ab 2, abab", "--help, hmi:say DEV TEXT [N]"})
  void runsWithOrWithoutWhatIsOptional(String arguments, String output) throws Exception {
    run(arguments);

    assertThat(printed.get(0).lines()).first().isEqualTo(output);
  }

  @ParameterizedTest
  @CsvSource({
    "front, usage: hmi:say DEV TEXT [N]",
    "front a b c, put quotes around text with spaces",
    "front ab 4, use a whole number from 1 to 3",
    "front two words, or put quotes around text"
  })
  void refusesWithTheCure(String arguments, String cure) {
    assertThatThrownBy(() -> run(arguments)).hasMessageContaining(cure);
    assertThat(printed).isEmpty();
  }

  private void run(String arguments) throws Exception {
    command.run(
        new Call(
            List.of(arguments.split(" ")),
            InputStream.nullInputStream(),
            printed::add,
            Optional.empty()));
  }
}
