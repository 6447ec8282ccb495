package org.faceplate.support.internal.threads;

import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Calls code that is not ours, or that must not end its thread, whatever it throws. */
public final class Guard {
  private static final Logger LOG = LoggerFactory.getLogger(Guard.class);
  private static final int LONGEST_DESCRIPTION = 400;

  private Guard() {}

  /** Runs work, and logs what it throws. */
  public static void logged(String who, Runnable work) {
    try {
      work.run();
    } catch (Throwable thrown) {
      log(who, thrown);
    }
  }

  /** Logs a failure. With a full heap even that may fail, and then nothing is logged. */
  public static void log(String who, Throwable thrown) {
    try {
      LOG.error("{} failed", who, thrown);
    } catch (Throwable unsaid) {
      // The caller must go on all the same.
    }
  }

  /** Returns one line on a failure. It is text, since a Throwable keeps its bundle in memory. */
  public static String describe(Throwable thrown) {
    try {
      String text = thrown.toString();
      if (thrown.getMessage() == null && thrown.getCause() != null) {
        text += " caused by " + thrown.getCause();
      }
      text = text.replaceAll("\\s*\\R\\s*", " ");
      return text.length() > LONGEST_DESCRIPTION
          ? text.substring(0, LONGEST_DESCRIPTION) + "..."
          : text;
    } catch (Throwable again) {
      return thrown.getClass().getName();
    }
  }
}
