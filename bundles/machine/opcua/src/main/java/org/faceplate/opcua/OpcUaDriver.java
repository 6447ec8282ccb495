package org.faceplate.opcua;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.faceplate.spi.settings.Setting;
import org.faceplate.spi.settings.Settings;
import org.faceplate.spi.source.Connection;
import org.faceplate.spi.source.SourceDriver;
import org.faceplate.spi.source.SourcePlan;
import org.faceplate.spi.source.SourceSink;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;

/** The sources of type {@code opcua}. Only an open source's own threads run Milo's code. */
@Component(service = SourceDriver.class)
public final class OpcUaDriver implements SourceDriver, AutoCloseable {
  private final Set<OpcUaConnection> open = ConcurrentHashMap.newKeySet();
  private @Nullable CertificateFolder certificates;
  private boolean closed;

  /** Creates one that reads files, and opens sources once it is activated. */
  public OpcUaDriver() {}

  /** Creates one that works without a framework, and keeps its certificates in a folder. */
  public OpcUaDriver(Path dataFolder) {
    certificates = new CertificateFolder(dataFolder);
  }

  @Activate
  synchronized void activate(BundleContext context) {
    // Karaf deletes a bundle's data files whenever its feature is replaced.
    String karaf = context.getProperty("karaf.data");
    File folder =
        karaf == null
            ? context.getDataFile("")
            : new File(karaf, "faceplate/" + context.getBundle().getSymbolicName());
    certificates = folder == null ? null : new CertificateFolder(folder.toPath());
  }

  @Override
  public String type() {
    return "opcua";
  }

  @Override
  public List<Setting<?>> settings() {
    return ServerSettings.ALL;
  }

  @Override
  public List<Setting<?>> tagSettings() {
    return NodeAddress.SETTINGS;
  }

  @Override
  public SourcePlan<?> plan(Settings source) {
    return new ServerPlan(this, ServerSettings.read(source));
  }

  /** Ends every source now, while the bundle's classes can still be loaded. */
  @Deactivate
  @Override
  public void close() {
    synchronized (this) {
      closed = true;
    }
    open.forEach(OpcUaConnection::beginClose);
    open.forEach(OpcUaConnection::close);
    RsaPssProvider.withdraw();
  }

  synchronized Connection<NodeAddress> open(
      ServerSettings server, List<NodeAddress> addresses, SourceSink sink) throws IOException {
    if (closed || certificates == null) {
      throw new IOException(
          closed
              ? "the bundle org.faceplate.opcua has stopped; start it"
              : "there is no folder for the gateway's certificate; give the framework a storage");
    }
    OpcUaConnection connection =
        new OpcUaConnection(server, addresses, sink, certificates, open::remove);
    open.add(connection);
    connection.start();
    return connection;
  }
}
