package org.faceplate.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.reflect.InvocationTargetException;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.ServiceReference;

/** A Gogo session. Gogo's classes live in the framework, so they are reached by reflection. */
final class Console {
  private static final String PROCESSOR = "org.apache.felix.service.command.CommandProcessor";

  private final Gateway gateway;
  private final InputStream in;
  private @Nullable Object processor;
  private @Nullable Object session;

  /** Creates a console whose commands read {@code in}. */
  Console(Gateway gateway, InputStream in) {
    this.gateway = gateway;
    this.in = in;
  }

  /** Runs one line, and prints its result if it has one. */
  void execute(String line) throws Failure {
    try {
      Object current = session();
      Object result =
          current.getClass().getMethod("execute", CharSequence.class).invoke(current, line);
      if (result != null) {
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
          Objects.requireNonNullElse(cause.getMessage(), cause.toString())
              + (cause.getClass().getSimpleName().equals("CommandNotFoundException")
                  ? "; hmi:help lists the commands"
                  : ""));
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  /**
   * Runs lines as they are typed, and calls {@code after} with each that worked.
   *
   * @return true if the user said {@code exit}, and false if the input ended
   */
  @SuppressWarnings("SystemConsoleNull") // At worst, a prompt shows where there is no terminal.
  boolean interact(Consumer<String> after) throws IOException {
    while (gateway.isRunning()) {
      if (System.console() != null) {
        Main.OUT.print("faceplate> ");
        Main.OUT.flush();
      }
      String line = readLine();
      if (line == null || line.matches("exit|quit")) {
        return line != null;
      }
      try {
        execute(line);
        after.accept(line);
      } catch (Failure e) {
        Main.ERR.println(e.getMessage());
      }
    }
    return true;
  }

  /** Reads without a buffer of its own, since a command may read the lines that follow. */
  private @Nullable String readLine() throws IOException {
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    int next = in.read();
    for (; next >= 0 && next != '\n'; next = in.read()) {
      line.write(next);
    }
    return next < 0 && line.size() == 0 ? null : line.toString(UTF_8).strip();
  }

  /** Returns the session, which is a new one if Gogo has been restarted. */
  private Object session() throws ReflectiveOperationException, Failure {
    ServiceReference<?> reference =
        gateway.isRunning() ? gateway.context().getServiceReference(PROCESSOR) : null;
    if (reference == null) {
      throw new Failure("the shell has stopped");
    }
    Object current = gateway.context().getService(reference);
    if (session == null || !current.equals(processor)) {
      processor = current;
      session =
          current
              .getClass()
              .getMethod("createSession", InputStream.class, OutputStream.class, OutputStream.class)
              .invoke(current, in, Main.OUT, Main.ERR);
    }
    return session;
  }
}
