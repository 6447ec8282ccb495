package org.faceplate.keys;

import java.util.Map;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import org.faceplate.api.keys.KeyEvent;
import org.faceplate.api.keys.KeyListener;
import org.faceplate.support.internal.osgi.ServiceProperties;
import org.faceplate.support.internal.threads.KeyQueue;
import org.faceplate.support.internal.threads.Mailbox;
import org.faceplate.support.internal.threads.SecretKeyListener;
import org.osgi.util.promise.Promise;
import org.osgi.util.promise.PromiseFactory;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One listener, with its filter and its queue. */
final class Subscriber {
  private static final Logger LOG = LoggerFactory.getLogger(Subscriber.class);

  private final KeyListener listener;
  private final String label;
  private final Mailbox mailbox;
  private final KeyQueue queue = new KeyQueue();
  private final AtomicBoolean warned = new AtomicBoolean();
  private volatile ListenerFilter filter;
  private volatile boolean closed;

  Subscriber(KeyListener listener, Map<String, ?> properties, Executor pool) {
    this.listener = listener;
    label = ServiceProperties.label(properties);
    filter = ListenerFilter.of(properties);
    mailbox = new Mailbox(pool, this::drain);
  }

  void update(Map<String, ?> properties) {
    filter = ListenerFilter.of(properties);
  }

  void offer(KeyEvent event) {
    if (queue.offer(event, filter.wantsKey(event), filter.wantsType(event))) {
      mailbox.ring();
    }
    if (queue.dropped() > 0 && warned.compareAndSet(false, true)) {
      LOG.warn("Key listener {} does not keep up, so its events are being dropped", label);
    }
  }

  /** Returns a promise that resolves when the listener has handled what is queued now. */
  Promise<Void> drained(PromiseFactory promises) {
    return mailbox.afterNextRound(promises);
  }

  /** Returns whether it is the screen manager, which also gets the keys of a PIN. */
  boolean keepsSecrets() {
    return listener instanceof SecretKeyListener;
  }

  boolean isTakingSecret(String device) {
    return listener instanceof SecretKeyListener manager && manager.isTakingSecret(device);
  }

  String label() {
    return label;
  }

  ListenerFilter filter() {
    return filter;
  }

  long dropped() {
    return queue.dropped();
  }

  void close() {
    closed = true;
  }

  private void drain() {
    for (KeyEvent event = queue.poll(); event != null && !closed; event = queue.poll()) {
      KeyEvent next = event;
      mailbox.callApp("Key listener " + label, () -> listener.onKey(next));
    }
  }
}
