package org.faceplate.opcua;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;

import java.util.Base64;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.milo.opcua.stack.core.AttributeId;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.types.builtin.ByteString;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UInteger;
import org.eclipse.milo.opcua.stack.core.types.enumerated.MonitoringMode;
import org.eclipse.milo.opcua.stack.core.types.enumerated.TimestampsToReturn;
import org.eclipse.milo.opcua.stack.core.types.structured.CreateMonitoredItemsRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.CreateMonitoredItemsResponse;
import org.eclipse.milo.opcua.stack.core.types.structured.DeleteMonitoredItemsRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.DeleteMonitoredItemsResponse;
import org.eclipse.milo.opcua.stack.core.types.structured.MonitoredItemCreateRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.MonitoredItemCreateResult;
import org.eclipse.milo.opcua.stack.core.types.structured.MonitoredItemNotification;
import org.eclipse.milo.opcua.stack.core.types.structured.MonitoringParameters;
import org.eclipse.milo.opcua.stack.core.types.structured.ReadValueId;
import org.faceplate.opcua.Counters.Counter;
import org.faceplate.spi.settings.Refusal;
import org.faceplate.spi.source.SourceSink;
import org.faceplate.spi.status.Problem;

/**
 * The variables that one session watches. The source's thread adds and removes them, and the
 * subscription's tells of their changes.
 */
final class MonitoredNodes {
  private static final int MOST_NAMESPACES_TOLD = 20;

  /** The client's name for a monitored item, the server's, and how often the server samples it. */
  private record Item(UInteger handle, UInteger id, long samplingMillis) {}

  private final ServerSession session;
  private final ServerSettings server;
  private final UInteger subscription;
  private final SourceSink sink;
  private final Counters counters;
  private final Map<NodeAddress, Item> items = new HashMap<>();
  private List<String> namespaces = List.of();
  private long lastHandle;
  private int batch = 500;

  // Guarded by this.
  private final Map<UInteger, NodeAddress> byHandle = new HashMap<>();
  private final Set<NodeAddress> missing = new LinkedHashSet<>();
  private boolean ended;

  MonitoredNodes(
      ServerSession session,
      ServerSettings server,
      UInteger subscription,
      List<NodeAddress> addresses,
      SourceSink sink,
      Counters counters) {
    this.session = session;
    this.server = server;
    this.subscription = subscription;
    this.sink = sink;
    this.counters = counters;
    missing.addAll(addresses);
  }

  /** Asks for all that are not watched. A server that is starting adds its nodes one by one. */
  void watchMissing() throws SessionFailure, InterruptedException {
    List<NodeAddress> wanted;
    synchronized (this) {
      wanted = List.copyOf(missing);
    }
    if (!wanted.isEmpty()) {
      namespaces = session.namespaces();
      watch(wanted);
    }
  }

  /**
   * Reports a value that was read, and watches its node anew. A change that the old item still has
   * on its way would undo the value, and that item would not tell if the machine put back the value
   * that it last saw. A new item begins with the present one.
   */
  synchronized void readBack(NodeAddress address, DataValue value) {
    Item old = items.get(address);
    if (old != null) {
      byHandle.remove(old.handle);
    }
    missing.add(address);
    report(address, value);
  }

  /** Watches nodes, in place of any items that they had. */
  void watch(List<NodeAddress> addresses) throws SessionFailure, InterruptedException {
    for (int done = 0; done < addresses.size(); ) {
      List<NodeAddress> some = addresses.subList(done, Math.min(addresses.size(), done + batch));
      try {
        delete(some);
        create(some);
        done += some.size();
      } catch (SessionFailure e) {
        if (e.statusCode().value() != StatusCodes.Bad_TooManyOperations || some.size() == 1) {
          throw e;
        }
        batch = some.size() / 2;
      }
    }
  }

  /** Names the slowest node, if a keep-alive confirms a sample of it that is no longer fresh. */
  Optional<Problem> problem() {
    return items.entrySet().stream()
        .max(Comparator.comparingLong(each -> each.getValue().samplingMillis))
        .filter(slowest -> slowest.getValue().samplingMillis > server.freshFor().toMillis())
        .map(
            slowest ->
                new Problem(
                    SessionFailure.SERVER_SLOW,
                    "%s samples %s only every %d ms, so its value may be that old; let the server sample it faster, or raise poll to that"
                        .formatted(
                            server.url(),
                            slowest.getKey().describe(),
                            slowest.getValue().samplingMillis)));
  }

