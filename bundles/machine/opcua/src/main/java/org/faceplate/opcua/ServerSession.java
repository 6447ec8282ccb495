package org.faceplate.opcua;

import static java.util.concurrent.TimeUnit.NANOSECONDS;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.ubyte;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;

import java.io.IOException;
import java.security.cert.X509Certificate;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import org.eclipse.milo.opcua.sdk.client.DiscoveryClient;
import org.eclipse.milo.opcua.sdk.client.OpcUaClient;
import org.eclipse.milo.opcua.sdk.client.OpcUaClientConfig;
import org.eclipse.milo.opcua.sdk.client.OpcUaClientConfigBuilder;
import org.eclipse.milo.opcua.sdk.client.identity.UsernameProvider;
import org.eclipse.milo.opcua.stack.core.AttributeId;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.Stack;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.security.SecurityPolicy;
import org.eclipse.milo.opcua.stack.core.types.UaRequestMessageType;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.LocalizedText;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.QualifiedName;
import org.eclipse.milo.opcua.stack.core.types.enumerated.MessageSecurityMode;
import org.eclipse.milo.opcua.stack.core.types.enumerated.TimestampsToReturn;
import org.eclipse.milo.opcua.stack.core.types.structured.EndpointDescription;
import org.eclipse.milo.opcua.stack.core.types.structured.ReadRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.ReadResponse;
import org.eclipse.milo.opcua.stack.core.types.structured.ReadValueId;
import org.eclipse.milo.opcua.stack.core.types.structured.RequestHeader;
import org.eclipse.milo.opcua.stack.core.util.CertificateUtil;
import org.eclipse.milo.shaded.com.google.common.base.Function;
import org.faceplate.api.runtime.ReasonCode;
import org.faceplate.opcua.CertificateFolder.Identity;
import org.faceplate.opcua.ServerSettings.Protection;
import org.jspecify.annotations.Nullable;

/**
 * One session on one socket. It is never mended: after any failure a new one starts from the
 * server's endpoints, so no subscription, namespace index or waiting write outlives an outage.
 */
final class ServerSession implements AutoCloseable {
  /** A small PLC takes seconds for the handshake's arithmetic. */
  private static final Duration HANDSHAKE = Duration.ofSeconds(20);

  private static final Set<Long> LOGIN_CODES =
      Set.of(
          StatusCodes.Bad_UserAccessDenied,
          StatusCodes.Bad_IdentityTokenInvalid,
          StatusCodes.Bad_IdentityTokenRejected,
          StatusCodes.Bad_UserSignatureInvalid);

  private final ServerSettings server;
  private final SingleUseTransport transport;
  private final OpcUaClient client;
  private final NodeId token;

  private ServerSession(
      ServerSettings server, SingleUseTransport transport, OpcUaClient client, NodeId token) {
    this.server = server;
    this.transport = transport;
    this.client = client;
    this.token = token;
  }

  static ServerSession open(
      ServerSettings server, CertificateFolder certificates, NetworkThreads threads)
      throws SessionFailure, InterruptedException {
    Duration patience = HANDSHAKE.plus(server.timeout());
    EndpointChoice choice = new EndpointChoice(server, certificates);
    EndpointDescription endpoint = choice.choose(endpoints(server, threads, patience));
    if (EndpointChoice.needsRsaPss(endpoint)) {
      RsaPssProvider.offer();
    }
    OpcUaClientConfigBuilder config =
        OpcUaClientConfig.builder()
            .setEndpoint(endpoint)
            .setApplicationName(LocalizedText.english("Faceplate"))
            .setApplicationUri("urn:faceplate")
            .setProductUri("urn:faceplate")
            .setSessionName(() -> "Faceplate")
            .setSessionTimeout(uint(30_000))
            .setRequestTimeout(uint(patience.toMillis()))
            .setKeepAliveTimeout(uint(patience.toMillis()))
            .setCertificateValidator(choice.validator());
    if (!server.username().isEmpty()) {
      config.setIdentityProvider(
          new UsernameProvider(server.username(), server.password(), choice.validator()));
    }
    Optional<Identity> identity = identify(server, certificates, config);
    SingleUseTransport transport = threads.newTransport(patience);
    OpcUaClient client = new OpcUaClient(config.build(), transport);
    try {
      NodeId token =
          await(client.connectAsync().thenCompose(OpcUaClient::getSessionAsync), patience)
              .getAuthenticationToken();
      return new ServerSession(server, transport, client, token);
    } catch (SessionFailure e) {
      throw explainRefusal(e, identity);
    }
  }

  /** Sends a request in this session and no later one. It fails once its time has passed. */
  <T> CompletableFuture<T> send(
      Class<T> answer, Duration within, Function<RequestHeader, UaRequestMessageType> request) {
    RequestHeader header = client.newRequestHeader(token, uint(Math.max(1, within.toMillis())));
    return transport.sendRequestMessage(request.apply(header)).thenApply(answer::cast);
  }

  /** Sends a request, and waits for its answer. */
  <T> T ask(Class<T> answer, Duration within, Function<RequestHeader, UaRequestMessageType> request)
      throws SessionFailure, InterruptedException {
    return await(send(answer, within, request), within);
  }

