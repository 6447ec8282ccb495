package org.faceplate.testkit;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.ArrayDeque;
import java.util.Objects;
import java.util.Queue;
import java.util.function.Supplier;

/** Catches what an app throws. A gateway would log that and go on; a test must fail. */
final class AppFailures {
  private final Queue<Throwable> thrown = new ArrayDeque<>();

  <T> T watch(Class<T> type, T app) {
    return type.cast(
        Proxy.newProxyInstance(
            type.getClassLoader(),
            new Class<?>[] {type},
            (proxy, method, arguments) -> {
              try {
                return method.invoke(app, arguments);
              } catch (InvocationTargetException e) {
                Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
                thrown.add(cause);
                throw cause;
              }
            }));
  }

  <T> T call(Supplier<T> app) {
    try {
      return app.get();
    } catch (RuntimeException | Error e) {
      thrown.add(e);
      throw e;
    }
  }

  void rethrow() {
    Throwable first = thrown.poll();
    thrown.clear();
    if (first != null) {
      throw new AssertionError("the app threw " + first, first);
    }
  }
}
