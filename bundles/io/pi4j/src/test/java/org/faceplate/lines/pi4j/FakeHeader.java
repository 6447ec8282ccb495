package org.faceplate.lines.pi4j;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.faceplate.spi.gpio.PinRequest;

/** A header that notes its calls, and fails at lines that a test names. */
final class FakeHeader implements Header {
  final List<Integer> held = new ArrayList<>();
  final List<String> calls = new ArrayList<>();
  int busy = -1;
  int refused = -1;

  @Override
  public void requireFree(PinRequest request) throws IOException {
    if (request.line() == busy || held.contains(request.line())) {
      throw request.busy("the header", "other");
    }
  }

  @Override
  public Line take(PinRequest request, String consumer) throws IOException {
    if (request.line() == refused) {
      throw new IOException("refused");
    }
    held.add(request.line());
    calls.add("take " + request.line());
    return new Line() {
      @Override
      public void set(boolean high) {
        calls.add(request.pin() + (high ? "+" : "-"));
      }

      @Override
      public boolean isHigh() {
        calls.add(request.pin() + "?");
        return true;
      }

      @Override
      public boolean awaitFall(long nanos) {
        throw new AssertionError(request + " has no edges");
      }
    };
  }

  @Override
  public void close() {
    held.clear();
  }
}