  /** Returns an address's value attribute, by this session's namespaces. */
  ReadValueId valueOf(NodeAddress address) throws Refusal {
    int index = namespaces.indexOf(address.namespace());
    if (index < 0) {
      throw new Refusal(
          "the server has no namespace "
              + Refusal.quote(address.namespace())
              + "; after nsu= use one of "
              + IntStream.range(1, Math.min(namespaces.size(), MOST_NAMESPACES_TOLD))
                  .mapToObj(
                      i ->
                          SessionFailure.printable(String.valueOf(namespaces.get(i)))
                              + " (ns="
                              + i
                              + ")")
                  .collect(joining(", ")));
    }
    Object identifier = address.identifier();
    NodeId node;
    if (identifier instanceof Long number) {
      node = new NodeId(index, uint(number));
    } else if (identifier instanceof UUID guid) {
      node = new NodeId(index, guid);
    } else if (identifier instanceof NodeAddress.Opaque bytes) {
      node = new NodeId(index, ByteString.of(Base64.getDecoder().decode(bytes.base64())));
    } else {
      node = new NodeId(index, identifier.toString());
    }
    String range = address.index().isPresent() ? String.valueOf(address.index().getAsInt()) : null;
    return ServerSession.attribute(node, AttributeId.Value, range);
  }

  synchronized void changed(MonitoredItemNotification change) {
    NodeAddress address = byHandle.get(change.getClientHandle());
    if (address != null) {
      report(address, change.getValue());
      if (change.getValue().statusCode().value() == StatusCodes.Bad_NodeIdUnknown) {
        // It was deleted, as by a download to the PLC. Its item need not follow a new one.
        missing.add(address);
      }
    }
  }

  synchronized void unchanged() {
    if (!ended) {
      sink.unchanged();
    }
  }

  /** From now on nothing reaches the sink. */
  synchronized void end() {
    ended = true;
  }

  private void delete(List<NodeAddress> addresses) throws SessionFailure, InterruptedException {
    List<Item> old = addresses.stream().filter(items::containsKey).map(items::get).toList();
    if (!old.isEmpty()) {
      UInteger[] ids = old.stream().map(Item::id).toArray(UInteger[]::new);
      session.ask(
          DeleteMonitoredItemsResponse.class,
          server.timeout(),
          header -> new DeleteMonitoredItemsRequest(header, subscription, ids));
      addresses.forEach(items::remove);
      synchronized (this) {
        old.forEach(item -> byHandle.remove(item.handle));
      }
    }
  }

  private void create(List<NodeAddress> addresses) throws SessionFailure, InterruptedException {
    MonitoredItemCreateRequest[] requests =
        addresses.stream().flatMap(this::request).toArray(MonitoredItemCreateRequest[]::new);
    if (requests.length == 0) {
      return;
    }
    MonitoredItemCreateResult[] results;
    try {
      results =
          session
              .ask(
                  CreateMonitoredItemsResponse.class,
                  server.timeout(),
                  header ->
                      new CreateMonitoredItemsRequest(
                          header, subscription, TimestampsToReturn.Neither, requests))
              .getResults();
    } catch (SessionFailure e) {
      synchronized (this) {
        Stream.of(requests).forEach(each -> byHandle.remove(handleOf(each)));
      }
      throw e;
    }
    results = ServerSession.results(results, requests.length);
    for (int i = 0; i < requests.length; i++) {
      created(handleOf(requests[i]), results[i]);
    }
  }

  /** The handle is known beforehand, since the first value may overtake the answer. */
  private synchronized Stream<MonitoredItemCreateRequest> request(NodeAddress address) {
    try {
      ReadValueId value = valueOf(address);
      lastHandle = lastHandle % UInteger.MAX_VALUE + 1;
      byHandle.put(uint(lastHandle), address);
      missing.remove(address);
      MonitoringParameters latestOnly =
          new MonitoringParameters(
              uint(lastHandle), (double) server.poll().toMillis(), null, uint(1), true);
      return Stream.of(new MonitoredItemCreateRequest(value, MonitoringMode.Reporting, latestOnly));
    } catch (Refusal e) {
      spoil(address, e.getMessage());
      return Stream.empty();
    }
  }

  private synchronized void created(UInteger handle, MonitoredItemCreateResult result) {
    NodeAddress address = requireNonNull(byHandle.get(handle));
    if (result.getStatusCode().isGood()) {
      long sampling = result.getRevisedSamplingInterval().longValue();
      items.put(address, new Item(handle, result.getMonitoredItemId(), sampling));
    } else {
      byHandle.remove(handle);
      missing.add(address);
      spoil(address, NodeValues.explain(result.getStatusCode()));
    }
  }

  private static UInteger handleOf(MonitoredItemCreateRequest request) {
    return request.getRequestedParameters().getClientHandle();
  }

  private void report(NodeAddress address, DataValue data) {
    try {
      Object value = NodeValues.toTag(address, data);
      if (!ended) {
        counters.count(Counter.VALUES);
        sink.value(address, value);
      }
    } catch (Refusal e) {
      spoil(address, e.getMessage());
    }
  }

  private void spoil(NodeAddress address, String why) {
    if (!ended) {
      counters.count(Counter.BAD_VALUES);
      sink.bad(address, why);
    }
  }
}
