package org.faceplate.spi.settings;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.NANOSECONDS;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A small text file as people, Windows and spreadsheets save it.
 *
 * @param text the content, with {@code \n} ending its lines
 * @param guessed true if nothing in the file said which code page it is in
 */
public record TextFile(String text, boolean guessed) {
  /** The largest file that is read. */
  public static final int MOST_BYTES = 1 << 20;

  private static final Pattern DECLARED =
      Pattern.compile("(?im)^\"?#\\s*encoding\\s*[:=]\\s*([\\w-]+)");

  /** Reads a file. */
  public static TextFile read(Path file) throws Refusal {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new Refusal(file + ": not a file; name a text file");
    }
    try (InputStream in = Files.newInputStream(file)) {
      return decode(file.toString(), in.readNBytes(MOST_BYTES + 1));
    } catch (NoSuchFileException e) {
      throw new Refusal(file + ": no such file; check its name and its folder");
    } catch (AccessDeniedException e) {
      throw new Refusal(file + ": permission denied; let the gateway's user read it");
    } catch (IOException e) {
      throw new Refusal(file + ": cannot be read (" + e.getMessage() + "); check the disk");
    }
  }

  /** Returns text that changes whenever a file is edited, replaced, made readable or deleted. */
  public static String stamp(Path file) {
    // Files that might come are watched too, and an exception at each look is costly.
    if (!Files.exists(file)) {
      return "missing";
    }
    try {
      BasicFileAttributes now = Files.readAttributes(file, BasicFileAttributes.class);
      return now.lastModifiedTime().to(NANOSECONDS)
          + " "
          + now.size()
          + " "
          + now.fileKey()
          + " "
          + Files.isReadable(file);
    } catch (IOException e) {
      return "missing";
    }
  }

  /** Decodes a file's bytes. */
  public static TextFile decode(String name, byte[] bytes) throws Refusal {
    if (startsWith(bytes, 'P', 'K', 3, 4) || startsWith(bytes, 0xD0, 0xCF, 0x11, 0xE0)) {
      throw new Refusal(name + ": a workbook or an archive, not text; save it as CSV");
    }
    if (bytes.length > MOST_BYTES) {
      throw new Refusal(
          name
              + ": larger than 1 MiB; check that this is the right file, and delete unused rows and"
              + " columns");
    }
    Optional<String> unicode =
        wideCharset(bytes).map(wide -> new String(bytes, wide)).or(() -> strictUtf8(bytes));
    if (unicode.isPresent()) {
      return new TextFile(tidy(unicode.get()), false);
    }
    String western = tidy(new String(bytes, Charset.forName("windows-1252")));
    Matcher declared = DECLARED.matcher(western);
    if (!declared.find()) {
      return new TextFile(western, true);
    }
    try {
      return new TextFile(tidy(new String(bytes, Charset.forName(declared.group(1)))), false);
    } catch (IllegalArgumentException e) {
      throw new Refusal(
          name
              + ": unknown encoding "
              + Refusal.quote(declared.group(1))
              + "; write one like windows-1251, or save as UTF-8");
    }
  }

  /** Returns bytes as text, unless they are not UTF-8. */
  public static Optional<String> strictUtf8(byte[] bytes) {
    try {
      return Optional.of(UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
    } catch (CharacterCodingException e) {
      return Optional.empty();
    }
  }

  private static Optional<Charset> wideCharset(byte[] bytes) {
    if (startsWith(bytes, 0xFF, 0xFE, 0, 0)) {
      return Optional.of(Charset.forName("UTF-32LE"));
    }
    if (startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
      return Optional.of(Charset.forName("UTF-32BE"));
    }
    // Without a mark, UTF-16 shows by the zero byte beside each ASCII character.
    if (startsWith(bytes, 0xFF, 0xFE) || zeros(bytes, 1) > bytes.length / 4) {
      return Optional.of(UTF_16LE);
    }
    if (startsWith(bytes, 0xFE, 0xFF) || zeros(bytes, 0) > bytes.length / 4) {
      return Optional.of(UTF_16BE);
    }
    return Optional.empty();
  }

  private static long zeros(byte[] bytes, int parity) {
    return IntStream.range(0, bytes.length).filter(i -> i % 2 == parity && bytes[i] == 0).count();
  }

  private static boolean startsWith(byte[] bytes, int... prefix) {
    return bytes.length >= prefix.length
        && IntStream.range(0, prefix.length).allMatch(i -> (bytes[i] & 0xFF) == prefix[i]);
  }

  /**
   * Drops marks, zero-width characters and DOS's end-of-file, and evens out spaces and line ends.
   */
  private static String tidy(String text) {
    return text.replaceAll("[\\uFEFF\\u200B\\u200E\\u200F\\x1A\\x00]", "")
        .replaceAll("\\p{Zs}", " ")
        .replaceAll("\\r+\\n|\\r", "\n");
  }
}
