package org.faceplate.modbus;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.faceplate.spi.settings.Setting;
import org.faceplate.spi.settings.Settings;

/** Reads a tag's {@code at}. */
final class AddressReader {
  private static final String FORMS =
      "holding, input, coil or discrete and a number, as in holding 11 or holding 11 bit 0, or a"
          + " reference such as 40011 or 400011";

  static final Setting<String> AT =
      Setting.text("at", "Where its value is: " + FORMS + ".").required("use " + FORMS);

  private static final int ADDRESSES = 65_536;
  private static final int LONGEST_WRITE = 123;
  private static final Pattern FORM =
      Pattern.compile(
          "(?:(?<table>holding|input|coil|discrete)\\s+(?:0x(?<hex>[0-9a-f]{1,7})|(?<number>[0-9]{1,9}))"
              + "|(?<digit>[0134])(?<reference>[0-9]{4,5}))"
              + "(?:(?:\\s+bit\\s+|(?<point>[.:/]))(?<bit>[0-9]{1,9}))?");

  private AddressReader() {}

  /** Returns the address, or notes why there is none. */
  static Optional<ModbusAddress> read(
      Settings tag, int registers, boolean written, UnitOptions unit) {
    Optional<String> text = tag.find(AT);
    if (text.isEmpty()) {
      return Optional.empty();
    }
    Matcher form = FORM.matcher(text.get().strip().toLowerCase(Locale.ROOT));
    if (!form.matches()) {
      tag.refuseValue(AT, FORMS);
      return Optional.empty();
    }
    if (form.group("point") != null) {
      tag.refuseValue(
          AT,
          "the word bit, as in holding 11 bit 0, where 0 is the lowest; manuals count a bit after a"
              + " point in different ways");
      return Optional.empty();
    }
    boolean reference = form.group("digit") != null;
    Table table = table(form);
    int first = reference ? 1 : unit.firstAddress();
    int start = number(form) - first;
    int bit = form.group("bit") == null ? ModbusAddress.WHOLE : Integer.parseInt(form.group("bit"));
    if (start < 0 || start >= ADDRESSES) {
      tag.refuseValue(
          AT,
          reference
              ? table.digit
                  + "0001 to "
                  + table.digit
                  + "9999, or "
                  + table.digit
                  + "00001 to "
                  + table.digit
                  + "65536, since a reference counts from 1"
              : table.word()
                  + " "
                  + first
                  + " to "
                  + (ADDRESSES - 1 + first)
                  + ", since its source has addresses: from-"
                  + first);
      return Optional.empty();
    }
    // Faceplate itself refuses a register without a type, and a bit with one.
    int count = table.holdsBits || bit != ModbusAddress.WHOLE ? 1 : Math.max(1, registers);
    ModbusAddress address = new ModbusAddress(table, start, count, bit);
    Optional<String> fault =
        faultInReading(address, unit)
            .or(() -> written ? faultInWriting(address, unit) : Optional.empty());
    fault.ifPresent(why -> tag.refuse(AT, why));
    return fault.isPresent() ? Optional.empty() : Optional.of(address);
  }

  private static Table table(Matcher form) {
    return Stream.of(Table.values())
        .filter(
            table ->
                table.word().equals(form.group("table"))
                    || String.valueOf(table.digit).equals(form.group("digit")))
        .findFirst()
        .orElseThrow();
  }

  private static int number(Matcher form) {
    return form.group("hex") != null
        ? Integer.parseInt(form.group("hex"), 16)
        : Integer.parseInt(form.group(form.group("number") != null ? "number" : "reference"));
  }

  private static Optional<String> faultInReading(ModbusAddress address, UnitOptions unit) {
    if (address.table().holdsBits && address.bit() != ModbusAddress.WHOLE) {
      return Optional.of(
          "names a bit of something that is one bit; leave out bit " + address.bit());
    }
    if (address.bit() > 15) {
      return Optional.of("names bit " + address.bit() + " of a register; use 0, the lowest, to 15");
    }
    if (address.count() > unit.maxRegisters()) {
      return Optional.of(
          "names "
              + address.count()
              + " registers, but one read takes at most "
              + unit.maxRegisters()
              + " (max-registers); use a shorter type");
    }
    if (address.end() > ADDRESSES) {
      return Optional.of(
          "leaves no room for its " + address.count() + " registers; use a lower address");
    }
    return Optional.empty();
  }

  private static Optional<String> faultInWriting(ModbusAddress address, UnitOptions unit) {
    if (!address.table().writable) {
      return Optional.of(
          "names an input, which Modbus cannot write; write to a holding register or a coil");
    }
    if (address.bit() != ModbusAddress.WHOLE && !unit.function22()) {
      return Optional.of(
          "names one bit of a register, and rewriting the register could undo what the PLC does to"
              + " its other bits; write to a coil, or give the source function-22: true if the"
              + " device has that function");
    }
    if (address.count() > LONGEST_WRITE) {
      return Optional.of(
          "names "
              + address.count()
              + " registers, but one write takes at most "
              + LONGEST_WRITE
              + "; use a shorter type");
    }
    return Optional.empty();
  }
}
