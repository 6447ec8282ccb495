package org.faceplate.alarms;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.faceplate.api.tag.Watch;
import org.faceplate.support.internal.threads.Watchers;

/** The watchers of one service. */
final class Signal {
  private final Watchers watchers;
  private final Set<Watchers.Subscription<Boolean>> subscriptions = ConcurrentHashMap.newKeySet();

  Signal(Watchers watchers) {
    this.watchers = watchers;
  }

  Watch add(Runnable watcher) {
    subscriptions.removeIf(Watchers.Subscription::isClosed);
    Watchers.Subscription<Boolean> subscription = watchers.subscribe(watcher);
    subscriptions.add(subscription);
    subscription.offer(true);
    return subscription::close;
  }

  void signal() {
    subscriptions.forEach(subscription -> subscription.offer(true));
  }
}
