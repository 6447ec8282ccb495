package org.faceplate.shell;

import java.io.IOException;
import java.util.List;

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

  void run(Call call) throws IOException, InterruptedException {
    List<String> arguments = call.arguments();
    if (arguments.equals(List.of("--help"))) {
      call.print(usage + "\n  " + description);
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
      action.run(call);
    } catch (IllegalArgumentException e) {
      boolean mayBeUnquoted = usage.contains(" TEXT ") && arguments.size() > least;
      throw mayBeUnquoted
          ? new IllegalArgumentException(
              e.getMessage() + "; or put quotes around text with spaces", e)
          : e;
    }
  }
}
