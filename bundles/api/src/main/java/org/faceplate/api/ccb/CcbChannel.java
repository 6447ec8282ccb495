package org.faceplate.api.ccb;

import java.util.function.Consumer;
import org.osgi.annotation.versioning.ProviderType;

/**
 * A driver's place on a bus. Its tasks run one at a time on the bus's one thread, so they must not
 * block or call an app. Any thread may call the channel and its tasks.
 */
@ProviderType
public interface CcbChannel extends AutoCloseable {
  /** Which of two tasks that are due runs first. */
  enum Urgency {
    /** Ahead of every write. */
    KEY_READ,
    /** In the order in which they came due. */
    WRITE
  }

  /** Work that can be asked for again and again, and is queued at most once. */
  @ProviderType
  interface Task {
    /** Runs the work after a delay, unless it is due sooner anyway. */
    void runIn(long nanos);
  }

  /** Creates a task. It has the wire to itself until it returns, and must not keep it. */
  Task task(Urgency urgency, Consumer<CcbWire> work);

  /**
   * Makes a task run whenever DO falls.
   *
   * @return whether the lines report edges at all
   */
  boolean runOnDataOutFall(Task task);

  /** Waits for the running task, does one last piece of work in the calling thread, and closes. */
  void closeAfter(Consumer<CcbWire> last);

  /** Waits for the running task and gives the addresses back. No task runs after this. */
  @Override
  void close();
}
