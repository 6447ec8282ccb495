package org.faceplate.alarms;

import java.util.concurrent.Executor;
import java.util.function.Supplier;
import org.faceplate.alarms.store.Store;
import org.faceplate.support.internal.threads.BoundedExecutor;
import org.osgi.util.promise.Deferred;
import org.osgi.util.promise.Promise;
import org.osgi.util.promise.PromiseFactory;

/** Makes callers' changes under the lock, and answers each once it is stored. */
final class Replies {
  private final Object lock;
  private final Store store;
  private final PromiseFactory promises;
  private boolean closed;

  Replies(Object lock, Store store, Executor pool) {
    this.lock = lock;
    this.store = store;
    promises =
        new PromiseFactory(
            new BoundedExecutor(pool), null, PromiseFactory.Option.CALLBACKS_EXECUTOR_THREAD);
  }

  /** The promise fails if the change throws {@link IllegalStateException}, or after the close. */
  <T> Promise<T> to(Supplier<T> change) {
    Deferred<T> reply = promises.deferred();
    try {
      synchronized (lock) {
        if (closed) {
          throw new IllegalStateException("the alarms bundle has stopped; get its service again");
        }
        T result = change.get();
        store.afterStoring(() -> reply.resolve(result));
      }
    } catch (IllegalStateException e) {
      reply.fail(e);
    }
    return reply.getPromise();
  }

  void close() {
    synchronized (lock) {
      closed = true;
    }
  }
}
