package org.faceplate.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jline.reader.Candidate;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.ParsedLine;
import org.jline.reader.UserInterruptException;
import org.jline.reader.impl.DefaultParser;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;

/**
 * The shell on a terminal: editing, history and completion by JLine, and a Ctrl-C that ends only
 * the command.
 */
final class TerminalShell {
  /**
   * A read that blocks would outlive its interrupted command, and take the next key from the
   * prompt.
   */
  private static final class InterruptibleStdin extends InputStream {
    private static final long LOOK_MILLIS = 20;

    private final InputStream stdin = new FileInputStream(FileDescriptor.in);

    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      try {
        while (stdin.available() == 0) {
          Thread.sleep(LOOK_MILLIS);
        }
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new InterruptedIOException();
      }
      return stdin.read(into, offset, length);
    }
  }

  private TerminalShell() {}

  /** Returns when the user leaves, with {@code exit} or Ctrl-D. */
  static void run(Gateway gateway, BiConsumer<Console, String> after) throws IOException {
    try (Terminal terminal =
        TerminalBuilder.builder()
            .system(true)
            .providers("jni,exec")
            .dumb(true)
            .encoding(UTF_8)
            .build()) {
      Console console = new Console(gateway, new InterruptibleStdin());
      console.define(Console.TERMINAL, terminal);
      terminal.handle(Terminal.Signal.INT, signal -> console.interrupt());
      LineReader reader = reader(gateway, terminal);
      Main.ERRORS.divert(errorsShareTheTerminal() ? reader::printAbove : null);
      while (gateway.isRunning() && console.obey(read(reader), after)) {
        terminal.flush();
      }
    } finally {
      Main.ERRORS.divert(null);
    }
  }

  private static String read(LineReader reader) {
    try {
      return reader.readLine("faceplate> ").strip();
    } catch (UserInterruptException lineIsDropped) {
      return "";
    } catch (EndOfFileException e) {
      return "exit";
    }
  }

  /** Gogo reads backslashes and exclamation marks itself, so JLine must leave them. */
  private static LineReader reader(Gateway gateway, Terminal terminal) {
    LineReaderBuilder builder =
        LineReaderBuilder.builder()
            .terminal(terminal)
            .parser(new DefaultParser().escapeChars(null))
            .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
            .option(LineReader.Option.CASE_INSENSITIVE, true)
            .option(LineReader.Option.INSERT_TAB, false)
            .completer(
                (reader, line, candidates) ->
                    next(gateway.context(), line)
                        .forEach(word -> candidates.add(new Candidate(word))));
    gateway
        .state()
        .privateFile("history")
        .ifPresent(file -> builder.variable(LineReader.HISTORY_FILE, file));
    return builder.build();
  }

  @SuppressWarnings("unchecked")
  private static List<String> next(BundleContext context, ParsedLine line) {
    List<String> words = new ArrayList<>();
    for (String word : line.words().subList(0, line.wordIndex())) {
      words.add(word);
      if (word.endsWith("|") || word.endsWith(";")) {
        words.clear();
      }
    }
    if (words.isEmpty() || words.equals(List.of("help"))) {
      return ConsoleCommands.all(context);
    }
    try {
      ServiceReference<?>[] found =
          context.getServiceReferences(Function.class.getName(), "(faceplate.completer=true)");
      Object completer = found == null ? null : context.getService(found[0]);
      return completer == null
          ? List.of()
          : ((Function<List<String>, List<String>>) completer).apply(words);
    } catch (InvalidSyntaxException e) {
      throw new AssertionError(e);
    }
  }

  private static boolean errorsShareTheTerminal() {
    try {
      return Files.isSameFile(Path.of("/dev/fd/1"), Path.of("/dev/fd/2"));
    } catch (IOException unknown) {
      return false;
    }
  }
}
