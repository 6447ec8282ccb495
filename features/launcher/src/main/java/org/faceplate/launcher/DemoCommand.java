package org.faceplate.launcher;

import java.io.InputStream;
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
        "Starts a gateway with simulated panels and a boiler app, and a pump station that runs from"
            + " a panel file. It serves their web page, and opens the shell.")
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
  private static final String STATION = "well";
  private static final String STATION_HINTS =
      """

      A pump station runs on the panel well, from one file and over Modbus TCP. Try:
        hmi:tags                  list the PLC's values
        sim:press well ENTER      open its menu; the service PIN is 1234
        hmi:write jam true        trip the pump; then hmi:alarms and hmi:history
      Edit it while it runs: %s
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
    List<Integer> ports = port == null ? List.of(8080, 0) : List.of(port);
    try (DemoFolder folder = new DemoFolder(PANELS);
        Gateway gateway = new Gateway(folder.path(), state.open(), WebPage.on(ports))) {
      // A signal skips the end of this block. The gateway must not see its files go.
      Runtime.getRuntime()
          .addShutdownHook(
              new Thread(
                  () -> {
                    gateway.close();
                    folder.close();
                  }));
      String address = WebPage.address(gateway);
      Console console = new Console(gateway, InputStream.nullInputStream());
      console.execute("hmi:await");
      console.execute("hmi:list");
      PANELS.forEach(panel -> show(console, panel));
      Main.OUT.print(HINTS);
      show(console, STATION);
      Main.OUT.println(STATION_HINTS.formatted(folder.path().resolve("station.hmi.yaml")));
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
