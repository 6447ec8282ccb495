package org.faceplate.launcher;

import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.faceplate.launcher.folder.DroppedUrls;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.wiring.FrameworkWiring;

/**
 * The commands that Gogo and Faceplate both have, and those of Gogo that need to know the gateway.
 * Gogo calls these methods by reflection.
 */
public final class ConsoleCommands {
  static final String SCOPE = "console";

  private static final String SCOPE_KEY = "osgi.command.scope";
  private static final String NAMES_KEY = "osgi.command.function";

  private final Gateway gateway;

  private ConsoleCommands(Gateway gateway) {
    this.gateway = gateway;
  }

  static void register(Gateway gateway) {
    gateway
        .context()
        .registerService(
            ConsoleCommands.class,
            new ConsoleCommands(gateway),
            FrameworkUtil.asDictionary(
                Map.of(
                    SCOPE_KEY,
                    SCOPE,
                    NAMES_KEY,
                    new String[] {"help", "clear", "refresh", "update"})));
  }

  /** Returns every command's name with its scope, in order. */
  static List<String> all(BundleContext context) {
    try {
      return Stream.ofNullable(
              context.getAllServiceReferences(
                  null, "(&(" + SCOPE_KEY + "=*)(" + NAMES_KEY + "=*))"))
          .flatMap(Stream::of)
          .flatMap(
              service ->
                  names(service.getProperty(NAMES_KEY))
                      .map(name -> service.getProperty(SCOPE_KEY) + ":" + name))
          .distinct()
          .sorted()
          .toList();
    } catch (InvalidSyntaxException e) {
      throw new AssertionError(e);
    }
  }

  /** Lists all commands. Gogo's own list leaves out those that are not methods, as ours are not. */
  public void help() {
    all(gateway.context()).forEach(System.out::println);
  }

  /** Explains one command. */
  public void help(String name) {
    List<String> meant =
        all(gateway.context()).stream()
            .filter(known -> known.equals(name) || known.endsWith(":" + name))
            .toList();
    boolean ours =
        !meant.isEmpty() && meant.stream().allMatch(known -> known.matches("(hmi|sim):.*"));
    run(ours ? meant.get(0) + " --help" : "felix:help $name", name);
  }

  /** Clears the terminal, if there is one. */
  @SuppressWarnings("SystemConsoleNull") // At worst, a file gets the control codes.
  public void clear() {
    if (System.console() != null) {
      Main.OUT.print("\033[H\033[2J");
      Main.OUT.flush();
    }
  }

  /** With a device's name, {@code clear} can only mean hmi:clear. */
  public void clear(String device) {
    run("hmi:clear $name", device);
  }

  /** Refreshes a device, as in release 1.0, or else the wiring of bundles. */
  public void refresh(Object[] words) {
    BundleContext context = gateway.context();
    List<Bundle> bundles = new ArrayList<>();
    for (Object word : words) {
      Optional<Bundle> named = bundle(word);
      if (named.isEmpty() && words.length == 1) {
        run("hmi:refresh $name", word.toString());
        return;
      }
      bundles.add(
          named.orElseThrow(
              () ->
                  new IllegalArgumentException("there is no bundle " + word + "; lb lists them")));
    }
    context
        .getBundle()
        .adapt(FrameworkWiring.class)
        .refreshBundles(words.length == 0 ? null : bundles);
  }

  /** Loads a bundle again. One of Faceplate's may run from a jar that is not at its location. */
  public void update(Bundle bundle) {
    String name = String.valueOf(bundle.getSymbolicName());
    String shipped = Main.home().resolve("bundles").toUri().toString();
    if (name.startsWith("org.faceplate.") && bundle.getLocation().startsWith(shipped)) {
      update(bundle, DroppedUrls.of(name));
    } else {
      run("felix:update $name", bundle);
    }
  }

  /** Loads a bundle from elsewhere. */
  public void update(Bundle bundle, String location) {
    run("felix:update " + bundle.getBundleId() + " $name", location);
  }

  private Optional<Bundle> bundle(Object word) {
    return Stream.of(gateway.context().getBundles())
        .filter(
            one ->
                one.equals(word)
                    || word.toString().equals(String.valueOf(one.getBundleId()))
                    || word.toString().equals(one.getSymbolicName()))
        .findFirst();
  }

  private void run(String line, Object name) {
    Console console = new Console(gateway, InputStream.nullInputStream());
    console.define("name", name);
    try {
      console.execute(line);
    } catch (Failure e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }

  private static Stream<?> names(Object property) {
    return property instanceof Object[] array
        ? Stream.of(array)
        : property instanceof Collection<?> list ? list.stream() : Stream.of(property);
  }
}
