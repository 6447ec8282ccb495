package org.faceplate.tags;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import org.faceplate.support.internal.threads.Guard;

/**
 * The stored value of one kept tag. Format 1 is one line: {@code faceplate-kept 1 KIND VALUE SUM},
 * with the value URL-encoded and the CRC-32 of all that is before it.
 */
record KeptFile(Path path) {
  private static final String HEADING = "faceplate-kept 1 ";
  private static final Pattern LINE =
      Pattern.compile("(" + HEADING + "(number|flag|text) (\\S*) )([0-9a-f]{8})\\s*");
  private static final Pattern LATER_FORMAT =
      Pattern.compile("faceplate-kept ([2-9]|[1-9][0-9]+) ");
  private static final int MOST_BYTES = 1 << 16;

  /** A file system may ignore capitals, or lack other letters. */
  static KeptFile of(Path folder, String tag) {
    String plain = tag.replaceAll("[^a-z0-9_.-]", "_");
    return new KeptFile(
        folder.resolve(plain + (plain.equals(tag) ? "" : "~" + sum(tag)) + ".value"));
  }

  /** Returns a BigDecimal, a Boolean or a String, or nothing if none was ever stored. */
  Optional<Object> read() throws IOException {
    Optional<String> text = text();
    if (text.isEmpty()) {
      return Optional.empty();
    }
    Matcher line = LINE.matcher(text.get());
    if (!line.matches() || !sum(line.group(1)).equals(line.group(4))) {
      throw new IOException(path + " is damaged; set the tag again with hmi:write");
    }
    String value = URLDecoder.decode(line.group(3), UTF_8);
    return Optional.of(
        switch (line.group(2)) {
          case "number" -> new BigDecimal(value);
          case "flag" -> Boolean.valueOf(value);
          default -> value;
        });
  }

  /** Puts a value in place of the old one. A power cut leaves one of the two. */
  void replace(Object value) throws IOException {
    if (Files.isRegularFile(path)) {
      text();
    }
    String kind =
        value instanceof BigDecimal ? "number" : value instanceof Boolean ? "flag" : "text";
    String line = HEADING + kind + " " + URLEncoder.encode(value.toString(), UTF_8) + " ";
    Files.createDirectories(folder());
    Path part = path.resolveSibling(path.getFileName() + ".part");
    try (FileChannel out =
        FileChannel.open(
            part,
            StandardOpenOption.CREATE,
            StandardOpenOption.WRITE,
            StandardOpenOption.TRUNCATE_EXISTING)) {
      ByteBuffer bytes = ByteBuffer.wrap((line + sum(line) + "\n").getBytes(UTF_8));
      while (bytes.hasRemaining()) {
        out.write(bytes);
      }
      out.force(true);
    }
    Files.move(part, path, StandardCopyOption.ATOMIC_MOVE);
  }

  /** Makes the replacing, and the folder itself, survive a power cut. */
  void forceFolders() throws IOException {
    // Windows cannot open a folder, and needs no such step.
    if (File.separatorChar == '/') {
      for (Path folder : List.of(folder(), folder().resolve(".."))) {
        try (FileChannel entries = FileChannel.open(folder)) {
          entries.force(true);
        }
      }
    }
  }

  private Optional<String> text() throws IOException {
    String text;
    try (InputStream in = Files.newInputStream(path)) {
      text = new String(in.readNBytes(MOST_BYTES), UTF_8);
    } catch (NoSuchFileException neverStored) {
      return Optional.empty();
    } catch (IOException e) {
      throw new IOException(Guard.describe(e) + "; let the gateway read " + path, e);
    }
    if (LATER_FORMAT.matcher(text).lookingAt()) {
      throw new IOException(
          path + " was written by a later release; run that one, or delete the file");
    }
    return Optional.of(text);
  }

  private Path folder() {
    return requireNonNull(path.getParent());
  }

  private static String sum(String text) {
    CRC32 sum = new CRC32();
    sum.update(text.getBytes(UTF_8));
    return String.format("%08x", sum.getValue());
  }
}
