package org.faceplate.opcua;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import org.faceplate.spi.settings.Settings;
import org.faceplate.spi.source.Address;
import org.faceplate.spi.source.SourcePlan;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SettingsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          poll: 1s                                        | url is missing
          url: http://plc                                 | use opc.tcp://HOST:4840
          url: opc.tcp://plc:70000                        | use opc.tcp://HOST:4840
          url: opc.tcp://me:sesame@plc                    | holds credentials
          url: opc.tcp://plc, password: sesame            | username is missing
          url: opc.tcp://plc, password: sesame, password.file: secret, username: me | keep one
          url: opc.tcp://plc, trust: secret               | trust gives no certificate
          url: opc.tcp://plc, trust: data                 | trust gives no certificate
          url: opc.tcp://plc, trust: absent.der           | run it once without trust
          url: opc.tcp://plc, trust: cell.pem, security: none | protects nothing
          url: opc.tcp://plc, security: auto              | encrypt, sign or none
          """)
  void aFaultNamesItsLineAndItsCureAndNoSecret(String keys, String cure) throws Exception {
    Settings settings = withFiles(keys);
    new OpcUaDriver().plan(settings);

    assertThatThrownBy(settings::finish)
        .hasMessageContaining("cell.hmi.yaml:3: ")
        .hasMessageContaining(cure)
        .hasMessageNotContaining("sesame");
  }

  @Test
  void aPlanShowsTheFingerprintAndNoPasswordAndChangesWithEither() throws Exception {
    OpcUaDriver driver = new OpcUaDriver();
    String keys = "url: opc.tcp://plc, trust: cell.pem, username: me, password.file: secret";
    SourcePlan<?> plan = driver.plan(withFiles(keys));

    assertThat(plan.describe())
        .matches("opc.tcp://plc:4840, security encrypt, as me, trusting SHA-256 [0-9A-F:]{95} .*");
    assertThat(plan.toString()).doesNotContain("sesame");
    assertThat(plan.warnings()).isEmpty();
    assertThat(plan.reachesOtherMachines()).isTrue();
    assertThat(driver.plan(withFiles(keys))).isEqualTo(plan);
    Files.writeString(folder.resolve("secret"), "another");
    assertThat(driver.plan(OpenSource.settings(folder, keys))).isNotEqualTo(plan);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          url: opc.tcp://127.0.0.1            | no certificate is trusted yet
          url: opc.tcp://plc, security: none  | anyone on the network
          """)
  void checkWarns(String keys, String warning) throws Exception {
    assertThat(new OpcUaDriver().plan(withFiles(keys)).warnings())
        .singleElement()
        .asString()
        .contains(warning);
  }

  /** The forms are those of part 6 of the specification. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "i=2258",
        "nsu=urn:a;i=4294967295",
        "nsu=http://www.siemens.com/simatic-s7-opcua;s=\"DB 1\".\"a;b=c\"",
        "nsu=urn:a%3Bb;g=09087e75-8e5e-499b-954f-f2a9603db28a",
        "nsu=urn:a;b=M/RbKBsRVkePCePcx24oRA=="
      })
  void aNodeIdIsPrintedAsItWasWritten(String at) {
    assertThat(NodeAddress.read(OpenSource.settings(folder, "at: " + at)).map(Address::describe))
        .contains(at);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          at: ns=2;s=Speed           | may be another namespace after the server restarts
          at: Speed                  | use a node id such as
          at: nsu=urn:a;i=4294967296 | i=NUMBER
          at: nsu=urn:a;g=1-2-3-4-5  | g=GUID
          at: nsu=urn:a;b=*          | b=BASE64
          index: 1                   | at is missing
          """)
  void aWrongNodeIdIsRefused(String keys, String cure) {
    Settings tag = OpenSource.settings(folder, keys);

    assertThat(NodeAddress.read(tag)).isEmpty();
    assertThatThrownBy(tag::finish).hasMessageContaining(cure);
  }

  private Settings withFiles(String keys) throws Exception {
    Files.createDirectories(folder.resolve("data"));
    Files.writeString(folder.resolve("secret"), "sesame\n");
    Files.writeString(
        folder.resolve("cell.pem"),
        "-----BEGIN CERTIFICATE-----\n"
            + Base64.getMimeEncoder().encodeToString(MiloServer.CERTIFICATE.getEncoded())
            + "\n-----END CERTIFICATE-----\n");
    return OpenSource.settings(folder, keys);
  }
}
