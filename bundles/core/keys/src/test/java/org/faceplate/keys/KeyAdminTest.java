package org.faceplate.keys;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.faceplate.api.keys.KeyEvent;
import org.faceplate.api.keys.Keypad;
import org.faceplate.api.runtime.ReasonCode;
import org.faceplate.api.runtime.Report;
import org.faceplate.support.internal.threads.SecretKeyListener;
import org.faceplate.support.internal.time.Time;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** The admin with keypads of a plug-in's, and no chip. */
@Timeout(60)
class KeyAdminTest {
  private static final Keypad.Key UP = new Keypad.Key("UP", 1, 1);

  private final KeyAdmin admin = new KeyAdmin(Time.system(), new Locks(null, ""));
  private final List<String> heard = new CopyOnWriteArrayList<>();

  private static class SynchronizedKeypad implements Keypad {
    private Consumer<Scan> observer = scan -> {};

    @Override
    public synchronized String device() {
      return "front";
    }

    @Override
    public synchronized List<Key> keys() {
      return List.of(UP);
    }

    @Override
    public synchronized boolean hasDiodes() {
      return true;
    }

    @Override
    public synchronized void observe(Consumer<Scan> next) {
      observer = next;
      set(false);
    }

    @Override
    public synchronized void forget(Consumer<Scan> old) {
      observer = scan -> {};
    }

    synchronized void set(boolean down) {
      observer.accept(new Scan(down ? Set.of(UP) : Set.of(), Set.of(), false));
    }
  }

  @BeforeEach
  void listen() {
    admin.addListener(event -> heard.add(event.type().name()), Map.of());
  }

  @AfterEach
  void stop() {
    admin.close();
  }

  @Test
  void aKeypadWithSynchronizedMethodsCannotDeadlockTheAdmin() {
    SynchronizedKeypad keypad = new SynchronizedKeypad();
    admin.addKeypad(keypad);
    Thread asker =
        new Thread(
            () -> {
              admin.down("front");
              admin.setLocked("other", true);
              admin.reports();
            });
    asker.setDaemon(true);
    assertTimeoutPreemptively(
        Duration.ofSeconds(30),
        () -> {
          synchronized (keypad) {
            asker.start();
            await().until(() -> asker.getState() == Thread.State.BLOCKED || !asker.isAlive());
            keypad.set(true);
          }
          asker.join();
        });
    assertThat(admin.down("front")).containsExactly("UP");
  }

  @Test
  void aKeypadThatThrowsIsAFaultAndHarmsNoOther() throws Exception {
    admin.addKeypad(
        new SynchronizedKeypad() {
          @Override
          public synchronized String device() {
            return "broken";
          }

          @Override
          public synchronized List<Key> keys() {
            throw new NoClassDefFoundError("gone");
          }

          @Override
          public synchronized void observe(Consumer<Scan> next) {
            throw new IllegalStateException("no port");
          }
        });
    SynchronizedKeypad good = new SynchronizedKeypad();
    admin.addKeypad(good);
    good.set(true);
    admin.delivered().getValue();

    assertThat(heard).containsExactly("PRESS");
    assertThat(admin.reports())
        .filteredOn(report -> report.code().equals(ReasonCode.PLUGIN_FAILED))
        .extracting(Report::name)
        .containsExactly("broken");
  }

  @Test
  void aKeystrokeThatBeganAsASecretStaysOneToItsEnd() throws Exception {
    AtomicBoolean secret = new AtomicBoolean(true);
    List<String> managed = new CopyOnWriteArrayList<>();
    admin.addListener(
        new SecretKeyListener() {
          @Override
          public boolean isTakingSecret(String device) {
            return secret.get();
          }

          @Override
          public void onKey(KeyEvent event) {
            managed.add(event.type().name());
          }
        },
        Map.of());
    SynchronizedKeypad keypad = new SynchronizedKeypad();
    admin.addKeypad(keypad);
    keypad.set(true);
    secret.set(false);
    assertThat(admin.down("front")).isEmpty();
    keypad.set(false);
    admin.delivered().getValue();

    assertThat(managed).startsWith("PRESS", "RELEASE");
    assertThat(heard).isEmpty();
    assertThat(admin.recent()).isEmpty();
  }
}
