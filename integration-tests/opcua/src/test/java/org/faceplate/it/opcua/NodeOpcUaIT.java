package org.faceplate.it.opcua;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.ByteArrayInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.cert.CertificateFactory;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.faceplate.it.harness.NodeOpcUa;
import org.faceplate.it.harness.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NodeOpcUaIT {
  /**
   * A node's type, its tag's, the server's first value, what is written, and how the server has
   * that.
   */
  private static final List<String[]> TYPES =
      """
      Boolean|bool|true|false|false
      SByte|number|-128|127|127
      Byte|number|255|0|0
      Int16|int16|-32768|32767|32767
      UInt16|uint16|65535|1|1
      Int32|int32|-2147483648|2147483647|2147483647
      UInt32|uint32|4294967295|2147483648|2147483648
      Int64|int64|-9223372036854775808|9223372036854775807|9223372036854775807
      UInt64|uint64|18446744073709551615|9223372036854775809|9223372036854775809
      Float|float32|21.1|-0.3|-0.30000001192092896
      Double|float64|-0.000123456789012|1234567.890123|1234567.890123
      String|text|Grüße 0042|Öl 1.10|Öl 1.10
      """
          .lines()
          .map(line -> line.split("\\|"))
          .toList();

  @TempDir Path scratch;

  @Test
  void everyTypeGoesBothWaysEncryptedAndWithAnAccount() throws Exception {
    try (Cell cell = new Cell(scratch)) {
      cell.describe(
          Cell.SECURE,
          TYPES.stream()
                  .map(type -> Cell.tag("v" + type[0], type[0], "write: true, type: " + type[1]))
                  .collect(joining())
              + Cell.tag("tenths", "Int16", "write: true, scale: 0.1"));
      cell.start();
      for (String[] type : TYPES) {
        cell.expect("v" + type[0] + " GOOD " + shown(type, 2));
        assertThat(cell.gateway.type("hmi:write v" + type[0] + " '" + type[3] + "'"))
            .as(cell.gateway.log())
            .containsExactly("v" + type[0] + " saved");
        assertThat(cell.gateway.type("hmi:tags"))
            .contains("v" + type[0] + " GOOD " + shown(type, 3));
      }
      await()
          .atMost(Cell.PATIENCE)
          .untilAsserted(
              () ->
                  assertThat(cell.server.writes())
                      .isEqualTo(
                          TYPES.stream()
                              .map(type -> type[0] + " " + type[0] + " " + type[4])
                              .toList()));

      cell.gateway.type("hmi:write tenths 4000");
      assertThat(cell.gateway.log()).contains("40000 does not fit the node's Int16");
      cell.gateway.type("hmi:write tenths 0.3");
      cell.expect("vInt16 GOOD 3");

      cell.server.set("Float", "UncertainLastUsableValue");
      cell.gateway.until("hmi:tags", "vFloat BAD the server says Uncertain_LastUsableValue");
      cell.server.set("Double", "NaN");
      cell.gateway.until("hmi:tags", "vDouble BAD");
      assertThat(cell.status("connects") + cell.gateway.log())
          .contains("connects: 1")
          .doesNotContain(NodeOpcUa.PASSWORD);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "Aes128_Sha256_RsaOaep, encrypt, 'Aes128_Sha256_RsaOaep, SignAndEncrypt'",
    "Aes256_Sha256_RsaPss, encrypt, 'Aes256_Sha256_RsaPss, SignAndEncrypt'",
    "Basic256Sha256, sign, 'Basic256Sha256, Sign'"
  })
  void eachPolicyWorks(String policy, String security, String told) throws Exception {
    try (Cell cell = new Cell(scratch, "policy=" + policy)) {
      cell.describe(Cell.SECURE + ", security: " + security, Cell.SPEED);
      cell.start();

      cell.expectLive(1);
      assertThat(cell.status("ONLINE")).contains(" with " + told + "\n");
    }
  }

  @Test
  void aNewcomerIsLedFromNoJarToAValueAndIsStillTrustedAfterARestart() throws Exception {
    try (Cell cell = new Cell(scratch, "strict")) {
      Files.delete(cell.jar());
      Files.delete(cell.folder.resolve("cell.der"));
      cell.describe("poll: 100ms", Cell.SPEED);
      Run without = Run.faceplate("check", cell.folder);
      assertThat(without.exit()).isNotZero();
      assertThat(without.out() + without.err())
          .contains("cell.hmi.yaml:3", "org.faceplate.opcua.jar");

      cell.start();
      cell.gateway.until("hmi:list", "org.faceplate.opcua.jar");
      Files.copy(NodeOpcUa.extra(), cell.jar());
      assertThat(String.join("\n", Run.faceplate("check", cell.folder).ok()))
          .contains("no certificate is trusted yet", "nsu=urn:example:cell;s=Speed");

      String untrusted = cell.status("SERVER_UNTRUSTED");
      assertThat(untrusted).contains(sha256(cell.server.certificate()));
      Files.copy(
          Path.of(untrusted.replaceFirst("(?s).* copy (\\S+) beside .*", "$1")),
          cell.folder.resolve("cell.der"));
      cell.describe("trust: cell.der", Cell.SPEED);

      Path ours =
          Path.of(
              cell.status("GATEWAY_UNTRUSTED").replaceFirst("(?s).* trust (\\S+), which .*", "$1"));
      assertThat(ours).startsWith(scratch.resolve("state"));
      cell.server.close();
      try (Stream<Path> rejected = Files.list(scratch.resolve("server/pki/rejected"))) {
        for (Path file : rejected.toList()) {
          assertThat(sha256(file)).isEqualTo(sha256(ours));
          Files.move(file, scratch.resolve("server/pki/trusted/certs").resolve(file.getFileName()));
        }
      }
      cell.server.start("strict");
      cell.expectLive(1);

      cell.gateway.close();
      cell.start();
      cell.expectLive(2);
    }
  }

  @Test
  void aValueThatStaysIsGoodAndAKilledServerReturnsWithOtherIndices() throws Exception {
    try (Cell cell = new Cell(scratch)) {
      cell.describe("security: none", Cell.tag("speed", "Speed", "write: true, stale: 4s"));
      cell.start();
      cell.expect("speed GOOD 1450");
      await()
          .atMost(Cell.PATIENCE)
          .until(() -> cell.status("keep alives").matches("(?s).*keep alives: ([7-9]|\\d\\d).*"));
      assertThat(cell.gateway.type("hmi:tags")).containsExactly("speed GOOD 1450");

      cell.server.close();
      cell.gateway.until("hmi:tags", "speed BAD cell is OFFLINE");
      cell.status("it cannot be reached");
      cell.gateway.type("hmi:write speed 5");

      cell.server.start("shifted");
      cell.expect("speed GOOD 1450");
      cell.expectLive(6);
      assertThat(cell.server.writes()).isEmpty();
    }
  }

  private static String shown(String[] type, int column) {
    return type[1].equals("text") ? '"' + type[column] + '"' : type[column];
  }

  private static String sha256(Path certificate) throws Exception {
    byte[] der =
        CertificateFactory.getInstance("X.509")
            .generateCertificate(new ByteArrayInputStream(Files.readAllBytes(certificate)))
            .getEncoded();
    return HexFormat.ofDelimiter(":")
        .withUpperCase()
        .formatHex(MessageDigest.getInstance("SHA-256").digest(der));
  }
}
