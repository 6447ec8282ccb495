package org.faceplate.opcua;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.eclipse.milo.opcua.sdk.server.OpcUaServerConfig.USER_TOKEN_POLICY_ANONYMOUS;
import static org.eclipse.milo.opcua.sdk.server.OpcUaServerConfig.USER_TOKEN_POLICY_USERNAME;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.MessageDigest;
import java.security.cert.X509Certificate;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HexFormat;
import java.util.List;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.security.CertificateValidator;
import org.eclipse.milo.opcua.stack.core.security.SecurityPolicy;
import org.eclipse.milo.opcua.stack.core.types.enumerated.UserTokenType;
import org.eclipse.milo.opcua.stack.core.types.structured.UserTokenPolicy;
import org.eclipse.milo.opcua.stack.core.util.CertificateUtil;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SecurityTest {
  private static final String ENCRYPTED = "Basic256Sha256 SignAndEncrypt";
  private static final UserTokenPolicy GOOD_LOGIN =
      new UserTokenPolicy(
          "name", UserTokenType.UserName, null, null, SecurityPolicy.Basic256Sha256.getUri());
  private static final String ACCOUNT = ", username: plant, password: " + MiloServer.PASSWORD;

  /** Shared, since making the gateway's key takes a second. */
  @TempDir static Path folder;

  private final Deque<AutoCloseable> opened = new ArrayDeque<>();
  private Cable cable;
  private MiloServer server;

  @BeforeAll
  static void exportTheCertificate() throws Exception {
    Files.write(folder.resolve("cell.der"), MiloServer.CERTIFICATE.getEncoded());
  }

  @AfterEach
  void close() throws Exception {
    while (!opened.isEmpty()) {
      opened.pop().close();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "Basic256Sha256, SignAndEncrypt, encrypt",
    "Aes128_Sha256_RsaOaep, SignAndEncrypt, encrypt",
    "Aes256_Sha256_RsaPss, SignAndEncrypt, encrypt",
    "Basic256Sha256, Sign, sign",
    "None, None, none"
  })
  void valuesAreHiddenOnlyIfEncryptedAndThePasswordAlways(
      String policy, String mode, String security) throws Exception {
    serve(true, GOOD_LOGIN, policy + " " + mode);

    open("trust: cell.der, security: " + security + ACCOUNT).awaitValue("Recipe", "MARMALADE");

    assertThat(cable.seen().contains("MARMALADE")).isEqualTo(!security.equals("encrypt"));
    assertThat(cable.seen()).doesNotContain(MiloServer.PASSWORD);
  }

  @Test
  void theStatusLeadsFromNoTrustToASessionOnBothSides() throws Exception {
    serve(false, USER_TOKEN_POLICY_ANONYMOUS, ENCRYPTED, "None None");

    String untrusted = open("poll: 100ms").awaitOffline("SERVER_UNTRUSTED");
    assertThat(untrusted.replace(":", "")).containsIgnoringCase(sha256(MiloServer.CERTIFICATE));
    assertThat(server.sessions()).isZero();
    opened.pop().close();

    Files.copy(
        Path.of(untrusted.replaceFirst(".* copy (.*) beside .*", "$1")),
        folder.resolve("copy.der"));
    OpenSource source = open("trust: copy.der");
    Path ours =
        Path.of(
            source.awaitOffline("GATEWAY_UNTRUSTED").replaceFirst(".* trust (.*), which .*", "$1"));
    server.trusted.addTrustedCertificate(
        CertificateUtil.decodeCertificate(Files.readAllBytes(ours)));
    source.awaitValue("Recipe", "MARMALADE");
    opened.pop().close();

    open("trust: copy.der").awaitValue("Recipe", "MARMALADE");
    assertThat(Files.getPosixFilePermissions(ours.resolveSibling("gateway.p12")))
        .isEqualTo(PosixFilePermissions.fromString("rw-------"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"encrypt", "none"})
  void anotherCertificateOfTheSameNameGetsNoSessionAndNoPassword(String security) throws Exception {
    serve(true, GOOD_LOGIN, ENCRYPTED, "None None");
    Files.write(
        folder.resolve("other.der"), MiloServer.certificate(MiloServer.keys()).getEncoded());

    OpenSource source = open("trust: other.der, security: " + security + ACCOUNT);

    assertThat(source.awaitOffline("SERVER_UNTRUSTED")).contains("not the one in trust");
    assertThat(server.sessions()).isZero();
  }

  @Test
  void miloItselfIsToldToTakeOnlyThePinnedCertificate() {
    ServerSettings settings =
        ServerSettings.read(OpenSource.settings(folder, "url: opc.tcp://plc, trust: cell.der"));
    CertificateValidator validator =
        new EndpointChoice(settings, new CertificateFolder(folder)).validator();
    X509Certificate other = MiloServer.certificate(MiloServer.keys());

    assertThatCode(
            () -> validator.validateCertificateChain(List.of(MiloServer.CERTIFICATE), null, null))
        .doesNotThrowAnyException();
    assertThatThrownBy(
            () ->
                validator.validateCertificateChain(
                    List.of(other, MiloServer.CERTIFICATE), null, null))
        .isInstanceOf(UaException.class);
  }

  @Test
  void nothingWeakerIsTakenInPlaceOfEncryption() throws Exception {
    serve(
        true,
        USER_TOKEN_POLICY_ANONYMOUS,
        "None None",
        "Basic256Sha256 Sign",
        "Basic128Rsa15 SignAndEncrypt");

    assertThat(open("trust: cell.der").awaitOffline("SECURITY_NOT_OFFERED"))
        .endsWith("set security to sign or none");
    assertThat(server.sessions()).isZero();
  }

  @Test
  void aPasswordIsNeverSentInTheClear() throws Exception {
    serve(
        true, new UserTokenPolicy("plain", UserTokenType.UserName, null, null, null), "None None");

    assertThat(open("trust: cell.der, security: none" + ACCOUNT).awaitOffline("LOGIN_REFUSED"))
        .contains("set security: encrypt");
    assertThat(cable.seen()).doesNotContain(MiloServer.PASSWORD);
  }

  @Test
  void aWrongOrMissingAccountIsNamed() throws Exception {
    serve(true, USER_TOKEN_POLICY_USERNAME, ENCRYPTED);

    assertThat(
            open("trust: cell.der, username: plant, password: sesame")
                .awaitOffline("LOGIN_REFUSED"))
        .contains("check username and password")
        .doesNotContain("sesame");
    assertThat(open("trust: cell.der").awaitOffline("LOGIN_REFUSED")).contains("set username");
  }

  @Test
  void aDamagedKeyIsNamedAndNotReplaced(@TempDir Path data) throws Exception {
    Path key = Files.writeString(data.resolve("gateway.p12"), "torn");

    assertThatThrownBy(new CertificateFolder(data)::identity)
        .hasMessageContaining("gateway.p12")
        .hasMessageContaining("delete it");
    assertThat(key).hasContent("torn");
  }

  private static String sha256(X509Certificate certificate) throws Exception {
    return HexFormat.of()
        .formatHex(MessageDigest.getInstance("SHA-256").digest(certificate.getEncoded()));
  }

  private void serve(boolean trustsAnyone, UserTokenPolicy login, String... offers)
      throws Exception {
    server = new MiloServer(trustsAnyone, login, offers);
    opened.push(server);
    server.space(MiloServer.CELL).add("Recipe", NodeIds.String, "MARMALADE");
    cable = new Cable();
    opened.push(cable);
    cable.target = server.port;
  }

  private OpenSource open(String keys) throws Exception {
    OpenSource source =
        new OpenSource(folder, "url: " + cable.url() + ", timeout: 30s, " + keys, "Recipe");
    opened.push(source);
    return source;
  }
}
