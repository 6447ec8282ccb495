package org.faceplate.shell;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.karaf.shell.api.console.CommandLine;
import org.apache.karaf.shell.api.console.Completer;
import org.apache.karaf.shell.api.console.Parser;
import org.apache.karaf.shell.api.console.Session;
import org.apache.karaf.shell.api.console.SessionFactory;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/**
 * Tab in Karaf. Karaf takes completers only from commands of its own kind, and asks each about
 * every line. So this one command, {@code hmi:complete}, brings the completer for all the others.
 */
@Component(service = {})
public final class KarafCompletion {
  private final SessionFactory sessions;
  private final Object command;

  /** Called by Declarative Services, in Karaf only. */
  @Activate
  public KarafCompletion(
      @Reference SessionFactory sessions,
      @Reference(target = "(" + Shell.COMPLETER + "=true)")
          Function<List<String>, List<String>> next) {
    this.sessions = sessions;
    command = new CompleteCommand(next);
    sessions.getRegistry().register(command);
  }

  @Deactivate
  void deactivate() {
    sessions.getRegistry().unregister(command);
  }

  private record CompleteCommand(Function<List<String>, List<String>> next)
      implements org.apache.karaf.shell.api.console.Command, Completer {
    @Override
    public String getScope() {
      return "hmi";
    }

    @Override
    public String getName() {
      return "complete";
    }

    @Override
    public String getDescription() {
      return "Lists what Tab offers after some words";
    }

    @Override
    public Completer getCompleter(boolean scoped) {
      return this;
    }

    @Override
    public @Nullable Parser getParser() {
      return null;
    }

    @Override
    public @Nullable Object execute(Session session, List<Object> words) {
      next.apply(words.stream().map(String::valueOf).toList()).forEach(System.out::println);
      return null;
    }

    @Override
    public int complete(Session session, CommandLine line, List<String> candidates) {
      String begun = Objects.requireNonNullElse(line.getCursorArgument(), "");
      next
          .apply(
              Stream.of(line.getArguments())
                  .limit(Math.max(0, line.getCursorArgumentIndex()))
                  .toList())
          .stream()
          .filter(word -> word.regionMatches(true, 0, begun, 0, begun.length()))
          .forEach(word -> candidates.add(word + " "));
      return candidates.isEmpty() ? -1 : line.getBufferPosition() - line.getArgumentPosition();
    }
  }
}
