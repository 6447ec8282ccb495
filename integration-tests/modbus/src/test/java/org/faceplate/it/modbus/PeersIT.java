package org.faceplate.it.modbus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.concurrent.CopyOnWriteArrayList;
import org.faceplate.api.runtime.ReasonCode;
import org.faceplate.api.runtime.State;
import org.faceplate.api.screen.SaveResult;
import org.faceplate.api.tag.WriteResult;
import org.faceplate.it.harness.Page;
import org.faceplate.it.modbus.Peer.Program;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tags against pymodbus and libmodbus, over TCP and over a pair of serial ports. */
class PeersIT {
  /** No two bytes of a type's first values are alike, so any wrong order shows. */
  private static final List<List<String>> VALUES =
      List.of(
          List.of("int16", "-12345", "4660", "-32768", "32767"),
          List.of("uint16", "54321", "4660", "65535", "0"),
          List.of("int32", "-123456789", "305419896", "-2147483648", "2147483647"),
          List.of("uint32", "3735928559", "305419896", "4294967295", "0"),
          List.of(
              "int64",
              "-1234567890123456789",
              "81985529216486895",
              "-9223372036854775808",
              "9223372036854775807"),
          List.of(
              "uint64", "18364758544493064720", "81985529216486895", "18446744073709551615", "0"),
          List.of("float32", "21.1", "-1234.567", "0.000123", "16777216"),
          List.of("float64", "3.141592653589793", "-98765.4321012345", "0.1", "9007199254740992"));

  @TempDir Path folder;
  private final Deque<AutoCloseable> opened = new ArrayDeque<>();
  private Peer peer;
  private SerialPair pair;
  private int port;

  private record Case(String tag, String type, String order, int address, List<String> values) {}

  private <T extends AutoCloseable> T keep(T closeable) {
    opened.push(closeable);
    return closeable;
  }

  @AfterEach
  void closeAll() throws Exception {
    for (AutoCloseable closeable : opened) {
      closeable.close();
    }
  }

  /** Starts the peer, and returns a source's keys for it. */
  private String start(Program program, String mode) throws IOException {
    if (mode.equals("tcp")) {
      port = port == 0 ? Page.freePort() : port;
      peer = keep(new Peer(program, folder, mode, port));
      return "type: modbus-tcp, host: 127.0.0.1, port: " + port + ", poll: 50ms, timeout: 2s";
    }
    pair = keep(new SerialPair(folder));
    peer = keep(new Peer(program, folder, mode, pair.theirs));
    return "type: modbus-rtu, port: " + pair.ours + ", line: 19200 8E1, poll: 50ms, timeout: 2s";
  }

