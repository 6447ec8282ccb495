package org.faceplate.it.harness;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;

/** Where things are in this checkout. */
public final class Checkout {
  private Checkout() {}

  /** Returns a path from the checkout's top. */
  public static Path path(String relative) {
    return Path.of(
            requireNonNull(System.getProperty("faceplate.checkout"), "run this through Maven"))
        .resolve(relative)
        .normalize();
  }

  /** Returns a path in the built gateway, such as {@code bundles} or {@code examples/demo}. */
  public static Path gateway(String relative) {
    return path("features/felix/target/faceplate").resolve(relative);
  }
}
