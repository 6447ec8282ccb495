package org.faceplate.support.internal.time;

/** One thread that runs tasks when they are due. Each task is queued at most once. */
public interface Worker extends AutoCloseable {
  /** Creates a task. Urgent ones that are due run ahead of all others. */
  Task task(boolean urgent, Runnable work);

  /** Drops what is queued and ends the thread, without waiting for a running task. */
  @Override
  void close();

  /** Work that can be asked for again and again. */
  interface Task {
    /** Runs the work after a delay, unless it is due sooner anyway. */
    void runIn(long nanos);

    /** Takes the work off the queue. */
    void cancel();
  }
}
