package org.faceplate.opcua;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;

import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.cert.X509Certificate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.UnaryOperator;
import org.eclipse.milo.opcua.sdk.core.AccessLevel;
import org.eclipse.milo.opcua.sdk.server.EndpointConfig;
import org.eclipse.milo.opcua.sdk.server.ManagedNamespaceWithLifecycle;
import org.eclipse.milo.opcua.sdk.server.OpcUaServer;
import org.eclipse.milo.opcua.sdk.server.OpcUaServerConfig;
import org.eclipse.milo.opcua.sdk.server.OpcUaServerConfigLimits;
import org.eclipse.milo.opcua.sdk.server.identity.AnonymousIdentityValidator;
import org.eclipse.milo.opcua.sdk.server.identity.CompositeValidator;
import org.eclipse.milo.opcua.sdk.server.identity.UsernameIdentityValidator;
import org.eclipse.milo.opcua.sdk.server.items.DataItem;
import org.eclipse.milo.opcua.sdk.server.items.MonitoredItem;
import org.eclipse.milo.opcua.sdk.server.nodes.UaVariableNode;
import org.eclipse.milo.opcua.sdk.server.nodes.filters.AttributeFilters;
import org.eclipse.milo.opcua.sdk.server.util.SubscriptionModel;
import org.eclipse.milo.opcua.stack.core.AttributeId;
import org.eclipse.milo.opcua.stack.core.Stack;
import org.eclipse.milo.opcua.stack.core.security.CertificateGroup;
import org.eclipse.milo.opcua.stack.core.security.CertificateValidator;
import org.eclipse.milo.opcua.stack.core.security.DefaultApplicationGroup;
import org.eclipse.milo.opcua.stack.core.security.DefaultCertificateManager;
import org.eclipse.milo.opcua.stack.core.security.DefaultServerCertificateValidator;
import org.eclipse.milo.opcua.stack.core.security.MemoryCertificateQuarantine;
import org.eclipse.milo.opcua.stack.core.security.MemoryCertificateStore;
import org.eclipse.milo.opcua.stack.core.security.MemoryTrustListManager;
import org.eclipse.milo.opcua.stack.core.security.RsaSha256CertificateFactory;
import org.eclipse.milo.opcua.stack.core.security.SecurityPolicy;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.LocalizedText;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UInteger;
import org.eclipse.milo.opcua.stack.core.types.enumerated.MessageSecurityMode;
import org.eclipse.milo.opcua.stack.core.types.structured.UserTokenPolicy;
import org.eclipse.milo.opcua.stack.core.util.SelfSignedCertificateBuilder;
import org.eclipse.milo.opcua.stack.core.util.SelfSignedCertificateGenerator;
import org.eclipse.milo.opcua.stack.transport.server.tcp.OpcTcpServerTransport;
import org.eclipse.milo.opcua.stack.transport.server.tcp.OpcTcpServerTransportConfig;

/** Milo's server on loopback. It names itself by a host that does not exist, as PLCs often do. */
final class MiloServer implements AutoCloseable {
  static final String CELL = "urn:example:cell";
  static final String PASSWORD = "correct-horse";
  private static final String URI = "urn:example:server";
  static final KeyPair KEYS = keys();
  static final X509Certificate CERTIFICATE = certificate(KEYS);

  static {
    Stack.ConnectionLimits.RATE_LIMIT_ENABLED = false;
  }

  final int port;
  final MemoryTrustListManager trusted = new MemoryTrustListManager();
  private final OpcUaServer server;
  private final List<Space> spaces = new ArrayList<>();

  /** A namespace with variables. */
  static final class Space extends ManagedNamespaceWithLifecycle {
    final List<Object> written = new CopyOnWriteArrayList<>();

    /** What a variable holds after a write. */
    volatile UnaryOperator<DataValue> onWrite = value -> value;

    private final SubscriptionModel sampling;

    Space(OpcUaServer server, String uri) {
      super(server, uri);
      sampling = new SubscriptionModel(server, this);
      getLifecycleManager().addLifecycle(sampling);
    }

    UaVariableNode add(String name, NodeId type, Object value) {
      UaVariableNode node =
          new UaVariableNode.UaVariableNodeBuilder(getNodeContext())
              .setNodeId(newNodeId(name))
              .setBrowseName(newQualifiedName(name))
              .setDisplayName(LocalizedText.english(name))
              .setDataType(type)
              .setValueRank(value.getClass().isArray() ? 1 : -1)
              .setAccessLevel(AccessLevel.READ_WRITE)
              .setUserAccessLevel(AccessLevel.READ_WRITE)
              .setValue(new DataValue(new Variant(value)))
              .build();
      node.getFilterChain()
          .addLast(
              AttributeFilters.setValue(
                  (context, data) -> {
                    boolean byClient = context.getSession().isPresent();
                    if (byClient) {
                      written.add(data.value().value());
                    }
                    context.setAttribute(AttributeId.Value, byClient ? onWrite.apply(data) : data);
                  }));
      getNodeManager().addNode(node);
      return node;
    }

