package org.faceplate.modbus;

import java.time.Duration;
import java.util.List;
import org.faceplate.spi.settings.Setting;
import org.faceplate.spi.settings.Settings;

/**
 * How one unit is addressed, polled and written, on either kind of line.
 *
 * @param firstAddress what the file calls the address that is 0 on the wire
 */
record UnitOptions(
    int unitId,
    int firstAddress,
    Duration poll,
    Duration timeout,
    Duration pause,
    int maxRegisters,
    int maxBits,
    boolean function15Only,
    boolean function16Only,
    boolean function22) {

  private static final Setting<String> ADDRESSES =
      Setting.choice(
              "addresses",
              List.of("from-1", "from-0"),
              "Whether the device's manual calls the first register 1 or 0.")
          .required(
              "use from-1 if the device's manual calls the first register 1 or 40001, or from-0 if"
                  + " it calls it 0");
  private static final Setting<Duration> POLL =
      Setting.duration(
              "poll", Duration.ofMillis(10), Duration.ofDays(1), "How often every tag is read.")
          .orElse(Duration.ofMillis(500));
  private static final Setting<Duration> TIMEOUT =
      Setting.duration(
              "timeout",
              Duration.ofMillis(10),
              Duration.ofMinutes(1),
              "How long the unit may take to answer.")
          .orElse(Duration.ofSeconds(1));
  private static final Setting<Duration> PAUSE =
      Setting.duration(
              "pause",
              Duration.ZERO,
              Duration.ofSeconds(1),
              "Silence before each request, for a unit that needs it.")
          .orElse(Duration.ZERO);
  private static final Setting<Integer> MAX_REGISTERS =
      Setting.integer("max-registers", 1, 125, "The most registers in one read.").orElse(125);
  private static final Setting<Integer> MAX_BITS =
      Setting.integer("max-bits", 1, 2000, "The most coils or discrete inputs in one read.")
          .orElse(2000);
  private static final Setting<Boolean> FUNCTION_15_ONLY =
      Setting.flag("function-15-only", "Writes a coil with function 15, and not 5.").orElse(false);
  private static final Setting<Boolean> FUNCTION_16_ONLY =
      Setting.flag("function-16-only", "Writes even one register with function 16, and not 6.")
          .orElse(false);
  private static final Setting<Boolean> FUNCTION_22 =
      Setting.flag("function-22", "The unit can change one bit of a register, with function 22.")
          .orElse(false);

  static final List<Setting<?>> SETTINGS =
      List.of(
          ADDRESSES,
          POLL,
          TIMEOUT,
          PAUSE,
          MAX_REGISTERS,
          MAX_BITS,
          FUNCTION_15_ONLY,
          FUNCTION_16_ONLY,
          FUNCTION_22);

  static UnitOptions read(Settings source, int unitId) {
    // Without a good value the file is refused. 0 then adds no false fault to "holding 0".
    int first = source.find(ADDRESSES).filter("from-1"::equals).isPresent() ? 1 : 0;
    return new UnitOptions(
        unitId,
        first,
        source.get(POLL),
        source.get(TIMEOUT),
        source.get(PAUSE),
        source.get(MAX_REGISTERS),
        source.get(MAX_BITS),
        source.get(FUNCTION_15_ONLY),
        source.get(FUNCTION_16_ONLY),
        source.get(FUNCTION_22));
  }

  int longestRead(Table table) {
    return table.holdsBits ? maxBits : maxRegisters;
  }

  /** Returns text such as {@code 250 ms} or {@code 2 s}. */
  static String inWords(Duration time) {
    return time.toMillisPart() == 0 ? time.toSeconds() + " s" : time.toMillis() + " ms";
  }
}
