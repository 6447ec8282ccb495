package org.faceplate.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.FilterInputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.reflect.InvocationTargetException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.ServiceReference;

/** A Gogo session. Gogo's classes live in the framework, so they are reached by reflection. */
final class Console {
  private static final String PROCESSOR = "org.apache.felix.service.command.CommandProcessor";
  private static final String JOB = "org.apache.felix.service.command.Job";

  /** The variable that holds the terminal, if a person is typing. */
  static final String TERMINAL = ".jline.terminal";

  /** A name without a scope means Gogo's own command if there is one, and then an hmi: one. */
  private static final String SCOPES = ConsoleCommands.SCOPE + ":gogo:felix:hmi:*";

  private static final Pattern QUOTED = Pattern.compile("'[^']*'|\"[^\"]*\"");
  private static final Pattern ENDS_IN_GREP =
      Pattern.compile("(?s)(.*[|;])?\\s*(gogo:)?grep\\s[^|;]*");

  private final Gateway gateway;
  private final InputStream in;
  private final Map<String, Object> variables = new HashMap<>(Map.of("SCOPE", SCOPES));
  private @Nullable Object processor;
  private volatile @Nullable Object session;
  private volatile boolean interrupted;

  /** Creates a console whose commands read {@code in}. */
  Console(Gateway gateway, InputStream in) {
    this.gateway = gateway;
    this.in = in;
  }

  /**
   * Opens the shell on stdin, and calls {@code after} with each line that worked.
   *
   * @return true if the user said {@code exit}, and false if piped input ended
   */
  @SuppressWarnings("SystemConsoleNull") // At worst, JLine finds that there is no terminal.
  static boolean interact(Gateway gateway, BiConsumer<Console, String> after) throws IOException {
    if (System.console() != null) {
      TerminalShell.run(gateway, after);
      return true;
    }
    Console console = new Console(gateway, Main.IN);
    while (gateway.isRunning()) {
      String line = readLine();
      if (line == null || !console.obey(line, after)) {
        return line != null;
      }
    }
    return true;
  }

  /** Runs a typed line and prints its failure. Returns false if it asks to leave. */
  boolean obey(String line, BiConsumer<Console, String> after) {
    if (line.matches("exit|quit")) {
      return false;
    }
    try {
      execute(line);
      after.accept(this, line);
    } catch (Failure e) {
      Main.ERR.println(e.getMessage());
    }
    return true;
  }

  /** Runs one line, and prints its result if it has one. */
  void execute(String line) throws Failure {
    try {
      Object current = session();
      Object result =
          current.getClass().getMethod("execute", CharSequence.class).invoke(current, line);
      if (result != null && !(result instanceof Boolean && isTypedGrep(line))) {
        Main.OUT.println(
            current
                .getClass()
                .getMethod("format", Object.class, int.class)
                .invoke(current, result, 0)
                .toString()
                .stripTrailing());
      }
    } catch (InvocationTargetException e) {
      Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
      throw new Failure(
          interrupted
              ? "interrupted"
              : Objects.requireNonNullElse(cause.getMessage(), cause.toString())
                  + (cause.getClass().getSimpleName().equals("CommandNotFoundException")
                      ? "; hmi:help lists the commands"
                      : ""));
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Sets a variable of the session. Call it before the first line. */
  void define(String name, Object value) {
    variables.put(name, value);
  }

  /** Interrupts the command that runs, if one does. Any thread may call it. */
  void interrupt() {
    Object current = session;
    try {
      Object job =
          current == null ? null : current.getClass().getMethod("foregroundJob").invoke(current);
      if (job != null) {
        interrupted = true;
        job.getClass().getClassLoader().loadClass(JOB).getMethod("interrupt").invoke(job);
      }
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  /**
   * Gogo's grep returns whether it found anything. A person sees that already, but a script may
   * read the word.
   */
  private boolean isTypedGrep(String line) {
    return variables.containsKey(TERMINAL)
        && ENDS_IN_GREP.matcher(QUOTED.matcher(line).replaceAll("text")).matches();
  }

  /** Reads without a buffer of its own, since a command may read the lines that follow. */
  private static @Nullable String readLine() throws IOException {
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    int next = Main.IN.read();
    for (; next >= 0 && next != '\n'; next = Main.IN.read()) {
      line.write(next);
    }
    return next < 0 && line.size() == 0 ? null : line.toString(UTF_8).strip();
  }

  /**
   * Returns the session. It is a new one if Gogo has been restarted, and after an interruption,
   * which closes a session's streams.
   */
  private Object session() throws ReflectiveOperationException, Failure {
    ServiceReference<?> reference =
        gateway.isRunning() ? gateway.context().getServiceReference(PROCESSOR) : null;
    if (reference == null) {
      throw new Failure("the shell has stopped");
    }
    Object current = gateway.context().getService(reference);
    Object old = session;
    if (old != null && current.equals(processor) && !interrupted) {
      return old;
    }
    Object fresh =
        current
            .getClass()
            .getMethod("createSession", InputStream.class, OutputStream.class, OutputStream.class)
            .invoke(current, keptOpen(in), keptOpen(Main.OUT), keptOpen(Main.ERR));
    variablesOf(fresh)
        .putAll(old != null && current.equals(processor) ? variablesOf(old) : variables);
    processor = current;
    interrupted = false;
    session = fresh;
    return fresh;
  }

  @SuppressWarnings("unchecked")
  private static Map<String, Object> variablesOf(Object session)
      throws ReflectiveOperationException {
    return (Map<String, Object>) session.getClass().getMethod("getVariables").invoke(session);
  }

  private static InputStream keptOpen(InputStream stream) {
    return new FilterInputStream(stream) {
      @Override
      public void close() {}
    };
  }

  private static OutputStream keptOpen(OutputStream stream) {
    return new FilterOutputStream(stream) {
      @Override
      public void write(byte[] bytes, int offset, int length) throws IOException {
        out.write(bytes, offset, length);
      }

      @Override
      public void close() {}
    };
  }
}
