package org.faceplate.alarms.store;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.TRUNCATE_EXISTING;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The file on the disk. What a method has written when it returns survives a power cut. */
final class JournalFile {
  private static final String FORMAT = "1";
  private static final String HEADER = "faceplate-journal " + FORMAT + "\n";
  private static final Pattern ANY_HEADER = Pattern.compile("faceplate-journal ([0-9]{1,9})\\b");
  private static final int LONGEST_LINE = 1 << 16;

  private final Path folder;
  private final Path path;

  /**
   * What reading has found.
   *
   * @param lines how many lines are whole
   * @param damaged how many are not, with a torn last one
   * @param torn whether only the last line is damaged, as after a power cut
   * @param appendable whether lines can be added to the file as it is
   */
  record Found(int lines, int damaged, boolean torn, boolean appendable) {}

  /** The file is of a later release, and must be left alone. */
  static final class NewerFormatException extends IOException {
    private static final long serialVersionUID = 1;

    NewerFormatException(String format) {
      super("has format " + format + ", and this release reads only format " + FORMAT);
    }
  }

  JournalFile(Path folder) {
    this.folder = folder;
    path = folder.resolve("journal");
  }

  Path path() {
    return path;
  }

  Found read(Consumer<Entry> reader) throws IOException {
    if (Files.notExists(path) || !Files.isDirectory(folder)) {
      return new Found(0, 0, false, false);
    }
    int lines = 0;
    int damaged = 0;
    boolean lastIsDamaged = false;
    boolean hasHeader = false;
    try (InputStream in = new BufferedInputStream(Files.newInputStream(path))) {
      ByteArrayOutputStream line = new ByteArrayOutputStream();
      for (boolean first = true, ended = true; ended; first = false) {
        ended = readLine(in, line);
        if (first && isHeader(line.toString(US_ASCII))) {
          hasHeader = ended;
        } else if (ended || line.size() > 0) {
          Optional<Entry> entry = ended ? Lines.read(line.toByteArray()) : Optional.empty();
          entry.ifPresent(reader);
          lastIsDamaged = entry.isEmpty();
          lines += lastIsDamaged ? 0 : 1;
          damaged += lastIsDamaged ? 1 : 0;
        }
      }
    }
    return new Found(
        lines, damaged, hasHeader && damaged == 1 && lastIsDamaged, hasHeader && damaged == 0);
  }

  /** Copies the file aside, so that whoever repairs it can still see the damaged lines. */
  Path keepCopy() throws IOException {
    return Files.copy(path, folder.resolve("journal.damaged"), REPLACE_EXISTING);
  }

  /** Adds lines with one force, however many they are. */
  void append(List<Entry> entries) throws IOException {
    try (FileChannel file = FileChannel.open(path, WRITE, APPEND)) {
      write(file, "", entries);
    }
  }

  /** Replaces the file whole or not at all. */
  void replace(List<Entry> entries) throws IOException {
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
      forceFolder(folder.resolve(".."));
    }
    Path part = folder.resolve("journal.part");
    try {
      try (FileChannel file = FileChannel.open(part, WRITE, CREATE, TRUNCATE_EXISTING)) {
        write(file, HEADER, entries);
      }
      Files.move(part, path, ATOMIC_MOVE);
    } catch (IOException e) {
      // On a full disk, others need the room.
      Files.deleteIfExists(part);
      throw e;
    }
    forceFolder(folder);
  }

  private static void write(FileChannel file, String header, List<Entry> entries)
      throws IOException {
    OutputStream out = new BufferedOutputStream(Channels.newOutputStream(file), 1 << 16);
    out.write(header.getBytes(US_ASCII));
    for (Entry entry : entries) {
      out.write(Lines.write(entry));
    }
    out.flush();
    file.force(true);
  }

  private static void forceFolder(Path folder) throws IOException {
    try (FileChannel names = FileChannel.open(folder)) {
      names.force(true);
    } catch (AccessDeniedException e) {
      // Windows opens no folder, and offers no other way.
    }
  }

  private static boolean isHeader(String line) throws NewerFormatException {
    Matcher header = ANY_HEADER.matcher(line);
    if (!header.lookingAt()) {
      return false;
    }
    if (Integer.parseInt(header.group(1)) > Integer.parseInt(FORMAT)) {
      throw new NewerFormatException(header.group(1));
    }
    return true;
  }

  /** Returns whether the line had its end. */
  private static boolean readLine(InputStream in, ByteArrayOutputStream line) throws IOException {
    line.reset();
    for (int next = in.read(); next >= 0; next = in.read()) {
      if (next == '\n') {
        return true;
      }
      if (line.size() < LONGEST_LINE) {
        line.write(next);
      }
    }
    return false;
  }
}
