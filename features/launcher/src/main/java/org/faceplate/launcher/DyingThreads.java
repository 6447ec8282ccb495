package org.faceplate.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.slf4j.LoggerFactory;

/**
 * Ends the process when a full heap has killed a thread that the gateway cannot do without, so that
 * systemd starts a new one. Faceplate's own threads outlive a full heap; those of libraries may
 * not.
 */
final class DyingThreads implements Thread.UncaughtExceptionHandler {
  private static final int EXIT_CODE = 3;
  private static final String[] NEEDED = {
    "faceplate-", "HTTP-Dispatcher", "Felix", "CM ", "SCR ", "main"
  };

  /** Made now, since there is no memory for it then. */
  private final byte[] lastWords =
      "faceplate: out of memory; exiting, to be restarted\n".getBytes(UTF_8);

  private final Runtime runtime = Runtime.getRuntime();

  @Override
  public void uncaughtException(Thread thread, Throwable thrown) {
    if (thrown instanceof OutOfMemoryError && isNeeded(thread.getName())) {
      try {
        Main.ERR.write(lastWords, 0, lastWords.length);
      } finally {
        runtime.halt(EXIT_CODE);
      }
    }
    LoggerFactory.getLogger(DyingThreads.class)
        .error("The thread {} has died", thread.getName(), thrown);
  }

  private static boolean isNeeded(String name) {
    for (String prefix : NEEDED) {
      if (name.startsWith(prefix)) {
        return true;
      }
    }
    return false;
  }
}
