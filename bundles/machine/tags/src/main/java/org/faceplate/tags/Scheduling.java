package org.faceplate.tags;

import org.faceplate.support.internal.time.Pool;
import org.faceplate.support.internal.time.Time;
import org.faceplate.support.internal.time.Worker;

/** The time and the threads that all parts of the bundle share. */
record Scheduling(Time time, Worker worker, Pool pool, Deadlines deadlines) {
  static Scheduling on(Time time) {
    Worker worker = time.worker("tags");
    return new Scheduling(time, worker, time.pool("tags"), new Deadlines(worker));
  }
}
