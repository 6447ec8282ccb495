package org.faceplate.alarms;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import org.faceplate.api.tag.Watch;
import org.faceplate.support.internal.threads.Mailbox;

/** Runs each watcher on a thread of its own, so that none can stall another. */
final class Signal {
  private final Executor pool;
  private final Set<Mailbox> watchers = ConcurrentHashMap.newKeySet();

  Signal(Executor pool) {
    this.pool = pool;
  }

  Watch add(Runnable watcher) {
    Mailbox mailbox = new Mailbox(pool, watcher);
    watchers.add(mailbox);
    mailbox.ring();
    return () -> watchers.remove(mailbox);
  }

  void signal() {
    watchers.forEach(Mailbox::ring);
  }

  void close() {
    watchers.clear();
  }
}
