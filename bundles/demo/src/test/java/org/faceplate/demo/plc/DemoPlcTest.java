package org.faceplate.demo.plc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.faceplate.demo.plc.PumpProgram.LEVEL;
import static org.faceplate.demo.plc.PumpProgram.STATUS;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.time.Duration;
import java.util.HexFormat;
import java.util.Map;
import java.util.stream.IntStream;
import org.faceplate.api.runtime.State;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DemoPlcTest {
  private static final HexFormat HEX = HexFormat.ofDelimiter(" ").withUpperCase();

  private final PumpProgram program = new PumpProgram();

  /** The writes and the bit order are the examples of the Modbus Application Protocol, V1.1b3. */
  @ParameterizedTest
  @CsvSource({
    "06 00 01 00 03, 06 00 01 00 03, 03 00 01 00 01, 03 02 00 03",
    "10 00 01 00 02 04 00 0A 01 02, 10 00 01 00 02, 04 00 01 00 02, 04 04 00 0A 01 02",
    "0F 00 13 00 0A 02 CD 01, 0F 00 13 00 0A, 01 00 14 00 09, 01 02 E6 00",
    "05 00 0C FF 00, 05 00 0C FF 00, 02 00 0B 00 02, 02 01 02"
  })
  void whatIsWrittenIsRead(String write, String echo, String read, String values) {
    assertThat(answer(write)).isEqualTo(echo);
    assertThat(answer(read)).isEqualTo(values);
  }

  @ParameterizedTest
  @CsvSource({
    "2B 0E 01 00, AB 01",
    "03 00 63 00 02, 83 02",
    "03 00 00 00 00, 83 03",
    "03 00 00 00 7E, 83 03",
    "03 00, 83 03",
    "05 00 00 12 34, 85 03",
    "10 00 00 00 02 04 00 01, 90 03"
  })
  void aWrongRequestGetsItsException(String request, String exception) {
    assertThat(answer(request)).isEqualTo(exception);
  }

  @Test
  void thePumpKeepsTheLevelBetweenItsLimits() {
    for (int i = 0; i < 1000; i++) {
      program.scan();
      assertThat((int) program.registers[LEVEL]).isBetween(290, 710);
    }
    assertThat((int) program.registers[PumpProgram.STARTS]).isGreaterThan(2);
  }

  @Test
  void aJammedPumpStaysOffUntilItIsReset() {
    program.coils[PumpProgram.JAM] = true;
    IntStream.range(0, 300).forEach(i -> program.scan());
    assertThat((int) program.registers[STATUS]).isEqualTo(PumpProgram.TRIPPED);
    assertThat((int) program.registers[LEVEL]).isEqualTo(1000);

    program.coils[PumpProgram.RESET] = true;
    program.scan();
    assertThat((int) program.registers[STATUS]).isEqualTo(PumpProgram.RUNNING);
    assertThat(program.coils).containsOnly(false);
  }

  @Test
  void aTakenPortIsReportedAndOpenedOnceItIsFree() throws IOException {
    PlcServer other = new PlcServer(program, 0);
    int port = other.port();
    DemoPlc plc = new DemoPlc(Map.of("port", port));
    try {
      assertThat(plc.reports().get(0).reason()).contains("choose another");
      other.close();
      await()
          .atMost(Duration.ofSeconds(60))
          .until(() -> plc.reports().get(0).state() == State.ONLINE);

      try (Socket client = new Socket(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), port)) {
        client.setSoTimeout(60_000);
        client.getOutputStream().write(HEX.parseHex("12 34 00 00 00 06 09 03 00 04 00 01"));
        assertThat(HEX.formatHex(client.getInputStream().readNBytes(11)))
            .isEqualTo("12 34 00 00 00 05 09 03 02 02 BC");
        plc.stop();
        assertThat(client.getInputStream().read()).isEqualTo(-1);
      }
    } finally {
      other.close();
      plc.stop();
    }
  }

  private String answer(String request) {
    return HEX.formatHex(new ModbusRequests(program).answer(HEX.parseHex(request)));
  }
}
