package org.faceplate.launcher;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Starts the demo. */
@Command(
    name = "demo",
    description =
        "Starts a gateway with simulated panels and a boiler app, serves their web page, and opens"
            + " the shell.")
final class DemoCommand implements Callable<Integer> {
  private static final List<String> PANELS = List.of("meter", "pump", "zone", "matrix", "front");
  private static final Pattern KEY_COMMAND =
      Pattern.compile("sim:(?:press|hold|release)\\s+([\\w.-]+)\\s.*");
  private static final String HINTS =
      """

      A boiler runs on five simulated panels. Try:
        sim:press front UP        raise the setpoint
        sim:press front ENTER     open the menu; then UP, DOWN, ENTER and BACK
        sim:glass matrix          look at a panel
        hmi:help                  list all commands
        exit
      """;

  @Option(
      names = "--http",
      paramLabel = "PORT",
      description = "The port of the web page; by default 8080, or any other if that is taken.")
  private @Nullable Integer port;

  @Mixin private StateOption state = new StateOption();

  @Override
  public Integer call() throws Exception {
    if (System.getProperty("org.slf4j.simpleLogger.defaultLogLevel") == null) {
      System.setProperty("org.slf4j.simpleLogger.defaultLogLevel", "warn");
    }
    Path folder = Main.home().resolve("examples").resolve("demo");
    List<Integer> ports = port == null ? List.of(8080, 0) : List.of(port);
    try (Gateway gateway = new Gateway(folder, state.open(), WebPage.on(ports))) {
      String address = WebPage.address(gateway);
      Console console = new Console(gateway, InputStream.nullInputStream());
      console.execute("hmi:await");
      console.execute("hmi:list");
      PANELS.forEach(panel -> show(console, panel));
      Main.OUT.println(HINTS);
      Main.OUT.println("See the panels and press their keys at " + address + "\n");
      Console.interact(
          gateway,
          (typedInto, line) -> {
            Matcher key = KEY_COMMAND.matcher(line);
            if (key.matches()) {
              show(typedInto, key.group(1));
            }
          });
    }
    return 0;
  }

  private static void show(Console console, String panel) {
    Main.OUT.println("\n" + panel);
    try {
      console.execute("sim:glass " + panel);
    } catch (Failure e) {
      Main.ERR.println(e.getMessage());
    }
  }
}
