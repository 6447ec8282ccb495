package org.faceplate.modbus;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.function.LongSupplier;
import org.faceplate.spi.source.Connection;
import org.faceplate.spi.source.WriteAnswer;

/**
 * An open source, as Faceplate's threads see it.
 *
 * @param wake tells the line of a write
 * @param leave takes the unit off its line
 */
record UnitConnection(ModbusPlan plan, Unit unit, LongSupplier clock, Runnable wake, Runnable leave)
    implements Connection<ModbusAddress> {
  @Override
  public CompletionStage<WriteAnswer> write(ModbusAddress address, Object raw, boolean readBack) {
    Optional<Request> request = Request.write(address, raw, plan.unit());
    if (request.isEmpty()) {
      return CompletableFuture.completedStage(
          new WriteAnswer.Refused(
              "not sent: " + raw + " cannot be written to " + address.describe()));
    }
    CompletableFuture<WriteAnswer> answer = new CompletableFuture<>();
    long deadline = clock.getAsLong() + plan.writePatience().toNanos();
    unit.writes.add(new WriteQueue.Write(address, request.get(), readBack, deadline, answer));
    wake.run();
    return answer.minimalCompletionStage();
  }

  @Override
  public Map<String, Long> counters() {
    return unit.counters.snapshot();
  }

  @Override
  public void close() {
    unit.writes.close();
    leave.run();
  }
}
