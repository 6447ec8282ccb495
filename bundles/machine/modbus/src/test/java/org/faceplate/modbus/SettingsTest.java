package org.faceplate.modbus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.faceplate.modbus.TestSource.faults;
import static org.faceplate.modbus.TestSource.plan;
import static org.faceplate.modbus.TestSource.settings;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.faceplate.spi.settings.Settings;
import org.faceplate.spi.source.SourceDriver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a panel file may say of a source and of a tag's address. */
class SettingsTest {
  private static ModbusPlan tcp(String more) {
    return plan(new ModbusTcpDriver(), "host: 127.0.0.1, addresses: from-1, " + more);
  }

  private static ModbusPlan rtu(String more) {
    return plan(new ModbusRtuDriver(), "port: /test/tty, unit-id: 5, addresses: from-0, " + more);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          from-1 | holding 1         | 1 | holding 0 on the wire (function 3)
          from-0 | holding 1         | 1 | holding 1 on the wire (function 3)
          from-0 | Input  12         | 2 | input 12 to 13 on the wire (function 4)
          from-0 | holding 0x1F      | 1 | holding 31 on the wire (function 3)
          from-0 | holding 0042      | 1 | holding 42 on the wire (function 3)
          from-1 | holding 65536     | 1 | holding 65535 on the wire (function 3)
          from-1 | holding 11 bit 0  | 0 | holding 10 bit 0 on the wire (function 3)
          from-1 | coil 1            | 0 | coil 0 on the wire (function 1)
          from-1 | discrete 3        | 0 | discrete 2 on the wire (function 2)
          from-0 | 40001             | 1 | holding 0 on the wire (function 3)
          from-1 | 40001             | 1 | holding 0 on the wire (function 3)
          from-0 | 400001            | 4 | holding 0 to 3 on the wire (function 3)
          from-0 | 465536            | 1 | holding 65535 on the wire (function 3)
          from-0 | 30010 bit 15      | 0 | input 9 bit 15 on the wire (function 4)
          from-0 | 10001             | 0 | discrete 0 on the wire (function 2)
          from-0 | 00017             | 0 | coil 16 on the wire (function 1)
          from-0 | holding 40001     | 1 | holding 40001 on the wire (function 3)
          """)
  void anAddressIsDescribedAsItGoesOnTheWire(String base, String at, int registers, String wire) {
    Settings tag = settings("at: " + at);
    assertThat(
            tcp("addresses: " + base).address(tag, registers, false).map(ModbusAddress::describe))
        .hasValue(wire);
    assertThat(faults(tag)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          holding 0          | 1   | false | use holding 1 to 65536, since its source has addresses: from-1
          holding 70000      | 1   | false | use holding 1 to 65536
          40000              | 1   | false | a reference counts from 1
          465537             | 1   | false | 400001 to 465536
          holding 65536      | 2   | false | leaves no room for its 2 registers
          5                  | 1   | false | use holding, input, coil or discrete and a number
          20001              | 1   | false | use holding, input, coil or discrete and a number
          holding -1         | 1   | false | use holding, input, coil or discrete and a number
          holding 99999999999| 1   | false | use holding, input, coil or discrete and a number
          40001.10           | 0   | false | use the word bit
          holding 1 bit 16   | 0   | false | use 0, the lowest, to 15
          coil 1 bit 0       | 0   | false | leave out bit 0
          holding 1          | 126 | false | one read takes at most 125
          holding 1          | 124 | true  | one write takes at most 123
          input 1            | 1   | true  | Modbus cannot write
          discrete 1         | 0   | true  | Modbus cannot write
          holding 1 bit 3    | 0   | true  | function-22: true
          """)
  void aWrongAddressIsRefusedWithItsCure(String at, int registers, boolean written, String cure) {
    Settings tag = settings("at: " + at);
    assertThat(tcp("").address(tag, registers, written)).isEmpty();
    assertThat(faults(tag)).singleElement().asString().contains("a.hmi.yaml:3: at ", cure);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          host: plc                                                   | addresses is missing; use from-1
          addresses: from-0                                           | host is missing
          addresses: from-0, host: plc:502                            | give a port under port
          addresses: from-0, host: 192.168.1                          | an IP address alone
          addresses: from-0, host: 192.168.001.010                    | an IP address alone
          addresses: from-0, host: plc, poll: 250                     | with its unit
          addresses: from-0, host: plc, framing: rtu, unit-id: 0      | 0 would address every unit
          addresses: from-0, port: /dev/ttyS0                         | unit-id is missing
          addresses: from-0, port: /dev/ttyS0, unit-id: 0             | from 1 to 247
          addresses: from-0, port: /dev/ttyS0, unit-id: 1, line: 9600 7E1 | 8 data bits
          addresses: from-0, port: /dev/ttyS0, unit-id: 1, line: 000 8E1  | from 300
          addresses: from-0, port: ttyS0, unit-id: 1                  | such as /dev/ttyUSB0
          """)
  void aWrongSourceIsRefusedWithItsCure(String text, String cure) {
    Settings source = settings(text);
    (text.contains("tty") ? new ModbusRtuDriver() : new ModbusTcpDriver()).plan(source);
    assertThat(faults(source)).singleElement().asString().contains(cure);
  }

  @Test
  void sourcesOnOnePortMustAgreeOnItsLineWhateverTheyCallIt(@TempDir Path folder)
      throws IOException {
    Path port = Files.createFile(folder.resolve("tty"));
    Path alias = Files.createSymbolicLink(folder.resolve("by-id"), port);
    ModbusPlan first = rtu("port: " + port);

    assertThat(first.conflictWith(rtu("port: " + alias + ", line: 9600 8n1")).orElseThrow())
        .contains("both 19200 8E1 and 9600 8N1", "the same line");
    assertThat(first.conflictWith(rtu("port: " + alias + ", unit-id: 6, timeout: 2s"))).isEmpty();
    assertThat(first.conflictWith(rtu("line: 9600 8N1"))).isEmpty();
    assertThat(first.conflictWith(tcp(""))).isEmpty();
    assertThat(tcp("").conflictWith(tcp("framing: rtu")).orElseThrow()).contains("same framing");
  }

  @Test
  void onlyALoopbackAddressIsKnownToStayOnThisComputer() {
    assertThat(Stream.of("127.0.0.1", "127.1.2.3", "LocalHost", "::1", "[::1]"))
        .noneMatch(host -> tcp("host: " + host).reachesOtherMachines());
    assertThat(Stream.of("192.0.2.1", "127.0.0.1.example", "2001:db8::1"))
        .allMatch(host -> tcp("host: " + host).reachesOtherMachines());
    assertThat(rtu("").reachesOtherMachines()).isTrue();
  }

  @Test
  void theSameTextGivesAnEqualPlanSoThatAnEditLeavesItOpen() {
    SourceDriver driver = new ModbusTcpDriver();
    String text = "host: plc, addresses: from-1";
    assertThat(plan(driver, text))
        .isEqualTo(plan(driver, text))
        .isNotEqualTo(plan(driver, text + ", poll: 1s"));
    assertThat(plan(driver, text).describe())
        .isEqualTo("Modbus TCP at plc:502, unit 1, every 500 ms");
  }

  @Test
  void checkFindsBothDriversAndReadsASerialSourceWithoutJSerialComm() throws Exception {
    URL[] path =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .filter(entry -> !entry.contains("jSerialComm"))
            .map(SettingsTest::url)
            .toArray(URL[]::new);
    try (URLClassLoader loader = new URLClassLoader(path, ClassLoader.getPlatformClassLoader())) {
      assertThatThrownBy(() -> loader.loadClass("com.fazecast.jSerialComm.SerialPort"))
          .isInstanceOf(ClassNotFoundException.class);
      Object check = loader.loadClass(Check.class.getName()).getConstructor().newInstance();
      assertThat(check)
          .hasToString(
              "[modbus-rtu, modbus-tcp] Modbus RTU on /test/tty at 19200 8E1, unit 5, every 500"
                  + " ms");
    }
  }

  /** Does what {@code check} does, in whichever class loader it is in. */
  public static final class Check {
    @Override
    public String toString() {
      ModbusPlan plan = rtu("");
      assertThat(plan.address(settings("at: 40001"), 1, true)).isPresent();
      assertThat(plan.conflictWith(plan)).isEmpty();
      return ServiceLoader.load(SourceDriver.class, getClass().getClassLoader()).stream()
              .filter(provider -> provider.type().getName().contains("Modbus"))
              .map(provider -> provider.get().type())
              .sorted()
              .toList()
          + " "
          + plan.describe();
    }
  }

  private static URL url(String entry) {
    try {
      return Path.of(entry).toUri().toURL();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
