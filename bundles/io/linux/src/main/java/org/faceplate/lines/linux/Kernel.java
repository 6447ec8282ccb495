package org.faceplate.lines.linux;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;

/** The system calls that lines need. Each buffer comes from {@link Struct}. */
interface Kernel extends AutoCloseable {
  /** Opens a device for reading and writing. */
  int open(Path device) throws Failure;

  void ioctl(int descriptor, int request, ByteBuffer argument) throws Failure;

  /** Blocks until one of an array of {@code pollfd} is ready. */
  void poll(ByteBuffer descriptors) throws Failure;

  void read(int descriptor, ByteBuffer into) throws Failure;

  /** Creates a descriptor that becomes readable at {@link #ring}. */
  int bell() throws Failure;

  void ring(int bell);

  /** Returns where a buffer is, for a structure that points to it. */
  long addressOf(ByteBuffer buffer);

  void close(int descriptor);

  /** Ends this user's calls. */
  @Override
  void close();

  /** A call that failed, with the C library's words for why. */
  final class Failure extends IOException {
    private static final long serialVersionUID = 1L;

    final int errno;

    Failure(int errno, String words) {
      super(words);
      this.errno = errno;
    }
  }
}
