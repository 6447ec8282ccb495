package org.faceplate.shell;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.faceplate.spi.settings.Refusal;

/** What the wizard has learnt of a panel so far, in a file from which it can resume. */
final class MapDraft {
  /** The position once every segment has been asked about. */
  static final int KEYS = Integer.MAX_VALUE;

  final SortedMap<Integer, String> cellsByBit = new TreeMap<>();

  /** In the order in which they were named. */
  final Map<Integer, String> keysByNumber = new LinkedHashMap<>();

  /** The display bit that is asked about next. */
  int position = 1;

  private final Path file;

  MapDraft(Path file) throws IOException {
    this.file = file;
    if (Files.exists(file)) {
      for (String line : Files.readAllLines(file)) {
        read(line);
      }
    }
  }

  void save() throws IOException {
    List<String> lines = new ArrayList<>(List.of("next " + position));
    cellsByBit.forEach((bit, cell) -> lines.add("D" + bit + " " + cell));
    keysByNumber.forEach((number, name) -> lines.add("KD" + number + " " + name));
    Path fresh = file.resolveSibling(file.getFileName() + ".new");
    Files.move(Files.write(fresh, lines), file, StandardCopyOption.ATOMIC_MOVE);
  }

  void discard() throws IOException {
    cellsByBit.clear();
    keysByNumber.clear();
    position = 1;
    Files.deleteIfExists(file);
  }

  private void read(String line) {
    Matcher entry = Pattern.compile("(K?D)([0-9]{1,3}) (.+)").matcher(line);
    if (entry.matches()) {
      (entry.group(1).equals("D") ? cellsByBit : keysByNumber)
          .put(Integer.parseInt(entry.group(2)), entry.group(3));
    } else if (line.matches("next [0-9]{1,10}")) {
      position = (int) Math.min(KEYS, Long.parseLong(line.substring("next ".length())));
    } else if (!line.isBlank()) {
      throw new IllegalArgumentException(
          file
              + ": "
              + Refusal.quote(line)
              + " is not a line of a draft; mend it, or delete the file to start again");
    }
  }
}
