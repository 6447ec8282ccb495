package org.faceplate.opcua;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.security.cert.CertificateException;
import java.security.cert.X509Certificate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.security.CertificateValidator;
import org.eclipse.milo.opcua.stack.core.security.SecurityPolicy;
import org.eclipse.milo.opcua.stack.core.types.enumerated.MessageSecurityMode;
import org.eclipse.milo.opcua.stack.core.types.enumerated.UserTokenType;
import org.eclipse.milo.opcua.stack.core.types.structured.EndpointDescription;
import org.eclipse.milo.opcua.stack.core.types.structured.UserTokenPolicy;
import org.eclipse.milo.opcua.stack.core.util.CertificateUtil;
import org.eclipse.milo.shaded.com.google.common.base.Function;
import org.faceplate.opcua.ServerSettings.Protection;
import org.faceplate.spi.settings.Settings;
import org.jspecify.annotations.Nullable;

/**
 * Picks the endpoint that the settings ask for, and never a weaker one. The list of endpoints is
 * not signed, so nothing in it is believed but what the pinned certificate then proves.
 */
record EndpointChoice(ServerSettings server, CertificateFolder certificates) {
  /**
   * In the order of choice: the last needs a provider of its own. Those with SHA-1 are left out.
   */
  private static final List<String> POLICIES =
      List.of(
          SecurityPolicy.Basic256Sha256.getUri(),
          SecurityPolicy.Aes128_Sha256_RsaOaep.getUri(),
          SecurityPolicy.Aes256_Sha256_RsaPss.getUri());

  private static final String NO_POLICY = SecurityPolicy.None.getUri();

  EndpointDescription choose(List<EndpointDescription> offered) throws SessionFailure {
    List<EndpointDescription> secure =
        offered.stream()
            .filter(endpoint -> protectionOf(endpoint).equals(Optional.of(server.protection())))
            .sorted(Comparator.comparing(endpoint -> rank(endpoint.getSecurityPolicyUri())))
            .toList();
    if (secure.isEmpty()) {
      List<Protection> usable =
          offered.stream()
              .flatMap(each -> protectionOf(each).stream())
              .distinct()
              .sorted()
              .toList();
      throw new SessionFailure(
          SessionFailure.SECURITY_NOT_OFFERED,
          "it does not offer security: "
              + server.protection()
              + "; switch on "
              + (server.protection() == Protection.NONE
                  ? "None"
                  : "Basic256Sha256 or a newer policy")
              + " in the server"
              + (usable.isEmpty() ? "" : ", or set security to " + Settings.alternatives(usable)));
    }
    EndpointDescription chosen =
        secure.stream()
            .filter(each -> login(each).isPresent())
            .findFirst()
            .orElseThrow(this::noLogin);
    if (server.needsTrust()) {
      requireTrusted(chosen);
    }
    // A server names itself as it sees itself, which may be no host here, or another's.
    return new EndpointDescription(
        server.url(),
        chosen.getServer(),
        chosen.getServerCertificate(),
        chosen.getSecurityMode(),
        chosen.getSecurityPolicyUri(),
        new UserTokenPolicy[] {login(chosen).orElseThrow()},
        chosen.getTransportProfileUri(),
        chosen.getSecurityLevel());
  }

  /** Milo's default takes any certificate. A pinned one needs no name, date or authority. */
  CertificateValidator validator() {
    return (chain, uri, hosts) -> {
      if (chain.isEmpty() || !server.trusted().contains(chain.get(0))) {
        throw new UaException(StatusCodes.Bad_CertificateUntrusted, "it is not the pinned one");
      }
    };
  }

  /** Returns whether a chosen endpoint, or its login, has the policy that Java cannot do alone. */
  static boolean needsRsaPss(EndpointDescription chosen) {
    String policy = SecurityPolicy.Aes256_Sha256_RsaPss.getUri();
    return policy.equals(chosen.getSecurityPolicyUri())
        || Stream.of(requireNonNull(chosen.getUserIdentityTokens()))
            .anyMatch(token -> policy.equals(token.getSecurityPolicyUri()));
  }

  private static Optional<Protection> protectionOf(EndpointDescription endpoint) {
    MessageSecurityMode mode = endpoint.getSecurityMode();
    if (mode == MessageSecurityMode.None && NO_POLICY.equals(endpoint.getSecurityPolicyUri())) {
      return Optional.of(Protection.NONE);
    } else if (rank(endpoint.getSecurityPolicyUri()) == POLICIES.size()) {
      return Optional.empty();
    }
    return Optional.ofNullable(
        mode == MessageSecurityMode.SignAndEncrypt
            ? Protection.ENCRYPT
            : mode == MessageSecurityMode.Sign ? Protection.SIGN : null);
  }

  private static int rank(@Nullable String policy) {
    return policy != null && POLICIES.contains(policy) ? POLICIES.indexOf(policy) : POLICIES.size();
  }

  private Optional<UserTokenPolicy> login(EndpointDescription endpoint) {
    boolean anonymous = server.username().isEmpty();
    Function<UserTokenPolicy, String> policyOf =
        token ->
            Optional.ofNullable(token.getSecurityPolicyUri())
                .filter(uri -> !uri.isEmpty())
                .orElse(requireNonNullElse(endpoint.getSecurityPolicyUri(), NO_POLICY));
    return Stream.of(requireNonNullElse(endpoint.getUserIdentityTokens(), new UserTokenPolicy[0]))
        .filter(
            token ->
                token.getTokenType()
                    == (anonymous ? UserTokenType.Anonymous : UserTokenType.UserName))
        .filter(
            token ->
                anonymous
                    || server.protection() == Protection.ENCRYPT
                    || rank(policyOf.apply(token)) < POLICIES.size())
        .min(Comparator.comparing(token -> rank(policyOf.apply(token))));
  }

  private SessionFailure noLogin() {
    return new SessionFailure(
        SessionFailure.LOGIN_REFUSED,
        server.username().isEmpty()
            ? "it lets nobody in without an account; set username and password.file"
            : server.protection() == Protection.ENCRYPT
                ? "it takes no user name; allow that in the server, or take username away"
                : "it takes no well-encrypted password with security: "
                    + server.protection()
                    + "; set security: encrypt, or take username away");
  }

  private void requireTrusted(EndpointDescription endpoint) throws SessionFailure {
    X509Certificate offered;
    try {
      offered = CertificateUtil.decodeCertificate(endpoint.getServerCertificate().bytesOrEmpty());
    } catch (UaException | IndexOutOfBoundsException e) {
      throw new SessionFailure(
          SessionFailure.SERVER_UNTRUSTED, "it shows no certificate; give the server one");
    }
    if (server.trusted().contains(offered)) {
      return;
    }
    String file;
    try {
      file = "copy " + certificates.keepOffered(server, offered);
    } catch (IOException | CertificateException e) {
      file = "export it there, put it";
    }
    throw new SessionFailure(
        SessionFailure.SERVER_UNTRUSTED,
        (server.trusted().isEmpty()
                ? "its certificate is not trusted yet"
                : "its certificate is not the one in trust")
            + ". It offers "
            + SessionFailure.printable(offered.getSubjectX500Principal().toString())
            + " with the fingerprint "
            + CertificateFolder.fingerprint(offered)
            + "; if the server itself shows the same, "
            + file
            + " beside the panel file, and name it in trust");
  }
}
