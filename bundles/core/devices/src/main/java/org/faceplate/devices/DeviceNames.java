package org.faceplate.devices;

import java.util.HashMap;
import java.util.Map;

/** Which configuration has which device name, and which waits for one. */
final class DeviceNames {
  /** The answer to a request for a name. */
  enum Answer {
    GRANTED,
    TAKEN,
    /** Taken by a device that waits, perhaps through others, for the asker's own name. */
    CIRCULAR
  }

  private final Map<String, Object> holders = new HashMap<>();
  private final Map<Object, String> awaited = new HashMap<>();

  /** Gives a name to an asker in place of the one that it has, or notes that it waits. */
  synchronized Answer request(Object asker, String name) {
    Object holder = holders.get(name);
    if (holder == null || holder.equals(asker)) {
      release(asker);
      holders.put(name, asker);
      return Answer.GRANTED;
    }
    awaited.put(asker, name);
    for (int step = 0; holder != null && step < holders.size(); step++) {
      holder = holders.get(awaited.get(holder));
      if (asker.equals(holder)) {
        return Answer.CIRCULAR;
      }
    }
    return Answer.TAKEN;
  }

  /** Frees an asker's name, while it goes on waiting for another. */
  synchronized void giveUpName(Object asker) {
    holders.values().remove(asker);
  }

  /** Ends an asker's waiting. */
  synchronized void stopWaiting(Object asker) {
    awaited.remove(asker);
  }

  synchronized void release(Object asker) {
    giveUpName(asker);
    stopWaiting(asker);
  }

  /** Returns whether the name that an asker waits for is free now. */
  synchronized boolean isAwaitedNameFree(Object asker) {
    return awaited.containsKey(asker) && !holders.containsKey(awaited.get(asker));
  }
}