  @ParameterizedTest
  @CsvSource({"PYMODBUS, tcp", "PYMODBUS, rtu", "LIBMODBUS, tcp", "LIBMODBUS, rtu"})
  void everyTypeAndOrderGoesBothWays(Program program, String mode) throws Exception {
    StringBuilder text =
        new StringBuilder(
            "sources:\n  plc: {"
                + start(program, mode)
                + ", unit-id: 1, addresses: from-1}\ntags:\n");
    List<Case> cases = new ArrayList<>();
    int address = 0;
    for (List<String> row : VALUES) {
      for (String order : List.of("ABCD", "CDAB", "BADC", "DCBA")) {
        String type = row.get(0);
        cases.add(new Case(type + "_" + order, type, order, address, row.subList(1, row.size())));
        String keys = "from: plc, type: " + type + ", order: " + order;
        text.append(
            "  %s_%s: {%s, at: holding %d, write: true}\n"
                .formatted(type, order, keys, address + 1));
        text.append("  %s_%s_in: {%s, at: %d}\n".formatted(type, order, keys, 30_001 + address));
        address += Integer.parseInt(type.substring(type.length() - 2)) / 16;
      }
    }
    Tags tags = keep(new Tags(folder, text.toString()));

    for (int i = 0; i < 4; i++) {
      for (Case each : cases) {
        String words = peer.ask("encode", each.type, each.order, each.values.get(i));
        peer.ask("load", "holding", each.address, words);
        peer.ask("load", "input", each.address, words);
      }
      for (Case each : cases) {
        tags.awaitShown(each.tag, each.values.get(i));
        tags.awaitShown(each.tag + "_in", each.values.get(i));
      }
      for (Case each : cases) {
        String value = each.values.get(3 - i);
        String words = peer.ask("encode", each.type, each.order, value);
        assertThat(tags.write(each.tag, new BigDecimal(value)))
            .as("%s", each)
            .isEqualTo(WriteResult.SAVED);
        assertThat(peer.ask("dump", "holding", each.address, words.split(" ").length))
            .as("%s", each)
            .isEqualTo(words);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"PYMODBUS, tcp", "PYMODBUS, rtu", "LIBMODBUS, tcp", "LIBMODBUS, rtu"})
  void bitsTextsAndRefusalsGoThroughEveryFunction(Program program, String mode) throws Exception {
    String text =
        """
        sources:
          plc:   {KEYS, unit-id: 1, addresses: from-0, function-22: true}
          fussy: {KEYS, unit-id: 1, addresses: from-0, function-15-only: true, function-16-only: true}
        tags:
          coil:    {from: plc, at: coil 9, write: true}
          coil15:  {from: fussy, at: coil 10, write: true}
          flame:   {from: plc, at: discrete 3}
          pump:    {from: plc, at: holding 11 bit 9, write: true}
          set16:   {from: fussy, at: holding 12, type: int16, scale: 0.1, write: true}
          name:    {from: plc, at: holding 20, type: text, length: 6, order: ABCD, write: true}
          swapped: {from: plc, at: holding 30, type: text, length: 6, order: BADC, write: true}
          last:    {from: plc, at: holding 9999, type: uint16, write: true}
          beyond:  {from: plc, at: holding 10000, type: uint16}
        """;
    String keys = start(program, mode);
    peer.ask("load", "discrete", 3, 1);
    peer.ask("load", "holding", 11, "8201");
    peer.ask("load", "holding", 20, peer.ask("encode", "text", "ABCD", "PUMP12"));
    peer.ask("load", "holding", 30, peer.ask("encode", "text", "ABCD", "UPPM21"));
    Tags tags = keep(new Tags(folder, text.replace("KEYS", keys)));

    Map.of(
            "coil", "false", "set16", "0", "flame", "true", "pump", "true", "name", "PUMP12",
            "swapped", "PUMP12", "last", "0")
        .forEach(tags::awaitShown);
    tags.awaitShown("beyond", "BAD exception 2, illegal data address");
    assertThat(tags.report("source:plc").state()).isEqualTo(State.DEGRADED);
    assertThat(
            List.of(
                tags.write("coil", true),
                tags.write("coil15", true),
                tags.write("pump", false),
                tags.write("set16", new BigDecimal("-61.5")),
                tags.write("name", "VALVE7"),
                tags.write("swapped", "VALVE7")))
        .containsOnly(WriteResult.SAVED);
    assertThat(tags.write("last", 70_000).outcome()).isEqualTo(SaveResult.REFUSED);

    assertThat(peer.ask("dump", "coil", 8, 4)).isEqualTo("0000 0001 0001 0000");
    assertThat(peer.ask("dump", "holding", 11, 2))
        .isEqualTo("8001 " + peer.ask("encode", "int16", "ABCD", -615));
    assertThat(peer.ask("dump", "holding", 20, 3))
        .isEqualTo(peer.ask("encode", "text", "ABCD", "VALVE7"));
    assertThat(peer.ask("dump", "holding", 30, 3))
        .isEqualTo(peer.ask("encode", "text", "ABCD", "AVVL7E"));
    assertThat(peer.ask("dump", "holding", 9999, 1)).isEqualTo("0000");
  }

  @ParameterizedTest
  @CsvSource({"tcp, cannot connect to 127.0.0.1", "rtu, does not exist"})
  void aRestartedServerAndARepluggedPortComeBackAndNoWriteWaitsForThem(String mode, String reason)
      throws Exception {
    String keys = start(Program.LIBMODBUS, mode);
    peer.ask("load", "holding", 0, "0007");
    Tags tags =
        keep(
            new Tags(
                folder,
                "sources: {plc: {"
                    + keys
                    + ", unit-id: 1, addresses: from-0}}\n"
                    + "tags: {set: {from: plc, at: 40001, type: uint16, write: true}}"));
    tags.awaitShown("set", "7");

    if (pair != null) {
      pair.close();
    }
    peer.close();
    tags.awaitShown("set", "BAD " + reason);
    assertThat(tags.report("source:plc").code()).isEqualTo(ReasonCode.IO_FAILED);
    assertThat(tags.write("set", 9).outcome()).isEqualTo(SaveResult.REFUSED);

    start(Program.LIBMODBUS, mode);
    tags.awaitShown("set", "0");
    assertThat(tags.report("source:plc").counters()).containsEntry("writes", 0L);
  }

  @Test
  void unitsShareASerialLineWhileOthersComeGoAndAreDead() throws Exception {
    String keys = start(Program.PYMODBUS, "rtu") + ", addresses: from-0";
    Path alias = Files.createSymbolicLink(folder.resolve("by-id"), pair.ours);
    String sources = "sources:\n  one: {" + keys + ", unit-id: 1}\n";
    String first = "tags:\n  one: {from: one, at: 40001, type: uint16}\n";
    peer.ask("load", "holding", 0, "0007");
    Tags tags = keep(new Tags(folder, sources + first));
    tags.awaitShown("one", "7");
    List<String> seen = new CopyOnWriteArrayList<>();
    tags.tag("one")
        .watch(reading -> seen.add(reading.quality() + " " + reading.lastKnown().orElse("")));

    tags.edit(
        sources
            + ("  two: {"
                + keys.replace(pair.ours.toString(), alias.toString())
                + ", unit-id: 2}\n")
            + ("  dead: {" + keys + ", unit-id: 3}\n")
            + first
            + "  two: {from: two, at: 40001, type: uint16, write: true}\n"
            + "  dead: {from: dead, at: 40001, type: uint16}\n");
    tags.awaitShown("two", "0");
    tags.awaitShown("dead", "BAD unit 3 at .* no answer within 2 s");
    assertThat(tags.write("two", 22)).isEqualTo(WriteResult.SAVED);
    tags.edit(sources + first);
    Tags.eventually(
        () -> assertThatThrownBy(() -> tags.tag("two")).isInstanceOf(NoSuchElementException.class));
    peer.ask("load", "holding", 0, "0008");

    Tags.eventually(() -> assertThat(seen).containsExactly("GOOD 7", "GOOD 8"));
  }
}
