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

  /** Kept raw and used again, since neither text nor garbage is work for the bus's thread. */
  private static final class Entry {
    private long sequence;
    private int address;
    private boolean read;
    private byte[] payload = {};

    Entry set(long newSequence, int newAddress, boolean isRead, byte[] bytes) {
      sequence = newSequence;
      address = newAddress;
      read = isRead;
      if (payload.length != bytes.length) {
        payload = new byte[bytes.length];
      }
      System.arraycopy(bytes, 0, payload, 0, bytes.length);
      return this;
    }

    Entry copy() {
      return new Entry().set(sequence, address, read, payload);
    }
  }

  private final Deque<Entry> entries = new ArrayDeque<>();
  private long writes;
  private long reads;
  private long bytes;
  private long failures;

  /** Counts a transfer, and keeps it unless it is secret. */
  synchronized void add(int address, boolean read, byte[] payload, boolean secret) {
    if (read) {
      reads++;
    } else {
      writes++;
    }
    bytes += 1 + payload.length;
    if (!secret) {
      Entry entry = entries.size() == KEPT ? entries.removeFirst() : new Entry();
      entries.addLast(entry.set(reads + writes, address, read, payload));
    }
  }

  synchronized void addFailure() {
    failures++;
  }

  List<Transfer> recent(int count) {
    List<Entry> last;
    synchronized (this) {
      int older = Math.max(0, entries.size() - Math.max(0, count));
      last = entries.stream().skip(older).map(Entry::copy).toList();
    }
    return last.stream()
        .map(entry -> Transfer.of(entry.sequence, entry.address, entry.read, entry.payload))
        .toList();
  }

  synchronized Map<String, Long> counters() {
    return new TreeMap<>(
        Map.of("writes", writes, "reads", reads, "bytes", bytes, "failures", failures));
  }
}
