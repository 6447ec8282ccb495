package org.faceplate.mqtt.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.faceplate.api.display.NumberStyle;
import org.faceplate.api.display.Picture;
import org.faceplate.api.screen.Priority;
import org.faceplate.mqtt.command.Command.Tag;
import org.faceplate.spi.settings.Refusal;
import org.faceplate.spi.settings.Settings;
import org.faceplate.spi.settings.TextFile;

/** Turns any bytes into a command, or into a refusal. It has no state and never throws. */
public final class CommandParser {
  /** The size of the largest payload that is read. */
  public static final int MOST_BYTES = 8192;

  private static final int LONGEST_TEXT = 1000;
  private static final int LONGEST_NAME = 64;
  private static final int LONGEST_REF = 128;
  private static final int LONGEST_GUARD_SECONDS = 60;
  private static final int YEAR_SECONDS = 365 * 86_400;
  private static final Pattern ID = Pattern.compile("[^\\p{Cc}\\s]+");

  private CommandParser() {}

  /** Reads the payload of a {@code screen} topic. */
  public static Command screen(byte[] payload) {
    Tag tag = Tag.NONE;
    try {
      Members members = members(payload, PlainValues::asScreen);
      tag = new Tag(members.text("ref", LONGEST_REF).orElse(""), "");
      tag = new Tag(tag.ref(), id(members));
      if (members.flag("remove").orElse(false)) {
        members.finish();
        return new Command.Remove(tag);
      }
      return show(tag, members);
    } catch (Refusal e) {
      return new Command.Refused(tag, String.join(" ", e.faults()));
    }
  }

  /** Reads the payload of an {@code output} topic. */
  public static Command output(byte[] payload) {
    return output(Optional.empty(), payload);
  }

  /** Reads the payload of the topic of one output, which may be a bare ON or OFF. */
  public static Command output(String name, byte[] payload) {
    return output(Optional.of(name), payload);
  }

  private static Command output(Optional<String> named, byte[] payload) {
    Tag tag = Tag.NONE;
    try {
      Members members =
          members(
              payload, text -> named.isPresent() ? PlainValues.asOutput(text) : Optional.empty());
      tag = new Tag(members.text("ref", LONGEST_REF).orElse(""), "");
      Optional<String> output = named.isPresent() ? named : members.text("output", LONGEST_NAME);
      Optional<Boolean> on = members.level("on");
      Optional<Instant> expires = expires(members);
      members.finish();
      if (output.isEmpty() || on.isEmpty()) {
        throw new Refusal("output or on is missing; send {\"output\":\"NAME\",\"on\":true}");
      }
      return new Command.Switch(tag, output.get(), on.get(), expires);
    } catch (Refusal e) {
      return new Command.Refused(tag, String.join(" ", e.faults()));
    }
  }

  /** Takes what turns a bare value into the object that it stands for. */
  private static Members members(byte[] payload, Function<String, Optional<String>> bare)
      throws Refusal {
    if (payload.length > MOST_BYTES) {
      throw new Refusal("the message has " + payload.length + " bytes; keep it to " + MOST_BYTES);
    }
    return new Members(
        TextFile.strictUtf8(payload)
            .flatMap(bare)
            .map(json -> json.getBytes(UTF_8))
            .orElse(payload));
  }

  private static String id(Members members) throws Refusal {
    String id = members.text("id", LONGEST_NAME).orElse("default");
    if (!ID.matcher(id).matches()) {
      throw new Refusal("id cannot be " + Refusal.quote(id) + "; use a word without spaces");
    }
    return id;
  }

  private static Command show(Tag tag, Members members) throws Refusal {
    Optional<String> text = members.caption("text", LONGEST_TEXT);
    // A sensor that has failed must not leave its last reading on the glass.
    boolean unknown = text.isEmpty() && (members.isNull("number") || members.isNull("text"));
    Optional<Number> number =
        members.reading("number").or(() -> Optional.of(Double.NaN).filter(unused -> unknown));
    NumberStyle style = style(members);
    Drawing drawing =
        new Drawing(
            members.text("field", LONGEST_NAME).orElse(Picture.MAIN),
            text.orElse(""),
            number,
            style,
            members.flag("blink").orElse(false),
            members.names("icons"),
            members.percentages("bars"));
    Priority priority = priority(members);
    List<String> acknowledge = members.names("acknowledge");
    Duration guard = seconds(members, "guard", 0, LONGEST_GUARD_SECONDS).orElse(Duration.ZERO);
    Command show =
        new Command.Show(
            tag,
            drawing,
            priority,
            acknowledge,
            guard,
            seconds(members, "ttl", 0.001, YEAR_SECONDS),
            expires(members));
    members.finish();
    if (text.isPresent() == number.isPresent()) {
      throw new Refusal("a screen shows either text or number; give exactly one of them");
    }
    if (text.isPresent() && !style.equals(NumberStyle.NATURAL)) {
      throw new Refusal("decimals, label and unit go with number; leave them out for text");
    }
    if (!(acknowledge.isEmpty() && guard.isZero()) && priority != Priority.ALARM) {
      throw new Refusal("only an alarm is acknowledged; set priority to \"alarm\"");
    }
    return show;
  }

  private static NumberStyle style(Members members) throws Refusal {
    return members
        .number(
            "decimals",
            value -> isWithin(value, 0, 20) && value.stripTrailingZeros().scale() <= 0,
            "a whole number from 0 to 20")
        .map(decimals -> NumberStyle.decimals(decimals.intValue()))
        .orElse(NumberStyle.NATURAL)
        .withLabel(members.text("label", LONGEST_NAME).orElse(""))
        .withUnit(members.text("unit", LONGEST_NAME).orElse(""));
  }

  private static Priority priority(Members members) throws Refusal {
    String given = members.text("priority", LONGEST_NAME).orElse("normal");
    String allowed = Settings.alternatives(List.of(Priority.values())).toLowerCase(Locale.ROOT);
    return Arrays.stream(Priority.values())
        .filter(priority -> priority.name().equalsIgnoreCase(given))
        .findFirst()
        .orElseThrow(
            () -> new Refusal("priority cannot be " + Refusal.quote(given) + "; use " + allowed));
  }

  private static Optional<Duration> seconds(Members members, String name, double least, int most)
      throws Refusal {
    return members
        .number(
            name,
            value -> isWithin(value, least, most),
            "seconds from " + BigDecimal.valueOf(least).stripTrailingZeros() + " to " + most)
        .map(seconds -> Duration.ofMillis(Math.round(seconds.doubleValue() * 1000)));
  }

  private static Optional<Instant> expires(Members members) throws Refusal {
    Optional<String> given = members.text("expires", LONGEST_NAME);
    try {
      return given.map(text -> OffsetDateTime.parse(text).toInstant());
    } catch (DateTimeParseException e) {
      throw new Refusal(
          "expires cannot be "
              + Refusal.quote(given.orElse(""))
              + "; use a time with its zone, like 2030-01-31T08:00:00Z");
    }
  }

  private static boolean isWithin(BigDecimal value, double least, double most) {
    return value.doubleValue() >= least && value.doubleValue() <= most;
  }
}
