package org.faceplate.devices.wire;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import org.faceplate.devices.setup.BusFit;
import org.faceplate.devices.setup.ChipWarnings;

/** A device's totals. */
public final class Counters {
  final AtomicLong transfers = new AtomicLong();
  final AtomicLong refreshes = new AtomicLong();
  final AtomicLong failures = new AtomicLong();
  final AtomicLong keyReads = new AtomicLong();
  final AtomicLong badKeyReads = new AtomicLong();
  final AtomicLong wakes = new AtomicLong();
  final AtomicReference<String> replacedGlyphs = new AtomicReference<>("");

  volatile Optional<String> driversWarning = Optional.empty();
  private volatile Optional<String> slowPicture = Optional.empty();

  void noteSent(BusFit fit, Transmission sent, long nanos) {
    if (sent.everything()) {
      refreshes.incrementAndGet();
      slowPicture = ChipWarnings.ofSent(fit, sent.steps(), nanos);
    }
  }

  /** Returns what the driver has said against its last picture. */
  public Optional<String> driversWarning() {
    return driversWarning;
  }

  /** Returns the warning if the last whole picture took too long on the wire. */
  public Optional<String> slowPicture() {
    return slowPicture;
  }

  /** Returns the characters of the last picture for which CGRAM had no room. */
  public String replacedGlyphs() {
    return String.valueOf(replacedGlyphs.get());
  }

  /** Returns them by name, with the count of updates. */
  public Map<String, Long> read(long updates) {
    Map<String, Long> all = new LinkedHashMap<>();
    all.put("updates", updates);
    all.put("transfers", transfers.get());
    all.put("refreshes", refreshes.get());
    all.put("failures", failures.get());
    all.put("key reads", keyReads.get());
    all.put("bad key reads", badKeyReads.get());
    all.put("wakes by key", wakes.get());
    return all;
  }
}
