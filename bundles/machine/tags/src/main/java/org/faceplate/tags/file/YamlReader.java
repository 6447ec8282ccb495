package org.faceplate.tags.file;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.faceplate.spi.panelfile.Node;
import org.faceplate.spi.settings.Refusal;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/**
 * Makes nodes of YAML's events. Every value stays the text that was typed, and whatever YAML would
 * silently read as something else is refused. No message quotes a value, which may be a secret.
 */
final class YamlReader {
  private static final int DEEPEST = 32;

  /** One space and a # that does not look like a comment's, as in {@code PUMP #2}. */
  private static final Pattern CUT_OFF = Pattern.compile(" #([^\\s#]| [0-9]+[ \\t]*(\\n|$|[,}]))");

  private final Findings findings;

  /** The text with one char for each code point, which is what YAML's marks count. */
  private final String marked;

  private final Iterator<Event> events;
  private int line = 1;

  private YamlReader(String text, Findings findings) {
    this.findings = findings;
    marked =
        text.length() == text.codePointCount(0, text.length())
            ? text
            : text.replaceAll("[\\x{10000}-\\x{10FFFF}]", "?");
    // With the whole text in its buffer, the library never copies a long line again and again.
    events =
        new Parse(LoadSettings.builder().setBufferSize(text.length() + 1).build())
            .parseString(text)
            .iterator();
  }

  /** Returns a file's top, or nothing if it is no YAML. */
  static Optional<Node> read(String text, Findings findings) {
    YamlReader reader = new YamlReader(text, findings);
    try {
      return Optional.of(reader.document());
    } catch (MarkedYamlEngineException e) {
      reader.refuseSyntax(e);
    } catch (ReaderException e) {
      int at = reader.marked.indexOf(e.getCodePoint());
      findings.refuse(
          1 + (int) reader.marked.chars().limit(Math.max(at, 0)).filter(c -> c == '\n').count(),
          String.format(
              "a panel file cannot hold the character U+%04X; delete it, and save as UTF-8",
              e.getCodePoint()));
    } catch (Refusal e) {
      findings.refuse(reader.line, e.getMessage());
    } catch (YamlEngineException | IllegalArgumentException | IndexOutOfBoundsException e) {
      findings.refuse(
          reader.line, "this is not YAML from here on; check its quotes and its backslashes");
    }
    return Optional.empty();
  }

  private Node document() throws Refusal {
    next();
    if (next().getEventId() == Event.ID.StreamEnd) {
      return node("", 1, YamlNode.Form.BLANK, "", List.of());
    }
    Event first = next();
    Node root = value(first, "", line, 0);
    next();
    if (next().getEventId() != Event.ID.StreamEnd) {
      findings.refuse(line, "a second document begins here; delete the line with ---");
    }
    return root;
  }

  private Node value(Event event, String key, int keyLine, int depth) throws Refusal {
    if (depth > DEEPEST) {
      throw new Refusal("lists and maps are nested more than " + DEEPEST + " deep; flatten them");
    }
    boolean plain = isPlain(event);
    if (event instanceof CollectionStartEvent start) {
      return event.getEventId() == Event.ID.MappingStart
          ? node(key, keyLine, YamlNode.Form.MAP, "", members(start.isFlow(), depth))
          : node(key, keyLine, YamlNode.Form.LIST, "", items(key, depth));
    }
    if (!plain || !(event instanceof ScalarEvent scalar) || !isWhole(scalar)) {
      return node(key, keyLine, YamlNode.Form.BROKEN, "", List.of());
    }
    return node(
        key,
        keyLine,
        isBlank(scalar) ? YamlNode.Form.BLANK : YamlNode.Form.TEXT,
        scalar.getValue(),
        List.of());
  }

  private List<Node> items(String key, int depth) throws Refusal {
    List<Node> items = new ArrayList<>();
    for (Event event = next(); !(event instanceof CollectionEndEvent); event = next()) {
      items.add(value(event, key, line, depth + 1));
    }
    return items;
  }

