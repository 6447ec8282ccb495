package org.faceplate.panel.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.faceplate.spi.settings.Refusal;

/** Reads tables that were copied from Markdown, from a boxed drawing or from a source comment. */
final class Markup {
  private static final String BARS = "|│┃║";
  private static final Pattern BAR = Pattern.compile("(?<!\\\\)[" + BARS + "]");
  private static final Pattern RULE =
      Pattern.compile("(?:```|~~~).*|/\\*+|\\*+/|[-=+:|_*\\s\\u2500-\\u257F]*+[,;]*+");
  private static final Pattern LEADER = Pattern.compile("^(?:\\*|//|>)\\s*+(?=[-+" + BARS + "])");
  private static final Pattern COMMENT_STAR = Pattern.compile("^ *+(?:\\*|//) ++(?=\\w)");
  private static final Pattern SAVED_AS_ONE_CELL = Pattern.compile("\"?([|+│].*[|+│])\"?[,;]*+");
  private static final Pattern EMPHASIS = Pattern.compile("(\\*\\*|__|[*`'])(.*[^*_`].*)\\1");
  private static final Pattern ESCAPE = Pattern.compile("\\\\([-|*_#+])");
  private static final Pattern HASH_HEADING =
      Pattern.compile("(?i)^\"?#\"?(?=\\s*+[,;\\t|]\\s*+\"?(?:COM|[0-9]))");
  private static final int LONGEST_CELL = 80;
  private static final int MOST_COLUMNS = 300;
  private static final int MOST_CELLS = 50_000;

  private Markup() {}

  static boolean hasBars(String text) {
    return BAR.matcher(text).find();
  }

  /** Returns the rows of a text. Lines without bars or aligned columns are read as CSV. */
  static List<Row> rows(String source, String text, char separator, Set<String> faults)
      throws Refusal {
    List<Row> rows = new ArrayList<>();
    StringBuilder csv = new StringBuilder();
    AlignedText aligned = new AlignedText(source, faults);
    int number = 0;
    List<String> lines = List.of(text.split("\n", -1));
    for (String line : lines) {
      number++;
      if (line.isEmpty()) {
        csv.append('\n');
        continue;
      }
      String bare = bare(line);
      Optional<List<String>> cells;
      if (isRule(line)) {
        cells = Optional.of(List.of());
      } else if (isBarred(bare)) {
        String corner = hasEmptyCorner(line, lines.subList(number, lines.size())) ? "pin" : "";
        cells = Optional.of(aligned.cellsAfterBar(line, number).orElse(split(corner + bare)));
      } else {
        cells = aligned.cells(line, number);
      }
      if (cells.isPresent()) {
        Sheet.add(source, rows, number, cells.get());
      } else {
        csv.append(withHeading(withoutStar(line)));
      }
      csv.append('\n');
    }
    rows.addAll(Sheet.split(source, csv.toString(), separator));
    List<Row> trimmed =
        rows.stream().sorted(Comparator.comparingLong(Row::line)).map(Markup::plain).toList();
    int width = trimmed.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
    if (width > MOST_COLUMNS || width * trimmed.size() > MOST_CELLS) {
      throw new Refusal(
          source + ": too large for a maker's table; check that this is a panel table");
    }
    return trimmed;
  }

  private static String bare(String line) {
    String text = LEADER.matcher(withoutStar(line).strip()).replaceFirst("");
    Matcher saved = SAVED_AS_ONE_CELL.matcher(text);
    return saved.matches() ? saved.group(1) : text;
  }

  private static String withoutStar(String line) {
    return COMMENT_STAR.matcher(line).replaceFirst("");
  }

  private static boolean isRule(String line) {
    return RULE.matcher(bare(line)).matches();
  }

  /** A header's first bar is no frame if the row below has its label before the same bar. */
  private static boolean hasEmptyCorner(String line, List<String> below) {
    return BAR.matcher(bare(line)).lookingAt()
        && below.stream()
            .filter(next -> !isRule(next))
            .findFirst()
            .filter(next -> firstBar(next) == firstBar(line))
            .filter(next -> !BAR.matcher(bare(next)).lookingAt())
            .isPresent();
  }

  private static int firstBar(String line) {
    Matcher bar = BAR.matcher(line);
    return bar.find() ? bar.start() : -1;
  }

  private static boolean isBarred(String line) {
    long bars = line.chars().filter(c -> BARS.indexOf(c) >= 0).count();
    return bars > 0
        && (BARS.indexOf(line.charAt(0)) >= 0
            || bars > line.chars().filter(c -> ",;\t".indexOf(c) >= 0).count());
  }

  private static List<String> split(String line) {
    String inner = BARS.indexOf(line.charAt(0)) >= 0 ? line.substring(1).stripLeading() : line;
    return Arrays.asList(BAR.split(withHeading(inner), -1));
  }

  /** Over a column of pins, a lone # is the heading and starts no comment. */
  private static String withHeading(String line) {
    return HASH_HEADING.matcher(line).replaceFirst("pin");
  }

  private static Row plain(Row row) {
    int width = row.filled().max().orElse(-1) + 1;
    return new Row(row.line(), row.cells().stream().limit(width).map(Markup::plain).toList());
  }

  private static String plain(String cell) {
    if (cell.isEmpty() || cell.length() > LONGEST_CELL) {
      return cell;
    }
    Matcher emphasis = EMPHASIS.matcher(cell);
    return emphasis.matches()
        ? plain(emphasis.group(2).strip())
        : ESCAPE.matcher(cell).replaceAll("$1");
  }
}
