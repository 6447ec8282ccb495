package org.faceplate.shell;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.function.Consumer;

/**
 * One shell command.
 *
 * @param usage its name and its arguments, with optional ones in brackets
 * @param description what it does
 * @param action the doing
 */
record Command(String usage, String description, Action action) {
  /**
   * The work of a command. It throws {@link IllegalArgumentException} with the cause and the cure.
   */
  interface Action {
    void run(Call call) throws IOException, InterruptedException;
  }

  String name() {
    return usage.split(" ", 2)[0];
  }

  void run(List<String> arguments, InputStream in, Consumer<String> out)
      throws IOException, InterruptedException {
    if (arguments.equals(List.of("--help"))) {
      out.accept(usage + "\n  " + description);
      return;
    }
    int most = usage.endsWith("...]") ? Integer.MAX_VALUE : usage.split(" ").length - 1;
    int least = usage.replaceFirst(" \\[.*", "").split(" ").length - 1;
    if (arguments.size() < least || arguments.size() > most) {
      throw new IllegalArgumentException(
          "usage: "
              + usage
              + (arguments.size() > most ? "; put quotes around text with spaces" : ""));
    }
    try {
      action.run(new Call(arguments, in, out));
    } catch (IllegalArgumentException e) {
      boolean mayBeUnquoted = usage.contains(" TEXT ") && arguments.size() > least;
      throw mayBeUnquoted
          ? new IllegalArgumentException(
              e.getMessage() + "; or put quotes around text with spaces", e)
          : e;
    }
  }
}