  private List<Node> members(boolean inBraces, int depth) throws Refusal {
    Map<String, Node> members = new LinkedHashMap<>();
    for (Event event = next(); !(event instanceof CollectionEndEvent); event = next()) {
      int keyLine = line;
      if (!isPlain(event) || !(event instanceof ScalarEvent name)) {
        throw new Refusal("a key must be a word; put a text that begins with { or [ in quotes");
      }
      Event content = next();
      if (inBraces && isBlank(content)) {
        findings.refuse(
            keyLine,
            "something in { } is no key with a value; write 0.1 and not 0,1, put a space after each"
                + " colon, and put a text that has a comma or braces in quotes");
        continue;
      }
      Node first =
          members.putIfAbsent(name.getValue(), value(content, name.getValue(), keyLine, depth + 1));
      if (first != null) {
        findings.refuse(
            keyLine,
            Refusal.quote(name.getValue()) + " is also on line " + first.line() + "; keep one");
      }
    }
    return List.copyOf(members.values());
  }

  private boolean isPlain(Event event) {
    if (event instanceof AliasEvent
        || (event instanceof NodeEvent node && node.getAnchor().isPresent())) {
      findings.refuse(
          line,
          "YAML takes a leading * or & for an alias, which a panel file cannot have; put the text"
              + " in quotes, or write the value out");
      return false;
    }
    if ((event instanceof ScalarEvent scalar && scalar.getTag().isPresent())
        || (event instanceof CollectionStartEvent start && start.getTag().isPresent())) {
      findings.refuse(
          line,
          "YAML drops a word that begins with !; in a condition write not, and put a text in"
              + " quotes");
      return false;
    }
    return true;
  }

  private boolean isWhole(ScalarEvent scalar) {
    if (!scalar.isPlain()) {
      return true;
    }
    int end = Math.min(scalar.getEndMark().orElseThrow().getIndex(), marked.length());
    if (CUT_OFF.matcher(marked).region(end, marked.length()).lookingAt()) {
      findings.refuse(
          line,
          "YAML ends this value at its #; put the text in quotes, or two spaces before a comment");
      return false;
    }
    if (!scalar.getValue().isEmpty() && "“”„‘’".indexOf(scalar.getValue().charAt(0)) >= 0) {
      findings.refuse(line, "these quotes are a word processor's; type straight ones");
      return false;
    }
    return true;
  }

  private void refuseSyntax(MarkedYamlEngineException e) {
    int at = e.getProblemMark().map(mark -> mark.getLine() + 1).orElse(line);
    int begun = e.getContextMark().map(mark -> mark.getLine() + 1).orElse(at);
    String context = String.valueOf(e.getContext());
    String problem = String.valueOf(e.getProblem());
    if (problem.contains("'`'")) {
      findings.refuse(
          at, "YAML takes no ` here; delete the lines with ``` that came with a pasted example");
    } else if (problem.contains("TAB")) {
      findings.refuse(at, "YAML takes no tab here; use spaces");
    } else if (problem.contains("escape")) {
      findings.refuse(at, "a backslash in \" \" begins an escape; write it twice, or use ' '");
    } else if (context.contains("quoted scalar")) {
      findings.refuse(begun, "a quote is not closed; close it");
    } else if (context.contains("flow")) {
      findings.refuse(
          begun,
          "this { or [ does not go on as it must on line "
              + at
              + "; close it, part its members with commas, and put a text that has a #, a colon or"
              + " a bracket in quotes");
    } else if (context.contains("simple key")) {
      findings.refuse(
          begun, "this is no key with a value; write key: value, with a space after the colon");
    } else {
      findings.refuse(
          at,
          "YAML cannot read this at column "
              + e.getProblemMark().map(Mark::getColumn).map(column -> column + 1).orElse(1)
              + "; indent it as its neighbours are, and put a text that has a colon or begins with"
              + " a sign or a brace in quotes");
    }
  }

  private Event next() {
    Event event = events.next();
    line = event.getStartMark().map(mark -> mark.getLine() + 1).orElse(line);
    return event;
  }

  private Node node(String key, int at, YamlNode.Form form, String text, List<Node> children) {
    return new YamlNode(findings, key, at, form, text, children);
  }

  private static boolean isBlank(Event event) {
    return event instanceof ScalarEvent scalar && scalar.isPlain() && scalar.getValue().isEmpty();
  }
}
