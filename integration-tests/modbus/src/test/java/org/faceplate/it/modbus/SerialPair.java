package org.faceplate.it.modbus;

import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Two serial ports that socat joins. Closing it is like pulling out an adapter. */
final class SerialPair implements AutoCloseable {
  final Path ours;
  final Path theirs;
  private final Process socat;

  SerialPair(Path folder) throws IOException {
    ours = folder.resolve("tty-ours");
    theirs = folder.resolve("tty-theirs");
    socat =
        new ProcessBuilder("socat", "pty,raw,echo=0,link=" + ours, "pty,raw,echo=0,link=" + theirs)
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve("socat.log").toFile())
            .start();
    await().atMost(Peer.PATIENCE).until(() -> Files.exists(ours) && Files.exists(theirs));
  }

  @Override
  public void close() {
    socat.destroy();
    await().atMost(Peer.PATIENCE).until(() -> !socat.isAlive());
  }
}
