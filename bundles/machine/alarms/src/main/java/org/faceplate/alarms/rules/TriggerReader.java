package org.faceplate.alarms.rules;

import static java.util.stream.Collectors.toUnmodifiableSet;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.faceplate.alarms.rules.Trigger.Limit;
import org.faceplate.api.tag.TagInfo;
import org.faceplate.spi.panelfile.Condition;
import org.faceplate.spi.panelfile.Node;
import org.faceplate.spi.panelfile.PanelFile;
import org.faceplate.spi.settings.Refusal;

/** Reads the cause of one alarm. Whatever is empty has had its fault noted. */
record TriggerReader(Node alarm, PanelFile file, BigDecimal deadband) {
  Optional<Trigger> read() {
    List<Node> causes = find("when", "tag", "lost");
    if (causes.size() != 1) {
      alarm.refuse(
          alarm.key()
              + (causes.isEmpty() ? " has no cause; give it" : " has several causes; keep")
              + " one of when, tag and lost");
      return Optional.empty();
    }
    Node cause = causes.get(0);
    if (cause.key().equals("tag") && !find("above", "below").isEmpty()) {
      return outside(cause);
    }
    find("above", "below", "deadband")
        .forEach(
            node ->
                node.refuse(
                    node.key() + " goes only with a tag and a limit, as in tag: temp, above: 90"));
    return switch (cause.key()) {
      case "lost" -> cause.text().flatMap(name -> lost(cause, name));
      case "tag" -> flag(cause);
      default -> when(cause);
    };
  }

  private List<Node> find(String... keys) {
    return Stream.of(keys).flatMap(key -> alarm.find(key).stream()).toList();
  }

  private Optional<Trigger> when(Node node) {
    return Condition.read(node, file, Set.of()).map(Trigger.When::new);
  }

  private Optional<Trigger> flag(Node node) {
    Optional<TagInfo> tag = node.text().flatMap(name -> file.tag(node, name));
    if (tag.isPresent() && tag.get().kind() != TagInfo.Kind.FLAG) {
      node.refuse(
          "tag " + tag.get().name() + " is not true or false; add above or below, or use when");
      return Optional.empty();
    }
    return tag.flatMap(unused -> when(node));
  }

  private Optional<Trigger> lost(Node node, String name) {
    if (!file.sources().contains(name)) {
      if (file.tags().containsKey(name)) {
        return Optional.of(new Trigger.Lost(name, Set.of(name)));
      }
      node.refuseName(
          "source or tag",
          name,
          Stream.concat(file.sources().stream(), file.tags().keySet().stream()).toList());
      return Optional.empty();
    }
    Set<String> tags =
        file.tags().values().stream()
            .filter(tag -> tag.source().filter(name::equals).isPresent())
            .map(TagInfo::name)
            .collect(toUnmodifiableSet());
    if (file.tags().containsKey(name)) {
      node.refuse("lost names " + name + ", which is both a source and a tag; rename one");
    } else if (tags.isEmpty()) {
      node.refuse("lost cannot tell whether " + name + " answers; read a tag from that source");
    } else {
      return Optional.of(new Trigger.Lost(name, tags));
    }
    return Optional.empty();
  }

  private Optional<Trigger> outside(Node node) {
    Optional<TagInfo> tag = node.text().flatMap(name -> numberTag(node, name));
    Optional<Limit> above = alarm.find("above").flatMap(limit -> limit(limit, tag));
    Optional<Limit> below = alarm.find("below").flatMap(limit -> limit(limit, tag));
    if (deadband.signum() < 0) {
      alarm.find("deadband").orElse(alarm).refuse("deadband is negative; use 0 or more");
    }
    Optional<BigDecimal> room =
        above.flatMap(Limit::fixed).flatMap(top -> below.flatMap(Limit::fixed).map(top::subtract));
    if (room.filter(width -> width.compareTo(deadband.add(deadband)) < 0).isPresent()) {
      alarm.refuse(
          alarm.key()
              + " could never return; make above greater than below, by at least twice the"
              + " deadband");
    }
    return tag.map(info -> new Trigger.Outside(info.name(), above, below, deadband));
  }

  private Optional<Limit> limit(Node node, Optional<TagInfo> watched) {
    Optional<String> typed = node.text();
    if (typed.isEmpty()) {
      return Optional.empty();
    }
    String text = typed.get();
    if (!file.tags().containsKey(text)) {
      Optional<BigDecimal> fixed =
          watched.flatMap(tag -> tag.parse(text)).map(BigDecimal.class::cast);
      if (fixed.isPresent() || watched.isEmpty()) {
        return fixed.map(number -> new Limit(text, fixed));
      }
      if (text.matches("(?s)|[+.-]?[0-9].*")) {
        node.refuse(
            "%s cannot be %s; use a tag, or a number with a point and no unit, such as 90.5"
                .formatted(node.key(), Refusal.quote(text)));
        return Optional.empty();
      }
    }
    return numberTag(node, text).map(tag -> new Limit(tag.name(), Optional.empty()));
  }

  private Optional<TagInfo> numberTag(Node node, String name) {
    Optional<TagInfo> tag = file.tag(node, name);
    if (tag.isPresent() && tag.get().kind() != TagInfo.Kind.NUMBER) {
      node.refuse(node.key() + " names " + name + ", which is no number; use when for such a tag");
      return Optional.empty();
    }
    return tag;
  }
}
