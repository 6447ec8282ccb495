package org.faceplate.launcher;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Copies an example that has the demo's PLC, and gives the copy a port of its own. */
final class ExampleFolder {
  private static final Pattern PORT = Pattern.compile("(?m)(^port = | port: )[0-9]+");
  private static final Pattern SCHEMA = Pattern.compile("(?m)(\\$schema=).*$");

  /** Below those that the system hands out, so that no outgoing connection takes it later. */
  private static final int FIRST_PORT = 15_100;

  private static final int PORTS = 5000;

  private ExampleFolder() {}

  /** Copies every file or, if one of their names is taken, none. It returns the new files. */
  static List<Path> copy(String example, Path folder) throws IOException, Failure {
    List<Path> originals = Main.list(Main.home().resolve("examples").resolve(example));
    List<Path> copies = originals.stream().map(file -> folder.resolve(file.getFileName())).toList();
    for (Path copy : copies) {
      if (Files.exists(copy, LinkOption.NOFOLLOW_LINKS)) {
        throw new Failure(copy + " is there already, so nothing was written; name another folder");
      }
    }
    String port = "$1" + freePort();
    String schema =
        "$1"
            + Matcher.quoteReplacement(
                Main.home().resolve("schema/hmi.schema.json").toUri().toString());
    Files.createDirectories(folder);
    for (int i = 0; i < copies.size(); i++) {
      String text = PORT.matcher(Files.readString(originals.get(i))).replaceAll(port);
      Files.writeString(
          copies.get(i), SCHEMA.matcher(text).replaceAll(schema), StandardOpenOption.CREATE_NEW);
    }
    return copies;
  }

  /** It begins at random, since the port of a copy that is not running looks free. */
  private static int freePort() throws Failure {
    int start = ThreadLocalRandom.current().nextInt(PORTS);
    for (int i = 0; i < PORTS; i++) {
      try (ServerSocket probe = new ServerSocket()) {
        probe.bind(
            new InetSocketAddress(
                InetAddress.getByAddress(new byte[] {127, 0, 0, 1}),
                FIRST_PORT + (start + i) % PORTS));
        return probe.getLocalPort();
      } catch (IOException taken) {
        // The next one may be free.
      }
    }
    throw new Failure(
        "no port on 127.0.0.1 can be opened for the PLC; bring the loopback interface up");
  }
}
