package org.faceplate.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The real stderr, whose lines can be sent elsewhere while a prompt is on the same terminal. */
final class ErrorOutput extends OutputStream {
  private final OutputStream stderr = new FileOutputStream(FileDescriptor.err);
  private final ByteArrayOutputStream line = new ByteArrayOutputStream();
  private volatile @Nullable Consumer<String> lines;

  /** Sends whole lines to a consumer from now on, or with null to stderr again. */
  void divert(@Nullable Consumer<String> to) {
    lines = to;
  }

  @Override
  public void write(int one) throws IOException {
    write(new byte[] {(byte) one}, 0, 1);
  }

  @Override
  public synchronized void write(byte[] bytes, int offset, int length) throws IOException {
    Consumer<String> to = lines;
    if (to == null) {
      stderr.write(bytes, offset, length);
      return;
    }
    line.write(bytes, offset, length);
    if (length > 0 && bytes[offset + length - 1] == '\n') {
      String text = line.toString(UTF_8);
      line.reset();
      to.accept(text);
    }
  }
}
