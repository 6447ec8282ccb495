package org.faceplate.keypad.evdev;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.ReadableByteChannel;
import java.util.Set;
import org.faceplate.spi.keypad.KeySink;

/** A thread that sleeps in the kernel until an input device has events. */
final class EventReader implements AutoCloseable {
  private static final int EVENTS_AT_ONCE = 256;

  private final ReadableByteChannel device;
  private final EventDecoder decoder;
  private final KeySink sink;

  /** An event begins with its time, which is two of the processor's words. */
  private final int timeBytes;

  EventReader(ReadableByteChannel device, int wordBytes, EventDecoder decoder, KeySink sink) {
    this.device = device;
    this.decoder = decoder;
    this.sink = sink;
    timeBytes = 2 * wordBytes;
  }

  EventReader start() {
    sink.scanned(Set.of());
    Thread thread = new Thread(null, this::read, "faceplate-input", 0, false);
    thread.setDaemon(true);
    thread.start();
    return this;
  }

  /** Closing the channel wakes the thread, which then ends. */
  @Override
  public void close() throws IOException {
    device.close();
  }

  void read() {
    int size = timeBytes + 8;
    ByteBuffer events = ByteBuffer.allocate(EVENTS_AT_ONCE * size).order(ByteOrder.nativeOrder());
    try {
      while (device.read(events) >= 0) {
        for (events.flip(); events.remaining() >= size; ) {
          events.position(events.position() + timeBytes);
          decoder.take(events.getShort(), events.getShort(), events.getInt());
        }
        events.compact();
      }
    } catch (IOException unplugged) {
      // Reopening tells the cause, if it lasts.
    } finally {
      sink.broken();
    }
  }
}
