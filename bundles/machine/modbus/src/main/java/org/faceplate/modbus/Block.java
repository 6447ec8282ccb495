package org.faceplate.modbus;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.faceplate.spi.source.SourceSink;
import org.jspecify.annotations.Nullable;

/** The values that one request reads, and how that request has fared. */
final class Block {
  private static final Comparator<ModbusAddress> ORDER =
      Comparator.comparing(ModbusAddress::table)
          .thenComparingInt(ModbusAddress::start)
          .thenComparingInt(ModbusAddress::count);

  final List<ModbusAddress> addresses;
  final int start;
  final Request request;

  /** Whether the unit will not give its values. */
  boolean bad;

  /** Whether its last read, or that of its parts, gave values. */
  boolean working;

  int refusals;
  long notBefore = Long.MIN_VALUE;

  /**
   * How many answers the unit had given when this read last got none, unless it has had one since.
   */
  OptionalLong missedAt = OptionalLong.empty();

  private final Object[] values;
  private byte @Nullable [] lastData;

  private Block(List<ModbusAddress> sorted) {
    addresses = List.copyOf(sorted);
    values = new Object[addresses.size()];
    start = sorted.get(0).start();
    int end = sorted.stream().mapToInt(ModbusAddress::end).max().orElseThrow();
    request = Request.read(sorted.get(0).table(), start, end - start);
  }

  /** Joins neighbours. No block has a hole, and each value lies whole within its block. */
  static List<Block> join(Collection<ModbusAddress> addresses, UnitOptions unit) {
    List<Block> blocks = new ArrayList<>();
    List<ModbusAddress> run = new ArrayList<>();
    int end = 0;
    for (ModbusAddress next : addresses.stream().sorted(ORDER).toList()) {
      if (!run.isEmpty()
          && (next.table() != run.get(0).table()
              || next.start() > end
              || next.end() - run.get(0).start() > unit.longestRead(next.table()))) {
        blocks.add(new Block(run));
        run.clear();
      }
      end = run.isEmpty() ? next.end() : Math.max(end, next.end());
      run.add(next);
    }
    if (!run.isEmpty()) {
      blocks.add(new Block(run));
    }
    return blocks;
  }

  /** Gives a sink each value of an answer. An unchanged one is the same object as last time. */
  void deliver(byte[] data, SourceSink sink) {
    byte[] before = lastData;
    // So that a round which a full heap cuts short leaves no old value to be taken for unchanged.
    lastData = null;
    for (int i = 0; i < values.length; i++) {
      ModbusAddress address = addresses.get(i);
      if (before == null || address.mayDiffer(before, data, start)) {
        values[i] = address.valueIn(data, start);
      }
      sink.value(address, values[i]);
    }
    lastData = data;
  }

  /** Returns smaller reads for the same values, or none if they all lie in the same registers. */
  List<Block> split(UnitOptions unit) {
    int[] cuts =
        IntStream.range(1, addresses.size())
            .filter(i -> ORDER.compare(addresses.get(i - 1), addresses.get(i)) != 0)
            .toArray();
    if (cuts.length == 0) {
      return List.of();
    }
    int cut = cuts[cuts.length / 2];
    // Joined anew, since a long value in one half may have bridged a hole in the other.
    List<Block> parts = join(addresses.subList(0, cut), unit);
    parts.addAll(join(addresses.subList(cut, addresses.size()), unit));
    return parts;
  }
}
