package org.faceplate.opcua;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.milo.opcua.stack.core.AttributeId;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.eclipse.milo.opcua.stack.core.types.structured.ReadValueId;
import org.eclipse.milo.opcua.stack.core.types.structured.WriteRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.WriteResponse;
import org.eclipse.milo.opcua.stack.core.types.structured.WriteValue;
import org.faceplate.spi.settings.Refusal;
import org.faceplate.spi.source.WriteAnswer;

/** One write: sent at most once, in the node's own type, and read back. */
final class NodeWrite {
  /** A PLC may take a value over only in its next cycle. */
  private static final int MOST_READS = 4;

  private static final Duration BETWEEN_READS = Duration.ofMillis(100);

  /** With these the server says that it does not know what its machine did. */
  private static final Set<Long> DOUBTFUL =
      Set.of(
          StatusCodes.Bad_Timeout,
          StatusCodes.Bad_RequestTimeout,
          StatusCodes.Bad_CommunicationError,
          StatusCodes.Bad_NoCommunication,
          StatusCodes.Bad_InternalError,
          StatusCodes.Bad_UnexpectedError);

  private final NodeAddress address;
  private final Object raw;
  private final boolean readBack;
  private final Duration timeout;
  private final long sendBy;
  private final CompletableFuture<WriteAnswer> answer = new CompletableFuture<>();

  /** Taken once: by the sending, or by a refusal that comes before it. */
  private final AtomicBoolean decided = new AtomicBoolean();

  NodeWrite(NodeAddress address, Object raw, boolean readBack, Duration timeout) {
    this.address = address;
    this.raw = raw;
    this.readBack = readBack;
    this.timeout = timeout;
    sendBy = System.nanoTime() + timeout.toNanos();
  }

  CompletionStage<WriteAnswer> answer() {
    return answer;
  }

  /** Sees to it that it is never sent, unless it has been. */
  void refuse(String why) {
    if (decided.compareAndSet(false, true)) {
      answer.complete(new WriteAnswer.Refused(why));
    }
  }

  /** Ends it, however far it has come. */
  void giveUp(String why) {
    refuse(why);
    answer.complete(new WriteAnswer.Unknown("it was sent, but " + why));
  }

  /** Runs it on the source's thread. If this throws, the caller gives it up. */
  void run(ServerSession session, MonitoredNodes nodes, Counters counters)
      throws SessionFailure, InterruptedException {
    if (decided.get()) {
      return;
    }
    try {
      ReadValueId node = nodes.valueOf(address);
      DataValue[] before =
          session.read(
              timeout, ServerSession.attribute(node.getNodeId(), AttributeId.DataType, null), node);
      Variant value = NodeValues.toNode(address, raw, before[0], before[1]);
      if (System.nanoTime() - sendBy > 0 || !session.isOpen()) {
        refuse("it could not be sent in time; try again");
      } else if (decided.compareAndSet(false, true)) {
        counters.count(Counters.Counter.WRITES);
        send(session, nodes, node, value);
      }
    } catch (Refusal e) {
      refuse(e.getMessage());
    }
  }

  private void send(ServerSession session, MonitoredNodes nodes, ReadValueId node, Variant value)
      throws SessionFailure, InterruptedException {
    // Many servers refuse a write that has a status or a time.
    WriteValue[] one = {
      new WriteValue(
          node.getNodeId(), node.getAttributeId(), node.getIndexRange(), DataValue.valueOnly(value))
    };
    WriteResponse response =
        session.ask(WriteResponse.class, timeout, header -> new WriteRequest(header, one));
    StatusCode status = ServerSession.results(response.getResults(), 1)[0];
    if (status.isUncertain() || DOUBTFUL.contains(status.value())) {
      giveUp(NodeValues.explain(status));
    } else if (!status.isGood()) {
      answer.complete(new WriteAnswer.Refused(NodeValues.explain(status)));
    } else if (readBack) {
      readBack(session, nodes, node, value);
    } else {
      answer.complete(new WriteAnswer.Accepted());
    }
  }

  private void readBack(
      ServerSession session, MonitoredNodes nodes, ReadValueId node, Variant written)
      throws SessionFailure, InterruptedException {
    long start = System.nanoTime();
    DataValue now = session.read(timeout, node)[0];
    for (int reads = 1; reads < MOST_READS && !now.value().equals(written); reads++) {
      Duration left = timeout.minusNanos(System.nanoTime() - start).minus(BETWEEN_READS);
      if (left.compareTo(timeout.dividedBy(2)) < 0) {
        break;
      }
      Thread.sleep(BETWEEN_READS.toMillis());
      now = session.read(left, node)[0];
    }
    nodes.readBack(address, now);
    try {
      answer.complete(new WriteAnswer.ReadBack(NodeValues.toTag(address, now)));
    } catch (Refusal e) {
      giveUp("cannot be read back: " + e.getMessage());
    }
    nodes.watch(List.of(address));
  }
}