    @Override
    public void onDataItemsCreated(List<DataItem> items) {
      sampling.onDataItemsCreated(items);
    }

    @Override
    public void onDataItemsModified(List<DataItem> items) {
      sampling.onDataItemsModified(items);
    }

    @Override
    public void onDataItemsDeleted(List<DataItem> items) {
      sampling.onDataItemsDeleted(items);
    }

    @Override
    public void onMonitoringModeChanged(List<MonitoredItem> items) {
      sampling.onMonitoringModeChanged(items);
    }
  }

  static {
    Stack.ConnectionLimits.RATE_LIMIT_ENABLED = false;
  }

  /**
   * Starts one.
   *
   * @param offers each a policy's name and a mode's, such as {@code Basic256Sha256 Sign}
   */
  MiloServer(boolean trustsAnyone, UserTokenPolicy login, String... offers) throws Exception {
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      port = free.getLocalPort();
    }
    Set<EndpointConfig> endpoints = new HashSet<>();
    for (String offer : offers) {
      endpoints.add(
          EndpointConfig.newBuilder()
              .setBindAddress("127.0.0.1")
              .setBindPort(port)
              .setHostname("plc.invalid")
              .setCertificate(CERTIFICATE)
              .setSecurityPolicy(SecurityPolicy.valueOf(offer.split(" ")[0]))
              .setSecurityMode(MessageSecurityMode.valueOf(offer.split(" ")[1]))
              .addTokenPolicy(login)
              .build());
    }
    MemoryCertificateQuarantine rejected = new MemoryCertificateQuarantine();
    CertificateGroup group =
        DefaultApplicationGroup.createAndInitialize(
            trusted,
            new MemoryCertificateStore(),
            new RsaSha256CertificateFactory() {
              @Override
              protected KeyPair createRsaSha256KeyPair() {
                return KEYS;
              }

              @Override
              protected X509Certificate[] createRsaSha256CertificateChain(KeyPair keys) {
                return new X509Certificate[] {CERTIFICATE};
              }
            },
            trustsAnyone
                ? new CertificateValidator.InsecureCertificateValidator()
                : new DefaultServerCertificateValidator(trusted, rejected));
    OpcUaServerConfig config =
        OpcUaServerConfig.builder()
            .setApplicationUri(URI)
            .setEndpoints(endpoints)
            .setCertificateManager(new DefaultCertificateManager(rejected, group))
            .setLimits(
                new OpcUaServerConfigLimits() {
                  @Override
                  public UInteger getMaxMonitoredItemsPerCall() {
                    return uint(100);
                  }
                })
            .setIdentityValidator(
                new CompositeValidator(
                    AnonymousIdentityValidator.INSTANCE,
                    new UsernameIdentityValidator(
                        tried ->
                            tried.getUsername().equals("plant")
                                && tried.getPassword().equals(PASSWORD))))
            .build();
    server =
        new OpcUaServer(
            config,
            profile -> new OpcTcpServerTransport(OpcTcpServerTransportConfig.newBuilder().build()));
    server.startup().get(60, SECONDS);
  }

  static MiloServer open() throws Exception {
    return new MiloServer(true, OpcUaServerConfig.USER_TOKEN_POLICY_ANONYMOUS, "None None");
  }

  Space space(String uri) {
    Space space = new Space(server, uri);
    space.startup();
    spaces.add(space);
    return space;
  }

  int sessions() {
    return server.getSessionManager().getAllSessions().size();
  }

  /** Forgets its subscriptions, and keeps the sockets open. */
  void killSessions() {
    server
        .getSessionManager()
        .getAllSessions()
        .forEach(session -> server.getSessionManager().killSession(session.getSessionId(), true));
  }

  @Override
  public void close() throws Exception {
    spaces.forEach(Space::shutdown);
    server.shutdown().get(60, SECONDS);
  }

  static KeyPair keys() {
    try {
      return SelfSignedCertificateGenerator.generateRsaKeyPair(2048);
    } catch (GeneralSecurityException e) {
      throw new AssertionError(e);
    }
  }

  static X509Certificate certificate(KeyPair keys) {
    try {
      return new SelfSignedCertificateBuilder(keys)
          .setCommonName("Cell")
          .setApplicationUri(URI)
          .build();
    } catch (Exception e) {
      throw new AssertionError(e);
    }
  }
}
