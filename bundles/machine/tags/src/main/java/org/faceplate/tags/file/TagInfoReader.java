package org.faceplate.tags.file;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.faceplate.api.tag.TagInfo;
import org.faceplate.spi.panelfile.Node;
import org.faceplate.spi.settings.Refusal;
import org.faceplate.spi.settings.Settings;
import org.faceplate.tags.value.Conversion;

/** Reads what apps are told of a tag: its states, what may be written, and how it is shown. */
final class TagInfoReader {
  private static final String NUMBER = "([+-]?[0-9]{1,40}(?:\\.[0-9]{1,40})?)";
  private static final Pattern RANGE = Pattern.compile(NUMBER + " *\\.\\. *" + NUMBER);

  private final Node node;
  private final Settings settings;
  private final Conversion conversion;
  private final TagInfo.Kind kind;

  TagInfoReader(Node node, Settings settings, Conversion conversion) {
    this.node = node;
    this.settings = settings;
    this.conversion = conversion;
    kind = conversion.type().kind();
  }

  static TagInfo.Access access(Settings settings) {
    return switch (settings.find(TagKeys.WRITE).orElse("false").toLowerCase(Locale.ROOT)) {
      case "false", "no", "off" -> TagInfo.Access.READ;
      case "command" -> TagInfo.Access.COMMAND;
      default -> TagInfo.Access.WRITE;
    };
  }

  TagInfo read(Optional<String> source) {
    Optional<TagInfo.Range> range = range();
    Optional<BigDecimal> step = step();
    OptionalInt decimals =
        settings.find(TagKeys.DECIMALS).map(OptionalInt::of).orElseGet(conversion::decimals);
    return new TagInfo(
        node.key(),
        source,
        kind,
        settings.get(TagKeys.UNIT),
        decimals,
        states(),
        access(settings),
        range,
        step,
        settings.get(TagKeys.PUBLISH));
  }

  private Optional<TagInfo.Range> range() {
    String text = settings.get(TagKeys.WRITE);
    if (access(settings) == TagInfo.Access.READ) {
      return Optional.empty();
    }
    if (text.matches("(?i)true|yes|on|command")) {
      return conversion.limits();
    }
    Matcher limits = RANGE.matcher(text);
    if (kind != TagInfo.Kind.NUMBER || !limits.matches()) {
      settings.refuseValue(
          TagKeys.WRITE,
          (kind == TagInfo.Kind.NUMBER ? "a range such as 30..80, " : "") + "true or command");
      return Optional.empty();
    }
    TagInfo.Range range =
        new TagInfo.Range(new BigDecimal(limits.group(1)), new BigDecimal(limits.group(2)));
    if (range.min().compareTo(range.max()) > 0) {
      settings.refuse(TagKeys.WRITE, "runs backwards; put the lower limit first");
    }
    conversion
        .limits()
        .filter(held -> !held.contains(range.min()) || !held.contains(range.max()))
        .ifPresent(
            held ->
                settings.refuse(
                    TagKeys.WRITE,
                    "goes beyond the "
                        + held
                        + " that its "
                        + conversion.type()
                        + " holds; narrow it, or change the type or the scale"));
    return Optional.of(range);
  }

  private Optional<BigDecimal> step() {
    Optional<BigDecimal> step = settings.find(TagKeys.STEP);
    if (step.isEmpty()) {
      return step;
    }
    if (kind != TagInfo.Kind.NUMBER || access(settings) == TagInfo.Access.READ) {
      settings.refuse(
          TagKeys.STEP, "is only for a number that is written; add write, or delete it");
    } else if (step.get().signum() <= 0) {
      settings.refuseValue(TagKeys.STEP, "a number above 0");
    } else if (conversion.type().isWhole() && step.get().compareTo(conversion.scale().abs()) < 0) {
      settings.refuse(
          TagKeys.STEP,
          "is finer than the machine counts; use "
              + conversion.scale().abs().toPlainString()
              + " or more");
    }
    return step;
  }

  private Map<Long, String> states() {
    Map<Long, String> states = new LinkedHashMap<>();
    Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    for (Node state : node.find(TagKeys.STATES).map(Node::members).orElse(List.of())) {
      Optional<Long> number = stateNumber(state);
      Optional<String> name = state.text();
      if (number.isEmpty() || name.isEmpty()) {
        continue;
      }
      if (name.get().isBlank()
          || !names.add(name.get())
          || states.put(number.get(), name.get()) != null) {
        state.refuse(
            "each state needs a number and a name of its own; change "
                + Refusal.quote(state.key() + ": " + name.get()));
      }
    }
    return states;
  }

  private Optional<Long> stateNumber(Node state) {
    String key = state.key().toLowerCase(Locale.ROOT);
    if (kind == TagInfo.Kind.FLAG && key.matches("0|1|true|false")) {
      return Optional.of(key.matches("1|true") ? 1L : 0L);
    }
    if (kind == TagInfo.Kind.NUMBER && key.matches("[+-]?[0-9]{1,18}|0x[0-9a-f]{1,15}")) {
      long number =
          key.startsWith("0x") ? Long.parseLong(key.substring(2), 16) : Long.parseLong(key);
      conversion
          .limits()
          .filter(held -> !held.contains(BigDecimal.valueOf(number)))
          .ifPresent(
              held ->
                  state.refuse(
                      "the state "
                          + key
                          + " lies beyond the "
                          + held
                          + " that its "
                          + conversion.type()
                          + " holds; correct it"));
      return Optional.of(number);
    }
    state.refuse(
        switch (kind) {
          case TEXT -> "a text has no states; delete them";
          case FLAG -> "a flag has only the states 0 and 1; write {0: OFF, 1: ON}";
          case NUMBER -> "a state begins with its whole number; write {0: OFF, 1: AUTO}";
        });
    return Optional.empty();
  }
}
