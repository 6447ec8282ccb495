package org.faceplate.support.internal.threads;

import java.util.concurrent.TimeUnit;
import org.faceplate.api.keys.KeyListener;

/** The screen manager as a listener: while a PIN is typed, it alone gets a device's keys. */
public interface SecretKeyListener extends KeyListener {
  /** How long an operator may go on typing after the entry has left the glass unasked. */
  long LINGER_NANOS = TimeUnit.SECONDS.toNanos(2);

  /** Returns whether a secret is being typed on a device. It takes no lock and calls no app. */
  boolean isTakingSecret(String device);
}
