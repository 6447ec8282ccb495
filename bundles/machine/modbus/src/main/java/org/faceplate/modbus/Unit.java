package org.faceplate.modbus;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.LongSupplier;
import org.faceplate.api.runtime.ReasonCode;
import org.faceplate.modbus.WriteQueue.Write;
import org.faceplate.spi.source.SourceSink;
import org.faceplate.spi.source.WriteAnswer;

/** Reads and writes one source's values, one request at a time. For the line's thread. */
final class Unit {
  final UnitOptions options;
  final Counters counters = new Counters();
  final WriteQueue writes = new WriteQueue();

  private final SourceSink sink;
  private final LongSupplier clock;
  private final UnitStatus status;
  private final ReadRounds rounds;
  private long retryAt;
  private long tryBegan;

  Unit(ModbusPlan plan, List<ModbusAddress> addresses, SourceSink sink, LongSupplier clock) {
    this.options = plan.unit();
    this.sink = sink;
    this.clock = clock;
    this.status = new UnitStatus(plan, sink, writes);
    this.rounds = new ReadRounds(addresses, options, counters);
  }

  /** Returns when it wants to read next. */
  long due() {
    return isFailing() ? retryAt : rounds.due();
  }

  boolean isFailing() {
    return status.phase().isFailing();
  }

  int readsInARound() {
    return rounds.size();
  }

  /** Makes the line ready for one of its requests. Returns false if that failed. */
  boolean prepare(Framing framing) {
    tryBegan = clock.getAsLong();
    try {
      framing.prepare(options);
      return true;
    } catch (IOException e) {
      counters.failure(e);
      missed(e);
      return false;
    }
  }

  /** Makes its next read. Returns false if that got no good answer. */
  boolean read(Framing framing) {
    Optional<Block> block = rounds.next(clock.getAsLong());
    boolean answered = block.isEmpty() || read(framing, block.get());
    rounds.done(clock.getAsLong());
    return answered;
  }

  private boolean read(Framing framing, Block block) {
    try {
      byte[] data = exchange(framing, block.request);
      block.missedAt = OptionalLong.empty();
      block.working = true;
      block.refusals = 0;
      block.notBefore = Long.MIN_VALUE;
      if (block.bad) {
        block.bad = false;
        rounds.rejoinLater(clock.getAsLong());
      }
      block.deliver(data, sink);
      return true;
    } catch (ExceptionAnswer e) {
      if (e.isFromGateway()) {
        missed(block, new Miss(Miss.NO_ANSWER, e.reason()));
        return false;
      }
      block.missedAt = OptionalLong.empty();
      if (e.isBusy() && block.refusals == 0) {
        block.refusals++;
      } else {
        refused(block, e.reason(), e.mayDependOnAddress());
      }
      return true;
    } catch (Miss e) {
      missed(block, e);
      return false;
    } catch (IOException e) {
      missed(e);
      return false;
    }
  }

  /** Some devices meet a wrong address with silence. That shows as a unit that answers all else. */
  private void missed(Block block, Miss miss) {
    boolean answersOthers =
        status.phase() == UnitPhase.ANSWERING
            && block.missedAt.orElse(Long.MAX_VALUE) < status.answers();
    if (answersOthers) {
      // Parts of it take over the mark as it is, since the unit is known to have answered after it.
      refused(
          block,
          "the device answers other reads but not this one; check at and type, and the source's"
              + " addresses",
          true);
    } else {
      missed(miss);
    }
    block.missedAt = OptionalLong.of(status.answers());
    if (!block.working) {
      rounds.putWorkingFirst();
    }
    block.working = false;
  }

  private void refused(Block block, String why, boolean split) {
    block.working = false;
    long now = clock.getAsLong();
    if (!split || !rounds.split(block, now)) {
      block.bad = true;
      block.refusals++;
      block.notBefore = now + ReadRounds.backOff(block.refusals);
      block.addresses.forEach(address -> sink.bad(address, address.describe() + ": " + why));
    }
  }

  /** Sends its oldest write, and reads that back. Returns false if either got no good answer. */
  boolean write(Framing framing) {
    Write write = writes.take(clock.getAsLong()).orElse(null);
    if (write == null) {
      return true;
    }
    String stage = "";
    WriteAnswer answer = new WriteAnswer.Unknown("the Modbus source failed; see its status");
    try {
      counters.writes.incrementAndGet();
      exchange(framing, write.request());
      stage = "accepted, but not read back: ";
      answer = write.readBack() ? readBack(framing, write.address()) : new WriteAnswer.Accepted();
      return true;
    } catch (ExceptionAnswer e) {
      answer =
          stage.isEmpty() && !e.leavesWriteOpen()
              ? new WriteAnswer.Refused(e.reason())
              : new WriteAnswer.Unknown(stage + e.reason());
      if (e.isFromGateway()) {
        missed(new Miss(Miss.NO_ANSWER, e.reason()));
      }
      return !e.isFromGateway();
    } catch (IOException e) {
      answer = new WriteAnswer.Unknown(stage + status.name() + ": " + e.getMessage());
      missed(e);
      return false;
    } finally {
      write.answer().complete(answer);
    }
  }

  private WriteAnswer readBack(Framing framing, ModbusAddress address)
      throws IOException, ExceptionAnswer {
    framing.prepare(options);
    byte[] data =
        exchange(framing, Request.read(address.table(), address.start(), address.count()));
    Object raw = address.valueIn(data, address.start());
    sink.value(address, raw);
    return new WriteAnswer.ReadBack(raw);
  }

  private byte[] exchange(Framing framing, Request request) throws IOException, ExceptionAnswer {
    counters.requests.incrementAndGet();
    tryBegan = clock.getAsLong();
    try {
      byte[] data = framing.exchange(options, request);
      answered();
      return data;
    } catch (ExceptionAnswer e) {
      counters.exceptions.incrementAndGet();
      if (!e.isFromGateway()) {
        answered();
      }
      throw e;
    } catch (IOException e) {
      counters.failure(e);
      throw e;
    }
  }

  private void answered() {
    if (status.phase() == UnitPhase.OFFLINE) {
      rounds.hurry(clock.getAsLong());
    }
    status.answered();
  }

  private void missed(IOException e) {
    missed(
        e instanceof Miss miss ? miss.code : ReasonCode.IO_FAILED, String.valueOf(e.getMessage()));
  }

  /** Notes that a request got no good answer, and puts off the next. */
  void missed(ReasonCode code, String why) {
    long now = clock.getAsLong();
    try {
      status.missed(code, why);
    } finally {
      long wait = status.phase().isUp() ? 0 : ReadRounds.backOff(status.misses());
      retryAt =
          Math.min(now + wait, Math.max(now, tryBegan + ReadRounds.backOff(Integer.MAX_VALUE)));
      rounds.hurry(now);
    }
  }
}
