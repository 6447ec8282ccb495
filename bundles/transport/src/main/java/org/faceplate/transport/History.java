package org.faceplate.transport;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.faceplate.api.ccb.Transfer;

/** The last transfers of a bus, and its totals. */
final class History {
  private static final int KEPT = 1024;

  /** Kept raw, since turning bytes into text is no work for the bus's thread. */
  private static final class Entry {
    private final long sequence;
    private final int address;
    private final boolean read;
    private final byte[] payload;

    Entry(long sequence, int address, boolean read, byte[] payload) {
      this.sequence = sequence;
      this.address = address;
      this.read = read;
      this.payload = payload.clone();
    }
  }

  private final Deque<Entry> entries = new ArrayDeque<>();
  private long writes;
  private long reads;
  private long bytes;
  private long failures;

  synchronized void add(int address, boolean read, byte[] payload) {
    if (read) {
      reads++;
    } else {
      writes++;
    }
    bytes += 1 + payload.length;
    if (entries.size() == KEPT) {
      entries.removeFirst();
    }
    entries.addLast(new Entry(reads + writes, address, read, payload));
  }

  synchronized void addFailure() {
    failures++;
  }

  List<Transfer> recent(int count) {
    List<Entry> all;
    synchronized (this) {
      all = List.copyOf(entries);
    }
    return all.stream()
        .skip(Math.max(0, all.size() - Math.max(0, count)))
        .map(entry -> Transfer.of(entry.sequence, entry.address, entry.read, entry.payload))
        .toList();
  }

  synchronized Map<String, Long> counters() {
    return new TreeMap<>(
        Map.of("writes", writes, "reads", reads, "bytes", bytes, "failures", failures));
  }
}
