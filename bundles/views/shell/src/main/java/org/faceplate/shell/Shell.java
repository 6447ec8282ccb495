package org.faceplate.shell;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Function;
import org.faceplate.support.internal.time.Time;
import org.faceplate.support.internal.time.Worker;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/** Registers each command as a Gogo function, which Karaf's console takes too. */
@Component(service = {})
public final class Shell {
  /**
   * Marks the service that completes words. It has a type of the JDK, since the launcher calls it.
   */
  static final String COMPLETER = "faceplate.completer";

  private final List<Command> commands = new ArrayList<>();
  private final List<ServiceRegistration<?>> registrations = new ArrayList<>();
  private final Worker worker = Time.system().worker("shell");
  private final Traces traces = new Traces(worker);
  private final ScreenCommands screens;
  private final MapCommand map;

  /** Called by Declarative Services. */
  @Activate
  public Shell(@Reference Registry registry, BundleContext context) {
    screens = new ScreenCommands(registry, context);
    map = new MapCommand(registry, worker);
    Stream.of(
            new StatusCommands(registry, traces).all(),
            new DisplayCommands(registry).all(),
            screens.all(),
            new TagCommands(registry).all(),
            new AlarmCommands(registry).all(),
            new AwaitCommands(registry).all(),
            map.all(),
            new WatchCommand(registry).all(),
            new SimulatorCommands(registry).all())
        .forEach(commands::addAll);
    commands.add(
        new Command(
            "hmi:help",
            "Lists these commands",
            call ->
                commands.forEach(
                    command ->
                        call.print(
                            String.format("%-46s %s", command.usage(), command.description())))));
    commands.forEach(command -> register(context, command));
    java.util.function.Function<List<String>, List<String>> next =
        new Completions(commands, registry)::after;
    registrations.add(
        context.registerService(
            java.util.function.Function.class.getName(),
            next,
            FrameworkUtil.asDictionary(Map.of(COMPLETER, true))));
  }

  @Deactivate
  void deactivate() {
    registrations.forEach(ServiceRegistration::unregister);
    traces.finishAll();
    map.close();
    screens.close();
    worker.close();
  }

  private void register(BundleContext context, Command command) {
    String[] name = command.name().split(":");
    registrations.add(
        context.registerService(
            Function.class,
            new GogoFunction(command),
            FrameworkUtil.asDictionary(
                Map.of(
                    "osgi.command.scope",
                    name[0],
                    "osgi.command.function",
                    new String[] {name[1]},
                    "osgi.command.description",
                    command.description()))));
  }

  /** The shell redirects the standard streams for the thread that runs a command. */
  private record GogoFunction(Command command) implements Function {
    @Override
    public @Nullable Object execute(CommandSession session, List<Object> arguments)
        throws IOException, InterruptedException {
      if (arguments.stream().anyMatch(Objects::isNull)) {
        throw new IllegalArgumentException(
            "an argument is a shell variable that is not set; put text with $ in single quotes");
      }
      command.run(
          new Call(
              arguments.stream().map(String::valueOf).toList(),
              System.in,
              line -> print(session, line),
              Optional.ofNullable(session.get(".jline.terminal"))));
      return null;
    }

    /** Karaf's terminal has a buffer of its own, which would hold a wizard's question back. */
    private static void print(CommandSession session, String line) {
      System.out.println(line);
      System.out.flush();
      session.getConsole().flush();
    }
  }
}
