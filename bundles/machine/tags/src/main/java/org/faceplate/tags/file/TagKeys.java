package org.faceplate.tags.file;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.faceplate.spi.settings.Setting;
import org.faceplate.tags.value.Conversion;
import org.faceplate.tags.value.ValueType;

/** The keys of sources and tags that are the same for every protocol. */
public final class TagKeys {
  private static final Duration SHORTEST = Duration.ofMillis(100);

  static final Setting<String> SOURCE_TYPE =
      Setting.text("type", "The protocol, such as modbus-tcp.");
  static final Setting<String> FROM = Setting.text("from", "The source that has the value.");
  static final Setting<String> KEEP =
      Setting.text("keep", "The first value of a tag that the gateway stores itself.");
  static final Setting<String> TYPE =
      Setting.choice(
          "type",
          Stream.of(ValueType.values()).map(ValueType::toString).toList(),
          "What the raw value is.");
  static final Setting<Integer> LENGTH =
      Setting.integer("length", 1, Conversion.LONGEST_TEXT, "The most characters of a text.");
  static final Setting<String> ORDER =
      Setting.choice(
          "order",
          List.of("abcd", "cdab", "badc", "dcba"),
          "The order of a value's bytes in its registers; A is the most significant.");
  static final Setting<BigDecimal> SCALE =
      Setting.decimal("scale", "value = raw x scale + offset.").orElse(BigDecimal.ONE);
  static final Setting<BigDecimal> OFFSET =
      Setting.decimal("offset", "value = raw x scale + offset.").orElse(BigDecimal.ZERO);
  static final Setting<String> UNIT = Setting.text("unit", "What is shown after the number.");
  static final Setting<Integer> DECIMALS =
      Setting.integer("decimals", 0, 9, "How many decimals a panel shows.");
  static final Setting<String> WRITE =
      Setting.text("write", "What may be written: a range such as 30..80, true, or command.");
  static final Setting<BigDecimal> STEP =
      Setting.decimal("step", "By how much a key changes it in an entry.");
  static final Setting<Duration> STALE =
      Setting.duration(
          "stale", SHORTEST, Duration.ofDays(366), "After how long a value is too old to show.");
  static final Setting<Duration> HEARTBEAT =
      Setting.duration(
          "heartbeat", SHORTEST, Duration.ofHours(1), "How often the gateway counts it up.");
  static final Setting<Boolean> PUBLISH =
      Setting.flag("publish", "Whether the MQTT bridge publishes it.").orElse(false);

  static final String STATES = "states";
  static final String INVALID = "invalid";

  /** Those of every source. */
  public static final List<Setting<?>> OF_SOURCE = List.of(SOURCE_TYPE, ORDER, STALE);

  /** Those of a tag that has a source, beside {@code states} and {@code invalid}. */
  public static final List<Setting<?>> OF_TAG =
      List.of(
          FROM, TYPE, LENGTH, ORDER, SCALE, OFFSET, UNIT, DECIMALS, WRITE, STEP, STALE, HEARTBEAT,
          PUBLISH);

  /** Those of a kept tag, beside {@code states}. */
  public static final List<Setting<?>> OF_KEPT_TAG =
      List.of(KEEP, TYPE, LENGTH, UNIT, DECIMALS, WRITE, STEP, PUBLISH);

  private TagKeys() {}

  static List<Setting<?>> joined(List<Setting<?>> common, List<Setting<?>> own) {
    return Stream.concat(common.stream(), own.stream()).toList();
  }
}
