package org.faceplate.simulator.decode;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.faceplate.spi.settings.Refusal;

/** A logic analyser's recording of the four signals, which is read as it is played. */
public interface Capture {
  /** Takes the levels at each moment at which one of them may have changed. */
  interface Sink {
    void levels(long nanos, boolean ce, boolean cl, boolean di, boolean dataOut);
  }

  /** What is done with a capture while its file is open. */
  interface Use<T> {
    T apply(Capture capture) throws IOException, Refusal;
  }

  /** Returns whether DO was recorded. */
  boolean hasDataOut();

  /** Plays it, once. */
  void play(Sink sink) throws IOException, Refusal;

  /**
   * Opens a Value Change Dump, a CSV file of Saleae Logic 2 or a sigrok session, by its content.
   *
   * @param names those of any signals that do not have usual ones
   */
  static <T> T read(Path file, Map<Probe, String> names, Use<T> use) throws IOException, Refusal {
    try (PushbackInputStream in = new PushbackInputStream(Files.newInputStream(file), 16)) {
      byte[] first = in.readNBytes(16);
      in.unread(first);
      String start = new String(first, UTF_8);
      if (start.startsWith("PK")) {
        try (ZipFile zip = new ZipFile(file.toFile())) {
          return use.apply(new SigrokSession(file.toString(), zip, names));
        } catch (ZipException | EOFException e) {
          throw SigrokSession.damaged(file.toString(), String.valueOf(e.getMessage()));
        }
      }
      Reader text = new InputStreamReader(in, UTF_8);
      return use.apply(
          start.matches("(?is)\\uFEFF?\"?time.*")
              ? new SaleaeCsv(file.toString(), text, names)
              : new VcdReader(new VcdWords(file.toString(), text), names));
    }
  }
}