  /** Reads from the machine itself, and not from the server's cache. */
  DataValue[] read(Duration within, ReadValueId... nodes)
      throws SessionFailure, InterruptedException {
    return results(
        ask(
                ReadResponse.class,
                within,
                header -> new ReadRequest(header, 0.0, TimestampsToReturn.Neither, nodes))
            .getResults(),
        nodes.length);
  }

  /** Returns the namespaces' URIs, each at its present index. */
  List<String> namespaces() throws SessionFailure, InterruptedException {
    ReadValueId array = attribute(NodeIds.Server_NamespaceArray, AttributeId.Value, null);
    if (read(server.timeout(), array)[0].value().value() instanceof String[] uris) {
      return Arrays.asList(uris);
    }
    throw new SessionFailure(
        ReasonCode.IO_FAILED, "it does not list its namespaces; let this account read them");
  }

  static ReadValueId attribute(NodeId node, AttributeId attribute, @Nullable String range) {
    return new ReadValueId(node, attribute.uid(), range, QualifiedName.NULL_VALUE);
  }

  /** Refuses an answer whose results could not be told apart. */
  static <T> T[] results(T @Nullable [] results, int asked) throws SessionFailure {
    if (results == null || results.length != asked) {
      throw new SessionFailure(
          ReasonCode.IO_FAILED, "its answer does not fit the request; look into the server's log");
    }
    return results;
  }

  boolean isOpen() {
    return transport.isOpen();
  }

  /** Returns the policy and the mode, such as {@code Basic256Sha256, SignAndEncrypt}. */
  String security() {
    EndpointDescription endpoint = client.getConfig().getEndpoint();
    return server.protection() == Protection.NONE
        ? "no security"
        : String.valueOf(endpoint.getSecurityPolicyUri()).replaceFirst(".*#", "")
            + ", "
            + endpoint.getSecurityMode();
  }

  /** A PLC has room for few sessions, so it is told. */
  @Override
  public void close() {
    CompletableFuture<?> told = client.disconnectAsync();
    if (isOpen()) {
      NetworkThreads.awaitBriefly(told);
    }
  }

  private static List<EndpointDescription> endpoints(
      ServerSettings server, NetworkThreads threads, Duration patience)
      throws SessionFailure, InterruptedException {
    String profile = Stack.TCP_UASC_UABINARY_TRANSPORT_URI;
    EndpointDescription open =
        new EndpointDescription(
            server.url(),
            null,
            null,
            MessageSecurityMode.None,
            SecurityPolicy.None.getUri(),
            null,
            profile,
            ubyte(0));
    DiscoveryClient discovery = new DiscoveryClient(open, threads.newTransport(patience));
    try {
      await(discovery.connectAsync(), patience);
      EndpointDescription[] all =
          await(
                  discovery.getEndpoints(server.url(), new String[0], new String[] {profile}),
                  patience)
              .getEndpoints();
      return all == null
          ? List.of()
          : Stream.of(all).filter(each -> profile.equals(each.getTransportProfileUri())).toList();
    } finally {
      NetworkThreads.awaitBriefly(discovery.disconnectAsync());
    }
  }

  private static Optional<Identity> identify(
      ServerSettings server, CertificateFolder certificates, OpcUaClientConfigBuilder config)
      throws SessionFailure {
    if (server.protection() == Protection.NONE) {
      return Optional.empty();
    }
    try {
      Identity identity = certificates.identity();
      config
          .setKeyPair(identity.keys())
          .setCertificate(identity.certificate())
          .setCertificateChain(new X509Certificate[] {identity.certificate()});
      CertificateUtil.getSanUri(identity.certificate()).ifPresent(config::setApplicationUri);
      return Optional.of(identity);
    } catch (IOException e) {
      throw new SessionFailure(ReasonCode.STATE_NOT_KEPT, String.valueOf(e.getMessage()));
    }
  }

  private static SessionFailure explainRefusal(
      SessionFailure failure, Optional<Identity> identity) {
    String name = SessionFailure.name(failure.statusCode());
    if (LOGIN_CODES.contains(failure.statusCode().value())) {
      return new SessionFailure(
          SessionFailure.LOGIN_REFUSED,
          "it refused the login (" + name + "); check username and password");
    }
    // Some servers give a stranger no reason, or one that Milo cannot read, and just hang up.
    if (identity.isPresent()
        && name.matches(
            "Bad_(Certificate.*|SecurityChecksFailed|(Connection|SecureChannel)Closed)")) {
      return new SessionFailure(
          SessionFailure.GATEWAY_UNTRUSTED,
          "it broke off the handshake (%s), as it does for an unknown client; let the server trust %s, which has the fingerprint %s"
              .formatted(
                  name,
                  identity.get().file(),
                  CertificateFolder.fingerprint(identity.get().certificate())));
    }
    return failure;
  }

  private static <T> T await(CompletableFuture<T> answer, Duration within)
      throws SessionFailure, InterruptedException {
    try {
      return answer.get(within.toNanos(), NANOSECONDS);
    } catch (ExecutionException | TimeoutException e) {
      throw SessionFailure.of(e);
    }
  }
}
