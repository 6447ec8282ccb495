package org.faceplate.opcua;

import io.netty.channel.Channel;
import java.util.concurrent.CompletableFuture;
import org.eclipse.milo.opcua.stack.transport.client.tcp.OpcTcpClientTransport;
import org.eclipse.milo.opcua.stack.transport.client.tcp.OpcTcpClientTransportConfig;
import org.jspecify.annotations.Nullable;

/**
 * A transport that uses only its first socket. Milo's own keeps a request while it reconnects, and
 * would so carry a write through an outage.
 */
final class SingleUseTransport extends OpcTcpClientTransport {
  private @Nullable CompletableFuture<Channel> first;

  SingleUseTransport(OpcTcpClientTransportConfig config) {
    super(config);
  }

  @Override
  protected synchronized CompletableFuture<Channel> getChannel() {
    if (first == null) {
      first = super.getChannel();
    }
    return first;
  }

  /** Returns whether a request would still be sent. */
  boolean isOpen() {
    CompletableFuture<Channel> channel = getChannel();
    return channel.isDone() && !channel.isCompletedExceptionally() && channel.join().isActive();
  }
}
